import pdfmake from 'pdfmake';
import type { Content, CustomTableLayout, TableCell, TDocumentDefinitions } from 'pdfmake/interfaces';
import type { Paper } from '../../src-shared/api/exports.ts';
import { isProseColumn } from '../../src-shared/tables/table.ts';
import { COLOURS, FIGURE_SIZE, isWordColumn, verdictIn, type Block, type Report } from './document.ts';
import { figureSvg } from './draw-figure.ts';
import { fontFile, TEXT_FONT } from './fonts.ts';
import { fitsSerif, withMissingGlyphsSpelled } from './missing-glyphs.ts';

const MARGIN_PT = 56;
const PAGES = { a4: { size: 'A4', widthPt: 595.28 }, letter: { size: 'LETTER', widthPt: 612 } } as const;
/** Shorter tables and listings are never split across pages. */
const UNBROKEN_LINES = 22;

const fonts = {
  text: { normal: fontFile(TEXT_FONT), bold: fontFile(`${TEXT_FONT}-Bold`) },
  serif: { normal: fontFile('DejaVuSerifCondensed') },
  mono: { normal: fontFile('DejaVuSansMono') },
};
pdfmake.setFonts(fonts);
pdfmake.setUrlAccessPolicy(() => false);
pdfmake.setLocalAccessPolicy((file) => Object.values(fonts).flatMap(Object.values).includes(file));

const inSerif = (text: string) => ({ text, font: fitsSerif(text) ? 'serif' : 'text' });

const ruled = (headed: boolean): CustomTableLayout => ({
  hLineWidth: (line) => (headed && line === 0 ? 0 : headed && line === 1 ? 0.8 : 0.4),
  hLineColor: (line) => (headed && line === 1 ? COLOURS.text : COLOURS.line),
  vLineWidth: () => 0,
  paddingTop: () => 3.5,
  paddingBottom: () => 2,
});

const panel = (fill: string, bar: number): CustomTableLayout => ({
  hLineWidth: () => 0,
  vLineWidth: (line) => (line === 0 ? bar : 0),
  vLineColor: () => COLOURS.accent,
  fillColor: () => fill,
  paddingLeft: () => 12,
  paddingRight: () => 12,
  paddingTop: () => 10,
  paddingBottom: () => 8,
});

function tableContent(table: Extract<Block, { type: 'table' }>): Content {
  const alignment = (column: number) => (isWordColumn(table, column) ? 'left' : 'right');
  const head = table.head.map((text, column): TableCell => ({
    text,
    alignment: alignment(column),
    color: COLOURS.muted,
  }));
  const rows = table.rows.map((cells, row) =>
    cells.map((text, column): TableCell => {
      const verdict = verdictIn(text);
      const fillColor = row === table.highlight ? COLOURS.wash : undefined;
      return {
        text,
        alignment: alignment(column),
        bold: Boolean(verdict),
        color: verdict && COLOURS[verdict],
        fillColor,
      };
    }),
  );
  // Spare width goes to prose; with none, to every column of a table narrow enough to share it evenly.
  const prose = table.head.findLastIndex((_, column) => isProseColumn(table, column));
  const longest = Math.max(...table.rows.flatMap((row) => row.slice(1).map(({ length }) => length)));
  const isEven = prose < 0 && head.length <= 7 && longest * (head.length - 1) < 70;
  const widths = table.head.map((_, column) => ((isEven ? column > 0 : column === Math.max(prose, 0)) ? '*' : 'auto'));
  return {
    table: { headerRows: 1, dontBreakRows: true, widths, body: [head, ...rows] },
    layout: { ...ruled(true), paddingLeft: (column) => (column === 0 || head.length > 7 ? 4 : 10) },
    fontSize: head.length > 7 ? 7.5 : 8.5,
    margin: [0, 2, 0, 9],
  };
}

