<script setup lang="ts">
import type { Project } from '@shared/project/project';
import { computed } from 'vue';
import { setOptional } from '../project/paths';
import { useProject } from '../project/store';
import CheckBox from '../ui/CheckBox.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import PanelSection from '../ui/PanelSection.vue';
import ProjectNumber from '../ui/ProjectNumber.vue';

type Gravity = NonNullable<Project['gravity']>;

/** Beside an analysis it is `explained`, since it belongs to the whole project. */
defineProps<{ explained?: boolean }>();
const store = useProject();
const kind = computed(() => store.project.model.kind);
const gravity = computed(() => store.project.gravity ?? {});
const held = computed(() => gravity.value.cases ?? []);

/** A case that is held but has been deleted stays listed, so that it can be let go. */
const cases = computed(() => {
  const offered = kind.value === 'plane' ? (store.project.loadCases ?? []) : [];
  const ids = new Set([...offered.map(({ id }) => id), ...held.value.map((share) => share.case)]);
  return [...ids].map((id) => ({ id, row: held.value.findIndex((share) => share.case === id) }));
});

function change(label: string, changes: Gravity): void {
  const { cases, pDelta } = { ...gravity.value, ...changes };
  const next = { ...(cases?.length ? { cases } : {}), ...(pDelta && { pDelta }) };
  store.edit(label, (draft) => setOptional(draft, 'gravity', Object.keys(next).length > 0 ? next : undefined));
}

function hold(id: string, isHeld: boolean): void {
  const others = held.value.filter((share) => share.case !== id);
  change('Change gravity load', { cases: isHeld ? [...others, { case: id }] : others });
}
</script>

<template>
  <PanelSection v-if="kind !== 'matrices' || store.project.gravity" title="Gravity">
    <template v-for="{ id, row } in cases" :key="id">
      <CheckBox :label="`Hold “${id}”`" :model-value="row >= 0" @update:model-value="hold(id, $event)" />
      <ProjectNumber
        v-if="row >= 0"
        :label="`Factor on “${id}”`"
        :path="['gravity', 'cases', row, 'scale']"
        optional
        placeholder="1"
      />
    </template>
    <p v-if="kind === 'plane' && cases.length === 0" class="hint">Add a load case of self-weight to hold it here.</p>
    <CheckBox
      label="Include P-Δ"
      :model-value="gravity.pDelta ?? false"
      @update:model-value="change('Change P-Δ', { pDelta: $event })"
    />
    <NoticeBox v-for="{ message } in store.problemsAt(['gravity'])" :key="message" kind="error">{{
      message
    }}</NoticeBox>
    <p v-if="explained" class="hint">
      {{
        kind === 'plane'
          ? 'Held cases are applied before every time history and pushover, and P-Δ takes its axial forces from them.'
          : 'Each storey carries the weight of the floors above it.'
      }}
      P-Δ applies to every analysis of the project.
    </p>
  </PanelSection>
</template>
