import type { Units } from '@shared/units';
import type { Point } from '@shared/presentation/drawing/view';
import { readQuantity } from '../ui/quantity/quantity';
import { tidyPoint } from './operations/points';

const FORMS = 'Type x, y for a point, @dx, dy for a step from the last one, or @length<degrees.';

/** A semicolon or a comma and a space part the two, which leaves a bare comma free to be a decimal mark. */
function halves(text: string): string[] {
  const separator = [/</, /;/, /,\s/, /,/].find((each) => each.test(text)) ?? /\s+/;
  return text.split(separator);
}

/** Reads "6, 3.5", "20 ft, 12 ft", "@0, 3" and "@5<30". A step starts from `last`. */
export async function readPoint(entered: string, last: Point, units: Units): Promise<Point | { problem: string }> {
  const isStep = entered.trim().startsWith('@');
  const isPolar = entered.includes('<');
  const parts = halves(entered.trim().replace(/^@\s*/, ''));
  if (parts.length !== 2 || parts.some((part) => part.trim() === '')) return { problem: FORMS };
  const first = await readQuantity(parts[0], { dimension: 'length', units });
  const second = await readQuantity(parts[1].replace(/°|deg$/, ''), { dimension: isPolar ? 'none' : 'length', units });
  if ('problem' in first) return first;
  if ('problem' in second) return second;
  const angle = (second.value * Math.PI) / 180;
  const [x, y] = isPolar ? [first.value * Math.cos(angle), first.value * Math.sin(angle)] : [first.value, second.value];
  return tidyPoint(isStep ? { x: last.x + x, y: last.y + y } : { x, y }, Math.hypot(x, y));
}
