// Short names for arithmetic on two lanes.

export function plus(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function minus(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function times(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

/** a·x + b·y */
export function mix(a: v128, x: v128, b: v128, y: v128): v128 {
  return f64x2.add(f64x2.mul(a, x), f64x2.mul(b, y));
}

export function least(a: v128, b: v128): v128 {
  return f64x2.pmin(a, b);
}

/** The larger of a peak and the size of a value. */
export function raised(peak: v128, value: v128): v128 {
  return f64x2.pmax(peak, f64x2.abs(value));
}

export function lanes(first: f64, second: f64): v128 {
  return f64x2.replace_lane(f64x2.splat(first), 1, second);
}

/** The number at `address`, in both lanes. */
export function both(address: usize): v128 {
  return v128.load64_splat(address);
}
