import { fieldTables } from '@shared/field-tables';
import type { Project } from '@shared/project/project';
import type { ResultFields } from '@shared/results';
import { formatTable, heading } from '../table';
import { noiseFilter } from './noise';

export function fieldBlocks(fields: ResultFields, project: Project, arePeaks: boolean): string[] {
  const clean = noiseFilter(project, fields);
  return fieldTables(project, fields).map(({ title, item, ids, columns }) => {
    const headings = [item, ...columns.map((column) => heading(column.title, column.unit))];
    const rows = ids.map((id, row) => [id, ...columns.map(({ values, unit }) => clean(values[row], unit))]);
    return `${title}${arePeaks ? ', peak absolute values' : ''}\n${formatTable(headings, rows)}`;
  });
}

/** `{nodes: {ID: {displacement: {x, …}, reaction?}}, elements: {ID: {QUANTITY: value}}}` */
export function fieldsJson(fields: ResultFields, project: Project): object {
  const [nodes, elements] = [new Map<string, object>(), new Map<string, object>()];
  for (const { title, item, ids, columns } of fieldTables(project, fields)) {
    ids.forEach((id, row) => {
      const values = Object.fromEntries(
        columns.flatMap(({ key, values }) => (values[row] === null ? [] : [[key, values[row]]])),
      );
      if (item === 'Element') elements.set(id, values);
      else nodes.set(id, { ...nodes.get(id), [title === 'Reactions' ? 'reaction' : 'displacement']: values });
    });
  }
  return { nodes: Object.fromEntries(nodes), elements: Object.fromEntries(elements) };
}
