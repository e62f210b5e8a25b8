import pdfMake from 'pdfmake';
import type { Content, CustomTableLayout } from 'pdfmake/interfaces';
import { INK, PAPERS, TEXT_WIDTH, TONES, type Block, type Report, type TableBlock } from '../document';
import { svgOf } from '../figures/svg';
import { FONT, FONT_FILES } from '../font';
import { CELL_PADDING, layOut } from './columns';

const FAMILY = 'DejaVu';
const HEADING_SIZES = [15, 11.5, 9.5];
/** A table with no more rows than this is not split between pages. */
const SHORT_TABLE = 8;
/** Nor is one that follows a heading and has no more than this, which is well within a page. */
const HEADED_TABLE = 20;

const files = (pdfMake as unknown as { sharedVirtualfs: { writeFileSync(name: string, bytes: Buffer): void } })
  .sharedVirtualfs;
for (const [name, bytes] of Object.entries(FONT_FILES)) files.writeFileSync(name, bytes);
pdfMake.setFonts({ [FAMILY]: { normal: 'regular', bold: 'bold', italics: 'regular', bolditalics: 'bold' } });
pdfMake.setUrlAccessPolicy(() => false);
pdfMake.setLocalAccessPolicy(() => false);

function tableOf(block: TableBlock): Content {
  const { caption, headings, isLeft, rows } = block;
  const { size, widths } = layOut(block);
  const row = (cells: string[], style: object = {}): object[] =>
    cells.map((text, k) => ({
      text,
      alignment: isLeft[k] ? 'left' : 'right',
      ...(!headings && k === 0 && { color: INK.muted }),
      ...style,
    }));
  // The caption is a row of the header, so that it repeats with it and never ends a page.
  const head = headings
    ? [
        [{ text: caption, colSpan: widths.length, color: INK.muted, fontSize: 8 }, ...widths.slice(1).map(() => ({}))],
        row(headings, { bold: true, fillColor: INK.shade }),
      ]
    : [];
  const layout: CustomTableLayout = {
    hLineWidth: (line) => (line > 0 ? 0.4 : 0),
    hLineColor: () => INK.rule,
    vLineWidth: () => 0,
    paddingLeft: () => CELL_PADDING,
    paddingRight: () => CELL_PADDING,
  };
  const isBrief = rows.every((cells) => cells.join().length < 1500);
  return {
    table: {
      headerRows: head.length,
      keepWithHeaderRows: isBrief && headings ? 1 : 0,
      dontBreakRows: isBrief,
      widths: widths.map((width) => width - 2 * CELL_PADDING),
      body: [...head, ...rows.map((cells) => row(cells))] as Content[][],
    },
    layout,
    fontSize: size,
    margin: [0, 2, 0, 9],
    unbreakable: isBrief && rows.length <= SHORT_TABLE,
  };
}

function blockOf(block: Block): Content {
  switch (block.kind) {
    case 'heading': {
      const { level, text } = block;
      const listed = level < 3 && {
        tocItem: true,
        tocMargin: [14 * (level - 1), level === 1 ? 4 : 0, 0, 0],
        outline: true,
      };
      const style =
        level === 1 ? { color: INK.accent, pageBreak: 'before', margin: [0, 0, 0, 6] } : { margin: [0, 8, 0, 3] };
      return { text, bold: true, fontSize: HEADING_SIZES[level - 1], ...listed, ...style } as Content;
    }
    case 'text': {
      const { colour: color, shade } = TONES[block.tone];
      if (!shade)
        return { text: block.text, color, fontSize: block.tone === 'note' ? 8 : undefined, margin: [0, 0, 0, 5] };
      const layout = { defaultBorder: false, paddingLeft: () => 5, paddingRight: () => 5 };
      return {
        table: { widths: [TEXT_WIDTH - 12], body: [[{ text: block.text, color, fillColor: shade }]] },
        layout,
        margin: [0, 0, 0, 4],
      };
    }
    case 'equations':
      return { stack: block.lines, margin: [18, 0, 0, 6], lineHeight: 1.25, unbreakable: true };
    case 'table':
      return tableOf(block);
    case 'figure':
      return {
        stack: [
          { svg: svgOf(block.figure, FAMILY), font: FAMILY, alignment: 'center' },
          { text: block.caption, color: INK.muted, fontSize: 8, margin: [0, 2, 0, 9] },
        ],
        unbreakable: true,
      };
  }
}

/** Joins each minor heading to what follows it, where that is never split, so that no page ends on a heading. */
function withHeadingsKept(blocks: Block[]): Content[] {
  const contents: Content[] = [];
  let waiting: Content[] = [];
  for (const block of blocks) {
    const content = blockOf(block);
    if (block.kind === 'heading' && block.level > 1) waiting.push(content);
    else {
      const isWhole =
        (content as { unbreakable?: boolean }).unbreakable ||
        (block.kind === 'table' &&
          block.rows.length <= HEADED_TABLE &&
          block.rows.every((row) => row.join().length < 130)) ||
        (block.kind === 'text' && block.text.length < 1500);
      contents.push(
        ...(waiting.length > 0 && isWhole
          ? [{ stack: [...waiting, content], unbreakable: true }]
          : [...waiting, content]),
      );
      waiting = [];
    }
  }
  return [...contents, ...waiting];
}

/** The letters of a report that the PDF's font lacks. */
export function missingLetters(report: Report): string[] {
  const all = JSON.stringify(report, (key, value) =>
    key === 'lines' && typeof value[0] !== 'string' ? undefined : value,
  );
  return [...new Set(all)].filter((letter) => !FONT.hasGlyphForCodePoint(letter.codePointAt(0)!));
}

export function writePdf(report: Report): Promise<Buffer> {
  const { title, description, titleBlock, footer, paper, blocks } = report;
  const side = (PAPERS[paper].width - TEXT_WIDTH) / 2;
  return pdfMake
    .createPdf({
      info: { title, creator: 'Duhamel', producer: 'Duhamel' },
      pageSize: PAPERS[paper],
      pageMargins: [side, 48, side, 54],
      defaultStyle: { font: FAMILY, fontSize: 9, color: INK.text },
      footer: (page, pages) => ({
        columns: [
          { text: footer, width: TEXT_WIDTH - 70 },
          { text: `Page ${page} of ${pages}`, alignment: 'right', width: 70 },
        ],
        fontSize: 7,
        color: INK.muted,
        margin: [side, 16, side, 0],
      }),
      content: [
        { text: title, bold: true, fontSize: 22, margin: [0, 20, 0, 8] },
        { text: description, margin: [0, 0, 0, 12] },
        tableOf(titleBlock),
        ...(blocks.length > 0
          ? [{ toc: { title: { text: 'Contents', bold: true, fontSize: 11.5, margin: [0, 12, 0, 4] } } } as Content]
          : []),
        ...withHeadingsKept(blocks),
      ],
    })
    .getBuffer();
}
