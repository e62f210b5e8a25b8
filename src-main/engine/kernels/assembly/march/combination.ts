@unmanaged
class Term {
  weight: f64;
  offset: u32;
  spare: u32;
}

const TERM = offsetof<Term>() as u32;

/** A sparse vector b. Its first two terms lie here, since most have no more and a loop costs more than they do. */
@unmanaged
export class Combination {
  firstWeight: f64;
  secondWeight: f64;
  firstOffset: u32;
  secondOffset: u32;
  /** Where the other `Term`s lie, or 0. */
  more: u32;
  moreEnd: u32;

  /** bᵀx */
  @inline along(x: usize): f64 {
    let sum = this.firstWeight * load<f64>(x + this.firstOffset) + this.secondWeight * load<f64>(x + this.secondOffset);
    let k = this.more;
    if (k === 0) return sum;
    do sum += changetype<Term>(k).weight * load<f64>(x + changetype<Term>(k).offset);
    while ((k += TERM) < this.moreEnd);
    return sum;
  }

  /** The same for two vectors that are stored as one of pairs. */
  @inline alongPairs(pairs: usize): v128 {
    const first = f64x2.mul(f64x2.splat(this.firstWeight), v128.load(pairs + 2 * this.firstOffset));
    let sum = f64x2.add(first, f64x2.mul(f64x2.splat(this.secondWeight), v128.load(pairs + 2 * this.secondOffset)));
    let k = this.more;
    if (k === 0) return sum;
    do sum = f64x2.add(sum, f64x2.mul(v128.load64_splat(k), v128.load(pairs + 2 * changetype<Term>(k).offset)));
    while ((k += TERM) < this.moreEnd);
    return sum;
  }

  /** x += force·b */
  @inline push(force: f64, x: usize): void {
    const first = x + this.firstOffset;
    const second = x + this.secondOffset;
    store<f64>(first, load<f64>(first) + this.firstWeight * force);
    store<f64>(second, load<f64>(second) + this.secondWeight * force);
    if (this.more === 0) return;
    for (let k = this.more; k < this.moreEnd; k += TERM) {
      const other = x + changetype<Term>(k).offset;
      store<f64>(other, load<f64>(other) + changetype<Term>(k).weight * force);
    }
  }

  /** The largest entry of x that it reads. */
  largestOf(x: usize): f64 {
    let largest = max(abs(load<f64>(x + this.firstOffset)), abs(load<f64>(x + this.secondOffset)));
    for (let k = this.more; k < this.moreEnd; k += TERM)
      largest = max(largest, abs(load<f64>(x + changetype<Term>(k).offset)));
    return largest;
  }
}
