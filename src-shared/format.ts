const PLAIN_FROM = 1e-4;
const PLAIN_BELOW = 1e7;

/** A number for people to read, to `digits` significant figures. One that is not finite shows as a dash. */
export function formatNumber(value: number | null | undefined, digits = 4): string {
  if (typeof value !== 'number' || !Number.isFinite(value)) return '–';
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < PLAIN_FROM || size >= PLAIN_BELOW) return Number(value.toPrecision(digits)).toExponential();
  return size >= 10 ** digits ? value.toFixed(0) : String(Number(value.toPrecision(digits)));
}

/** A fraction as a percentage: 0.0123 gives "1.2%". */
export function formatPercent(fraction: number, digits = 2): string {
  return `${formatNumber(100 * fraction, digits)}%`;
}

/** "12,345". Loading a locale takes about 20 ms, which a small count can spare the command line. */
export function formatCount(count: number): string {
  return Number.isInteger(count) && count < 1000 ? String(count) : count.toLocaleString('en-US');
}

/** "1 mode", "3 modes". */
export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : nouns}`;
}

let collator: Intl.Collator | undefined;

/** As a file browser sorts them: "2" before "10". */
export function compareNames(first: string, second: string): number {
  return (collator ??= new Intl.Collator('en', { numeric: true })).compare(first, second);
}

/** Roughly, as "about 3 min". */
export function formatDuration(seconds: number): string {
  if (seconds < 90) return `about ${Math.max(1, Math.round(seconds))} s`;
  return seconds < 5400 ? `about ${Math.round(seconds / 60)} min` : `about ${formatNumber(seconds / 3600, 2)} h`;
}
