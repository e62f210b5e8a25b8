<script setup lang="ts">
import { MENUS } from '@shared/commands';
import {
  MenubarContent,
  MenubarItem,
  MenubarMenu,
  MenubarPortal,
  MenubarRoot,
  MenubarSeparator,
  MenubarTrigger,
} from 'reka-ui';
import { useCommands } from './commands';
import { shortcutOf } from './shortcuts';

const commands = useCommands();
</script>

<template>
  <MenubarRoot class="menu-bar">
    <MenubarMenu v-for="{ label, groups } in MENUS" :key="label">
      <MenubarTrigger class="trigger">{{ label }}</MenubarTrigger>
      <MenubarPortal>
        <MenubarContent class="menu" :side-offset="4">
          <template v-for="(group, index) in groups" :key="index">
            <MenubarSeparator v-if="index > 0" class="menu-separator" />
            <MenubarItem
              v-for="command in group"
              :key="command"
              class="menu-item"
              :disabled="!commands.isEnabled(command)"
              @select="commands.execute(command)"
            >
              {{ commands.labelOf(command) }}
              <span class="muted" aria-hidden="true">{{ shortcutOf(command) }}</span>
            </MenubarItem>
          </template>
        </MenubarContent>
      </MenubarPortal>
    </MenubarMenu>
  </MenubarRoot>
</template>

<style scoped>
.menu-bar {
  display: flex;
}
.trigger {
  height: var(--control-height);
  padding: 0 9px;
  border: 0;
  border-radius: var(--radius);
  background: none;
}
.trigger:hover,
.trigger[data-state='open'] {
  background: var(--surface-hover);
}
</style>
