<script setup lang="ts">
import { computed } from 'vue';
import { idRefusal } from '../project/names';
import { useProject } from '../project/store';
import FieldRow from '../ui/FieldRow.vue';
import TextField from '../ui/TextField.vue';
import { renameItem, type Item } from './items';
import { LISTS } from './selection';

const props = defineProps<{ item: Item }>();
const store = useProject();
const list = computed(() => store.project[LISTS[props.item.kind]]);
</script>

<template>
  <FieldRow label="Name">
    <TextField
      :model-value="list?.[item.index]?.id"
      :path="[LISTS[item.kind], item.index, 'id']"
      :validate="(id) => idRefusal(id, list, item.index)"
      @update:model-value="renameItem(item, $event)"
    />
  </FieldRow>
</template>
