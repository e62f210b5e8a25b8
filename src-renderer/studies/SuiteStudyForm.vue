<script setup lang="ts">
import { plural } from '@shared/format';
import type { Ida, SuiteStudy } from '@shared/project/studies';
import { motionsOf } from '@shared/project/variations';
import { computed } from 'vue';
import { bound } from '../analyses/editing';
import { useProject } from '../project/store';
import FieldRow from '../ui/FieldRow.vue';
import { plainOptions } from '../ui/options';
import PanelSection from '../ui/PanelSection.vue';
import SelectField from '../ui/SelectField.vue';
import { shakenHistories } from './new-study';

const props = defineProps<{ analysis: SuiteStudy | Ida; index: number }>();
const store = useProject();
const suites = computed(() => plainOptions(store.project.suites?.map(({ id }) => id) ?? []));
const motions = computed(() => plural(motionsOf(store.project, props.analysis).length, 'motion'));
</script>

<template>
  <PanelSection title="What is repeated">
    <FieldRow
      label="Time history"
      hint="Its method, step and other loads are kept. Each motion takes the place of its ground motion."
    >
      <SelectField
        v-bind="bound('Change the time history', ['analyses', index, 'analysis'], analysis.analysis)"
        :options="plainOptions(shakenHistories(store.project))"
      />
    </FieldRow>
    <FieldRow label="Suite" :hint="`It has ${motions}. Choose and scale them under Spectra and suites.`">
      <SelectField v-bind="bound('Change the suite', ['analyses', index, 'suite'], analysis.suite)" :options="suites" />
    </FieldRow>
  </PanelSection>
</template>
