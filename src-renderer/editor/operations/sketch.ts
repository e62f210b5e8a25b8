import type { LoadCase, StaticLoad } from '@shared/project/loads';
import type { PlaneElement, PlaneModel, PlaneNode } from '@shared/project/plane';
import type { Project } from '@shared/project/project';
import { produce } from 'immer';

/** Some of a model's items, by id. */
export interface Items {
  nodes: string[];
  elements: string[];
  regions: string[];
}

export const NOTHING: Items = { nodes: [], elements: [], regions: [] };

/** Every id that is the value of one of these keys, at any depth. */
export function referencesIn(value: unknown, keys: string[], found = new Set<string>()): Set<string> {
  if (typeof value !== 'object' || value === null) return found;
  for (const [key, inner] of Object.entries(value)) {
    if (keys.includes(key)) for (const id of [inner].flat()) found.add(id);
    else referencesIn(inner, keys, found);
  }
  return found;
}

/** The old list if the new one has the same items, so that undo shares it and an idle edit is no step. */
export function kept<Item>(before: Item[], after: Item[]): Item[] {
  return before.length === after.length && before.every((item, k) => item === after[k]) ? before : after;
}

/**
 * A plane project that is being changed. Operations replace its lists and items and never write into them, so the
 * project that it started from stays as it was.
 */
export class Sketch {
  /** What the user should know about the change, beyond what was asked for. */
  readonly notes = new Set<string>();
  private readonly lastIds: { node?: number; element?: number } = {};

  constructor(public project: Project) {}

  get model(): PlaneModel {
    return this.project.model as PlaneModel;
  }

  change(changes: Partial<Project>): void {
    const differs = Object.entries(changes).some(([key, value]) => value !== this.project[key as keyof Project]);
    if (differs) this.project = { ...this.project, ...changes };
  }

  /** For changes that are written to work in place. */
  edit(recipe: (draft: Project) => unknown): void {
    this.project = produce(this.project, (draft) => void recipe(draft));
  }

  set<Key extends 'nodes' | 'elements' | 'ties' | 'materials' | 'sections' | 'regions'>(
    key: Key,
    list: NonNullable<PlaneModel[Key]>,
  ): void {
    const before: unknown[] = this.model[key] ?? [];
    if (kept(before, list) !== before) this.change({ model: { ...this.model, [key]: list } });
  }

  mapNodes(ids: Iterable<string>, change: (node: PlaneNode) => PlaneNode): void {
    const chosen = new Set(ids);
    this.set(
      'nodes',
      this.model.nodes.map((node) => (chosen.has(node.id) ? change(node) : node)),
    );
  }

  mapElements(change: (element: PlaneElement) => PlaneElement | PlaneElement[]): void {
    this.set('elements', this.model.elements.flatMap(change));
  }

  mapLoads(change: (load: StaticLoad) => StaticLoad | StaticLoad[]): void {
    const cases = this.project.loadCases;
    const changed = (each: LoadCase): LoadCase => {
      const loads = kept(each.loads, each.loads.flatMap(change));
      return loads === each.loads ? each : { ...each, loads };
    };
    if (cases) this.change({ loadCases: kept(cases, cases.map(changed)) });
  }

  /** Never an id that something still names: a dangling reference must not come to mean a new item. */
  newId(kind: 'node' | 'element'): string {
    if (this.lastIds[kind] === undefined) {
      const { model, loadCases, outputs, analyses } = this.project as Project & { model: PlaneModel };
      const taken = referencesIn([loadCases, outputs, analyses, model.ties], [kind, `${kind}s`]);
      for (const { id } of model[`${kind}s`]) taken.add(id);
      if (kind === 'node') for (const { nodes } of model.elements) for (const id of nodes) taken.add(id);
      let last = 0;
      for (const id of taken) if (/^\d{1,12}$/.test(id)) last = Math.max(last, Number(id));
      this.lastIds[kind] = last;
    }
    return String(++this.lastIds[kind]);
  }
}

/** The item with these fields, less those that are undefined: a saved project holds no key without a value. */
export function withFields<Item extends object>(item: Item, fields: Partial<Item>): Item {
  return Object.fromEntries(Object.entries({ ...item, ...fields }).filter(([, value]) => value !== undefined)) as Item;
}
