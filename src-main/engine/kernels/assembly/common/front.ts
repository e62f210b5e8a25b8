// The records of a multifrontal factorisation: ordering.ts writes them, and fronts.ts follows them.
//
// A front is the lower triangle of a dense matrix, cut into strips that each start on the diagonal. The strips of its
// pivots are its panel of L, and the rest are the update that it leaves to its parent. Its pivots and its further rows
// are each padded with blanks to a multiple of four.

@unmanaged
export class Front {
  /** Both with their padding. */
  pivots: i32;
  order: i32;
  /** Without. */
  further: i32;
  /** Its first item in the lists of rows and of their places in the parent. */
  rowsAt: i32;
  /** The pivots of all fronts before it. */
  pivotsAt: i32;
  /** Its own entries of the matrix. */
  entriesAt: i32;
  entriesEnd: i32;
  /** In rows of a strip, within the factor and within the space for updates. */
  panelAt: i32;
  updateAt: i32;
  /** Indices of fronts, or −1. */
  firstChild: i32;
  nextSibling: i32;
}

export function frontAt(fronts: usize, index: i32): Front {
  return changetype<Front>(fronts + (index as usize) * offsetof<Front>());
}

/**
 * A connected piece of the tree of fronts, which one thread works on. It has unknowns of its own after the equations:
 * a blank, and then copies of those equations of other parts that it reaches. So no two threads write to one place.
 */
@unmanaged
export class Part {
  frontsAt: i32;
  frontsEnd: i32;
  blank: i32;
  copiesEnd: i32;
  /** The part that it grows from, or −1. */
  parent: i32;
}

export function partAt(parts: usize, index: i32): Part {
  return changetype<Part>(parts + (index as usize) * offsetof<Part>());
}

export function padded(count: i32): i32 {
  return (count + 3) & ~3;
}

/** The rows that the strips before column `first` hold together. */
export function rowsBefore(first: i32, order: i32): i32 {
  return (first >> 2) * (order + 2 - (first >> 1));
}
