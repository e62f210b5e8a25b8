<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import type { FieldPath } from '@shared/problems';
import type { Excitation, TimeHistoryAnalysis } from '@shared/project/analyses';
import { computed } from 'vue';
import { kindOf } from '../../model/kinds';
import { useDrafts } from '../../project/drafts';
import { setOptional } from '../../project/paths';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import FieldMessage from '../../ui/FieldMessage.vue';
import FieldRow from '../../ui/FieldRow.vue';
import NumberField from '../../ui/NumberField.vue';
import { plainOptions } from '../../ui/options';
import PanelSection from '../../ui/PanelSection.vue';
import SelectField from '../../ui/SelectField.vue';
import TextField from '../../ui/TextField.vue';
import { groundExcitation, isMotion } from '../new-analysis';
import { editHistory } from './editing';

const props = defineProps<{ analysis: TimeHistoryAnalysis; index: number }>();
const store = useProject();
const drafts = useDrafts();
const kind = computed(() => kindOf(store.project.model));
const signals = computed(() => store.project.signals ?? []);
const at = (...field: FieldPath): FieldPath => ['analyses', props.index, 'excitations', ...field];
const listProblem = computed(() => store.problemsAt(at()).find(({ path }) => path.length === at().length)?.message);

function add(type: Excitation['type']): void {
  const suited = signals.value.findLast((signal) => isMotion(signal) === (type === 'ground'));
  const signal = (suited ?? signals.value.at(-1)!).id;
  const node = kind.value.topNode(store.project.model);
  const excitation: Excitation = type === 'ground' ? groundExcitation(signal) : { type, signal, node, dof: 'x' };
  editHistory(props.index, 'Add excitation', (analysis) => (analysis.excitations ??= []).push(excitation));
}

function remove(row: number): void {
  drafts.spliced(at(), row, 1, 0, () =>
    editHistory(props.index, 'Remove excitation', ({ excitations }) => excitations!.splice(row, 1)),
  );
}

function set(row: number, key: string, value: string | number | undefined): void {
  editHistory(props.index, 'Edit excitation', ({ excitations }) =>
    setOptional<Record<string, unknown>, string>(excitations![row], key, value),
  );
}
</script>

<template>
  <PanelSection title="Excitations">
    <template #actions>
      <AppButton :icon="Plus" :disabled="signals.length === 0" @click="add('ground')">Ground motion</AppButton>
      <AppButton :icon="Plus" :disabled="signals.length === 0" @click="add('force')">Force</AppButton>
    </template>
    <div v-for="(excitation, row) in analysis.excitations" :key="row" class="excitation">
      <FieldRow class="signal" :label="excitation.type === 'ground' ? 'Ground motion' : 'Force'" stacked>
        <SelectField
          :model-value="excitation.signal"
          :options="plainOptions(signals.map(({ id }) => id))"
          :path="at(row, 'signal')"
          @update:model-value="set(row, 'signal', $event)"
        />
      </FieldRow>
      <FieldRow v-if="excitation.type === 'force'" :label="kind.nodeTitle" stacked>
        <TextField
          :model-value="excitation.node"
          :path="at(row, 'node')"
          @update:model-value="set(row, 'node', $event.trim())"
        />
      </FieldRow>
      <FieldRow label="Direction" stacked>
        <SelectField
          :model-value="excitation.type === 'ground' ? excitation.direction : excitation.dof"
          :options="plainOptions(excitation.type === 'ground' ? kind.directions : kind.dofs)"
          :path="at(row, excitation.type === 'ground' ? 'direction' : 'dof')"
          @update:model-value="set(row, excitation.type === 'ground' ? 'direction' : 'dof', $event)"
        />
      </FieldRow>
      <FieldRow label="Scale" stacked>
        <NumberField
          :model-value="excitation.scale"
          :path="at(row, 'scale')"
          optional
          placeholder="1"
          @update:model-value="set(row, 'scale', $event)"
        />
      </FieldRow>
      <AppButton class="remove" variant="quiet" :icon="Trash2" label="Remove excitation" @click="remove(row)" />
    </div>
    <p v-if="!analysis.excitations?.length" class="muted">
      {{
        signals.length > 0
          ? 'None. Add a ground motion or a force, or give initial conditions for free vibration.'
          : 'The project has no signals yet. Import a record or add a signal, with + beside Motions in the tree.'
      }}
    </p>
    <FieldMessage :problem="listProblem" />
  </PanelSection>
</template>

<style scoped>
.excitation {
  display: flex;
  align-items: flex-start;
  gap: var(--gap);
}
.excitation > div {
  flex: 0 1 96px;
}
.excitation > .signal {
  flex: 1 1 160px;
}
.remove {
  margin-top: 26px;
}
</style>
