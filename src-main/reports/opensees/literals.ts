// Everything of the user's reaches a script through these functions, and so only ever as data.

const WIDTH = 120;
const INDENT = '    ';
/** All but printable ASCII and the letters that are written from left to right in the same way. */
const UNSAFE = /[^ -~\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}·²]/gu;

function escaped(text: string): string {
  return text.replace(UNSAFE, (letter) => {
    const code = letter.codePointAt(0)!;
    return code > 0xffff ? `\\U${code.toString(16).padStart(8, '0')}` : `\\u${code.toString(16).padStart(4, '0')}`;
  });
}

export function quoted(text: string): string {
  return `"${escaped(text.replace(/["\\]/g, '\\$&'))}"`;
}

function fill(words: string[], separator: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + separator.length + word.length < width) lines[last] += separator + word;
    else lines.push(word);
  }
  return lines;
}

/** Whatever the text holds, no line of it leaves the comment. */
export function comment(text: string, bullet = ''): string {
  const lines = fill(escaped(text).split(' '), ' ', WIDTH - 2 - bullet.length);
  return lines.map((line, k) => `# ${k === 0 ? bullet : ' '.repeat(bullet.length)}${line}`.trimEnd()).join('\n');
}

function bracketed(open: string, items: string[], close: string, indent: string, isFlat = false): string {
  const line = open + items.join(', ') + close;
  if (indent.length + line.length <= WIDTH && !line.includes('\n')) return line;
  const inner = indent + INDENT;
  const lines = isFlat ? fill(items, ', ', WIDTH - inner.length) : items;
  return `${open}\n${lines.map((each) => `${inner}${each},\n`).join('')}${indent}${close}`;
}

const given = (fields: object): [string, unknown][] =>
  Object.entries(fields).filter(([, value]) => value !== undefined);

/** A `Map` is written as a dictionary, for keys that are the user's. */
export function literal(value: unknown, indent = ''): string {
  if (typeof value === 'string') return quoted(value);
  // A whole number of many digits would overflow the integers of NumPy and OpenSees.
  if (typeof value === 'number') return Math.abs(value) >= 2 ** 31 ? value.toExponential() : String(value);
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (value === undefined || value === null) return 'None';
  const inner = (item: unknown): string => literal(item, indent + INDENT);
  if (Array.isArray(value)) return bracketed('[', value.map(inner), ']', indent, typeof value[0] !== 'object');
  const entries: [string, unknown][] = value instanceof Map ? [...value] : given(value);
  const items = entries.map(([key, item]) => `${quoted(key)}: ${inner(item)}`);
  return bracketed('{', items, '}', indent);
}

/** The name and the keywords must be the program's own, or the schema's. */
export function call(name: string, positional: unknown[], keywords: object = {}, indent = INDENT): string {
  const items = [
    ...positional.map((value) => literal(value, indent + INDENT)),
    ...given(keywords).map(([key, value]) => `${key}=${literal(value, indent + INDENT)}`),
  ];
  return bracketed(`${name}(`, items, ')', indent);
}
