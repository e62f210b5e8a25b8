import { join } from 'node:path';

/** Where the build puts the parts of the program that are loaded by path. This code runs from out/main. */
export const bundle = {
  worker: join(__dirname, 'worker.cjs'),
  preload: join(__dirname, '../preload/preload.cjs'),
  renderer: join(__dirname, '../renderer'),
};
