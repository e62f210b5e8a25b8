import { checkProjectSize } from '@shared/limits';
import { badInput, ProblemError } from '@shared/problems';
import { FORMAT_VERSION, projectSchema, type Project } from '@shared/project/project';
import { decodeText } from './encoding';
import { checkJson, parseJson } from './json';
import { isObject, parseShape } from './shape';

type Document = Record<string, unknown>;

const LONGEST_CHECKED_WHOLE = 500_000;

/** Entry i turns a version i + 1 project into the next version. None is ever removed: old projects must open. */
const MIGRATIONS: ((document: Document) => Document)[] = [];

function migrate(document: Document): Document {
  const { version } = document;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) return document;
  if (version > FORMAT_VERSION) {
    throw badInput(
      `This project was saved by a newer Duhamel, in format version ${version}. ` +
        `This one reads up to version ${FORMAT_VERSION}. Update Duhamel to open it.`,
      ['version'],
    );
  }
  return MIGRATIONS.slice(version - 1).reduce((older, step) => step(older), document);
}

export function parseProject(content: string | Uint8Array): Project {
  const text = typeof content === 'string' ? content : decodeText(content);
  const document = parseJson(text);
  if (!isObject(document) || !('format' in document || 'model' in document)) {
    throw badInput('This is not a Duhamel project, which starts with { "format": "duhamel". Choose a .duhamel file.');
  }
  const current = migrate(document);
  checkJson(text);
  return parseShape(projectSchema, current, text.length > LONGEST_CHECKED_WHOLE);
}

/** As `parseProject`, with the file named once, ahead of its problems. */
export function parseProjectFile(name: string, bytes: Uint8Array): Project {
  checkProjectSize('open', name, bytes.length);
  try {
    return parseProject(bytes);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    const [first, ...others] = error.problems;
    throw new ProblemError({ ...first, message: `Cannot open "${name}". ${first.message}` }, ...others);
  }
}
