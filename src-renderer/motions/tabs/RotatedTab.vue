<script setup lang="ts">
import { periodGrid } from '@shared/design-spectra';
import { formatNumber } from '@shared/format';
import { computed, ref } from 'vue';
import { call } from '../../ipc/client';
import { useRequest } from '../../ipc/request';
import { useProject } from '../../project/store';
import { PERIOD_AXIS, TARGET_STYLE, targetCurve, targetName } from '@shared/presentation/motions/curves';
import type { ChartSeries } from '@shared/presentation/charts/chart';
import CheckBox from '../../ui/CheckBox.vue';
import FieldRow from '../../ui/FieldRow.vue';
import NoticeBox from '../../ui/NoticeBox.vue';
import NumberField from '../../ui/NumberField.vue';
import { plainOptions } from '../../ui/options';
import SelectField from '../../ui/SelectField.vue';
import type { Plot } from '../export/columns';
import { startOf } from '@shared/project/processing';
import { type MotionTabProps } from '../motion';
import { likelyPartner } from '../partner';
import PlotFrame from '../PlotFrame.vue';
import { scaleOf } from '@shared/presentation/motions/traces';
import { signalRequest } from '../request';
import { useMotionViewing } from '../viewing';
import { SHORTEST_PERIOD, usualLongest } from './elastic';
import { useOverlay } from './overlay';
import OverlayField from './OverlayField.vue';

const PERIOD_RATIO = 1.05;

const props = defineProps<MotionTabProps>();
const store = useProject();
const viewing = useMotionViewing();
const overlay = useOverlay();
const chosen = ref<string>();

const signal = computed(() => store.project.signals![props.index]);
const others = computed(() => store.project.signals!.filter((other) => other !== signal.value));
const partner = computed(
  () => others.value.find(({ id }) => id === chosen.value) ?? likelyPartner(signal.value, others.value),
);

/** A trim or a pad of only one component moves it in time, which changes every combination of the two. */
const lag = computed(() => {
  const { dt } = (props.original ?? props.motion).signal;
  const apart = Math.abs(startOf(signal.value.processing, dt) - startOf(partner.value?.processing, dt));
  return apart > dt / 2 ? formatNumber(apart) : undefined;
});

const plot = useRequest(
  () =>
    partner.value && {
      pair: signalRequest(store.project, signal.value, store.file, [partner.value.id]),
      second: signalRequest(store.project, partner.value, store.file),
      damping: viewing.rotated.damping,
      log: viewing.logPeriods,
      inG: viewing.inG,
      target: overlay.value,
    },
  async (question): Promise<Plot | undefined> => {
    if (!question) return undefined;
    const { pair, second, damping, log, inG, target } = question;
    const longest = usualLongest(log ? 'log' : 'linear');
    const periods = periodGrid([SHORTEST_PERIOD, longest], PERIOD_RATIO);
    const [rotated, ...components] = await Promise.all([
      call('signal.rotated', { ...pair, other: second.signal.id, damping, periods }),
      ...[pair, second].map((asked) => call('signal.spectra', { ...asked, dampings: [damping], periods })),
    ]);
    const { axis, factor } = scaleOf('Pseudo-acceleration', 'acceleration', pair.units, inG);
    const line = (name: string, psa: number[], x = periods): ChartSeries => ({
      name,
      x,
      y: psa.map((a) => a * factor),
    });
    const design = target && targetCurve(target, pair.units, longest);
    const series: ChartSeries[] = [
      { ...line('RotD50', rotated.rotD50), weight: 'bold', peak: true },
      { ...line('RotD100', rotated.rotD100), peak: true },
      ...[pair, second].map((asked, k) => ({ ...line(asked.signal.id, components[k][0].psa), dashed: true })),
      ...(design ? [{ ...line(targetName(target), design.psa, design.periods), ...TARGET_STYLE }] : []),
    ];
    return { chart: { label: 'RotD spectra', xAxis: { ...PERIOD_AXIS, log }, yAxis: { ...axis, min: 0 }, series } };
  },
);
</script>

<template>
  <PlotFrame
    :request="plot"
    :name="signal.id"
    note="RotD50 is the median over all horizontal directions, and RotD100 the greatest. Each component is taken after its own steps."
  >
    <FieldRow label="Other component">
      <SelectField
        :model-value="partner?.id"
        :options="plainOptions(others.map(({ id }) => id))"
        @update:model-value="chosen = $event"
      />
    </FieldRow>
    <FieldRow label="Damping"><NumberField v-model="viewing.rotated.damping" shown-as="%" /></FieldRow>
    <OverlayField />
    <CheckBox v-model="viewing.logPeriods" label="Log period" />
    <template #above>
      <NoticeBox v-if="!partner">
        {{ others.length > 0 ? 'Choose' : 'Import' }} the other horizontal component of this recording.
      </NoticeBox>
      <NoticeBox v-else-if="lag" kind="warning">
        Their steps have moved the two components {{ lag }} s apart, so these spectra are not those of the recording.
        Trim and pad both alike.
      </NoticeBox>
    </template>
  </PlotFrame>
</template>
