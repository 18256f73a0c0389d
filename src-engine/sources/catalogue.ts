// One line for each traffic model.
export { ar1 } from './ar1.ts';
export { constant } from './constant.ts';
export { dar1 } from './dar1.ts';
export { markovChain } from './markov-chain.ts';
export { markovFluid } from './markov-fluid.ts';
export { mmpp } from './mmpp.ts';
export { onOff } from './on-off.ts';
export { poisson } from './poisson.ts';
export { trace } from './trace.ts';
