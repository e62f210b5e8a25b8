import { createHash } from 'node:crypto';
import { readFileSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const folder = (name) => fileURLToPath(new URL(name, import.meta.url));

/** The same as `paths` in tsconfig.base.json, for Vite and Vitest. */
export const alias = {
  '@shared': folder('src-shared'),
  '@main': folder('src-main'),
  '@renderer': folder('src-renderer'),
};

function engineHash() {
  const hash = createHash('sha256');
  for (const name of ['src-main/engine', 'src-shared']) {
    const files = readdirSync(folder(name), { recursive: true }).map((file) => file.replaceAll('\\', '/'));
    for (const file of files.filter((each) => each.endsWith('.ts') && !each.includes('generated/')).sort())
      hash.update(readFileSync(folder(`${name}/${file}`)));
  }
  return hash.digest('hex');
}

/** The constants that the source declares and the build fills in. */
export const define = { ENGINE_HASH: JSON.stringify(engineHash()) };
