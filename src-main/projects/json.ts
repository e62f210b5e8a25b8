import { printParseErrorCode, visit } from 'jsonc-parser';
import { badInput } from '@shared/problems';

const DEEPEST_NESTING = 64;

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

/** Throws at the first syntax error, by line, or at a repeated key, whose first value `JSON.parse` would drop. */
export function checkJson(text: string): void {
  const open: Map<string, number>[] = [];
  const begin = (): void => {
    if (open.push(new Map()) > DEEPEST_NESTING) {
      throw badInput(`Its brackets nest more than ${DEEPEST_NESTING} deep, which no project does.`);
    }
  };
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
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!text.trim()) throw badInput('The file is empty.');
    if (!text.trimStart().startsWith('{') && !text.includes('"duhamel"')) return undefined;
    checkJson(text);
    throw badInput(`This is not valid JSON: ${(error as Error).message}`);
  }
}
