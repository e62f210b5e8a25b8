<script setup lang="ts">
import { computed } from 'vue';
import DataTable from '../../ui/DataTable.vue';
import { plainOptions } from '../../ui/options';
import SelectField from '../../ui/SelectField.vue';
import LeftOut from '../LeftOut.vue';
import { useOutputs, useViewing } from '../viewing';
import { harmonicTable, type HarmonicRun } from '@shared/presentation/results/harmonic';

const props = defineProps<{ run: HarmonicRun }>();
const viewing = useViewing();
const { outputs, chosen } = useOutputs(() => props.run);
const table = computed(() => chosen.value && harmonicTable(props.run, chosen.value.id));
</script>

<template>
  <template v-if="chosen && table">
    <div class="row">
      <SelectField
        label="Output"
        :model-value="chosen.id"
        :options="plainOptions(outputs.map(({ id }) => id))"
        @update:model-value="viewing.output = $event"
      />
      <span class="hint">The response to a load cos ωt is amplitude × cos(ωt − lag).</span>
    </div>
    <DataTable label="Response at each frequency" v-bind="table" />
  </template>
  <LeftOut v-else :run="run" />
</template>
