const number = (value) => String(Number(value.toPrecision(7)));
const percent = (gap) =>
  Math.abs(gap) < 1e-8
    ? '< 0.000001%'
    : `${Number((100 * gap).toPrecision(2))
        .toFixed(6)
        .replace(/\.?0+$/, '')}%`;
const beside = (reference, value) => [number(reference), number(value), percent(value / reference - 1)];

const table = (headings, rows) =>
  [
    `| ${headings.join(' | ')} |`,
    `|${'---|'.repeat(headings.length)}`,
    ...rows.map((row) => `| ${row.join(' | ')} |`),
  ].join('\n');

function agreementTable(projects) {
  const rows = projects.flatMap(({ title, analyses }) =>
    analyses.map(({ id, count, worst, refined, retries }, k) => {
      const remarks = [refined && `${percent(refined.gap)} at Δt/${refined.by}`, retries > 0 && `${retries} retries`];
      const gap = [percent(worst.gap), ...remarks.filter(Boolean)].join('; ');
      return [k === 0 ? title : '', id, count, worst.name, number(worst.ours), number(worst.theirs), gap];
    }),
  );
  const notes = projects.flatMap(({ title, notes: own }) => own.map((note) => `- ${title}: ${note}`));
  const headings = ['Project', 'Analysis', 'Figures', 'Furthest apart', 'Duhamel', 'OpenSees', 'Difference'];
  return [table(headings, rows), 'What their scripts say was left out or approximated:', notes.join('\n')].join('\n\n');
}

export function page({ version, opensees, published, closedForms, examples, features }) {
  const benchmarks = published.map(({ title, source, rows }) => {
    const body = rows.map(([name, reference, value]) => [name, ...beside(reference, value)]);
    return `### ${title}\n\n${source}\n\n${table(['Quantity', 'Published', 'Duhamel', 'Difference'], body)}`;
  });
  const forms = closedForms.map(({ name, formula, expected, value }) => [name, formula, ...beside(expected, value)]);
  return `# Verification

\`npm run verification\` writes this page from runs of Duhamel ${version} and OpenSees ${opensees}. Its models and its text are
in \`bench/verification\`. It takes some minutes, and finds Python [as the benchmark does](performance.md).

## Published benchmarks

The published figures are quoted second-hand, and were not checked against the printed pages. Benchmarks that need a
recorded earthquake are left out, since no record comes with Duhamel.

${benchmarks.join('\n\n')}

## Closed forms

${table(['Case', 'Formula', 'Exact', 'Duhamel', 'Difference'], forms)}

## Agreement with OpenSees

Each project is [exported as a script](exports.md#opensees), and the script is run. The figures compared are each output's
peak or static value, a pushover's peak base shear, and a modal analysis's frequencies and total effective mass. Each row
shows the figure on which the programs differ most. Both take the same time step, so this checks the model and the method,
and not the choice of step.

OpenSees integrates its Bouc–Wen law to first order, so that difference falls with the step. The first frame differs
through the consistent mass of its released and shear-flexible beams: with lumped mass it agrees.

### The examples

${agreementTable(examples)}

### Each method, law and element

${agreementTable(features)}
`;
}
