import { formatTime } from '../../scenario/format.ts';

export function timeScaleNote(seconds: number): string {
  return `The burst that most likely fills this buffer lasts ${formatTime(seconds, 2)}: longer correlations hardly matter.`;
}
