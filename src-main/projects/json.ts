import { printParseErrorCode, visit } from 'jsonc-parser';
import { plural } from '@shared/format';
import { badInput } from '@shared/problems';

const DEEPEST_NESTING = 64;
const MOST_VALUES = 20_000_000;
const MOST_BRACKETS = 4_000_000;

const SYNTAX_FAULTS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'this is not a JSON value. Put text in straight double quotes, and write numbers as 0.5 or 1e-3',
  InvalidNumberFormat: 'this number is malformed. Write numbers as 0.5 or 1e-3',
  UnexpectedEndOfNumber: 'this number is incomplete. Write numbers as 0.5 or 1e-3',
  PropertyNameExpected: 'a key in double quotes should come here. Remove the comma before it if no key follows',
  ValueExpected: 'a value should come here. Remove the comma before it if no value follows',
  ColonExpected: 'a colon is missing after the key',
  CommaExpected: 'a comma is missing before this',
  CloseBraceExpected: 'a closing } is missing. The file may have been cut short',
  CloseBracketExpected: 'a closing ] is missing. The file may have been cut short',
  EndOfFileExpected: 'the project has already ended. Look for one } too many',
  InvalidCommentToken: 'JSON has no comments. Put notes in the project\'s "description"',
  UnexpectedEndOfString: 'the closing double quote is missing',
  InvalidEscapeCharacter: 'a backslash in text must be doubled. In a path, write / instead',
  InvalidUnicode: 'a backslash in text must be doubled. In a path, write / instead',
  InvalidCharacter: 'text cannot hold a tab or other control character. Remove it',
};

/** Which limit the text is past, if any. It only counts: once parsed, "{}," takes twenty times its size. */
export function excessOf(text: string): string | undefined {
  let [depth, brackets, values, isQuoted] = [0, 0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isQuoted = !isQuoted;
    else if (isQuoted) at += character === '\\' ? 1 : 0;
    else if (character === ',') values++;
    else if (character === ']' || character === '}') depth = Math.max(0, depth - 1);
    else if (character === '[' || character === '{') {
      brackets++;
      if (++depth > DEEPEST_NESTING)
        return `Its brackets nest more than ${DEEPEST_NESTING} deep, which no project does.`;
    }
  }
  if (brackets > MOST_BRACKETS)
    return `It has more than ${plural(MOST_BRACKETS, 'pair')} of brackets. Make the model coarser.`;
  if (values < MOST_VALUES) return undefined;
  return `It has more than ${plural(MOST_VALUES, 'value')}. Link long records instead of embedding them.`;
}

/** Throws at the first syntax error, by line, or at a repeated key, whose first value `JSON.parse` would drop. */
export function checkJson(text: string): void {
  const open: Map<string, number>[] = [];
  const begin = (): void => void open.push(new Map());
  const end = (): void => void open.pop();
  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(key, _offset, _length, line, _column, pathOf) {
        const lines = open[open.length - 1];
        if (lines.has(key)) {
          const message = `Line ${line + 1}: "${key}" is given twice, first on line ${lines.get(key)}. Remove one.`;
          throw badInput(message, [...pathOf(), key]);
        }
        lines.set(key, line + 1);
      },
      onError(code, _offset, _length, line, column) {
        const fault = SYNTAX_FAULTS[printParseErrorCode(code)] ?? 'this is not valid JSON';
        throw badInput(`Line ${line + 1}, column ${column + 1}: ${fault}.`);
      },
    },
    { disallowComments: true },
  );
}

/** Undefined for text that bears no likeness to a project, where a line number would only mislead. */
export function parseJson(text: string): unknown {
  const isAlike = text.trimStart().startsWith('{') || text.includes('"duhamel"');
  if (!isAlike && text.trim()) return undefined;
  const excess = excessOf(text);
  if (excess) throw badInput(excess);
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!text.trim()) throw badInput('The file is empty.');
    checkJson(text);
    throw badInput(`This is not valid JSON: ${(error as Error).message}`);
  }
}
