import { Front, padded, rowsBefore } from '../common/front';
import { Integers } from '../common/heap';
import { at } from '../common/lanes';
import { ROW, rowAt } from '../common/strips';
import { Layout, integersAt } from './layout';

/** Where row 0 of a column would lie, so that each of its rows is found from there by `rowAt`. */
export function columnOf(front: Front, panel: usize, update: usize, column: i32): usize {
  const first = column & ~3;
  const strip =
    first < front.pivots
      ? rowAt(panel, rowsBefore(first, front.order) - first)
      : rowAt(update, rowsBefore(first - front.pivots, front.order - front.pivots) - first);
  return at(strip, column & 3);
}

export function placeEntries(layout: Layout, front: Front, panel: usize): void {
  const sources = integersAt(layout.sources);
  const targets = integersAt(layout.targets);
  const values = layout.values;
  for (let k = front.entriesAt, end = front.entriesEnd; k < end; k++)
    store<f64>(at(panel, targets[k]), load<f64>(at(values, sources[k])));
}

function addColumn(column: usize, source: usize, places: Integers, from: i32, end: i32): void {
  for (let i = from; i < end; i++, source += ROW) {
    const target = rowAt(column, places[i]);
    store<f64>(target, load<f64>(target) + load<f64>(source));
  }
}

/** The same for two columns that lie side by side in the parent too, as those of a node mostly do. */
function addPair(column: usize, source: usize, places: Integers, from: i32, end: i32): void {
  for (let i = from; i < end; i++, source += ROW) {
    const target = rowAt(column, places[i]);
    v128.store(target, f64x2.add(v128.load(target), v128.load(source)));
  }
}

export function addChild(layout: Layout, front: Front, panel: usize, update: usize, child: Front): void {
  const places = integersAt(layout.placesInParent, child.rowsAt + child.pivots);
  const size = child.further;
  const given = rowAt(layout.scratch, child.updateAt);
  for (let j = 0; j < size; j++) {
    const source = at(rowAt(given, rowsBefore(j & ~3, padded(size)) + (j & 3)), j & 3);
    const column = columnOf(front, panel, update, places[j]);
    // What a pair adds above the diagonal is never read.
    if ((j & 3) < 3 && (places[j] & 3) < 3 && j + 1 < size && places[j + 1] === places[j] + 1)
      addPair(column, source, places, j++, size);
    else addColumn(column, source, places, j, size);
  }
}
