// One line for each model that can be fitted.
export { ar1 } from './models/ar1.ts';
export { dar1 } from './models/dar1.ts';
export { farima } from './models/farima.ts';
export { fgn } from './models/fgn.ts';
export { mgInfinity } from './models/mg-infinity.ts';
export { mmpp } from './models/mmpp.ts';
export { onOff } from './models/on-off.ts';
export { pmpp } from './models/pmpp.ts';
export { tes } from './models/tes.ts';
