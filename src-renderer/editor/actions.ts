import { Copy, FlipHorizontal2, LayoutGrid, Move, Scissors, Trash2 } from '@lucide/vue';
import { removeItems } from './operations/remove';
import type { Editor } from './store';

/** What can be done to the selection. All but Delete open a form. */
export const ACTIONS = {
  move: { title: 'Move', key: 'G', icon: Move },
  copy: { title: 'Copy', key: 'C', icon: Copy },
  array: { title: 'Array', key: 'A', icon: LayoutGrid },
  mirror: { title: 'Mirror', key: 'I', icon: FlipHorizontal2 },
  divide: { title: 'Divide', key: 'D', icon: Scissors },
  delete: { title: 'Delete', key: 'Delete', icon: Trash2 },
};

export type ActionName = keyof typeof ACTIONS;

export function beginAction(editor: Editor, name: ActionName): void {
  if (!editor.hasSelection) return;
  editor.use('select');
  if (name !== 'delete') return void (editor.action = name);
  editor.apply('Delete', (sketch) => removeItems(sketch, editor.selection));
  editor.select({});
  editor.focus();
}
