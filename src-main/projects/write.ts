import type { Project } from '@shared/project/project';

const WIDTH = 120;
const INDENT = '  ';

function wrap(words: string[], width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length + ', ,'.length <= width) lines[last] += `, ${word}`;
    else lines.push(word);
  }
  return lines;
}

function formatList(list: unknown[], indent: string): string {
  const inner = indent + INDENT;
  const items = list.map((item) => format(item, inner));
  const isFlat = list.every((item) => typeof item !== 'object');
  const lines = isFlat ? wrap(items, WIDTH - inner.length) : items;
  if (isFlat && lines.length <= 1) return `[${lines.join('')}]`;
  return `[\n${lines.map((line) => inner + line).join(',\n')}\n${indent}]`;
}

function formatFields(object: object, indent: string): string[] {
  return Object.entries(object)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${JSON.stringify(key)}: ${format(value, indent)}`);
}

function format(value: unknown, indent: string): string {
  if (Array.isArray(value)) return formatList(value, indent);
  if (typeof value === 'object' && value !== null) return `{ ${formatFields(value, indent).join(', ')} }`;
  return Object.is(value, -0) ? '-0' : JSON.stringify(value);
}

/** JSON that diffs well: one list item a line, and lists of numbers filled to the margin. */
export function formatProject(project: Project): string {
  const fields = formatFields(project, INDENT).map((field) => INDENT + field);
  return `{\n${fields.join(',\n')}\n}\n`;
}
