import type { FieldPath } from '@shared/problems';
import { nextTick } from 'vue';
import { pathKey } from '../project/paths';
import { useSelection } from '../shell/selection';

/** Selects the item that holds a field, and puts the focus in the field. */
export async function reveal(path: FieldPath): Promise<void> {
  const [section, index] = path;
  const { select } = useSelection();
  if (section === 'model' || section === 'damping' || section === 'outputs') select({ kind: section });
  else if (typeof index === 'number') select({ kind: section === 'signals' ? 'signal' : 'analysis', index });
  else select({ kind: 'project' });
  await nextTick();
  document.querySelector<HTMLElement>(`[data-path="${CSS.escape(pathKey(path))}"]`)?.focus();
}
