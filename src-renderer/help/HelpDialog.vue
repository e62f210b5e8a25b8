<script setup lang="ts">
import { computed, ref, useTemplateRef, watchPostEffect } from 'vue';
import AppDialog from '../ui/AppDialog.vue';
import { MANUAL, pagesWith, rendered } from './manual';
import { helpPage } from './topics';

const words = ref('');
const article = useTemplateRef('article');
const listed = computed(() => pagesWith(words.value.trim()));
const page = computed(() => MANUAL.find(({ file }) => helpPage.value?.startsWith(file)) ?? MANUAL[0]);

watchPostEffect(() => {
  if (!article.value) return;
  article.value.replaceChildren(...rendered(page.value));
  const [anchor, word] = [
    decodeURI(helpPage.value?.split('#')[1] ?? ''),
    words.value.trim().toLowerCase().split(' ')[0],
  ];
  const parts = [...article.value.querySelectorAll<HTMLElement>('h1, h2, h3, p, li, tr')];
  const found = parts.find((part) =>
    anchor ? part.dataset.anchor === anchor : word && part.textContent.toLowerCase().includes(word),
  );
  found?.classList.toggle('found', !anchor);
  article.value.scrollTop = found
    ? found.getBoundingClientRect().top - article.value.getBoundingClientRect().top + article.value.scrollTop - 8
    : 0;
});

function follow(event: MouseEvent): void {
  const target = (event.target as HTMLElement).closest('a')?.getAttribute('href');
  if (!target) return;
  event.preventDefault();
  helpPage.value = target.startsWith('#') ? page.value.file + target : target;
}
</script>

<template>
  <AppDialog :open="true" title="Manual" :width="1080" @update:open="helpPage = undefined">
    <div class="manual">
      <nav aria-label="Pages">
        <input v-model="words" class="control" type="search" aria-label="Search the manual" placeholder="Search" />
        <button
          v-for="{ file, title } in listed"
          :key="file"
          :aria-current="file === page.file || undefined"
          @click="helpPage = file"
        >
          {{ title }}
        </button>
        <p v-if="listed.length === 0" class="hint">No page has those words. Try fewer.</p>
      </nav>
      <article ref="article" tabindex="0" :aria-label="page.title" @click="follow" @auxclick.prevent />
    </div>
  </AppDialog>
</template>

<style scoped>
.manual {
  display: grid;
  grid-template-columns: 190px minmax(0, 1fr);
  gap: 16px;
  height: 72vh;
}
nav {
  display: flex;
  flex-direction: column;
  overflow-y: auto;
}
nav input {
  flex: none;
  margin-bottom: 6px;
}
nav button {
  padding: 3px 8px;
  border: 0;
  border-radius: var(--radius);
  background: none;
  color: inherit;
  font: inherit;
  text-align: left;
}
nav button:hover,
nav button[aria-current],
article :deep(.found) {
  background: var(--accent-soft);
}
article {
  padding: 0 10px 0 4px;
  overflow-y: auto;
  line-height: 1.55;
  user-select: text;
}
article :deep(:is(p, table, pre, ul, ol)) {
  margin: 8px 0;
}
article :deep(:is(ul, ol)) {
  padding-left: 22px;
  list-style: revert;
}
article :deep(h1) {
  font-size: 20px;
}
article :deep(:is(h2, h3)) {
  margin-top: 18px;
  font-size: 15px;
}
article :deep(table) {
  border-collapse: collapse;
}
article :deep(:is(th, td)) {
  padding: 3px 8px;
  border: 1px solid var(--border);
  text-align: left;
  vertical-align: top;
}
article :deep(pre) {
  padding: 8px;
  overflow-x: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
article :deep(a) {
  color: var(--accent);
}
</style>
