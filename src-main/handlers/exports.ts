import type { ExportApi } from '../../src-shared/api/exports.ts';
import type { Handlers } from './context.ts';

export const exportHandlers: Handlers<ExportApi> = {};
