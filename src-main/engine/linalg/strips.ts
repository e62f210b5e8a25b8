import code from '../kernels/generated/strips';
import type { Space } from '../kernels/kernel';
import { LARGE_FROM, TeamKernel } from '../kernels/team';
import { couplingOf } from './coupling';
import { zeros, type Dense } from './dense';
import type { SymmetricMatrix } from './sparse';

/** A strip is this many long vectors, stored row by row. A tile is a square of that width, stored in the same way. */
export const WIDTH = 4;
export const TILE = WIDTH * WIDTH;
export const ROW_BYTES = 8 * WIDTH;

/** Long tasks read memory fastest, and four serve every thread that can help. */
const MOST_TASKS = 4;
/** This much of every strip of a run stays in the cache while several combinations are made of it. */
const PIECE_BYTES = 8192;

/** A memory that others may lay out strips in, and one strip there that holds nothing for long. */
export interface Workspace {
  space: Space;
  strip: Float64Array;
}

interface Functions {
  project: unknown;
  subtract: unknown;
  combine: unknown;
  multiply: unknown;
  sumTasks(tiles: number, count: number, tasks: number): void;
}

export function readColumn(strip: Float64Array, column: number, vector: Float64Array): Float64Array {
  for (let i = 0; i < vector.length; i++) vector[i] = strip[WIDTH * i + column];
  return vector;
}

export function writeColumn(strip: Float64Array, column: number, vector: Float64Array): void {
  for (let i = 0; i < vector.length; i++) strip[WIDTH * i + column] = vector[i];
}

/** Columns for which there is no vector become zero. */
export function setColumns(strip: Float64Array, vectors: Dense): Float64Array {
  if (vectors.length < WIDTH) strip.fill(0);
  vectors.forEach((vector, column) => writeColumn(strip, column, vector));
  return strip;
}

export function columnsOf(strip: Float64Array): Dense {
  const [a, b, c, d] = zeros(WIDTH, strip.length / WIDTH);
  for (let i = 0, k = 0; i < a.length; i++, k += WIDTH) {
    a[i] = strip[k];
    b[i] = strip[k + 1];
    c[i] = strip[k + 2];
    d[i] = strip[k + 3];
  }
  return [a, b, c, d];
}

const addressOf = (run: Dense): number => run[0]?.byteOffset ?? 0;

/** Strips of one length in WebAssembly memory. Those that are added one after another lie so, and make a run. */
export class Strips {
  private readonly kernel: TeamKernel<Functions>;
  private readonly tasks: number;
  private readonly stride: number;

  constructor(
    private readonly length: number,
    space?: Space,
  ) {
    this.kernel = new TeamKernel<Functions>(code, length >= LARGE_FROM, space);
    this.stride = ROW_BYTES * length;
    this.tasks = length >= LARGE_FROM ? MOST_TASKS : 1;
  }

  /** Its values are not set. */
  add(): Float64Array {
    return this.kernel.doubles(this.kernel.reserve(this.stride), WIDTH * this.length);
  }

  /** Takes back this strip and all that were added after it. */
  removeFrom(strip: Float64Array): void {
    this.kernel.release(strip.byteOffset);
  }

  /** Returns a function that sets `target` to the matrix times `source`. It must be made before a run is started. */
  multiplier(matrix: SymmetricMatrix): (source: Float64Array, target: Float64Array) => void {
    const { start, indices, weights } = couplingOf(matrix);
    const stored = [matrix.diagonal(), start, indices, weights].map((array) => this.kernel.store(array));
    return (source, target) => this.each('multiply', ...stored, source.byteOffset, target.byteOffset);
  }

  /** The tile stripᵀ·other for each strip of a run. */
  products(run: Dense, other: Float64Array): Float64Array {
    const { kernel, tasks } = this;
    if (run.length === 0) return new Float64Array();
    return kernel.space.lend(() => {
      const tiles = kernel.reserve(8 * TILE * run.length * tasks);
      this.each('project', run[0].byteOffset, run.length, other.byteOffset, tiles);
      kernel.functions.sumTasks(tiles, run.length, tasks);
      return kernel.doubles(tiles, TILE * run.length).slice();
    });
  }

  /** target −= Σ strip·tile over a run, starting from zero if `toClear`. */
  subtract(target: Float64Array, run: Dense, tiles: Float64Array, toClear = false): void {
    this.kernel.space.lend(() =>
      this.each('subtract', addressOf(run), run.length, this.kernel.store(tiles), target.byteOffset, Number(toClear)),
    );
  }

  /**
   * The first `count` columns of −Σ strip·tile, four from each run's worth of tiles. They are written to `room`, which
   * must come from `vectors` of this memory, or else to new arrays.
   */
  combine(run: Dense, tiles: Float64Array, count: number, room?: Dense): Dense {
    const { kernel } = this;
    return kernel.space.lend(() => {
      const vectors = room?.slice(0, count) ?? kernel.space.vectors(count, this.length);
      const [tilesAt, pieces] = [kernel.store(tiles), kernel.reserve(this.tasks * PIECE_BYTES)];
      this.each('combine', addressOf(run), run.length, tilesAt, addressOf(vectors), count, pieces, PIECE_BYTES);
      return room ? vectors : vectors.map((vector) => vector.slice());
    });
  }

  private each(name: keyof Functions, ...args: number[]): void {
    this.kernel.each(name, this.tasks, ROW_BYTES * Math.ceil(this.length / this.tasks), this.stride, ...args);
  }
}
