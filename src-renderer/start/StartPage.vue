<script setup lang="ts">
import {
  ArrowLeft,
  BrickWall,
  Building2,
  FolderOpen,
  Grid2x2,
  Grid3x3,
  PencilRuler,
  Triangle,
  Waves,
} from '@lucide/vue';
import { useAsyncState } from '@vueuse/core';
import { call } from '../ipc/client';
import { useProject } from '../project/store';
import { creating, documentTitle, openByDialog, openExample, openFile, showingStart } from '../shell/documents';
import { showFailure } from '../shell/notices';
import AppButton from '../ui/AppButton.vue';
import { TEMPLATES } from './templates';
import UnsavedWorkList from './UnsavedWorkList.vue';

const ICONS = {
  oscillator: Waves,
  building: Building2,
  matrices: Grid3x3,
  frame: Grid2x2,
  truss: Triangle,
  mesh: BrickWall,
  plane: PencilRuler,
};

const store = useProject();
const { state: examples } = useAsyncState(call('examples.list', {}), [], { onError: showFailure });
const { state: recent } = useAsyncState(call('project.recent', {}), [], { onError: showFailure });
</script>

<template>
  <main class="start-page">
    <div class="page">
      <header class="row">
        <div class="spacer">
          <h1>Duhamel</h1>
          <p class="muted">Structural dynamics, with an estimate of how far to trust each result.</p>
        </div>
        <AppButton v-if="store.isOpen" :icon="ArrowLeft" @click="showingStart = false">
          <span class="truncate back">Back to {{ documentTitle() }}</span>
        </AppButton>
      </header>
      <UnsavedWorkList />
      <section aria-label="New">
        <h2>New</h2>
        <button v-for="({ title, text }, key) in TEMPLATES" :key="key" class="card row" @click="creating = key">
          <component :is="ICONS[key]" class="icon" :size="22" :stroke-width="1.6" aria-hidden="true" />
          <span>
            <strong>{{ title }}</strong>
            <span class="muted">{{ text }}</span>
          </span>
        </button>
      </section>
      <div class="column">
        <section aria-label="Recent">
          <div class="row">
            <h2 class="spacer">Recent</h2>
            <AppButton :icon="FolderOpen" @click="openByDialog">Open…</AppButton>
          </div>
          <button v-for="{ file, title } in recent" :key="file" class="recent" :title="file" @click="openFile(file)">
            <strong class="truncate">{{ title }}</strong>
            <span class="hint truncate">{{ file }}</span>
          </button>
          <p v-if="recent.length === 0" class="muted">
            Projects that you open or save will be listed here. You can also drop a project or a record on this window.
          </p>
        </section>
        <section aria-label="Examples">
          <h2>Examples</h2>
          <button v-for="{ name, title, description } in examples" :key="name" class="card" @click="openExample(name)">
            <strong>{{ title }}</strong>
            <span class="muted">{{ description }}</span>
          </button>
        </section>
      </div>
    </div>
  </main>
</template>

<style scoped>
.start-page {
  flex: 1;
  overflow: auto;
}
.page {
  display: grid;
  grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
  gap: 22px 44px;
  max-width: 1060px;
  margin: 0 auto;
  padding: 5vh 32px 24px;
}
header {
  grid-column: 1 / -1;
}
h1 {
  font-size: 26px;
  font-weight: 600;
  letter-spacing: -0.02em;
}
h2 {
  font-size: 14px;
  font-weight: 600;
}
.column,
section {
  display: flex;
  flex-direction: column;
  gap: var(--gap);
}
.column {
  gap: 24px;
}
.card,
.recent {
  padding: 9px 14px;
  border: 1px solid var(--border);
  border-radius: 7px;
  background: var(--surface-panel);
  text-align: left;
  cursor: pointer;
}
.card.row {
  gap: 14px;
}
.recent {
  padding: 3px 8px;
  border-color: transparent;
  background: none;
}
.card:hover,
.recent:hover {
  border-color: var(--accent);
}
strong,
strong + span {
  display: block;
}
strong {
  font-weight: 550;
}
.icon {
  color: var(--accent);
}
.back {
  max-width: 260px;
}
</style>