function contentOf(block: Block, widthPt: number, figureNumber: () => number): Content {
  switch (block.type) {
    case 'heading':
      return { ...inSerif(block.text), fontSize: 13.5, color: COLOURS.accent, margin: [0, 13, 0, 5] };
    case 'subheading':
      return { text: block.text, bold: true, margin: [0, 6, 0, 3] };
    case 'paragraph':
      return { text: block.text, margin: [0, 0, 0, 6] };
    case 'small':
      return { text: block.text, fontSize: 8, color: COLOURS.muted, margin: [0, 0, 0, 4] };
    case 'list':
      return {
        ul: block.items.map((text) => ({ text, margin: [0, 0, 0, 3] })),
        markerColor: COLOURS.accent,
        margin: [0, 0, 0, 4],
      };
    case 'finding':
      return {
        table: { widths: ['*'], body: [[{ text: block.text, fontSize: 12 }]] },
        layout: panel(COLOURS.wash, 3),
        margin: [0, 2, 0, 8],
      };
    case 'code': {
      const listing = { text: block.text, font: 'mono', fontSize: 7, preserveLeadingSpaces: true };
      return {
        table: { widths: [widthPt - 24], body: [[listing]] },
        layout: panel(COLOURS.code, 0),
        margin: [0, 2, 0, 8],
      };
    }
    case 'facts': {
      const body = block.rows.map(([name, value]) => [{ text: name, color: COLOURS.muted }, value]);
      return {
        table: { widths: [100, widthPt - 116], body, dontBreakRows: true },
        layout: ruled(false),
        fontSize: 8.5,
        margin: [0, 2, 0, 9],
      };
    }
    case 'table':
      return tableContent(block);
    case 'figure': {
      const { title, caption } = block.figure;
      const name = { text: `Figure ${figureNumber()}. ${title}. `, bold: true, color: COLOURS.text };
      const legend: Content = { text: [name, caption], fontSize: 8, color: COLOURS.muted, margin: [0, 2, 0, 12] };
      return [{ svg: figureSvg(block.figure, FIGURE_SIZE), width: widthPt }, legend];
    }
  }
}

function isShort(block: Block): boolean {
  if ('rows' in block) return block.rows.length <= UNBROKEN_LINES;
  if (block.type === 'figure') return true;
  const text = block.type === 'list' ? block.items.join('\n') : block.text;
  // A listing's small type fits more on a page.
  const scale = block.type === 'code' ? 2.5 : 1;
  return text.length < 1500 * scale && text.split('\n').length <= UNBROKEN_LINES * scale;
}

const isHeading = (block?: Block) => block?.type === 'heading' || block?.type === 'subheading';

/** Keeps each heading, and its opening sentences, on the page of what they introduce. */
function flow(blocks: Block[], toContent: (block: Block) => Content): Content[] {
  const content: Content[] = [];
  let together: Content[] = [];
  blocks.forEach((block, at) => {
    together.push(toContent(block));
    const next = blocks.at(at + 1);
    const opens = block.type === 'paragraph' && isShort(block) && isHeading(blocks[at - 1]) && next?.type !== 'heading';
    if (next && (isHeading(block) || opens)) return;
    content.push({ stack: together, unbreakable: isShort(block) });
    together = [];
  });
  return content;
}

export function reportPdf(typed: Report, paper: Paper, onBlock: () => void): Promise<Buffer> {
  const report = withMissingGlyphsSpelled(typed);
  const widthPt = PAGES[paper].widthPt - 2 * MARGIN_PT;
  let figures = 0;
  const toContent = (block: Block) => {
    onBlock();
    return contentOf(block, widthPt, () => ++figures);
  };
  const small = { fontSize: 7.5, color: COLOURS.muted };
  const definition: TDocumentDefinitions = {
    info: { title: typed.title, creator: 'Headroom' },
    language: 'en',
    pageSize: PAGES[paper].size,
    pageMargins: [MARGIN_PT, 54, MARGIN_PT, 58],
    defaultStyle: { font: 'text', fontSize: 9.5, lineHeight: 1.22, color: COLOURS.text },
    footer: (page, pages) => ({
      columns: [
        { text: `${report.title.slice(0, 60)} · ${report.imprint}`, ...small },
        { text: `Page ${page} of ${pages}`, alignment: 'right', width: 70, ...small },
      ],
      margin: [MARGIN_PT, 20, MARGIN_PT, 0],
    }),
    content: report.chapters.flatMap(({ title, blocks }, index): Content[] => [
      { text: 'CAPACITY STUDY', ...small, characterSpacing: 1.4, pageBreak: index ? 'before' : undefined },
      { ...inSerif(title), fontSize: 23, margin: [0, 3, 0, 4] },
      { canvas: [{ type: 'line', x1: 0, y1: 0, x2: widthPt, y2: 0, lineWidth: 1.2, lineColor: COLOURS.accent }] },
      ...flow(blocks, toContent),
    ]),
  };
  return pdfmake.createPdf(definition).getBuffer();
}
