<script setup lang="ts">
import type { FieldPath } from '@shared/problems';
import { DEFAULT_PUSHOVER_STEPS, type PushoverAnalysis } from '@shared/project/analyses';
import { firstNonlinear } from '@shared/project/springs';
import { computed } from 'vue';
import GravitySection from '../model/GravitySection.vue';
import { kindOf } from '../model/kinds';
import { useProject } from '../project/store';
import FieldRow from '../ui/FieldRow.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import { optionsOf, plainOptions } from '../ui/options';
import PanelSection from '../ui/PanelSection.vue';
import ProjectNumber from '../ui/ProjectNumber.vue';
import SelectField from '../ui/SelectField.vue';
import TextField from '../ui/TextField.vue';
import CollapseDrift from './CollapseDrift.vue';
import { bound, setField } from './editing';

const PATTERNS = optionsOf({ 'first-mode': 'First mode', triangular: 'Triangular', uniform: 'Uniform' });
const ABOUT: Record<PushoverAnalysis['pattern'], string> = {
  'first-mode': 'Forces in proportion to mass times the mode shape.',
  triangular: 'Forces in proportion to mass times height.',
  uniform: 'Forces in proportion to mass.',
};

const props = defineProps<{ analysis: PushoverAnalysis; index: number }>();
const store = useProject();
const at = (field: keyof PushoverAnalysis): FieldPath => ['analyses', props.index, field];
const kind = computed(() => kindOf(store.project.model));
const isLinear = computed(() => !firstNonlinear(store.project.model));
</script>

<template>
  <PanelSection title="Push">
    <NoticeBox v-if="isLinear">
      Nothing in this model yields, so its curve will be a straight line. Give it laws or hinges under Model.
    </NoticeBox>
    <FieldRow label="Pattern" :hint="ABOUT[analysis.pattern]">
      <SelectField v-bind="bound('Change pattern', at('pattern'), analysis.pattern)" :options="PATTERNS" />
    </FieldRow>
    <FieldRow label="Direction">
      <SelectField
        v-bind="bound('Change direction', at('direction'), analysis.direction)"
        :options="plainOptions(kind.directions)"
      />
    </FieldRow>
    <FieldRow :label="`Control ${kind.nodeTitle.toLowerCase()}`">
      <TextField
        :model-value="analysis.node"
        :path="at('node')"
        @update:model-value="setField('Change control node', at('node'), $event.trim())"
      />
    </FieldRow>
    <ProjectNumber
      label="Target displacement"
      hint="The forces rise or fall as needed to move it this far. A negative one pushes the other way."
      :path="at('target')"
      dimension="length"
    />
    <ProjectNumber label="Steps" :path="at('steps')" integer optional :placeholder="String(DEFAULT_PUSHOVER_STEPS)" />
    <CollapseDrift :limit="analysis.collapseDrift" :index="index" />
  </PanelSection>
  <GravitySection explained />
</template>
