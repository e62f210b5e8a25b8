import code from '../kernels/generated/ordering';
import { HeapKernel, heapKernel } from '../kernels/heap';
import type { Pattern } from './sparse';

interface Functions {
  findOrdering: unknown;
}

/** How a pattern is factored in fronts, whose records are described in kernels/assembly/common/front.ts. */
export interface FrontPlan {
  fronts: Int32Array;
  /** The parts of the tree that threads take, and where each level of them starts: branches, limbs, the trunk, the end. */
  parts: Int32Array;
  levelStart: Int32Array;
  /** The unknown in each row of each front, and where that row lies in the parent's front. */
  rows: Int32Array;
  placesInParent: Int32Array;
  /** The entries of the matrix, front by front: the index of each among the values, and its place in the panel. */
  sources: Int32Array;
  targets: Int32Array;
  /** For each unknown after the equations, the one that it is a copy of. */
  originals: Int32Array;
  /** In rows of a strip. */
  sizes: { factor: number; largestPanel: number; largestFront: number; scratch: number };
}

export interface Ordering {
  /** The equation that is eliminated at each place. */
  order: Int32Array;
  /** Of L, below the diagonal. */
  entries: number;
  plan?: FrontPlan;
}

const withKernel = heapKernel<Functions>(code);

type Keep = (list: Int32Array) => Int32Array;

function readPlan(kernel: HeapKernel<Functions>, address: number, keep: Keep): FrontPlan {
  const fields = kernel.fieldsAt(address, 9);
  const [factor, largestPanel, largestFront, scratch] = kernel.doublesAt(fields.pop()!);
  const [fronts, parts, levelStart, rows, placesInParent, sources, targets, originals] = fields.map((field) =>
    keep(kernel.integersAt(field)),
  );
  const sizes = { factor, largestPanel, largestFront, scratch };
  return { fronts, parts, levelStart, rows, placesInParent, sources, targets, originals, sizes };
}

function begin(kernel: HeapKernel<Functions>, pattern: Pattern, frontsFrom: number, keep: Keep): () => Ordering {
  const { size, rowStart, columns, positions = [] } = pattern;
  const coordinates = kernel.functions.doubles(size * positions.length);
  positions.forEach((axis, k) => kernel.doublesAt(coordinates).set(axis, k * size));
  const given = [kernel.put(rowStart), kernel.put(columns), coordinates, frontsFrom];
  const answer = kernel.functions.doubles(3);
  const finish = kernel.begin('findOrdering', 1, ...given, answer);
  return () => {
    finish();
    const [entries, order, plan] = kernel.doublesAt(answer);
    return { order: keep(kernel.integersAt(order)), entries, plan: plan ? readPlan(kernel, plan, keep) : undefined };
  };
}

/** Minimum degree for a small pattern and nested dissection for a large one, with fronts if L has `frontsFrom` entries. */
export function findOrdering(pattern: Pattern, frontsFrom: number): Ordering {
  return withKernel((kernel) => begin(kernel, pattern, frontsFrom, (list) => list.slice())());
}

/** The same, by a helper if there is one. The function that this returns waits for it, and must be called once at most. */
export function beginOrdering(pattern: Pattern, frontsFrom: number): () => Ordering {
  return begin(new HeapKernel<Functions>(code, true), pattern, frontsFrom, (list) => list);
}
