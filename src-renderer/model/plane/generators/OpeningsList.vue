<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import type { Opening } from '@shared/project/generators';
import { tidy } from '@shared/project/generators/parts';
import AppButton from '../../../ui/AppButton.vue';
import NumberField from '../../../ui/NumberField.vue';
import type { PlaneRecipe } from './recipe';

const SIDES = { x: 'Left', y: 'Bottom', width: 'Width', height: 'Height' };

const props = defineProps<{ recipe: PlaneRecipe }>();
const emit = defineEmits<{ change: [openings: Opening[]] }>();

/** Above the last one, at the same spacing, as the windows of a wall are. */
function add(): void {
  const { openings, width, height } = props.recipe;
  const [last, before] = [openings.at(-1), openings.at(-2)];
  const next = last
    ? { ...last, y: tidy(last.y + (before ? last.y - before.y : 2 * last.height)) }
    : { x: tidy(width / 4), y: tidy(height / 12), width: tidy(width / 2), height: tidy(height / 12) };
  emit('change', [...openings, next]);
}
</script>

<template>
  <div v-if="recipe.openings.length > 0" class="openings">
    <span v-for="title in ['Opening', ...Object.values(SIDES), '']" :key="title" class="muted">{{ title }}</span>
    <template v-for="(opening, index) in recipe.openings" :key="index">
      <span class="muted">{{ index + 1 }}</span>
      <NumberField
        v-for="(title, side) in SIDES"
        :key="side"
        :label="`${title} of opening ${index + 1}`"
        :model-value="opening[side]"
        dimension="length"
        :units="recipe.units"
        @update:model-value="emit('change', recipe.openings.with(index, { ...opening, [side]: $event }))"
      />
      <AppButton
        variant="quiet"
        :icon="Trash2"
        :label="`Remove opening ${index + 1}`"
        @click="emit('change', recipe.openings.toSpliced(index, 1))"
      />
    </template>
  </div>
  <div><AppButton :icon="Plus" @click="add">Add opening</AppButton></div>
</template>

<style scoped>
.openings {
  display: grid;
  grid-template-columns: 60px repeat(4, minmax(0, 1fr)) auto;
  align-items: baseline;
  gap: var(--gap-small) var(--gap);
}
</style>
