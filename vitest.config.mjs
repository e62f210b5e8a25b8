import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vitest/config';
import { alias, define } from './build-settings.mjs';

export default defineConfig({
  plugins: [vue()],
  define,
  resolve: { alias },
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});
