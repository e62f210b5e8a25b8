import { Basis } from './basis';
import type { Dense } from './dense';
import type { SymmetricMatrix } from './sparse';
import { TILE, WIDTH, columnsOf, setColumns, type Workspace } from './strips';
import { addTimesTile, orthonormalising, subtractSquare, timesTile, unitTile } from './tiles';
import { scale } from './vectors';

/** A vector that keeps less than this of its length has lost digits, and is orthogonalised again (Daniel et al., 1976). */
const REPEAT_BELOW = 0.1;
/** Each pass settles one more of the four, as a rule. */
const MOST_PASSES = 8;
/**
 * Parts of a vector this small are left in it, which spares reading most of the basis a second time. Eigenvalues would
 * keep all their digits up to 10⁻⁸ (Simon, 1984), and this keeps the shapes orthogonal to about their own tolerance.
 */
const NEGLIGIBLE = 1e-10;

const COLUMNS = [0, 1, 2, 3];

/** Whole tiles are kept or dropped, since a strip costs the same to read for one part as for all. */
function withoutNegligible(tiles: Float64Array, lengths: number[]): Float64Array {
  for (let start = 0; start < tiles.length; start += TILE) {
    let k = 0;
    while (k < TILE && Math.abs(tiles[start + k]) <= NEGLIGIBLE * lengths[k % WIDTH]) k++;
    if (k === TILE) tiles.fill(0, start, start + TILE);
  }
  return tiles;
}

/** A basis that is orthonormal in the inner product of a matrix. It grows by a strip at a time. */
export class OrthonormalBasis extends Basis {
  private readonly weigh: (source: Float64Array, target: Float64Array) => void;
  private readonly weighted: Float64Array;
  /** How many vectors lie before each strip, and in all. */
  readonly stripStart = [0];

  /** A vector of which less than `dependent` of its length is new is not added. */
  constructor(
    metric: SymmetricMatrix,
    private readonly dependent: number,
    workspace?: Workspace,
  ) {
    super(metric.size, workspace);
    this.weigh = this.strips.multiplier(metric);
    this.weighted = this.strips.add();
  }

  /** Adds what is new in up to four vectors, and returns the vectors that the basis gains. */
  extend(vectors: Dense): Dense {
    const before = this.count;
    this.extendWith((strip) => setColumns(strip, vectors));
    const gained = columnsOf(this.run[this.run.length - 1]);
    return this.columns.slice(before).map((column) => gained[column % WIDTH]);
  }

  /** The same for the strip that `fill` writes. */
  extendWith(fill: (strip: Float64Array) => void): void {
    fill(this.work);
    this.absorbWork();
  }

  /**
   * Adds what is new in the images of one strip's vectors, and returns their coordinates in the enlarged basis.
   * `transform` makes the images in place from the metric times the strip. Most of them is expected to lie along the
   * strips from `mostlyFrom` on, and removing that first saves a pass over the whole basis.
   */
  extendByImages(strip: number, transform: (weighted: Float64Array) => void, mostlyFrom: number): Dense {
    const own = this.columns.slice(this.stripStart[strip], this.stripStart[strip + 1]);
    this.weigh(this.run[strip], this.work);
    transform(this.work);
    const near = this.run.slice(mostlyFrom);
    this.weigh(this.work, this.weighted);
    const along = this.strips.products(near, this.weighted);
    this.strips.subtract(this.work, near, along);
    const coordinates = this.byVector(this.absorbWork(along, mostlyFrom), WIDTH);
    return own.map((column) => coordinates[column % WIDTH]);
  }

  /** Starts again from up to four combinations of its vectors. */
  restartFrom(weights: Dense): void {
    this.strips.subtract(this.work, this.run, this.negatedTiles(weights), true);
    this.strips.removeFrom(this.run[0]);
    this.run.length = this.columns.length = 0;
    this.stripStart.length = 1;
    this.absorbWork();
  }

  /**
   * Cholesky QR of the work strip against the basis, repeated until no column loses digits. All along, the vectors as
   * given are basis·coordinates + work·own. `removed` are the coordinates that were taken out already, from that strip on.
   */
  private absorbWork(removed: Float64Array = new Float64Array(), from = 0): Float64Array {
    const { strips, run, work, weighted } = this;
    const coordinates = new Float64Array(TILE * (run.length + 1));
    coordinates.set(removed, TILE * from);
    const added = strips.add();
    let own = unitTile();
    let floors: number[] | undefined;
    for (let pass = 1; ; pass++) {
      this.weigh(work, weighted);
      const products = strips.products([work], weighted);
      const squares = COLUMNS.map((j) => products[WIDTH * j + j]);
      const lengths = squares.map(Math.sqrt);
      const along = withoutNegligible(strips.products(run, weighted), lengths);
      addTimesTile(coordinates, along, own);

      floors ??= this.dependenceFloors(removed, squares);
      const isNew = (j: number): boolean =>
        floors!.some((floor, k) => Math.abs(own[WIDTH * j + k]) * lengths[j] > floor);
      const least = squares.map((square) => REPEAT_BELOW ** 2 * square);
      let wanted = COLUMNS.filter(isNew);
      subtractSquare(products, along);
      if (pass === MOST_PASSES) wanted = orthonormalising(products, wanted, least).sound;
      const { upper, inverse, sound } = orthonormalising(products, wanted, least);
      own = timesTile(upper, own);

      strips.subtract(added, run, timesTile(along, inverse), true);
      scale(inverse, -1);
      strips.subtract(added, [work], inverse);
      if (sound.length === wanted.length) {
        coordinates.set(own, TILE * run.length);
        this.stripStart.push(this.columns.push(...sound.map((j) => WIDTH * run.length + j)));
        run.push(added);
        return coordinates;
      }
      work.set(added);
    }
  }

  private dependenceFloors(removed: Float64Array, squares: number[]): number[] {
    const wholeSquares = squares.slice();
    for (let k = 0; k < removed.length; k++) wholeSquares[k % WIDTH] += removed[k] ** 2;
    return wholeSquares.map((square) => this.dependent * Math.sqrt(square));
  }
}
