// Compiles each AssemblyScript kernel into a TypeScript module that holds its bytes,
// so that the engine loads no file and runs the same from a checkout, a bundle or an asar.
import { existsSync, mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const script = fileURLToPath(import.meta.url);
const kernels = join(script, '../../src-main/engine/kernels');
const sources = join(kernels, 'assembly');
const generated = join(kernels, 'generated');

const modified = (file) => statSync(file).mtimeMs;
const names = readdirSync(sources).filter((name) => name.endsWith('.ts'));
const helpers = readdirSync(sources, { recursive: true }).filter((name) => !names.includes(name));
const commonChange = Math.max(modified(script), ...helpers.map((name) => modified(join(sources, name))));

mkdirSync(generated, { recursive: true });
for (const name of names) {
  const [source, target] = [join(sources, name), join(generated, name)];
  if (existsSync(target) && modified(target) > Math.max(modified(source), commonChange)) continue;

  const { default: asc } = await import('assemblyscript/asc');
  const binary = target.replace(/\.ts$/, '.wasm');
  // Growing a memory that is not shared detaches its buffer, after which V8 slows every typed array in the thread.
  const memory = ['--enable', 'threads', '--sharedMemory', '--maximumMemory', '65536'];
  const options = [...memory, '-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort='];
  const { error, stderr } = await asc.main([source, '--outFile', binary, ...options]);
  if (error) {
    console.error(stderr.toString());
    process.exit(1);
  }
  writeFileSync(target, `export default '${readFileSync(binary).toString('base64')}';\n`);
}
