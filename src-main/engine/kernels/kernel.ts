import { analysisFailure } from '@shared/problems';

const PAGE_BYTES = 65_536;
const MOST_PAGES = 65_536;
const MOST_BYTES = (MOST_PAGES - 1) * PAGE_BYTES;
/** One row of a strip, so that strips follow each other without a gap. */
const ALIGNMENT = 32;

const compiled = new Map<string, WebAssembly.Module>();

export function compile(base64: string): WebAssembly.Module {
  let module = compiled.get(base64);
  if (!module) {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let k = 0; k < bytes.length; k++) bytes[k] = text.charCodeAt(k);
    compiled.set(base64, (module = new WebAssembly.Module(bytes)));
  }
  return module;
}

function orRefusal<Result>(allocate: () => Result): Result {
  try {
    return allocate();
  } catch {
    throw analysisFailure(
      'the system refused it memory. Close other programs, use a coarser model, or lift any limit on address space, ' +
        'such as ulimit -v: the solver reserves far more than it uses.',
    );
  }
}

/** A memory, and how much of it is in use. Its first page holds a kernel's own constants. */
export class Space {
  readonly memory = orRefusal(() => new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES, shared: true }));
  top = PAGE_BYTES;

  /** Returns the address of new space. */
  reserve(bytes: number): number {
    const address = this.top;
    this.top += Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
    const missing = this.top - this.memory.buffer.byteLength;
    if (this.top > MOST_BYTES) {
      throw analysisFailure('it needs more than 4 GB in one block of memory. Use a coarser model or fewer modes.');
    }
    if (missing > 0) orRefusal(() => this.memory.grow(Math.ceil(missing / PAGE_BYTES)));
    return address;
  }

  /** New vectors that follow each other without a gap. Their values are not set. */
  vectors(count: number, length: number): Float64Array[] {
    const address = this.reserve(8 * length * count);
    const { buffer } = this.memory;
    return Array.from({ length: count }, (_, k) => new Float64Array(buffer, address + 8 * length * k, length));
  }

  /** Takes back whatever `work` reserves. */
  lend<Result>(work: () => Result): Result {
    const { top } = this;
    try {
      return work();
    } finally {
      this.top = top;
    }
  }
}

/** One instance of a WebAssembly kernel, whose memory is laid out from here. Kernels without constants can share one. */
export class Kernel<Functions> {
  readonly functions: Functions;
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;

  constructor(
    base64: string,
    imports?: WebAssembly.Imports,
    readonly space = new Space(),
  ) {
    this.module = compile(base64);
    this.memory = space.memory;
    const instance = new WebAssembly.Instance(this.module, { ...imports, env: { memory: this.memory } });
    this.functions = instance.exports as Functions;
  }

  /** Sets variables that the kernel exports. */
  setGlobals(values: Record<string, number>): void {
    for (const name in values) (this.functions as Record<string, WebAssembly.Global>)[name].value = values[name];
  }

  reserve(bytes: number): number {
    return this.space.reserve(bytes);
  }

  /** Copies an array into new space, and returns its address. */
  store(array: Float64Array | Int32Array): number {
    const address = this.reserve(array.byteLength);
    (array instanceof Int32Array ? this.integers(address, array.length) : this.doubles(address, array.length)).set(
      array,
    );
    return address;
  }

  /** Hands back `address` and all that was reserved after it. Space that is used again is not zeroed. */
  release(address: number): void {
    this.space.top = address;
  }

  doubles(address: number, length: number): Float64Array {
    return new Float64Array(this.memory.buffer, address, length);
  }

  integers(address: number, length: number): Int32Array {
    return new Int32Array(this.memory.buffer, address, length);
  }
}
