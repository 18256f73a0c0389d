// One line for each method.
export { eDagger } from './e-dagger.ts';
export { eStar } from './e-star.ts';
export { exact } from './exact.ts';
export { gaussian } from './gaussian.ts';
export { mean } from './mean.ts';
export { peak } from './peak.ts';
