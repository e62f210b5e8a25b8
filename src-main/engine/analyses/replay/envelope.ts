import { ENVELOPE_PIECES, type Bounds, type Envelope } from '@shared/frames';
import {
  DIAGRAM_KINDS,
  diagramValue,
  memberForces,
  membersOf,
  spanLoading,
  type DiagramKind,
  type Member,
} from '@shared/member-diagrams';
import type { Analysis, ResponseSpectrumAnalysis } from '@shared/project/analyses';
import type { Model } from '@shared/project/model';
import { BEAM_QUANTITIES, SOLID_QUANTITIES } from '@shared/project/outputs';
import type { RunContext } from '../context';
import type { Extent } from '../history/revisit';
import { runResponseSpectrum } from '../spectrum/response-spectrum';
import { columnsOf, gather, mapColumns } from './columns';
import { replay, type Instant } from './replay';

const DRAWN = [...BEAM_QUANTITIES, ...SOLID_QUANTITIES, 'force'] as const;
const STATIONS = ENVELOPE_PIECES + 1;

const membersIn = (model: Model): Member[] => (model.kind === 'plane' ? membersOf(model) : []);

function emptyBounds(length: number): Bounds<Float64Array> {
  return { lowest: new Float64Array(length).fill(Infinity), highest: new Float64Array(length).fill(-Infinity) };
}

function widen({ lowest, highest }: Bounds<Float64Array>, at: number, value: number): void {
  if (value < lowest[at]) lowest[at] = value;
  if (value > highest[at]) highest[at] = value;
}

function emptyDiagrams(members: Member[]): Record<DiagramKind, Bounds<Float64Array>> {
  const [axial, shear, moment] = DIAGRAM_KINDS.map(() => emptyBounds(members.length * STATIONS));
  return { axial, shear, moment };
}

/** Each place along a member has its own worst instant, so the envelopes of its ends do not give those between them. */
export function recordEnvelope(analysis: Analysis, context: RunContext, extent: Extent): Envelope {
  const { project } = context;
  const members = membersIn(project.model);
  const diagrams = emptyDiagrams(members);
  const loadsAt = spanLoading(project, analysis);

  const { columns, bounds, squares } = replay(analysis, context, extent, (structure) => {
    const columns = columnsOf(project.model, structure, DRAWN);
    const bounds = emptyBounds(columns.rows.length);
    const { x, y } = columns.displacement;
    const squares = new Float64Array(x!.length);
    const ends = BEAM_QUANTITIES.filter((quantity) => columns.elements[quantity]);
    const now = Object.fromEntries(ends.map((name) => [name, new Float64Array(columns.elements[name]!.length)]));

    function see({ read, signalValues }: Instant): void {
      const values = read();
      for (let row = 0; row < columns.rows.length; row++) widen(bounds, row, values[row]);
      for (let node = 0; node < squares.length; node++) {
        squares[node] = Math.max(squares[node], values[x![node]] ** 2 + (y ? values[y[node]] ** 2 : 0));
      }
      for (const quantity of ends) gather(columns.elements[quantity]!, values, now[quantity]);
      const loads = loadsAt(signalValues);
      members.forEach((member, m) => {
        const forces = memberForces(member, now, loads);
        for (const kind of DIAGRAM_KINDS) {
          const diagram = diagrams[kind];
          for (let k = 0; k < STATIONS; k++) {
            widen(diagram, m * STATIONS + k, diagramValue(kind, forces, k / ENVELOPE_PIECES));
          }
        }
      });
    }
    return { rows: columns.rows, see, columns, bounds, squares };
  });

  const [lowest, highest] = [bounds.lowest, bounds.highest].map((values) =>
    mapColumns(columns, (column) => gather(column, values, new Float64Array(column.length))),
  );
  return { lowest, highest, farthest: squares.map(Math.sqrt), diagrams };
}

/** The modes are combined at each place along a member, since a moment that changes sign has its least peak inside. */
export function spectrumEnvelope(analysis: ResponseSpectrumAnalysis, context: RunContext): Envelope {
  const { model } = context.project;
  const members = membersIn(model);
  const diagrams = emptyDiagrams(members);
  const { data } = runResponseSpectrum(analysis, context, ({ structure, modalPeaks, combine }) => {
    members.forEach(({ element: { id, type }, length }, m) => {
      const [axial, shearI, momentI, momentJ] = (['axial', 'shear-i', 'moment-i', 'moment-j'] as const).map(
        (quantity) =>
          type === 'beam' || quantity === 'axial' ? modalPeaks(structure.row({ element: id, quantity })) : [],
      );
      const modes = Array.from(axial, (force, mode) => ({
        length,
        axial: force,
        shearI: shearI[mode] ?? 0,
        momentI: momentI[mode] ?? 0,
        momentJ: momentJ[mode] ?? 0,
        loads: [0, 0, 0, 0],
      }));
      for (const kind of DIAGRAM_KINDS) {
        for (let k = 0, peak = 0; k < STATIONS; k++) {
          // Only the moment varies along a member without loads.
          if (k === 0 || kind === 'moment') {
            peak = combine(Float64Array.from(modes, (forces) => diagramValue(kind, forces, k / ENVELOPE_PIECES))).peak;
          }
          for (const value of [-peak, peak]) widen(diagrams[kind], m * STATIONS + k, value);
        }
      }
    });
  });
  const highest = mapColumns(data.fields!, (values) => values);
  return { lowest: mapColumns(highest, (values) => values.map((value) => -value)), highest, diagrams };
}
