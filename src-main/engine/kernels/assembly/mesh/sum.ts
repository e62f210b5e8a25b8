import { Doubles, Integers, accumulate, doubles, filled, integers } from '../common/heap';

/** As the dofs of one node mostly have. */
function hasMembersOfPrevious(row: i32, members: Integers, memberStart: Integers): bool {
  const count = memberStart[row + 1] - memberStart[row];
  if (count === 0 || count !== memberStart[row] - memberStart[row - 1]) return false;
  for (let m = memberStart[row]; m < memberStart[row + 1]; m++) if (members[m] !== members[m - count]) return false;
  return true;
}

/**
 * The lower triangle of a sum of element matrices, row by row. A negative equation stands for none.
 * system/plane/element-sums.ts reads the first three fields by position.
 */
export class Sum {
  rowStart: Integers;
  /** Longer than it need be. */
  columns: Integers = integers(0);
  values: Doubles = doubles(0);
  /** One number for each equation, for the row in hand. */
  private marks: Integers;

  /** Each element has the `equations` from its own entry of `start` to the next. */
  constructor(
    size: i32,
    public start: Integers,
    public equations: Integers,
  ) {
    this.rowStart = integers(size + 1);
    this.marks = filled(size, -1);
    const memberStart = integers(size + 2);
    let most = size;
    for (let element = 0; element + 1 < start.length; element++) most += this.countMember(element, memberStart);
    accumulate(memberStart);
    const members = integers(memberStart[size + 1]);
    for (let element = 0; element + 1 < start.length; element++) this.listMember(element, memberStart, members);
    this.columns = integers(most);
    for (let row = 0; row < size; row++) {
      if (row > 0 && hasMembersOfPrevious(row, members, memberStart)) this.extendPrevious(row);
      else this.findRow(row, members, memberStart[row], memberStart[row + 1]);
    }
    this.values = doubles(this.rowStart[size]);
  }

  /** Adds factor times an element's matrix, given by rows. */
  add(element: i32, block: Doubles, factor: f64): void {
    const equations = this.equations;
    const places = this.marks;
    const columns = this.columns;
    const values = this.values;
    const first = this.start[element];
    const order = this.start[element + 1] - first;
    for (let i = 0; i < order; i++) {
      const row = equations[first + i];
      if (row < 0) continue;
      for (let k = this.rowStart[row], end = this.rowStart[row + 1]; k < end; k++) places[columns[k]] = k;
      for (let j = 0; j < order; j++) {
        const column = equations[first + j];
        if (<u32>column <= <u32>row) values[places[column]] += factor * block[i * order + j];
      }
    }
  }

  /** Returns the most entries that the element can have below the diagonal. */
  private countMember(element: i32, memberStart: Integers): i32 {
    const order = this.start[element + 1] - this.start[element];
    for (let k = this.start[element], end = k + order; k < end; k++)
      if (this.equations[k] >= 0) memberStart[this.equations[k] + 2]++;
    return (order * (order - 1)) / 2;
  }

  private listMember(element: i32, memberStart: Integers, members: Integers): void {
    for (let k = this.start[element], end = this.start[element + 1]; k < end; k++)
      if (this.equations[k] >= 0) members[memberStart[this.equations[k] + 1]++] = element;
  }

  private extendPrevious(row: i32): void {
    const columns = this.columns;
    let end = this.rowStart[row];
    for (let k = this.rowStart[row - 1], stop = end; k < stop; k++) columns[end++] = columns[k];
    columns[end] = row;
    this.rowStart[row + 1] = end + 1;
  }

  /** Sorted, and ending on the diagonal. */
  private findRow(row: i32, members: Integers, from: i32, to: i32): void {
    const equations = this.equations;
    const seenIn = this.marks;
    const columns = this.columns;
    const first = this.rowStart[row];
    let end = first;
    for (let m = from; m < to; m++) {
      for (let k = this.start[members[m]], stop = this.start[members[m] + 1]; k < stop; k++) {
        const column = equations[k];
        if (<u32>column >= <u32>row || seenIn[column] === row) continue;
        seenIn[column] = row;
        let place = end++;
        for (; place > first && columns[place - 1] > column; place--) columns[place] = columns[place - 1];
        columns[place] = column;
      }
    }
    columns[end] = row;
    this.rowStart[row + 1] = end + 1;
  }
}
