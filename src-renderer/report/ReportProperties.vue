<script setup lang="ts">
import { REPORT_SECTIONS, type ReportSettings } from '@shared/project/report';
import { computed } from 'vue';
import { setOptional } from '../project/paths';
import { useProject } from '../project/store';
import CheckBox from '../ui/CheckBox.vue';
import FieldRow from '../ui/FieldRow.vue';
import { plainOptions } from '../ui/options';
import PanelSection from '../ui/PanelSection.vue';
import SegmentedControl from '../ui/SegmentedControl.vue';
import TextField from '../ui/TextField.vue';

const TEXTS = { reference: 'Reference', author: 'Author', checker: 'Checker', date: 'Date' };
const PAPERS = plainOptions(['A4', 'Letter'] as const);

const store = useProject();
const settings = computed(() => store.project.report ?? {});

function set<Key extends keyof ReportSettings>(key: Key, value: ReportSettings[Key]): void {
  store.edit('Change the report', (draft) => {
    if (value?.length) (draft.report ??= {})[key] = value;
    else delete draft.report?.[key];
  });
}

function setTitle(title: string): void {
  store.edit('Edit title', (draft) => setOptional(draft, 'title', title.trim() || undefined));
}

const without = <Item,>(omitted: Item[] = [], item: Item, isKept: boolean): Item[] =>
  isKept ? omitted.filter((other) => other !== item) : [...omitted, item];
</script>

<template>
  <PanelSection title="Title block">
    <FieldRow label="Title">
      <TextField :model-value="store.project.title" placeholder="Untitled" @update:model-value="setTitle" />
    </FieldRow>
    <FieldRow v-for="(label, key) in TEXTS" :key="key" :label="label">
      <TextField
        :model-value="settings[key]"
        :placeholder="key === 'date' ? 'Today' : undefined"
        @update:model-value="set(key, $event)"
      />
    </FieldRow>
    <FieldRow label="Paper"
      ><SegmentedControl
        :model-value="settings.paper ?? 'A4'"
        :options="PAPERS"
        @update:model-value="set('paper', $event)"
    /></FieldRow>
  </PanelSection>
  <PanelSection title="Sections">
    <CheckBox
      v-for="(title, section) in REPORT_SECTIONS"
      :key="section"
      :label="title"
      :model-value="!settings.omit?.includes(section)"
      @update:model-value="set('omit', without(settings.omit, section, $event))"
    />
  </PanelSection>
  <PanelSection v-if="store.project.analyses?.length" title="Analyses">
    <CheckBox
      v-for="{ id } in store.project.analyses"
      :key="id"
      :label="id"
      :model-value="!settings.omitAnalyses?.includes(id)"
      @update:model-value="set('omitAnalyses', without(settings.omitAnalyses, id, $event))"
    />
  </PanelSection>
</template>
