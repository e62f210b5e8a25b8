import { Front, Part, frontAt, padded, partAt, rowsBefore } from '../common/front';
import { Doubles, Integers, accumulate, doubles, filled, integers, inverse } from '../common/heap';
import { Graph } from './graph';
import { Parts } from './parts';
import { Supernodes } from './supernodes';

const BLANK = -1;

function panelRows(pivots: i32, order: i32): f64 {
  return (<f64>pivots / 4) * <f64>(order + 2 - pivots / 2);
}

/** All that fronts.ts needs to factor a pattern. linalg/ordering.ts says what the first fields are, and reads them by position. */
export class Plan {
  fronts: Integers;
  parts: Integers;
  levelStart: Integers;
  rows: Integers = integers(0);
  placesInParent: Integers = integers(0);
  sources: Integers;
  targets: Integers;
  originals: Integers = integers(0);
  sizes: Doubles = doubles(4);
  /** Of each supernode's front. */
  private indices: Integers;
  /** Of each equation in the front in hand. */
  private places: Integers;
  /** Of all fronts, with their padding. */
  private pivots: i32 = 0;

  constructor(
    private graph: Graph,
    private nodes: Supernodes,
    private cut: Parts,
  ) {
    this.fronts = integers(nodes.count * <i32>(offsetof<Front>() / 4));
    this.parts = integers((cut.roots.length + 1) * <i32>(offsetof<Part>() / 4));
    this.levelStart = cut.levelStart;
    this.sources = integers(graph.columns.length);
    this.targets = integers(graph.columns.length);
    this.indices = inverse(cut.sequence);
    this.places = integers(graph.vertexOf.length);
    this.shapeFronts();
    this.placeUpdates();
    this.listRows();
    this.groupEntries();
    for (let index = 0; index < nodes.count; index++) this.placeInFront(this.front(index));
    this.separateParts();
  }

  private front(index: i32): Front {
    return frontAt(changetype<usize>(this.fronts), index);
  }

  private shapeFronts(): void {
    const nodes = this.nodes;
    const sizes = this.sizes;
    let rows = 0;
    for (let index = 0; index < nodes.count; index++) this.front(index).firstChild = -1;
    for (let index = 0; index < nodes.count; index++) {
      const node = this.cut.sequence[index];
      const front = this.front(index);
      front.pivots = padded(nodes.pivots[node]);
      front.further = nodes.further[node];
      front.order = front.pivots + padded(front.further);
      front.rowsAt = rows;
      front.panelAt = <i32>sizes[0];
      front.pivotsAt = this.pivots;
      rows += front.order;
      this.pivots += front.pivots;
      sizes[0] += panelRows(front.pivots, front.order);
      sizes[1] = max(sizes[1], panelRows(front.pivots, front.order));
      sizes[2] = max(sizes[2], <f64>front.order);
      if (nodes.parent[node] < 0) continue;
      const parent = this.front(this.indices[nodes.parent[node]]);
      front.nextSibling = parent.firstChild;
      parent.firstChild = index;
    }
    this.rows = filled(rows, BLANK);
    this.placesInParent = integers(rows);
  }

  /** Each part has two stacks, for fronts at even and odd depths, so that an update never overwrites its children's. */
  private placeUpdates(): void {
    const nodes = this.nodes;
    const stackOf = integers(nodes.count);
    for (let node = nodes.count - 1; node >= 0; node--) {
      const parity = nodes.parent[node] < 0 ? 0 : ~stackOf[nodes.parent[node]] & 1;
      stackOf[node] = 2 * this.cut.ofNode[node] + parity;
    }
    const tops = doubles(2 * (this.cut.roots.length + 1));
    const bases = doubles(tops.length + 1);
    const ofChildren = doubles(nodes.count);
    for (let node = 0; node < nodes.count; node++) {
      const stack = stackOf[node];
      const rows = panelRows(padded(nodes.further[node]), padded(nodes.further[node]));
      this.front(this.indices[node]).updateAt = <i32>tops[stack];
      tops[stack] += rows;
      tops[stack ^ 1] -= ofChildren[node];
      bases[stack + 1] = max(bases[stack + 1], tops[stack]);
      if (nodes.parent[node] >= 0 && stackOf[nodes.parent[node]] === (stack ^ 1))
        ofChildren[nodes.parent[node]] += rows;
    }
    for (let stack = 0; stack < tops.length; stack++) bases[stack + 1] += bases[stack];
    for (let node = 0; node < nodes.count; node++) this.front(this.indices[node]).updateAt += <i32>bases[stackOf[node]];
    this.sizes[3] = max(<f64>this.pivots, bases[tops.length]);
  }

  /** A vertex is a row of every front on the paths from its earlier neighbours up to its own. So they come sorted. */
  private listRows(): void {
    const nodes = this.nodes;
    const nextPivot = integers(nodes.count);
    const nextRow = integers(nodes.count);
    for (let node = 0; node < nodes.count; node++) {
      const front = this.front(this.indices[node]);
      nextPivot[node] = front.rowsAt;
      nextRow[node] = front.rowsAt + front.pivots;
    }
    const reachedFrom = filled(nodes.count, -1);
    for (let k = 0; k < nodes.vertices.length; k++) this.listVertex(nodes.vertices[k], nextPivot, nextRow, reachedFrom);
  }

