<script setup lang="ts">
import { studyTables } from '@shared/presentation/results/studies/tables';
import { plural } from '@shared/format';
import { computed, ref } from 'vue';
import { useRuns } from '../results/runs';
import AppButton from '../ui/AppButton.vue';
import DataTable from '../ui/DataTable.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import { variationText, type ShownStudy } from './study-run';

const PAGE = 500;

const props = defineProps<{ run: ShownStudy }>();
const runs = useRuns();
const [row, first] = [ref(0), ref(0)];
const table = computed(() => studyTables(props.run.result, props.run.inputs).at(-1)!);
const chosen = computed(() => props.run.result.runs.at(first.value + row.value));
const open = (): void => chosen.value && runs.openMember(props.run.id, chosen.value, variationText(chosen.value));
</script>

<template>
  <div class="row">
    <AppButton :disabled="!chosen" @click="open">Open this run</AppButton>
    <span class="muted spacer truncate">{{ chosen && variationText(chosen) }}</span>
    <template v-if="table.rows.length > PAGE">
      <span class="muted"
        >{{ first + 1 }} to {{ Math.min(first + PAGE, table.rows.length) }} of
        {{ plural(table.rows.length, 'run') }}</span
      >
      <AppButton :disabled="first === 0" @click="first -= PAGE">Earlier</AppButton>
      <AppButton :disabled="first + PAGE >= table.rows.length" @click="first += PAGE">Later</AppButton>
    </template>
  </div>
  <DataTable
    class="runs"
    v-bind="table"
    :rows="table.rows.slice(first, first + PAGE)"
    :selected="row"
    @select="row = $event"
    @dblclick="open"
  />
  <NoticeBox v-if="chosen?.error" kind="error">{{ chosen.error }}</NoticeBox>
  <NoticeBox v-for="warning in chosen?.warnings" :key="warning" kind="warning">{{ warning }}</NoticeBox>
</template>

<style scoped>
.runs {
  flex: 1 1 0;
  min-height: 140px;
}
</style>
