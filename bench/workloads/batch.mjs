import { expectAgreement } from '../agreement.mjs';
import { averageAcceleration, writeProject } from '../projects.mjs';

/** In kN and m. The first period is 1.1 s, and the first storey yields at 0.2 of the weight. */
const STOREYS = Array.from({ length: 10 }, (_, storey) => ({
  height: 3.5,
  mass: 100,
  law: { type: 'bilinear', k: 180_000 - 10_000 * storey, fy: 2000 - 150 * storey, hardening: 0.05 },
}));
const RAYLEIGH = { mass: 0.4, stiffness: 0.003 };
const DT = 0.005;
const SCALES = Array.from({ length: 10 }, (_, k) => (k + 1) / 5);
const TOLERANCE = 1e-4;

function writeProjects(scratch, records) {
  const signals = records.map(({ file }, k) => ({ id: `record ${k + 1}`, type: 'file', path: file }));
  const common = {
    model: { kind: 'shear-building', storeys: STOREYS },
    damping: { type: 'rayleigh', ...RAYLEIGH },
    signals,
    outputs: [{ id: 'roof', node: String(STOREYS.length), dof: 'x', quantity: 'displacement' }],
  };
  const history = (id, signal, scale) => ({
    id,
    ...averageAcceleration(DT, { excitations: [{ type: 'ground', signal, direction: 'x', scale }] }),
  });
  const ida = { type: 'ida', analysis: 'one', suite: 'all', measure: 'factor', step: SCALES[0], most: SCALES.at(-1) };
  return {
    study: writeProject(scratch, 'batch', {
      ...common,
      suites: [{ id: 'all', signals: signals.map(({ id }) => id) }],
      analyses: [
        { ...history('one', signals[0].id, 1), collapseDrift: 0.5 },
        { id: 'batch', ...ida },
      ],
    }),
    plain: writeProject(scratch, 'batch-plain', {
      ...common,
      analyses: signals.flatMap(({ id }) => SCALES.map((scale) => history(`${id} × ${scale}`, id, scale))),
    }),
  };
}

/** `argumentsOf` chooses the project, and `runsOf` finds the 130 runs in the answer. The time is the whole command's. */
const workload = (argumentsOf, runsOf) => ({
  target: 15,
  packages: ['openseespy'],
  async prepare({ duhamel, peer, records: readRecords, repeats, scratch }) {
    const records = await readRecords();
    const projects = writeProjects(scratch, records);
    return {
      ours() {
        const start = performance.now();
        const { analyses } = duhamel('run', ...argumentsOf(projects));
        return { seconds: (performance.now() - start) / 1000, runs: runsOf(analyses) };
      },
      theirs: () =>
        peer('batch.py', { storeys: STOREYS, rayleigh: RAYLEIGH, records, scales: SCALES, dt: DT, repeats, scratch }),
      compare({ runs }, { peaks }) {
        if (runs.length !== peaks.length || runs.some(({ storeys, collapse }) => !storeys || collapse))
          throw new Error('Not every run reached its end.');
        const ratios = runs.flatMap(({ storeys }, run) =>
          storeys.displacement.map((peak, floor) => Math.abs(peak) / peaks[run][floor]),
        );
        const what = `each floor's peak displacement in ${runs.length} runs, as a ratio,`;
        return expectAgreement(what, ratios, Array(ratios.length).fill(1), TOLERANCE);
      },
    };
  },
});

export const batch = workload(
  ({ study }) => [study, '--only', 'batch', '--no-cache'],
  ([{ runs }]) => runs,
);

/** The same runs, written as so many analyses of one project. */
export const plainBatch = workload(
  ({ plain }) => [plain],
  (analyses) => analyses,
);