  private listVertex(vertex: i32, nextPivot: Integers, nextRow: Integers, reachedFrom: Integers): void {
    const graph = this.graph;
    const nodes = this.nodes;
    const rows = this.rows;
    const own = nodes.ofVertex[vertex];
    const first = graph.firstEquation[vertex];
    const end = graph.firstEquation[vertex + 1];
    for (let equation = first; equation < end; equation++) rows[nextPivot[own]++] = equation;
    for (let n = graph.start[vertex]; n < graph.start[vertex + 1]; n++) {
      let node = nodes.ofVertex[graph.neighbours[n]];
      for (; node < own && reachedFrom[node] !== vertex; node = nodes.parent[node]) {
        reachedFrom[node] = vertex;
        for (let equation = first; equation < end; equation++) rows[nextRow[node]++] = equation;
      }
    }
  }

  /** An entry belongs to the earlier front of its two equations. Its row stands in for its target until that is known. */
  private groupEntries(): void {
    const graph = this.graph;
    const size = graph.vertexOf.length;
    const owners = integers(size);
    for (let i = 0; i < size; i++) owners[i] = this.indices[this.nodes.ofVertex[graph.vertexOf[i]]];
    const start = integers(this.nodes.count + 2);
    for (let i = 0; i < size; i++) this.visitRow(i, owners, start, false);
    accumulate(start);
    for (let i = 0; i < size; i++) this.visitRow(i, owners, start, true);
    for (let index = 0; index < this.nodes.count; index++) {
      this.front(index).entriesAt = start[index];
      this.front(index).entriesEnd = start[index + 1];
    }
  }

  private visitRow(row: i32, owners: Integers, start: Integers, toList: bool): void {
    const columns = this.graph.columns;
    const own = owners[row];
    for (let k = this.graph.rowStart[row], end = this.graph.rowStart[row + 1]; k < end; k++) {
      const owner = min(own, owners[columns[k]]);
      if (toList) {
        const slot = start[owner + 1]++;
        this.sources[slot] = k;
        this.targets[slot] = row;
      } else start[owner + 2]++;
    }
  }

  private placeInFront(front: Front): void {
    const rows = this.rows;
    const places = this.places;
    const targets = this.targets;
    for (let i = 0; i < front.order; i++) if (rows[front.rowsAt + i] !== BLANK) places[rows[front.rowsAt + i]] = i;
    for (let slot = front.entriesAt; slot < front.entriesEnd; slot++) {
      const one = places[targets[slot]];
      const other = places[this.graph.columns[this.sources[slot]]];
      const column = min(one, other);
      targets[slot] = 4 * (rowsBefore(column & ~3, front.order) + max(one, other) - (column & ~3)) + (column & 3);
    }
    for (let index = front.firstChild; index >= 0; index = this.front(index).nextSibling) {
      const child = this.front(index);
      for (let k = child.rowsAt + child.pivots, end = k + child.further; k < end; k++)
        this.placesInParent[k] = places[rows[k]];
    }
  }

  /** From the trunk down, since a copy may be that of a copy. */
  private separateParts(): void {
    const cut = this.cut;
    const size = this.places.length;
    const trunk = cut.roots.length;
    let extras = trunk + 1;
    for (let index = 0; index < trunk; index++) extras += this.nodes.further[cut.roots[index]];
    this.originals = integers(extras);
    const slotOf = this.places;
    for (let equation = 0; equation < size; equation++) slotOf[equation] = equation;
    for (let index = trunk, next = size; index >= 0; index--) {
      const part = partAt(changetype<usize>(this.parts), index);
      const above = index < trunk ? this.nodes.parent[cut.roots[index]] : -1;
      part.frontsAt = cut.start[index];
      part.frontsEnd = cut.start[index + 1];
      part.parent = above < 0 ? -1 : cut.ofNode[above];
      part.blank = next;
      part.copiesEnd = next + 1;
      if (above >= 0) this.makeCopies(part, this.front(this.indices[above]), slotOf);
      for (let k = part.frontsAt; k < part.frontsEnd; k++) this.redirectRows(this.front(k), part.blank, slotOf);
      next = part.copiesEnd;
    }
  }

  private makeCopies(part: Part, parent: Front, slotOf: Integers): void {
    const root = this.front(part.frontsEnd - 1);
    for (let k = root.rowsAt + root.pivots, end = k + root.further; k < end; k++) {
      this.originals[part.copiesEnd - slotOf.length] = this.rows[parent.rowsAt + this.placesInParent[k]];
      slotOf[this.rows[k]] = part.copiesEnd++;
    }
  }

  private redirectRows(front: Front, blank: i32, slotOf: Integers): void {
    const rows = this.rows;
    for (let k = front.rowsAt, end = k + front.order; k < end; k++)
      rows[k] = rows[k] === BLANK ? blank : slotOf[rows[k]];
  }
}
