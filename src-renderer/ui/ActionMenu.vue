<script setup lang="ts">
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui';
import type { Component } from 'vue';
import AppButton from './AppButton.vue';

export interface Action {
  label: string;
  shortcut?: string;
  run(): unknown;
}

/** An icon button that opens a menu. Other attributes go to the button. */
defineOptions({ inheritAttrs: false });
defineProps<{ icon: Component; label: string; actions: Action[] }>();
const open = defineModel<boolean>('open', { default: false });

let chosen: Action | undefined;

/** Once the menu has given the focus back, so that an action can put it somewhere else. */
function runChosen(): void {
  const action = chosen;
  chosen = undefined;
  // The menu itself restores the focus in a timer that it has just set.
  if (action) queueMicrotask(() => setTimeout(action.run));
}
</script>

<template>
  <DropdownMenuRoot v-model:open="open" :modal="false">
    <DropdownMenuTrigger as-child>
      <AppButton v-bind="$attrs" variant="quiet" :icon="icon" :label="label" />
    </DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="menu"
        align="start"
        :side-offset="2"
        :collision-padding="6"
        @close-auto-focus="runChosen"
      >
        <DropdownMenuItem v-for="action in actions" :key="action.label" class="menu-item" @select="chosen = action">
          {{ action.label }} <span class="muted" aria-hidden="true">{{ action.shortcut }}</span>
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
