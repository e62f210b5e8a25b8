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

/**
 * V8 optimises a function once it has run for a while, but only for its next call. A hot loop that was inlined into a
 * function that is called once would stay slow, so functions with loops are kept apart.
 */
class KeepLoopsApart {
  afterCompile(module) {
    const { binaryen } = this;
    for (let index = 0; index < module.getNumFunctions(); index++) {
      const { name, body } = binaryen.getFunctionInfo(module.getFunctionByIndex(index));
      if (!body || !binaryen.emitText(body).includes('(loop')) continue;
      binaryen.setPassArgument('no-inline', name);
      module.runPasses(['no-inline']);
    }
  }
}

/** Their outer functions are called again and again, and gain from inlining. */
const CALLED_OFTEN = ['march.ts', 'oscillators.ts'];

mkdirSync(generated, { recursive: true });
for (const name of names) {
  const [source, target] = [join(sources, name), join(generated, name)];
  if (existsSync(target) && modified(target) > Math.max(modified(source), commonChange)) continue;

  const { default: asc } = await import('assemblyscript/asc');
  const binary = target.replace(/\.ts$/, '.wasm');
  // Growing a memory that is not shared detaches its buffer, after which V8 slows every typed array in the thread.
  const memory = ['--enable', 'threads', '--sharedMemory', '--importMemory', '--maximumMemory', '65536'];
  const options = [...memory, '-O3', '--enable', 'simd', '--runtime', 'stub'];
  const unchecked = ['--noAssert', '--use', 'abort=', '--uncheckedBehavior', 'always'];
  const { error, stderr } = await asc.main([source, '--outFile', binary, ...options, ...unchecked], {
    transforms: CALLED_OFTEN.includes(name) ? [] : [KeepLoopsApart],
  });
  if (error) {
    console.error(stderr.toString());
    process.exit(1);
  }
  writeFileSync(target, `export default '${readFileSync(binary).toString('base64')}';\n`);
}
