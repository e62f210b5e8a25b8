// The multifrontal LDLᵀ and its two sweeps, for linalg/supernodal.ts. The branches of the tree can be worked on by
// several threads at once, and the trunk is numbered as one more after them. `width` is 1 or 4 right-hand sides.

import { frontAt } from './common/front';
import { at } from './common/lanes';
import { rowAt } from './common/strips';
import { factorFront } from './fronts/eliminate';
import { Layout, integersAt } from './fronts/layout';
import { backwardFour, forwardFour } from './fronts/sweeps-of-four';
import { backwardOne, forwardOne } from './fronts/sweeps-of-one';

function workOf(branch: i32, layout: Layout): usize {
  return layout.work + branch * layout.workBytes;
}

export function factor(branch: i32, layout: Layout, zeroPivot: f64): void {
  const start = integersAt(layout.branchStart);
  for (let index = start[branch]; index < start[branch + 1]; index++) {
    const front = frontAt(layout.fronts, index);
    const panel = layout.panelBytes ? layout.lower + branch * layout.panelBytes : rowAt(layout.lower, front.panelAt);
    factorFront(layout, front, panel, workOf(branch, layout), zeroPivot);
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

export function sweepForward(branch: i32, layout: Layout, width: i32): void {
  const start = integersAt(layout.branchStart);
  for (let index = start[branch]; index < start[branch + 1]; index++) {
    const front = frontAt(layout.fronts, index);
    const rows = integersAt(layout.rows, front.rowsAt);
    if (width === 1) forwardOne(front, rowAt(layout.lower, front.panelAt), rows, layout.x, workOf(branch, layout));
    else forwardFour(front, rowAt(layout.lower, front.panelAt), rows, layout.x, layout.scratch);
  }
}

export function sweepBackward(branch: i32, layout: Layout, width: i32): void {
  const start = integersAt(layout.branchStart);
  for (let index = start[branch + 1] - 1; index >= start[branch]; index--) {
    const front = frontAt(layout.fronts, index);
    const rows = integersAt(layout.rows, front.rowsAt);
    if (width === 1) backwardOne(front, rowAt(layout.lower, front.panelAt), rows, layout.x, workOf(branch, layout));
    else backwardFour(front, rowAt(layout.lower, front.panelAt), rows, layout.x, layout.scratch);
  }
}

/** Adds the branches' copies to their originals, always in one order, or else renews them from those. */
function exchange(layout: Layout, width: i32, toAdd: bool): void {
  const originals = integersAt(layout.originals);
  for (let k = 0; k < layout.copies; k++) {
    for (let j = 0; j < width; j++) {
      const copy = at(layout.x, (layout.size + k) * width + j);
      const original = at(layout.x, originals[k] * width + j);
      if (toAdd) store<f64>(original, load<f64>(original) + load<f64>(copy));
      else store<f64>(copy, load<f64>(original));
    }
  }
}

/** Between the branches' two sweeps. */
export function solveTrunk(layout: Layout, width: i32): void {
  exchange(layout, width, true);
  sweepForward(layout.branches, layout, width);
  sweepBackward(layout.branches, layout, width);
  exchange(layout, width, false);
}
