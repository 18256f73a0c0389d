import type { MeasurementApi } from '../../src-shared/api/measurements.ts';
import type { Handlers } from './context.ts';

export const measurementHandlers: Handlers<MeasurementApi> = {};
