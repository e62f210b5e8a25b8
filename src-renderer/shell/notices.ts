import { problemsOf } from '@shared/problems';
import { shallowRef } from 'vue';

const SHOWN_FOR_MS = 6000;
const MOST_SHOWN = 3;

export interface Notice {
  kind: 'info' | 'success' | 'warning' | 'error';
  message: string;
  action?: { label: string; run: () => void };
}

export const notices = shallowRef<Notice[]>([]);

export function dismiss(notice: Notice): void {
  notices.value = notices.value.filter((other) => other !== notice);
}

/** Shows a message in the corner of the window. Warnings and errors stay until they are dismissed. */
export function notify(message: string, { kind = 'info', action }: Partial<Omit<Notice, 'message'>> = {}): void {
  const notice = { kind, message, action };
  notices.value = [...notices.value.filter((other) => other.message !== message), notice].slice(-MOST_SHOWN);
  if (kind === 'info' || kind === 'success') setTimeout(() => dismiss(notice), SHOWN_FOR_MS);
}

/** Shows whatever was thrown. */
export function showFailure(error: unknown): void {
  const messages = problemsOf(error).map(({ message }) => message);
  notify(messages.join('\n'), { kind: 'error' });
}
