// The multifrontal LDLᵀ and its two sweeps, for linalg/supernodal.ts. Each task is one part of the tree, counted from
// the `first` of its level. `width` is 1 or 4 right-hand sides.

import { Part, frontAt, partAt } from './common/front';
import { at } from './common/lanes';
import { rowAt } from './common/strips';
import { factorFront } from './fronts/eliminate';
import { Layout, integersAt } from './fronts/layout';
import { backwardFour, forwardFour } from './fronts/sweeps-of-four';
import { backwardOne, forwardOne } from './fronts/sweeps-of-one';

function workOf(part: usize, layout: Layout): usize {
  return layout.work + part * layout.workBytes;
}

export function factor(task: i32, first: i32, layout: Layout, zeroPivot: f64): void {
  const own = first + task;
  const part = partAt(layout.parts, own);
  for (let index = part.frontsAt; index < part.frontsEnd; index++) {
    const front = frontAt(layout.fronts, index);
    const panel = layout.panelBytes
      ? layout.lower + <usize>own * layout.panelBytes
      : rowAt(layout.lower, front.panelAt);
    factorFront(layout, front, panel, workOf(own, layout), zeroPivot);
  }
}

/** Just after factoring. `sign` is −1 or 0. */
export function countPivots(layout: Layout, sign: f64): i32 {
  let count = 0;
  for (let equation = 0; equation < layout.size; equation++) {
    const inverse = load<f64>(at(layout.x, equation));
    count += <i32>(sign < 0 ? inverse < 0 : inverse === 0);
  }
  return count;
}

/** Adds a part's copies to their originals, or else renews them from those. */
function exchange(part: Part, layout: Layout, width: i32, toAdd: bool): void {
  const originals = integersAt(layout.originals);
  for (let slot = part.blank + 1; slot < part.copiesEnd; slot++) {
    for (let j = 0; j < width; j++) {
      const copy = at(layout.x, slot * width + j);
      const original = at(layout.x, originals[slot - layout.size] * width + j);
      if (toAdd) store<f64>(original, load<f64>(original) + load<f64>(copy));
      else store<f64>(copy, load<f64>(original));
    }
  }
}

export function sweepForward(task: i32, first: i32, layout: Layout, width: i32): void {
  const own = first + task;
  const part = partAt(layout.parts, own);
  memory.fill(at(layout.x, part.blank * width), 0, at(0, (part.copiesEnd - part.blank) * width));
  for (let lower = 0; lower < first; lower++)
    if (partAt(layout.parts, lower).parent === own) exchange(partAt(layout.parts, lower), layout, width, true);
  for (let index = part.frontsAt; index < part.frontsEnd; index++) {
    const front = frontAt(layout.fronts, index);
    const rows = integersAt(layout.rows, front.rowsAt);
    if (width === 1) forwardOne(front, rowAt(layout.lower, front.panelAt), rows, layout.x, workOf(own, layout));
    else forwardFour(front, rowAt(layout.lower, front.panelAt), rows, layout.x, layout.scratch);
  }
}

export function sweepBackward(task: i32, first: i32, layout: Layout, width: i32): void {
  const own = first + task;
  const part = partAt(layout.parts, own);
  exchange(part, layout, width, false);
  for (let index = part.frontsEnd - 1; index >= part.frontsAt; index--) {
    const front = frontAt(layout.fronts, index);
    const rows = integersAt(layout.rows, front.rowsAt);
    if (width === 1) backwardOne(front, rowAt(layout.lower, front.panelAt), rows, layout.x, workOf(own, layout));
    else backwardFour(front, rowAt(layout.lower, front.panelAt), rows, layout.x, layout.scratch);
  }
}
