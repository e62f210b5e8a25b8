<script setup lang="ts">
import { useEditor } from '../store';
import ActionForm from './ActionForm.vue';
import RegionProperties from './RegionProperties.vue';
import SelectionProperties from './SelectionProperties.vue';
import ToolOptions from './ToolOptions.vue';

const editor = useEditor();
</script>

<template>
  <ActionForm v-if="editor.action" :key="editor.action" :action="editor.action" />
  <ToolOptions v-else-if="editor.tool !== 'select'" />
  <template v-else-if="editor.hasSelection">
    <RegionProperties v-if="editor.selection.regions.length > 0" />
    <SelectionProperties />
  </template>
</template>
