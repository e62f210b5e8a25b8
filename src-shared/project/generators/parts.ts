/** Drops binary noise, so that 3 × 0.1 is 0.3 in the tables. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

/** 0, 1, … count − 1. */
export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** A, B, … Z, AA, AB, …, as the grid lines of a drawing are named. */
export function gridLine(index: number): string {
  return (index >= 26 ? gridLine(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}
