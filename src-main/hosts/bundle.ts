import { join } from 'node:path';

/** An installed app keeps out/main beside its archive too, so that a thread loads plain files. */
const unpacked = __dirname.replace(/app\.asar(?=[\\/]out[\\/]main$)/, 'app.asar.unpacked');

/** Where the build puts the parts of the program that are loaded by path. This code runs from out/main. */
export const bundle = {
  worker: join(unpacked, 'worker.cjs'),
  helper: join(unpacked, 'helper.cjs'),
  preload: join(__dirname, '../preload/preload.cjs'),
  renderer: join(__dirname, '../renderer'),
};
