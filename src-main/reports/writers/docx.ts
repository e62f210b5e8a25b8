import {
  AlignmentType,
  Bookmark,
  BorderStyle,
  Document,
  Footer,
  HeadingLevel,
  ImageRun,
  InternalHyperlink,
  Packer,
  PageNumber,
  Paragraph,
  ShadingType,
  Table,
  TableBorders,
  TableCell,
  TableLayoutType,
  TableRow,
  TextRun,
  WidthType,
  type IParagraphOptions,
  type IRunOptions,
} from 'docx';
import {
  INK,
  PAPERS,
  TEXT_WIDTH,
  TONES,
  anchorOf,
  contentsOf,
  type Block,
  type Report,
  type TableBlock,
} from '../document';
import { pngOf } from '../figures/png';
import { svgOf } from '../figures/svg';
import { FONT_FAMILY } from '../font';
import { CELL_PADDING, layOut } from './columns';

/** Word measures in twentieths of a point, type in half points, and pictures in pixels. */
const twips = (points: number): number => Math.round(20 * points);
const PIXELS_A_POINT = 96 / 72;
const HEADINGS = [HeadingLevel.HEADING_1, HeadingLevel.HEADING_2, HeadingLevel.HEADING_3];
const SMALL: IRunOptions = { size: 16, color: INK.muted };
const SHORT_TABLE = 8;

const shaded = (fill: string): IParagraphOptions['shading'] => ({ type: ShadingType.CLEAR, fill });

function paragraph(text: string, run: IRunOptions = {}, options: IParagraphOptions = {}): Paragraph {
  const children = text.split('\n').map((line, k) => new TextRun({ text: line, break: k > 0 ? 1 : undefined, ...run }));
  return new Paragraph({ children, spacing: { after: twips(5) }, ...options });
}

function tableOf(block: TableBlock): (Paragraph | Table)[] {
  const { caption, headings, isLeft, rows } = block;
  const { size, widths } = layOut(block);
  const row = (cells: string[], isHeader: boolean, keepNext: boolean): TableRow =>
    new TableRow({
      tableHeader: isHeader || undefined,
      cantSplit: true,
      children: cells.map((text, k) => {
        const run = { size: 2 * size, bold: isHeader, color: !headings && k === 0 ? INK.muted : undefined };
        const children = [
          paragraph(text, run, {
            alignment: isLeft[k] ? AlignmentType.LEFT : AlignmentType.RIGHT,
            spacing: {},
            keepNext,
          }),
        ];
        return new TableCell({
          children,
          width: { size: twips(widths[k]), type: WidthType.DXA },
          shading: isHeader ? shaded(INK.shade) : undefined,
        });
      }),
    });
  const rule = { style: BorderStyle.SINGLE, size: 2, color: INK.rule };
  return [
    ...(caption ? [paragraph(caption, SMALL, { keepNext: true, spacing: { after: twips(2) } })] : []),
    new Table({
      rows: [
        ...(headings ? [row(headings, true, true)] : []),
        ...rows.map((cells, k) => row(cells, false, rows.length <= SHORT_TABLE && k < rows.length - 1)),
      ],
      columnWidths: widths.map(twips),
      width: { size: twips(TEXT_WIDTH), type: WidthType.DXA },
      layout: TableLayoutType.FIXED,
      margins: { left: twips(CELL_PADDING), right: twips(CELL_PADDING), top: twips(1.5), bottom: twips(1.5) },
      borders: { ...TableBorders.NONE, insideHorizontal: rule, bottom: rule },
    }),
    paragraph('', { size: 8 }, { spacing: {} }),
  ];
}

async function blockOf(block: Block, index: number): Promise<(Paragraph | Table)[]> {
  switch (block.kind) {
    case 'heading': {
      const children = [new Bookmark({ id: anchorOf(index), children: [new TextRun(block.text)] })];
      return [
        new Paragraph({
          heading: HEADINGS[block.level - 1],
          pageBreakBefore: block.level === 1,
          keepNext: true,
          children,
        }),
      ];
    }
    case 'text': {
      const { colour: color, shade } = TONES[block.tone];
      return [
        paragraph(block.text, block.tone === 'note' ? SMALL : { color }, shade ? { shading: shaded(shade) } : {}),
      ];
    }
    case 'equations':
      return [paragraph(block.lines.join('\n'), {}, { indent: { left: twips(18) }, keepLines: true })];
    case 'table':
      return tableOf(block);
    case 'figure': {
      const { figure, caption } = block;
      const picture = new ImageRun({
        type: 'svg',
        data: Buffer.from(svgOf(figure, FONT_FAMILY)),
        fallback: { type: 'png', data: await pngOf(figure) },
        transformation: { width: figure.width * PIXELS_A_POINT, height: figure.height * PIXELS_A_POINT },
        altText: { name: anchorOf(index), description: caption, title: caption },
      });
      return [
        new Paragraph({ children: [picture], keepNext: true, alignment: AlignmentType.CENTER }),
        paragraph(caption, SMALL, { spacing: { after: twips(9) } }),
      ];
    }
  }
}

/** Its contents are links without page numbers, since only the word processor knows where its pages break. */
export async function writeDocx(report: Report): Promise<Buffer> {
  const { title, description, titleBlock, footer, paper, blocks } = report;
  const children = [
    paragraph(title, {}, { heading: HeadingLevel.TITLE }),
    paragraph(description),
    ...tableOf(titleBlock),
    paragraph('Contents', { bold: true, size: 23 }),
  ];
  for (const { anchor, level, text } of contentsOf(report)) {
    children.push(
      new Paragraph({
        indent: { left: twips(14 * (level - 1)) },
        children: [new InternalHyperlink({ anchor, children: [new TextRun(text)] })],
      }),
    );
  }
  for (const [index, block] of blocks.entries()) children.push(...(await blockOf(block, index)));

  const { width, height } = PAPERS[paper];
  const side = twips((width - TEXT_WIDTH) / 2);
  const headingStyle = (points: number, color = INK.text): object => ({
    run: { size: 2 * points, bold: true, color },
    paragraph: { spacing: { before: twips(8), after: twips(4) } },
  });
  const pageNumber = new TextRun({
    children: [`${footer}  ·  Page `, PageNumber.CURRENT, ' of ', PageNumber.TOTAL_PAGES],
    ...SMALL,
    size: 14,
  });
  return Packer.toBuffer(
    new Document({
      title,
      creator: 'Duhamel',
      lastModifiedBy: 'Duhamel',
      styles: {
        default: {
          document: { run: { font: 'Arial', size: 18, color: INK.text } },
          title: headingStyle(22),
          heading1: headingStyle(15, INK.accent),
          heading2: headingStyle(11.5),
          heading3: headingStyle(9.5),
        },
      },
      sections: [
        {
          properties: {
            page: {
              size: { width: twips(width), height: twips(height) },
              margin: { left: side, right: side, top: twips(48), bottom: twips(56) },
            },
          },
          footers: { default: new Footer({ children: [new Paragraph({ children: [pageNumber] })] }) },
          children,
        },
      ],
    }),
  );
}
