<script setup lang="ts">
import { ArrowUp, File, Folder } from '@lucide/vue';
import { nextTick, onMounted, useTemplateRef, watch } from 'vue';
import { FILE_PURPOSES } from '@shared/files';
import type { FolderListing } from '@shared/ipc';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import { useBrowsing } from './browsing';
import type { FileQuestion } from './choose';

type Entry = FolderListing['entries'][number];

const { question } = defineProps<{ question: FileQuestion }>();
const { title, action, extension } = FILE_PURPOSES[question.purpose];
const { listing, name, marked, error, replacing, list, choose, chooseFolder } = useBrowsing(question);
const wantsFolder = question.purpose === 'open-folder';
const field = useTemplateRef('field');

onMounted(() => nextTick(() => field.value?.select()));
watch(name, () => (replacing.value = null));

/** Ctrl adds a file or takes it away, and Shift takes all from the first one marked. */
function mark({ name: clicked }: Entry, isRange: boolean): void {
  const names = listing.value!.entries.filter(({ isFolder }) => !isFolder).map((entry) => entry.name);
  const ends = [marked.value[0] ?? clicked, clicked].map((end) => names.indexOf(end));
  marked.value = isRange
    ? names.slice(Math.min(...ends), Math.max(...ends) + 1)
    : names.filter((other) => marked.value.includes(other) !== (other === clicked));
  name.value = marked.value.join(', ');
}

function pick(entry: Entry, { detail: clicks, ctrlKey, metaKey, shiftKey }: MouseEvent): void {
  if (question.answerAll && !entry.isFolder && (ctrlKey || metaKey || shiftKey)) return mark(entry, shiftKey);
  // The second half of a double click on a folder lands on whatever is listed there next.
  if (clicks > 1 && name.value !== entry.name) return;
  if (marked.value.length > 1) name.value = '';
  if (entry.isFolder) return void list(entry.path);
  name.value = entry.name;
  marked.value = [entry.name];
  // The keyboard's Enter counts as no clicks.
  if (clicks !== 1) void choose();
}

function moveFocus({ target, key }: KeyboardEvent): void {
  const { nextElementSibling, previousElementSibling } = target as HTMLElement;
  ((key === 'ArrowDown' ? nextElementSibling : previousElementSibling) as HTMLElement | null)?.focus();
}
</script>

<template>
  <AppDialog :open="true" :title="title" :width="680" @update:open="question.answer(null)">
    <div class="browser">
      <form class="name" @submit.prevent="choose">
        <label for="chosen-file-name">File name</label>
        <input
          id="chosen-file-name"
          ref="field"
          v-model="name"
          class="control"
          placeholder="A name, or a whole path"
          autocomplete="off"
          spellcheck="false"
          @input="marked = []"
        />
      </form>
      <nav aria-label="Places">
        <button
          v-for="place in listing?.places"
          :key="place.name"
          class="entry"
          :class="{ chosen: place.path === listing?.folder }"
          :title="place.path"
          @click="list(place.path)"
        >
          {{ place.name }}
        </button>
      </nav>
      <div class="row">
        <AppButton
          :icon="ArrowUp"
          label="Up one folder"
          :disabled="!listing?.parent"
          @click="list(listing?.parent ?? undefined)"
        />
        <span class="muted truncate" :title="listing?.folder">{{ listing?.folder }}</span>
      </div>
      <div :key="listing?.folder" class="entries" role="group" aria-label="Files" @keydown.up.down.prevent="moveFocus">
        <button
          v-for="entry in listing?.entries"
          :key="entry.path"
          class="entry row"
          :class="{ chosen: !entry.isFolder && (entry.name === name || marked.includes(entry.name)) }"
          :disabled="wantsFolder && !entry.isFolder"
          @click="pick(entry, $event)"
        >
          <component :is="entry.isFolder ? Folder : File" :size="15" class="muted" aria-hidden="true" />
          <span class="truncate">{{ entry.name }}</span>
        </button>
        <p v-if="listing?.entries.length === 0" class="muted empty">This folder has no {{ extension }} files.</p>
      </div>
    </div>
    <NoticeBox v-if="error" kind="error">{{ error }}</NoticeBox>
    <NoticeBox v-if="replacing" kind="warning">“{{ replacing }}” already exists. Replace it?</NoticeBox>
    <template #footer>
      <template v-if="question.answerAll">
        <AppButton @click="chooseFolder">Whole folder</AppButton>
        <span class="hint">Ctrl or Shift marks several files.</span>
        <span class="spacer" />
      </template>
      <AppButton @click="question.answer(null)">Cancel</AppButton>
      <AppButton v-if="replacing" variant="primary" @click="question.answer(replacing)">Replace</AppButton>
      <AppButton v-else-if="wantsFolder" variant="primary" @click="chooseFolder">{{ action }}</AppButton>
      <AppButton v-else variant="primary" :disabled="!name.trim()" @click="choose">{{ action }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.browser {
  display: grid;
  grid-template: auto auto 280px / 130px minmax(0, 1fr);
  gap: var(--gap) var(--gap-large);
}
.name {
  display: contents;
}
.name label {
  align-self: center;
  padding-left: var(--gap);
}
nav {
  grid-row: span 2;
}
.entries {
  padding: var(--gap-small);
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
}
.entry {
  width: 100%;
  height: var(--control-height);
  padding: 0 var(--gap);
  border: none;
  border-radius: var(--radius);
  background: none;
  text-align: left;
  cursor: pointer;
}
.entry:hover {
  background: var(--surface-hover);
}
.entry:disabled {
  color: var(--text-muted);
  pointer-events: none;
}
.entry.chosen {
  background: var(--accent-soft);
}
.empty {
  padding: var(--gap);
}
</style>
