import type { Block, Report } from './document.ts';

const IN_EVERY_FACE = String.raw`\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Georgian}\p{sc=Common}\p{sc=Inherited}`;
const IN_SANS_ALONE = String.raw`\p{sc=Armenian}\p{sc=Hebrew}\p{sc=Arabic}`;
/** Other scripts, East Asian punctuation and emoji. */
const MISSING = new RegExp(
  String.raw`[^${IN_EVERY_FACE}${IN_SANS_ALONE}]|[\u2e80-\uffff]|\p{Emoji_Presentation}`,
  'gu',
);
const NOT_PLAIN = new RegExp(`${MISSING.source}|[${IN_SANS_ALONE}]`, 'gu');
const ZERO_WIDTH_SPACE = '\u200b';

const NOTICE: Block = {
  type: 'small',
  text: "This PDF's fonts lack some characters of the names or notes, so each is written as its code, as in JSON. The HTML report shows them as typed.",
};

export const fitsSerif = (text: string) => text.search(NOT_PLAIN) < 0;

const codeOf = (character: string) =>
  character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

function mapTexts<Data>(data: Data, change: (text: string) => string): Data {
  if (typeof data === 'string') return change(data) as Data;
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map((item) => mapTexts(item, change)) as Data;
  return Object.fromEntries(Object.entries(data).map(([key, item]) => [key, mapTexts(item, change)])) as Data;
}

/** Writes out the characters that DejaVu would draw as empty boxes, and says so in each chapter that has any. */
export function withMissingGlyphsSpelled(report: Report): Report {
  // A line may break after each code, but a listing must stay valid JSON.
  const inProse = (text: string) => text.replace(MISSING, (character) => codeOf(character) + ZERO_WIDTH_SPACE);
  const spell = (block: Block): Block =>
    block.type === 'code' ? { ...block, text: block.text.replace(NOT_PLAIN, codeOf) } : mapTexts(block, inProse);
  const chapters = report.chapters.map((chapter) => {
    const notices = JSON.stringify([report.title, chapter]).search(MISSING) < 0 ? [] : [NOTICE];
    return { title: inProse(chapter.title), blocks: [...notices, ...chapter.blocks.map(spell)] };
  });
  return { ...report, title: inProse(report.title), chapters };
}
