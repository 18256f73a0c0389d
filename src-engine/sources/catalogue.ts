// One line for each traffic model.
export { ar } from './ar.ts';
export { ar1 } from './ar1.ts';
export { constant } from './constant.ts';
export { dar1 } from './dar1.ts';
export { farima } from './farima.ts';
export { fgn } from './fgn.ts';
export { markovChain } from './markov-chain.ts';
export { markovFluid } from './markov-fluid.ts';
export { mgInfinity } from './mg-infinity.ts';
export { mmpp } from './mmpp.ts';
export { onOff } from './on-off.ts';
export { poisson } from './poisson.ts';
export { tes } from './tes.ts';
export { trace } from './trace.ts';
