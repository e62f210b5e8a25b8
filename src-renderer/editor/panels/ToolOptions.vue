<script setup lang="ts">
import { computed } from 'vue';
import FieldRow from '../../ui/FieldRow.vue';
import NumberField from '../../ui/NumberField.vue';
import { optionsOf, plainOptions } from '../../ui/options';
import PanelSection from '../../ui/PanelSection.vue';
import SelectField from '../../ui/SelectField.vue';
import { SUPPORTS } from '../settings';
import { useEditor } from '../store';
import { TOOLS } from '../tools';
import { materialFor, sectionFor, sectionsFor } from '../tools/members';
import { regionMaterial } from '../tools/regions';
import LoadOptions from './LoadOptions.vue';
import { idOptions, positive } from './options';

const SUPPORT_OPTIONS = (Object.keys(SUPPORTS) as (keyof typeof SUPPORTS)[]).map((value) => ({
  value,
  label: SUPPORTS[value].label,
}));
const LINK_DOFS = [{ value: 'along' as const, label: 'x or y, as drawn' }, ...plainOptions(['x', 'y', 'rz'] as const)];
const MASS_DOFS = optionsOf({ xy: 'x and y', x: 'x only', y: 'y only' });
const HINGES = optionsOf({ release: 'Release (a pin)', plastic: 'Plastic hinge' });

const editor = useEditor();
const settings = computed(() => editor.settings);
const turns = computed(() => settings.value.link.dof === 'rz');
</script>

<template>
  <PanelSection :title="`${TOOLS[editor.tool].title} tool`">
    <template v-if="editor.tool === 'beam' || editor.tool === 'truss'">
      <FieldRow label="Material">
        <SelectField
          :model-value="materialFor(editor)?.id"
          :options="idOptions(editor.model.materials)"
          placeholder="steel (new)"
          @update:model-value="settings.material = $event"
        />
      </FieldRow>
      <FieldRow label="Section">
        <SelectField
          :model-value="sectionFor(editor, editor.tool)?.id"
          :options="idOptions(sectionsFor(editor, editor.tool))"
          placeholder="beam (new)"
          @update:model-value="settings.section = $event"
        />
      </FieldRow>
    </template>
    <template v-else-if="editor.tool === 'link'">
      <FieldRow label="Acts in"><SelectField v-model="settings.link.dof" :options="LINK_DOFS" /></FieldRow>
      <FieldRow label="Spring">
        <NumberField
          v-model="settings.link.k"
          :dimension="turns ? 'rotaryStiffness' : 'stiffness'"
          optional
          placeholder="none"
          :validate="positive"
        />
      </FieldRow>
      <FieldRow label="Damper">
        <NumberField
          v-model="settings.link.c"
          :dimension="turns ? 'rotaryDamping' : 'damping'"
          optional
          placeholder="none"
          :validate="positive"
        />
      </FieldRow>
    </template>
    <template v-else-if="editor.tool === 'region'">
      <FieldRow label="Material">
        <SelectField
          :model-value="regionMaterial(editor)?.id"
          :options="idOptions(editor.model.materials)"
          placeholder="concrete (new)"
          @update:model-value="settings.region.material = $event"
        />
      </FieldRow>
      <FieldRow label="Thickness">
        <NumberField v-model="settings.region.thickness" dimension="length" :validate="positive" />
      </FieldRow>
      <FieldRow label="Mesh size">
        <NumberField
          v-model="settings.region.size"
          dimension="length"
          optional
          placeholder="to suit"
          :validate="positive"
        />
      </FieldRow>
    </template>
    <FieldRow v-else-if="editor.tool === 'support'" label="Kind">
      <SelectField v-model="settings.support" :options="SUPPORT_OPTIONS" />
    </FieldRow>
    <template v-else-if="editor.tool === 'mass'">
      <FieldRow label="Each mass">
        <NumberField v-model="settings.mass.value" dimension="mass" :validate="positive" />
      </FieldRow>
      <FieldRow label="Acts in"><SelectField v-model="settings.mass.dofs" :options="MASS_DOFS" /></FieldRow>
    </template>
    <template v-else-if="editor.tool === 'hinge'">
      <FieldRow label="Kind"><SelectField v-model="settings.hinge.type" :options="HINGES" /></FieldRow>
      <FieldRow
        v-if="settings.hinge.type === 'plastic'"
        label="Yield moment"
        hint="Left empty, it is only a guess from the section."
      >
        <NumberField
          v-model="settings.hinge.moment"
          dimension="moment"
          optional
          placeholder="guess"
          :validate="positive"
        />
      </FieldRow>
    </template>
    <LoadOptions v-else-if="editor.tool === 'load'" />
    <FieldRow v-if="!TOOLS[editor.tool].target" label="Grid">
      <NumberField
        v-model="settings.gridStep"
        dimension="length"
        optional
        placeholder="follows the zoom"
        :validate="positive"
      />
    </FieldRow>
  </PanelSection>
</template>
