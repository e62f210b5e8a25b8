<script setup lang="ts">
import { unitLabel } from '@shared/units';
import { call } from '../../ipc/client';
import { useRequest } from '../../ipc/request';
import { scaled } from '@shared/presentation/results/quantities';
import type { ChartSeries, ReferenceLine } from '@shared/presentation/charts/chart';
import CheckBox from '../../ui/CheckBox.vue';
import FieldRow from '../../ui/FieldRow.vue';
import NumberField from '../../ui/NumberField.vue';
import type { Plot } from '../export/columns';
import type { MotionTabProps } from '../motion';
import PlotFrame from '../PlotFrame.vue';
import { scaleOf } from '@shared/presentation/motions/traces';
import type { SignalRequest } from '../request';
import { useMotionViewing } from '../viewing';
import { GREY } from './histories';

/** A filter takes amplitudes down to rounding noise, which would otherwise fill the axis. */
const MOST_DECADES = 5;

const props = defineProps<MotionTabProps>();
const viewing = useMotionViewing();
const settings = viewing.fourier;

function cornersOf({ signal }: SignalRequest): ReferenceLine[] {
  const corners = signal.processing?.flatMap((step) => (step.type === 'filter' ? [step.highPass, step.lowPass] : []));
  return corners?.flatMap((value) => (value ? [{ axis: 'x', value, label: `${value} Hz` }] : [])) ?? [];
}

function leastShown(series: ChartSeries[]): number | undefined {
  let [least, most] = [Infinity, 0];
  for (const { y } of series) {
    for (let k = 1; k < y.length; k++) [least, most] = [Math.min(least, y[k]), Math.max(most, y[k])];
  }
  const floor = Number(`1e${Math.ceil(Math.log10(most)) - MOST_DECADES}`);
  return least < floor ? floor : undefined;
}

const plot = useRequest(
  () => ({ ...settings, request: props.motion.request, before: props.original?.request, inG: viewing.inG }),
  async ({ request, before, smoothed, bandwidth, log, inG }): Promise<Plot> => {
    const { factor } = scaleOf('', 'acceleration', request.units, inG);
    async function curve(
      asked: SignalRequest,
      smooth: boolean,
      style: Omit<ChartSeries, 'x' | 'y'>,
    ): Promise<ChartSeries> {
      const found = await call('signal.fourier', { ...asked, bandwidth: smooth ? bandwidth : undefined });
      return { ...style, x: found.frequencies, y: scaled(found.amplitudes, factor) };
    }
    const series = await Promise.all([
      ...(smoothed ? [curve(request, false, { name: 'Unsmoothed', colour: 0, weight: 'faint' })] : []),
      ...(before
        ? [curve(before, smoothed, { name: smoothed ? 'Original, smoothed' : 'Original', colour: GREY })]
        : []),
      curve(
        request,
        smoothed,
        smoothed
          ? { name: 'Smoothed', colour: 0, weight: 'bold', peak: true }
          : { name: 'Unsmoothed', colour: 0, peak: true },
      ),
    ]);
    const unit = inG ? 'g·s' : unitLabel('velocity', request.units);
    return {
      chart: {
        label: 'Fourier spectrum',
        xAxis: { title: 'Frequency', unit: 'Hz', log },
        yAxis: { title: 'Fourier amplitude', unit, log, min: log ? leastShown(series) : 0 },
        series,
        references: cornersOf(request),
      },
    };
  },
);
</script>

<template>
  <PlotFrame
    :request="plot"
    :name="motion.request.signal.id"
    note="The smoothing is Konno and Ohmachi’s. A smaller bandwidth smooths more."
  >
    <FieldRow label="Bandwidth"><NumberField v-model="settings.bandwidth" :disabled="!settings.smoothed" /></FieldRow>
    <CheckBox v-model="settings.smoothed" label="Smooth" />
    <CheckBox v-model="settings.log" label="Logarithmic axes" />
  </PlotFrame>
</template>
