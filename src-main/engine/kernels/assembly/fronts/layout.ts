import { Integers } from '../common/heap';

/** Where everything lies. linalg/supernodal.ts fills it in, in this order. */
@unmanaged
export class Layout {
  fronts: usize;
  branchStart: usize;
  rows: usize;
  placesInParent: usize;
  originals: usize;
  sources: usize;
  targets: usize;
  /** The unknowns, one or four a row: the equations', then the branches' copies and the blanks. */
  x: usize;
  /** Room for each branch and for the trunk, `workBytes` apart. */
  work: usize;
  workBytes: usize;
  /** The fronts' updates while factoring, and a row for each pivot while sweeping. */
  scratch: usize;
  size: i32;
  copies: i32;
  branches: i32;
  values: usize;
  /** The factor. Where it is not to be kept, room for one panel for each branch, `panelBytes` apart. */
  lower: usize;
  panelBytes: usize;
}

export function integersAt(address: usize, from: i32 = 0): Integers {
  return changetype<Integers>(address + ((from as usize) << 2));
}
