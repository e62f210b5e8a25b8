// Whether a part of the record could raise a peak of either oscillator in hand.
import { both, least, minus, mix, plus, plusProduct, times } from './lanes';
import { Block } from './layout';
import { c, gain, k, kinkGain, peakS, peakU, peakV, perK, perOmega } from './pair';
import { BLOCK_LOAD_BYTES, blockAt, loads, restAt, steps } from './record';

export function passesAPeak(u: v128, v: v128, s: v128): bool {
  return v128.any_true(v128.or(v128.or(f64x2.gt(u, peakU), f64x2.gt(v, peakV)), f64x2.gt(s, peakS)));
}

/** √(k·x² + ẋ²), which free motion never raises. */
function energy(x: v128, rate: v128): v128 {
  return f64x2.sqrt(mix(times(k, x), x, rate, rate));
}

/** A load raises the energy no faster than |p|. This bound is close at long periods. */
export function mayPassByImpulse(start: Block, impulse: v128, duration: f64): bool {
  const v = plus(energy(start.u, start.v), impulse);
  const u = least(times(v, perOmega), plusProduct(f64x2.abs(start.u), v, f64x2.splat(duration)));
  const s = least(times(gain, v), mix(k, u, c, v));
  return inline.always(passesAPeak(u, v, s));
}

/** The motion about the static response gains energy only at the load's kinks. This bound is close at short periods. */
export function mayPassByKinks(index: i32, bounds: Block, gained: v128): bool {
  const start = blockAt(index);
  const at = loads + index * BLOCK_LOAD_BYTES;
  const lineV = times(minus(both(at + 8), both(at)), perK);
  const lineU = times(minus(both(at), times(c, lineV)), perK);
  const free = plus(energy(minus(start.u, lineU), minus(start.v, lineV)), gained);
  const fastest = times(bounds.slope, perK);
  const u = mix(plusProduct(bounds.load, c, fastest), perK, free, perOmega);
  const v = plus(fastest, free);
  const s = plusProduct(bounds.load, gain, free);
  return inline.always(passesAPeak(u, v, s));
}

/** Whether a larger peak could come after the start of this block, the free vibration included. */
export function restMayPass(index: i32, buildUp: v128): bool {
  const rest = restAt(index);
  const finalDrop = times(f64x2.abs(both(loads + steps * 8)), perOmega);
  return (
    mayPassByImpulse(blockAt(index), times(rest.impulse, buildUp), f64.MAX_VALUE) &&
    mayPassByKinks(index, rest, plusProduct(finalDrop, times(rest.kinks, buildUp), kinkGain))
  );
}
