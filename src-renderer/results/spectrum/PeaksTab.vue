<script setup lang="ts">
import LeftOut from '../LeftOut.vue';
import OutputTable from '../OutputTable.vue';
import { useOutputs } from '../viewing';
import ShareBars from './ShareBars.vue';
import { combinedTable, type SpectrumRun } from '@shared/presentation/results/spectra';

const props = defineProps<{ run: SpectrumRun; other?: SpectrumRun }>();
const { outputs, chosen } = useOutputs(() => props.run);
</script>

<template>
  <OutputTable
    v-if="chosen"
    label="Combined peaks"
    :table="combinedTable(run, other)"
    :outputs="outputs"
    :chosen="chosen"
  />
  <LeftOut :run="run" />
  <ShareBars v-if="chosen" :run="run" :output="chosen.id" />
</template>
