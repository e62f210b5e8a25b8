<script setup lang="ts">
import { FILE_PURPOSES } from '@shared/files';
import { useBrowsing } from './browsing';
import type { FileQuestion } from './choose';

const { question } = defineProps<{ question: FileQuestion }>();
const { title, action } = FILE_PURPOSES[question.purpose];
const { listing, name, error, replacing, list, choose } = useBrowsing(question);
</script>

<template>
  <form
    role="dialog"
    :aria-label="title"
    style="position: fixed; inset: 20%; z-index: 100; background: Canvas"
    @submit.prevent="choose"
  >
    <button
      v-for="entry in listing?.entries"
      :key="entry.path"
      type="button"
      @click="entry.isFolder ? list(entry.path) : (name = entry.name)"
    >
      {{ entry.name }}
    </button>
    <input v-model="name" aria-label="File name" />
    <p v-if="error" role="alert">{{ error }}</p>
    <button type="button" @click="question.answer(null)">Cancel</button>
    <button v-if="replacing" type="button" @click="question.answer(replacing)">Replace</button>
    <button v-else type="submit">{{ action }}</button>
  </form>
</template>
