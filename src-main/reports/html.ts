import type { Paper } from '../../src-shared/api/exports.ts';
import { COLOURS, FIGURE_SIZE, isWordColumn, verdictIn, type Block, type Report } from './document.ts';
import { figureSvg } from './draw-figure.ts';

const escape = (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
const element = (tag: string, text: string, className = '') =>
  `<${tag}${className && ` class="${className}"`}>${escape(text)}</${tag}>`;

const style = (paper: Paper) => `
  @page { size: ${paper}; margin: 20mm; @bottom-right { content: counter(page); } }
  body { max-width: 760px; margin: 0 auto; padding: 24px 20px 48px; color: ${COLOURS.text}; font: 15px/1.5 system-ui, sans-serif; overflow-wrap: break-word; }
  section + section { margin-top: 64px; break-before: page; }
  h1, h2 { font-family: Georgia, serif; font-weight: normal; }
  h1 { margin: 0; padding-bottom: 6px; border-bottom: 2px solid ${COLOURS.accent}; font-size: 34px; line-height: 1.2; }
  h2 { margin: 30px 0 8px; color: ${COLOURS.accent}; font-size: 21px; }
  h3 { margin: 18px 0 6px; font-size: 15px; }
  h2, h3 { break-after: avoid; }
  p { margin: 8px 0; }
  .small, figcaption, footer { color: ${COLOURS.muted}; font-size: 13px; }
  .kicker { letter-spacing: 0.15em; }
  .finding { padding: 14px 18px; border-left: 4px solid ${COLOURS.accent}; background: ${COLOURS.wash}; font-size: 18px; }
  .scroll { margin: 8px 0 14px; overflow-x: auto; }
  table { width: 100%; border-collapse: collapse; font-size: 13.5px; }
  th, td { padding: 5px 7px; border-bottom: 1px solid ${COLOURS.line}; text-align: right; font-weight: normal; }
  th { color: ${COLOURS.muted}; }
  thead th { border-color: ${COLOURS.text}; vertical-align: bottom; }
  tbody th { width: 28%; }
  .words { text-align: left; white-space: pre-line; }
  .highlight { background: ${COLOURS.wash}; }
  ${(['safe', 'unsafe', 'undecided'] as const).map((name) => `.${name} { color: ${COLOURS[name]}; font-weight: bold; }`).join(' ')}
  figure { margin: 20px 0; break-inside: avoid; }
  img { width: 100%; }
  figcaption b { color: ${COLOURS.text}; }
  pre { padding: 12px 16px; background: ${COLOURS.code}; font-size: 12px; white-space: pre-wrap; }
  footer { margin-top: 40px; }`;

function tableHtml(table: Extract<Block, { type: 'table' }>): string {
  const cells = (tag: string, row: string[]) =>
    row
      .map((text, column) => element(tag, text, verdictIn(text) ?? (isWordColumn(table, column) ? 'words' : '')))
      .join('');
  const rows = table.rows.map(
    (row, at) => `<tr${at === table.highlight ? ' class="highlight"' : ''}>${cells('td', row)}</tr>`,
  );
  return `<thead><tr>${cells('th', table.head)}</tr></thead><tbody>${rows.join('\n')}</tbody>`;
}

const scrolling = (table: string) => `<div class="scroll"><table>${table}</table></div>`;
const TAGS = { heading: 'h2', subheading: 'h3', paragraph: 'p', code: 'pre' };

function blockHtml(block: Block, figureNumber: () => number): string {
  switch (block.type) {
    case 'small':
    case 'finding':
      return element('p', block.text, block.type);
    case 'list':
      return `<ul>${block.items.map((item) => element('li', item)).join('')}</ul>`;
    case 'facts':
      return scrolling(
        block.rows
          .map(([name, value]) => `<tr>${element('th', name, 'words')}${element('td', value, 'words')}</tr>`)
          .join(''),
      );
    case 'table':
      return scrolling(tableHtml(block));
    case 'figure': {
      const { title, caption } = block.figure;
      // As an image, since the ids of inline SVGs would clash.
      const source = `data:image/svg+xml;base64,${Buffer.from(figureSvg(block.figure, FIGURE_SIZE)).toString('base64')}`;
      const name = element('b', `Figure ${figureNumber()}. ${title}.`);
      return `<figure><img alt="${escape(title)}" src="${source}"><figcaption>${name} ${escape(caption)}</figcaption></figure>`;
    }
    default:
      return element(TAGS[block.type], block.text);
  }
}

/** One file that needs no other, runs no script and fetches nothing. */
export function reportHtml(report: Report, paper: Paper, onBlock: () => void): string {
  let figures = 0;
  const toHtml = (block: Block) => {
    onBlock();
    return blockHtml(block, () => ++figures);
  };
  const chapters = report.chapters.map(({ title, blocks }) =>
    [
      '<section>',
      element('p', 'CAPACITY STUDY', 'small kicker'),
      element('h1', title),
      ...blocks.map(toHtml),
      '</section>',
    ].join('\n'),
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
${element('title', report.title)}
<style>${style(paper)}</style>
</head>
<body>
<main>${chapters.join('\n')}</main>
${element('footer', `${report.title} · ${report.imprint}`)}
</body>
</html>
`;
}
