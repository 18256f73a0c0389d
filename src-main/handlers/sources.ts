import { generateOptionsSchema } from '../../src-engine/generate/options.ts';
import { validate } from '../../src-engine/scenario/validate.ts';
import type { SourceApi } from '../../src-shared/api/sources.ts';
import { replaceFile } from '../replace-file.ts';
import type { Handlers } from './context.ts';

export const sourceHandlers: Handlers<SourceApi> = {
  'sources.preview': ({ document }, context) =>
    context.workers('view').run('previewSource', { scenario: context.bind(document) }),

  'sources.generate'({ document, options, path: file }, context) {
    const input = { scenario: context.bind(document), options: validate(generateOptionsSchema, options), file };
    return replaceFile(file, (partial) =>
      context.workers('view').run('writeTraffic', { ...input, partial }, context.progress),
    );
  },
};
