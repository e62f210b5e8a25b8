import { TeamKernel } from './team';

interface Allocator {
  integers(length: number): number;
  doubles(length: number): number;
  freeAll(): void;
}

/** Memory never shrinks, so a kernel that has grown past this is not kept. */
const KEPT_BYTES = 8_000_000;

/** A kernel that makes its own arrays, for one piece of work. Arrays are known by their addresses. */
export class HeapKernel<Functions> extends TeamKernel<Functions & Allocator> {
  put(array: Float64Array | Int32Array): number {
    const isWhole = array instanceof Int32Array;
    const address = this.functions[isWhole ? 'integers' : 'doubles'](array.length) >>> 0;
    (isWhole ? this.integersAt(address) : this.doublesAt(address)).set(array);
    return address;
  }

  integersAt(address: number): Int32Array {
    return this.integers(address >>> 0, this.bytesAt(address) / 4);
  }

  doublesAt(address: number): Float64Array {
    return this.doubles(address >>> 0, this.bytesAt(address) / 8);
  }

  /** The first fields of an object, all of which must be addresses. */
  fieldsAt(address: number, count: number): number[] {
    return [...this.integers(address >>> 0, count)];
  }

  /** AssemblyScript keeps an object's size just before it. */
  private bytesAt(address: number): number {
    return this.integers((address >>> 0) - 4, 1)[0];
  }
}

/** Lends one kernel to one piece of work after another, which must copy out whatever it wants to keep. */
export function heapKernel<Functions>(
  code: string,
): <Result>(work: (kernel: HeapKernel<Functions>) => Result) => Result {
  let kept: HeapKernel<Functions> | undefined;
  return (work) => {
    const kernel = kept ?? new HeapKernel<Functions>(code);
    kept = undefined;
    const result = work(kernel);
    kernel.functions.freeAll();
    if (kernel.memory.buffer.byteLength <= KEPT_BYTES) kept = kernel;
    return result;
  };
}
