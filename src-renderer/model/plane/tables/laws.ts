import { BEAM_ENDS, type Beam, type Link, type PlaneModel, type Truss } from '@shared/project/plane';
import type { Units } from '@shared/units';
import type { ListColumn } from '../../../ui/grid/list-source';
import { LAW_COLUMN_TITLES, lawColumns, type LawSlot } from '../../laws/law-columns';
import { MOVING, TURNING } from '@shared/presentation/law-parameters';
import { linkSeed, memberSeed } from '../../laws/seeds';

type Member = Beam | Truss;

/** A beam's hinge at each end, and then a truss's law. */
export function memberLawColumns(model: PlaneModel): ListColumn<Member>[] {
  const common = { optional: true, seed: (member: Member) => memberSeed(member, model) };
  const hinges = BEAM_ENDS.map((end): LawSlot<Member> => ({
    ...common,
    field: ['hinges', end],
    titles: {
      type: `Hinge ${end}`,
      fy: `My ${end}`,
      k: `k ${end}`,
      hardening: `Hardening ${end}`,
      others: `Parameters ${end}`,
    },
    measures: TURNING,
    suits: ({ type }) => type === 'beam',
  }));
  const axial: LawSlot<Member> = {
    ...common,
    field: ['law'],
    titles: { ...LAW_COLUMN_TITLES, type: 'Truss law' },
    measures: MOVING,
    suits: ({ type }) => type === 'truss',
  };
  return [...hinges, axial]
    .map(lawColumns)
    .flatMap(({ type, fy, k, hardening, others }) => [type, fy, k, hardening, others]);
}

export function linkLawColumns(units: Units): ReturnType<typeof lawColumns<Link>> {
  return lawColumns<Link>({
    field: ['law'],
    titles: LAW_COLUMN_TITLES,
    measures: ({ dof }) => (dof === 'rz' ? TURNING : MOVING),
    seed: (link) => linkSeed(link, units),
    optional: true,
  });
}
