<script setup lang="ts">
import { motionFile, type MotionFormat } from '@shared/exports/motion-files';
import { formatNumber, plural } from '@shared/format';
import { METRES_PER, type AccelerationUnit } from '@shared/units';
import { computed, ref } from 'vue';
import { exportFile } from '../../files/export';
import { scaled } from '@shared/presentation/results/quantities';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import FieldRow from '../../ui/FieldRow.vue';
import NoticeBox from '../../ui/NoticeBox.vue';
import { optionsOf } from '../../ui/options';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import SelectField from '../../ui/SelectField.vue';
import { UNIT_OPTIONS } from '../fields/units';
import type { Sampled } from '../motion';

const FORMATS = optionsOf<MotionFormat>({ csv: 'CSV', at2: 'PEER AT2', txt: 'Single column' });

const props = defineProps<{ motion: Sampled }>();
const emit = defineEmits<{ close: [] }>();
const format = ref<MotionFormat>('csv');
const wanted = ref<AccelerationUnit>('g');
const unit = computed(() => (format.value === 'at2' ? 'g' : wanted.value));
const step = computed(() => formatNumber(props.motion.signal.dt, 8));

function write(): void {
  const { signal, units } = props.motion.request;
  const { dt, values } = props.motion.signal;
  const source = signal.type === 'samples' ? signal.source : undefined;
  const text = motionFile({ dt, values: scaled(values, METRES_PER[units.length]) }, format.value, {
    name: signal.id,
    unit: unit.value,
    source,
  });
  const stated = format.value === 'txt' ? ` (${unit.value.replace('/', ' per ')}, dt ${step.value} s)` : '';
  emit('close');
  void exportFile(format.value, `${signal.id}${signal.processing?.length ? ' processed' : ''}${stated}`, () => text);
}
</script>

<template>
  <AppDialog
    open
    :title="`Export ${motion.request.signal.id}`"
    description="The acceleration, after all its steps."
    @update:open="emit('close')"
  >
    <div class="fields">
      <FieldRow label="Format"><SegmentedControl v-model="format" :options="FORMATS" /></FieldRow>
      <FieldRow label="Unit">
        <SelectField
          :model-value="unit"
          :options="UNIT_OPTIONS"
          :disabled="format === 'at2'"
          @update:model-value="wanted = $event"
        />
      </FieldRow>
      <NoticeBox>
        {{ plural(motion.signal.values.length, 'sample') }} in {{ unit.replace('2', '²') }}, {{ step }} s apart.
        <template v-if="format === 'txt'">A single column states neither, so the name offered for it does.</template>
      </NoticeBox>
    </div>
    <template #footer>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" @click="write">Export…</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.fields {
  --label-width: 80px;
  display: grid;
  gap: var(--gap);
}
</style>
