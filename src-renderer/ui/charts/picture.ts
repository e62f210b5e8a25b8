import { init, use } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';
import { inLight, svgDocument, tag, textWidth, type Size, type Svg, type Token } from '../export/picture';
import { colourToken, MARGIN } from '@shared/presentation/charts/chart';
import { chartOption, type Drawing, type DrawnSeries } from './option';

use([SVGRenderer]);

export type LegendEntry = DrawnSeries & { text: string };

const LEAST = { width: 480, height: 300 };
const FONT_SIZE = 12;
const LINE_HEIGHT = 18;
const SWATCH_WIDTH = 22;
const TEXT_OFFSET = SWATCH_WIDTH + 6;

function swatch({ series, colour }: DrawnSeries, x: number, y: number, token: Token): string {
  const stroke = token(colourToken(colour));
  const look = { stroke, 'stroke-width': 2, opacity: series.weight === 'faint' ? 0.55 : undefined };
  if (series.draw === 'points' || series.draw === 'ring')
    return tag('circle', {
      cx: x + SWATCH_WIDTH / 2,
      cy: y,
      r: 4,
      fill: series.draw === 'ring' ? 'none' : stroke,
      ...look,
    });
  return tag('path', {
    d: `M${x} ${y}h${SWATCH_WIDTH}`,
    'stroke-dasharray': series.dashed ? '6 3' : undefined,
    ...look,
  });
}

/** The chart as it is zoomed, under its title and legend, in the light theme. */
export function chartSvg(
  title: string,
  content: Omit<Drawing, keyof Size | 'token'>,
  legend: LegendEntry[],
  shown: Size,
): Svg {
  const widths = legend.map(({ text }) => TEXT_OFFSET + textWidth(text, FONT_SIZE));
  const sides = MARGIN.left + MARGIN.right;
  const widest = Math.max(textWidth(title, FONT_SIZE + 1, 'bold'), ...widths);
  const [width, height] = [
    Math.ceil(Math.max(shown.width, LEAST.width, widest + sides)),
    Math.max(shown.height, LEAST.height),
  ];

  return inLight((token) => {
    const fill = token('--text');
    const parts = [
      tag('text', { x: MARGIN.left, y: 20, fill, 'font-size': FONT_SIZE + 1, 'font-weight': 'bold' }, title),
    ];
    let [x, y] = [Infinity, 18];
    legend.forEach((entry, k) => {
      if (x + widths[k] > width - MARGIN.right) [x, y] = [MARGIN.left, y + LINE_HEIGHT];
      parts.push(
        swatch(entry, x, y, token),
        tag('text', { x: x + TEXT_OFFSET, y: y + 4, fill, 'font-size': FONT_SIZE }, entry.text),
      );
      x += widths[k] + 16;
    });

    const chart = init(null, undefined, { renderer: 'svg', ssr: true, width, height });
    chart.setOption(
      chartOption({ ...content, width: width - sides, height: height - MARGIN.top - MARGIN.bottom, token }),
    );
    parts.push(`<g transform="translate(0 ${y + 6})">${chart.renderToSVGString()}</g>`);
    chart.dispose();
    return svgDocument(title, { width, height: y + 6 + height }, parts);
  });
}
