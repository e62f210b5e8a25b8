import { analysisFailure } from '@shared/problems';

const PAGE_BYTES = 65_536;
const MOST_BYTES = 2 ** 32 - PAGE_BYTES;
const SIMD_ALIGNMENT = 16;

const compiled = new Map<string, WebAssembly.Module>();

function compile(base64: string): WebAssembly.Module {
  let module = compiled.get(base64);
  if (!module) {
    module = new WebAssembly.Module(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)));
    compiled.set(base64, module);
  }
  return module;
}

/** One instance of a WebAssembly kernel. Its memory is laid out from here: the kernels allocate nothing. */
export class Kernel<Functions> {
  readonly functions: Functions;
  private readonly memory: WebAssembly.Memory;
  private top: number;

  constructor(base64: string, imports?: WebAssembly.Imports) {
    const { exports } = new WebAssembly.Instance(compile(base64), imports);
    this.functions = exports as Functions;
    this.memory = exports.memory as WebAssembly.Memory;
    this.top = Math.max(SIMD_ALIGNMENT, this.memory.buffer.byteLength);
  }

  /** Sets variables that the kernel exports. */
  setGlobals(values: Record<string, number>): void {
    for (const name in values) (this.functions as Record<string, WebAssembly.Global>)[name].value = values[name];
  }

  /** Returns the address of new space. */
  reserve(bytes: number): number {
    const address = this.top;
    this.top += Math.ceil(bytes / SIMD_ALIGNMENT) * SIMD_ALIGNMENT;
    const missing = this.top - this.memory.buffer.byteLength;
    if (this.top > MOST_BYTES) {
      throw analysisFailure('it needs more than 4 GB in one block of memory. Use a coarser model or fewer modes.');
    }
    if (missing > 0) this.memory.grow(Math.ceil(missing / PAGE_BYTES));
    return address;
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
    this.top = address;
  }

  doubles(address: number, length: number): Float64Array {
    return new Float64Array(this.memory.buffer, address, length);
  }

  integers(address: number, length: number): Int32Array {
    return new Int32Array(this.memory.buffer, address, length);
  }
}
