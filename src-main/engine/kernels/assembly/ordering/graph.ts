import { Doubles, Integers, accumulate, doubles, filled, integers } from '../common/heap';

/** A pattern with each run of equations at one position, such as a node's dofs, joined into a vertex. */
export class Graph {
  size: i32 = 0;
  firstEquation: Integers;
  vertexOf: Integers;
  /** One array an axis; none for a pattern without positions. */
  positions: Doubles[] = [];
  start: Integers = integers(0);
  neighbours: Integers = integers(0);

  /** `coordinates` has those of all equations for one axis after another. */
  constructor(
    public rowStart: Integers,
    public columns: Integers,
    coordinates: Doubles,
  ) {
    this.firstEquation = integers(rowStart.length);
    this.vertexOf = integers(rowStart.length - 1);
    this.findVertices(coordinates);
    this.start = integers(this.size + 2);
    this.visitEdges(false);
    accumulate(this.start);
    this.neighbours = integers(this.start[this.size + 1]);
    this.visitEdges(true);
  }

  equationsOf(vertex: i32): i32 {
    return this.firstEquation[vertex + 1] - this.firstEquation[vertex];
  }

  equationOrder(vertexOrder: Integers): Integers {
    const first = this.firstEquation;
    const order = integers(this.vertexOf.length);
    for (let k = 0, place = 0; k < this.size; k++) {
      for (let equation = first[vertexOrder[k]]; equation < first[vertexOrder[k] + 1]; equation++)
        order[place++] = equation;
    }
    return order;
  }

  private findVertices(coordinates: Doubles): void {
    const equations = this.vertexOf.length;
    const end = coordinates.length;
    for (let i = 0; i < equations; i++) {
      let isNew = i === 0 || end === 0;
      for (let k = i; k < end && !isNew; k += equations) isNew = coordinates[k] !== coordinates[k - 1];
      if (isNew) this.firstEquation[this.size++] = i;
      this.vertexOf[i] = this.size - 1;
    }
    this.firstEquation[this.size] = equations;
    for (let from = 0; from < end; from += equations) {
      const axis = doubles(this.size);
      for (let vertex = 0; vertex < this.size; vertex++) axis[vertex] = coordinates[from + this.firstEquation[vertex]];
      this.positions.push(axis);
    }
  }

  /** Counts each vertex's neighbours, or lists them. */
  private visitEdges(toList: bool): void {
    const start = this.start;
    const columns = this.columns;
    const vertexOf = this.vertexOf;
    const seenFrom = filled(this.size, -1);
    for (let vertex = 0, k = 0; vertex < this.size; vertex++) {
      seenFrom[vertex] = vertex;
      for (const end = this.rowStart[this.firstEquation[vertex + 1]]; k < end; k++) {
        const other = vertexOf[columns[k]];
        if (seenFrom[other] === vertex) continue;
        seenFrom[other] = vertex;
        if (toList) {
          this.neighbours[start[vertex + 1]++] = other;
          this.neighbours[start[other + 1]++] = vertex;
        } else {
          start[vertex + 2]++;
          start[other + 2]++;
        }
      }
    }
  }
}
