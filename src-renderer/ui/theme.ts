import { useLocalStorage, usePreferredDark } from '@vueuse/core';
import { computed, watchEffect } from 'vue';

export type ThemeChoice = 'system' | 'light' | 'dark';

export const themeChoice = useLocalStorage<ThemeChoice>('duhamel.theme', 'system');

const systemIsDark = usePreferredDark();

/** The theme in force. Whatever copies tokens onto a canvas watches this. */
export const theme = computed(() => {
  if (themeChoice.value !== 'system') return themeChoice.value;
  return systemIsDark.value ? 'dark' : 'light';
});

// Synchronous, so that the tokens have changed before any other watcher reads them.
watchEffect(() => (document.documentElement.dataset.theme = theme.value), { flush: 'sync' });
