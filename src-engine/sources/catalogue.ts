// One line for each traffic model.
export { ar1 } from './ar1.ts';
export { constant } from './constant.ts';
export { onOff } from './on-off.ts';
export { trace } from './trace.ts';
