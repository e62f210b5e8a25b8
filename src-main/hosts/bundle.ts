import { join } from 'node:path';

/** Where the build puts the parts of the program that are loaded by path. This code runs from out/main. */
export const bundle = {
  /** An installed app keeps out/main beside its archive too, so that a thread loads plain files. */
  worker: join(__dirname.replace(/app\.asar(?=[\\/]out[\\/]main$)/, 'app.asar.unpacked'), 'worker.cjs'),
  preload: join(__dirname, '../preload/preload.cjs'),
  renderer: join(__dirname, '../renderer'),
};
