import type { FieldPath } from '@shared/problems';
import { nextTick, shallowRef } from 'vue';
import { pathKey } from '../project/paths';

/** The field that is being gone to. Tabs and grids watch this, as their fields are not all in the page. */
export const revealing = shallowRef<FieldPath>();

/** Focuses the field at `path`, or else the nearest one around it, once the view that holds it is selected. */
export async function revealField(path: FieldPath): Promise<void> {
  revealing.value = path;
  await nextTick();
  revealing.value = undefined;
  const fields = [...document.querySelectorAll<HTMLElement>('[data-path]')];
  for (let depth = path.length; depth > 1; depth--) {
    const key = `${pathKey(path.slice(0, depth))}/`;
    const field = fields.find(({ dataset }) => `${dataset.path}/`.startsWith(key));
    if (field) return field.focus();
  }
}
