import type { Material, Section } from '@shared/project/plane';
import { propertyAtOdds } from '@shared/project/section-shapes';
import type { Units } from '@shared/units';
import { uniqueId } from '../../../project/names';
import type { ListColumn, ListSpec } from '../../../ui/grid/list-source';
import MaterialTools from '../../properties/MaterialTools.vue';
import SectionTools from '../../properties/SectionTools.vue';
import { usualMaterial, usualSection } from '../generators/structures';
import { carryingReferences, idColumn, numberColumn, planeOf } from './columns';

const optional = (placeholder: string, ...aliases: string[]): object => ({ optional: true, placeholder, aliases });

export function materialTable(units: Units): ListSpec<Material> {
  return {
    label: 'Materials',
    noun: 'material',
    root: ['model', 'materials'],
    list: (draft) => (planeOf(draft).materials ??= []),
    tools: MaterialTools,
    written: carryingReferences('material'),
    create(materials, index, pasted) {
      const like = materials[index - 1] ?? usualMaterial(units);
      return { ...(pasted ? { E: like.E } : like), id: uniqueId(like.id, materials) };
    },
    columns: [
      idColumn('material'),
      numberColumn('E', ['E'], 'stress', { aliases: ['modulus', "young's modulus"] }),
      numberColumn('Poisson ν', ['nu'], 'none', optional('0', 'nu', 'ν', 'poisson', "poisson's ratio")),
      numberColumn('Density', ['density'], 'density', optional('none', 'rho', 'ρ')),
      numberColumn('Rayleigh a₀', ['rayleigh', 'mass'], 'rate', { ...optional('–', 'a0'), width: 96 }),
      numberColumn('Rayleigh a₁', ['rayleigh', 'stiffness'], 'time', { ...optional('–', 'a1'), width: 96 }),
    ],
  };
}

/** A section that is given a value of its own is no longer that of its shape. */
function overridingShape(column: ListColumn<Section>): ListColumn<Section> {
  return {
    ...column,
    set(section, value) {
      column.set(section, value);
      if (propertyAtOdds(section)) delete section.shape;
    },
  };
}

export function sectionTable(units: Units): ListSpec<Section> {
  return {
    label: 'Sections',
    noun: 'section',
    root: ['model', 'sections'],
    list: (draft) => (planeOf(draft).sections ??= []),
    tools: SectionTools,
    written: carryingReferences('section'),
    create(sections, index, pasted) {
      const like = sections[index - 1] ?? usualSection(units);
      return { ...(pasted ? { A: like.A } : like), id: uniqueId(like.id, sections) };
    },
    columns: [
      idColumn('section'),
      overridingShape(numberColumn('A', ['A'], 'area', { aliases: ['area'] })),
      overridingShape(numberColumn('I', ['I'], 'secondMoment', optional('none', 'inertia', 'iz', 'ix'))),
      overridingShape(numberColumn('Shear area', ['shearArea'], 'area', optional('rigid', 'as', 'av'))),
    ],
  };
}
