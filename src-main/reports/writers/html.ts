import { INK, TONES, anchorOf, contentsOf, type Block, type Report, type TableBlock } from '../document';
import { escaped, svgOf } from '../figures/svg';
import { FONT_FAMILY } from '../font';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

const styleOf = ({ paper }: Report): string => `
@page { size: ${paper}; margin: 18mm }
html { background: #fff; color: ${INK.text}; font: 14px/1.45 ${FONT_FAMILY} }
body { max-width: 760px; margin: 24px auto; padding: 0 18px; overflow-wrap: break-word }
h1 { font-size: 26px; margin: 0 0 8px }
h2 { font-size: 19px; color: ${INK.accent}; margin: 36px 0 8px; break-before: page }
h3 { font-size: 16px; margin: 24px 0 6px } h4 { font-size: 14px; margin: 16px 0 4px }
h2, h3, h4, caption { break-after: avoid }
p { margin: 6px 0; white-space: pre-wrap }
table { width: 100%; border-collapse: collapse; margin: 8px 0 14px; font-size: 12px }
th, td { padding: 2px 5px; border-bottom: 1px solid ${INK.rule}; text-align: right; vertical-align: top }
thead th { background: ${INK.shade} } .left { text-align: left } tbody th { width: 25%; font-weight: normal; color: ${INK.muted} }
caption, figcaption, footer { text-align: left; color: ${INK.muted}; font-size: 12px; padding: 3px 0 }
figure { margin: 10px 0 14px; break-inside: avoid } svg { max-width: 100%; height: auto }
.equations { margin-left: 24px } nav p { margin: 1px 0 } nav .level2 { margin-left: 20px } a { color: inherit }
${Object.entries(TONES)
  .map(
    ([tone, { colour, shade }]) =>
      `.${tone} { color: ${colour}${shade ? `; background: ${shade}; padding: 4px 8px` : ''} }`,
  )
  .join('\n')}`;

function tableOf({ caption, headings, isLeft, rows }: TableBlock): string {
  const row = (cells: string[], tagOf: (column: number) => string): string =>
    `<tr>${cells.map((cell, k) => `<${tagOf(k)}${isLeft[k] ? ' class="left"' : ''}>${escaped(cell)}</${tagOf(k)}>`).join('')}</tr>`;
  const head = headings ? `<thead>${row(headings, () => 'th')}</thead>` : '';
  const body = rows.map((cells) => row(cells, (column) => (headings || column > 0 ? 'td' : 'th'))).join('\n');
  return `<table>${caption && `<caption>${escaped(caption)}</caption>`}${head}<tbody>${body}</tbody></table>`;
}

function blockOf(block: Block, index: number): string {
  switch (block.kind) {
    case 'heading':
      return `<h${block.level + 1} id="${anchorOf(index)}">${escaped(block.text)}</h${block.level + 1}>`;
    case 'text':
      return `<p class="${block.tone}">${escaped(block.text)}</p>`;
    case 'equations':
      return `<p class="equations">${escaped(block.lines.join('\n'))}</p>`;
    case 'table':
      return tableOf(block);
    case 'figure': {
      const svg = svgOf(block.figure, FONT_FAMILY).replace(
        '<svg ',
        `<svg role="img" style="width: ${Math.round(1.53 * block.figure.width)}px" `,
      );
      return `<figure>${svg}<figcaption>${escaped(block.caption)}</figcaption></figure>`;
    }
  }
}

/** One file that loads nothing. A preview has no links, which would lead its frame away. */
export function writeHtml(report: Report, isPreview = false): string {
  const contents = contentsOf(report).map(
    ({ anchor, level, text }) =>
      `<p class="level${level}">${isPreview ? escaped(text) : `<a href="#${anchor}">${escaped(text)}</a>`}</p>`,
  );
  return [
    '<!doctype html>',
    `<html lang="en"><head><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    `<meta name="viewport" content="width=device-width"><title>${escaped(report.title)}</title><style>${styleOf(report)}</style></head><body>`,
    `<h1>${escaped(report.title)}</h1><p>${escaped(report.description)}</p>`,
    tableOf(report.titleBlock),
    `<nav><h4>Contents</h4>${contents.join('\n')}</nav>`,
    ...report.blocks.map(blockOf),
    `<footer>${escaped(report.footer)}</footer></body></html>`,
    '',
  ].join('\n');
}
