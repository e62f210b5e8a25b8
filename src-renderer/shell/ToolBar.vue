<script setup lang="ts">
import { FileUp, House, Moon, Play, Redo2, Save, Sun, SunMoon, Undo2 } from '@lucide/vue';
import type { Command } from '@shared/commands';
import { computed, type Component } from 'vue';
import { host } from '../ipc/client';
import { useProject } from '../project/store';
import ActionMenu from '../ui/ActionMenu.vue';
import AppButton from '../ui/AppButton.vue';
import { optionsOf, plainOptions } from '../ui/options';
import SelectField from '../ui/SelectField.vue';
import { themeChoice } from '../ui/theme';
import { useCommands } from './commands';
import { documentTitle, showingStart } from './documents';
import MenuBar from './MenuBar.vue';
import { shortcutOf } from './shortcuts';

const TOOLS: [Command, Component][] = [
  ['save', Save],
  ['import-record', FileUp],
  ['undo', Undo2],
  ['redo', Redo2],
];
const THEME_ICONS = { system: SunMoon, light: Sun, dark: Moon };
const THEMES = optionsOf({ system: 'Follow the system', light: 'Light', dark: 'Dark' }).map(({ value, label }) => ({
  label,
  run: () => (themeChoice.value = value),
}));

const store = useProject();
const commands = useCommands();
const analyses = computed(() => plainOptions(store.project.analyses?.map(({ id }) => id) ?? []));
</script>

<template>
  <header class="tool-bar">
    <AppButton variant="quiet" :icon="House" label="Start page" @click="showingStart = store.isOpen && !showingStart" />
    <MenuBar v-if="host === 'web'" />
    <template v-if="store.isOpen && !showingStart">
      <span class="divider" />
      <AppButton
        v-for="[command, icon] in TOOLS"
        :key="command"
        variant="quiet"
        :icon="icon"
        :label="commands.labelOf(command)"
        :disabled="!commands.isEnabled(command)"
        @click="commands.execute(command)"
      />
      <span class="document truncate">
        {{ documentTitle() }} <span v-if="store.unsaved" class="muted">– edited</span>
      </span>
      <SelectField
        class="target"
        label="Analysis to run"
        placeholder="No analyses"
        :model-value="commands.target?.id"
        :options="analyses"
        :disabled="analyses.length === 0"
        @update:model-value="commands.aimAt($event!)"
      />
      <AppButton
        variant="primary"
        :icon="Play"
        :title="shortcutOf('run')"
        :disabled="!commands.isEnabled('run')"
        @click="commands.execute('run')"
      >
        Run
      </AppButton>
      <AppButton :disabled="analyses.length < 2" :title="shortcutOf('run-all')" @click="commands.execute('run-all')">
        Run all
      </AppButton>
      <span class="divider" />
    </template>
    <span v-else class="spacer" />
    <ActionMenu :icon="THEME_ICONS[themeChoice]" label="Theme" :actions="THEMES" />
  </header>
</template>

<style scoped>
.tool-bar {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--gap-small);
  height: 40px;
  padding: 0 8px;
  border-bottom: 1px solid var(--border);
  background: var(--surface-panel);
}
.divider {
  height: 18px;
  margin: 0 4px;
  border-left: 1px solid var(--border-strong);
}
.document {
  flex: 1;
  padding: 0 12px;
  text-align: center;
}
.target {
  width: 160px;
}
</style>
