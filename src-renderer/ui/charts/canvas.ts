import { useElementSize } from '@vueuse/core';
import { LineChart } from 'echarts/charts';
import { GridComponent, MarkLineComponent } from 'echarts/components';
import { init, use, type EChartsType } from 'echarts/core';
import { LabelLayout } from 'echarts/features';
import { CanvasRenderer } from 'echarts/renderers';
import { onBeforeUnmount, watch, type Ref } from 'vue';
import { theme } from '../theme';
import { MARGIN } from '@shared/presentation/charts/chart';
import { chartOption, type Drawing } from './option';

use([LineChart, GridComponent, MarkLineComponent, LabelLayout, CanvasRenderer]);

/** Keeps an ECharts canvas in `element` true to the content, the element's size and the theme. */
export function useCanvas(
  element: Readonly<Ref<HTMLElement | null>>,
  content: () => Omit<Drawing, 'width' | 'height' | 'token'>,
): void {
  const size = useElementSize(element);
  let chart: EChartsType | undefined;

  watch(
    [content, size.width, size.height, theme],
    ([shown, outerWidth, outerHeight]) => {
      const width = outerWidth - MARGIN.left - MARGIN.right;
      const height = outerHeight - MARGIN.top - MARGIN.bottom;
      if (!element.value || width <= 0 || height <= 0) return;
      const style = getComputedStyle(element.value);
      const token = (name: string): string => style.getPropertyValue(name).trim();
      const outer = { width: outerWidth, height: outerHeight };
      chart ??= init(element.value, undefined, outer);
      if (chart.getWidth() !== outerWidth || chart.getHeight() !== outerHeight) chart.resize(outer);
      chart.setOption(chartOption({ ...shown, width, height, token }), { notMerge: true });
    },
    { flush: 'post' },
  );

  onBeforeUnmount(() => chart?.dispose());
}
