import { Integers } from '../common/heap';

/** Where everything lies. linalg/supernodal.ts fills it in, in this order. */
@unmanaged
export class Layout {
  fronts: usize;
  parts: usize;
  rows: usize;
  placesInParent: usize;
  originals: usize;
  sources: usize;
  targets: usize;
  /** The unknowns, one or four a row: the equations', then the parts' own. */
  x: usize;
  /** Room for each part, `workBytes` apart. */
  work: usize;
  workBytes: usize;
  /** The fronts' updates while factoring, and a row for each pivot while sweeping. */
  scratch: usize;
  size: i32;
  values: usize;
  /** The factor. Where it is not to be kept, room for one panel for each part, `panelBytes` apart. */
  lower: usize;
  panelBytes: usize;
}

export function integersAt(address: usize, from: i32 = 0): Integers {
  return changetype<Integers>(address + ((from as usize) << 2));
}
