// For kernels that make their own arrays. See kernels/heap.ts for the other side.

export type Integers = StaticArray<i32>;
export type Doubles = StaticArray<f64>;

export function integers(length: i32): Integers {
  return new StaticArray<i32>(length);
}

export function doubles(length: i32): Doubles {
  return new StaticArray<f64>(length);
}

export function filled(length: i32, value: i32): Integers {
  return integers(length).fill(value);
}

export function freeAll(): void {
  heap.reset();
}

/** Each thread has its own end of the heap, so one that takes over work must first move it past the other's last array. */
export function skipPast(last: Doubles): void {
  heap.reset();
  heap.alloc(changetype<usize>(last) + 8 * <usize>last.length - __heap_base);
}

/** Turns counts, which stand two places on, into starts that stand one place on and can then be advanced into place. */
export function accumulate(start: Integers): void {
  for (let k = 2; k < start.length; k++) start[k] += start[k - 1];
}

export function inverse(order: Integers): Integers {
  const places = integers(order.length);
  for (let place = 0; place < order.length; place++) places[order[place]] = place;
  return places;
}
