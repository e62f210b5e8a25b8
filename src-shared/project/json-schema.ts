import { z } from 'zod';
import { projectSchema } from './project';

/** The text of docs/project.schema.json, with which an editor checks and completes a project file. */
export function projectJsonSchema(): string {
  const schema = z.toJSONSchema(projectSchema, { target: 'draft-7' });
  return `${JSON.stringify({ title: 'Duhamel project', ...schema }, null, 2)}\n`;
}
