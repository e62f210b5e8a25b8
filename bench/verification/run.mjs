// Writes docs/verification.md, and the values of OpenSees that the tests use, from runs of both programs.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { duhamel, duhamelText, scriptRunner } from '../sides.mjs';
import { CLOSED_FORMS } from './closed-forms.mjs';
import { differences, figuresOf, worstOf } from './compare.mjs';
import { FEATURES } from './features.mjs';
import { page } from './page.mjs';
import { PUBLISHED } from './published.mjs';

/** A history that differs by more is run again at a finer step, to show whether the step is the cause. */
const [NOTABLE, REFINEMENT] = [0.002, 8];

const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const { python } = new Command('npm run verification --')
  .option('--python <program>', 'a Python that has openseespy, numpy and scipy', process.env.DUHAMEL_PYTHON)
  .parse()
  .opts();
const runScript = scriptRunner(python);
const folder = mkdtempSync(join(tmpdir(), 'duhamel-verification-'));

function saved(project) {
  writeFileSync(join(folder, 'project.duhamel'), JSON.stringify(project));
  return join(folder, 'project.duhamel');
}

const resultOf = (project) => duhamel('run', saved(project), '--histories').analyses[0];

function sideBySide(project) {
  const [file, script] = [saved(project), join(folder, 'check.py')];
  duhamelText('export', file, '-o', script);
  const { opensees, notes, analyses } = runScript(script);
  const ours =
    analyses.length > 0 ? duhamel('run', file, ...analyses.flatMap(({ id }) => ['--only', id])).analyses : [];
  const compared = analyses.map((theirs) => {
    const figures = figuresOf(theirs);
    const rows = differences(figuresOf(ours.find(({ id }) => id === theirs.id)), figures);
    return { id: theirs.id, dt: theirs.dt, retries: theirs.retries, figures, count: rows.length, worst: worstOf(rows) };
  });
  return { title: project.title, opensees, notes, analyses: compared };
}

function agreementOf(project) {
  console.error(`${project.title}…`);
  const agreement = sideBySide(project);
  for (const compared of agreement.analyses) {
    const { id, dt, worst } = compared;
    if (Number.isNaN(worst.gap)) throw new Error(`OpenSees gave no "${worst.name}" in "${id}".`);
    if (!dt || worst.gap <= NOTABLE) continue;
    const finer = { ...project.analyses.find((analysis) => analysis.id === id), dt: dt / REFINEMENT };
    compared.refined = { by: REFINEMENT, gap: sideBySide({ ...project, analyses: [finer] }).analyses[0].worst.gap };
  }
  return agreement;
}

try {
  const published = PUBLISHED.map((benchmark) => ({ ...benchmark, rows: benchmark.rows(resultOf(benchmark.project)) }));
  const closedForms = CLOSED_FORMS.map((form) => ({ ...form, value: form.read(resultOf(form.project)) }));
  const features = FEATURES.map(agreementOf);
  const [{ opensees }] = features;
  const lines = features.flatMap(({ title, analyses }) =>
    analyses.map(({ id, figures }) => `  ${JSON.stringify({ project: title, analysis: id, figures })}`),
  );
  const source = JSON.stringify(`OpenSees ${opensees}, on the scripts that npm run verification exports`);
  const fixture = `{ "source": ${source}, "runs": [\n${lines.join(',\n')}\n] }\n`;
  writeFileSync(inRepository('test/reports/fixtures/exported-scripts.json'), fixture);

  const examples = readdirSync(inRepository('examples'))
    .filter((name) => name.endsWith('.duhamel'))
    .map((name) => ({
      ...agreementOf(JSON.parse(readFileSync(inRepository(`examples/${name}`), 'utf8'))),
      title: `\`${name.replace('.duhamel', '')}\``,
    }));
  const version = duhamelText('--version').trim();
  writeFileSync(
    inRepository('docs/verification.md'),
    page({ version, opensees, published, closedForms, examples, features }),
  );
  console.error('Wrote docs/verification.md.');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
