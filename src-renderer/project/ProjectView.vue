<script setup lang="ts">
import { convertUnits, unconvertibleSignals } from '@shared/project/convert-units';
import { FORCE_UNITS, LENGTH_UNITS, unitLabel, type Units } from '@shared/units';
import { notify } from '../shell/notices';
import FieldRow from '../ui/FieldRow.vue';
import { plainOptions } from '../ui/options';
import PanelSection from '../ui/PanelSection.vue';
import SelectField from '../ui/SelectField.vue';
import TextField from '../ui/TextField.vue';
import { setOptional } from './paths';
import { useProject } from './store';

const store = useProject();

function setText(key: 'title' | 'description', text: string): void {
  store.edit(`Edit ${key}`, (draft) => setOptional(draft, key, text.trim() || undefined));
}

function changeUnits(change: Partial<Units>): void {
  const converted = convertUnits(store.project, { ...store.project.units, ...change });
  store.edit('Change units', (draft) => Object.assign(draft, converted));
  for (const { id } of unconvertibleSignals(converted)) {
    const message = `Signal "${id}" was not converted: it has no unit, and no analysis shows what it measures. Check it before you use it.`;
    notify(message, { kind: 'warning' });
  }
}
</script>

<template>
  <div class="form">
    <PanelSection title="About">
      <FieldRow label="Title">
        <TextField
          :model-value="store.project.title"
          placeholder="Untitled"
          @update:model-value="setText('title', $event)"
        />
      </FieldRow>
      <FieldRow label="Description">
        <TextField
          :model-value="store.project.description"
          multiline
          @update:model-value="setText('description', $event)"
        />
      </FieldRow>
    </PanelSection>
    <PanelSection title="Units">
      <FieldRow label="Force">
        <SelectField
          :model-value="store.project.units.force"
          :options="plainOptions(FORCE_UNITS)"
          @update:model-value="changeUnits({ force: $event })"
        />
      </FieldRow>
      <FieldRow label="Length">
        <SelectField
          :model-value="store.project.units.length"
          :options="plainOptions(LENGTH_UNITS)"
          @update:model-value="changeUnits({ length: $event })"
        />
      </FieldRow>
      <FieldRow label="Mass">{{ unitLabel('mass', store.project.units) }}</FieldRow>
      <FieldRow label="Time">s</FieldRow>
      <p class="hint">Changing a unit converts every number in the project, so the structure stays the same.</p>
    </PanelSection>
  </div>
</template>
