import type { OnProgress } from '@main/jobs/protocol';
import { throttled } from '@main/jobs/throttle';
import { harmless } from './output';

const BAR_WIDTH = 20;
const REDRAW_MILLISECONDS = 200;
const CLEAR_LINE = '\r\x1b[K';

/** Does `work` under a progress bar on standard error, if that is a terminal, and then clears the bar. */
export function withProgress<Value>(label: string, work: (onProgress?: OnProgress) => Value): Value {
  const { stderr } = process;
  if (!stderr.isTTY) return work();
  const draw: OnProgress = ({ stage, fraction }) => {
    const bar = '#'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
    const line = `[${bar}] ${Math.floor(100 * fraction)}%  ${label}  ${stage}`;
    stderr.write(CLEAR_LINE + harmless(line).slice(0, (stderr.columns || 80) - 1));
  };
  const clear = (): boolean => stderr.write(CLEAR_LINE);
  let value: Value | undefined;
  try {
    return (value = work(throttled(draw, REDRAW_MILLISECONDS)));
  } finally {
    if (value instanceof Promise) value.then(clear, clear);
    else clear();
  }
}
