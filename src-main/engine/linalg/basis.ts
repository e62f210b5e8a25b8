import { zeros, type Dense } from './dense';
import { Strips, TILE, WIDTH, readColumn, setColumns, type Workspace } from './strips';

/** A growing set of long vectors, kept as a run of strips and multiplied by up to four others at a time. */
export class Basis {
  protected readonly strips: Strips;
  protected readonly run: Dense = [];
  /** Where each vector lies among the columns of the run. Any other column is zero. */
  protected readonly columns: number[] = [];
  protected readonly work: Float64Array;

  /** In a borrowed `workspace`, nothing else may be reserved while the basis grows. */
  constructor(length: number, workspace?: Workspace) {
    this.strips = new Strips(length, workspace?.space);
    this.work = workspace?.strip ?? this.strips.add();
  }

  static of(vectors: Dense): Basis {
    const basis = new Basis(vectors[0].length);
    for (let start = 0; start < vectors.length; start += WIDTH)
      basis.run.push(setColumns(basis.strips.add(), vectors.slice(start, start + WIDTH)));
    basis.columns.push(...vectors.keys());
    return basis;
  }

  get count(): number {
    return this.columns.length;
  }

  /** For each of `vectors`, its product with every vector of the basis. */
  project(vectors: Dense): Dense {
    const products: Dense = [];
    for (let start = 0; start < vectors.length; start += WIDTH) {
      const some = vectors.slice(start, start + WIDTH);
      products.push(...this.byVector(this.strips.products(this.run, setColumns(this.work, some)), some.length));
    }
    return products;
  }

  /** Adds to each of `vectors` the combination of the basis with its own weights. */
  addCombinations(vectors: Dense, weights: Dense): void {
    for (let start = 0; start < vectors.length; start += WIDTH) {
      const some = vectors.slice(start, start + WIDTH);
      this.strips.subtract(
        setColumns(this.work, some),
        this.run,
        this.negatedTiles(weights.slice(start, start + WIDTH)),
      );
      some.forEach((vector, column) => readColumn(this.work, column, vector));
    }
  }

  /** Weights that are left off the end count as zero. For `room`, see `Strips.combine`. */
  combinations(weights: Dense, room?: Dense): Dense {
    return this.strips.combine(this.run, this.negatedTiles(weights), weights.length, room);
  }

  /** From a tile for each strip, the first `count` columns, with an entry for each vector of the basis. */
  protected byVector(tiles: Float64Array, count: number): Dense {
    const lists = zeros(count, this.count);
    for (let j = 0; j < count; j++)
      for (let k = 0; k < this.count; k++) lists[j][k] = tiles[WIDTH * this.columns[k] + j];
    return lists;
  }

  /** A tile for each strip of the run, and so again for every four further lists of weights. */
  protected negatedTiles(weights: Dense): Float64Array {
    const perRun = TILE * this.run.length;
    const tiles = new Float64Array(perRun * Math.ceil(weights.length / WIDTH));
    weights.forEach((own, j) => {
      const first = perRun * Math.floor(j / WIDTH) + (j % WIDTH);
      for (let k = 0; k < own.length; k++) tiles[first + WIDTH * this.columns[k]] -= own[k];
    });
    return tiles;
  }
}
