import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { syntheticMotion } from '@main/engine/signals/synthetic';
import { anchorOf } from '@renderer/help/manual';
import { motionFile } from '@shared/exports/motion-files';
import { built, duhamel, root, tempFolder } from './e2e/support/built';
import { studied } from './support/studies';

const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(root, page), 'utf8');
const blocksOf = (page, language) =>
  [...textOf(page).matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 'gs'))].map(([, block]) => block);

/** A line with a placeholder, such as PROJECT or [--json], shows a form and is no example. */
const examples = pages.flatMap((page) =>
  blocksOf(page, 'sh')
    .flatMap((block) => block.split('\n'))
    .filter((line) => line.startsWith('duhamel ') && !/\[| [A-Z]{3,}\b/.test(line))
    .map((line) => [page, line]),
);

/** Holds the files that the examples name. */
function workingFolder() {
  const folder = tempFolder();
  const motion = syntheticMotion({ seed: 1, pga: 0.2, duration: 20, dt: 0.01 });
  cpSync(join(root, 'examples'), join(folder, 'examples'), { recursive: true });
  writeFileSync(join(folder, 'quake.AT2'), motionFile(motion, 'at2', { name: 'Synthetic', unit: 'g' }));
  writeFileSync(join(folder, 'quake.txt'), motionFile(motion, 'txt', { name: 'Synthetic', unit: 'g' }));
  writeFileSync(
    join(folder, 'job.duhamel'),
    JSON.stringify(studied({ id: 'study', type: 'suite', analysis: 'base', suite: 'suite' })),
  );
  writeFileSync(join(folder, 'download.zip'), zipSync({ 'quake.AT2': readFileSync(join(folder, 'quake.AT2')) }));
  writeFileSync(
    join(folder, 'log.csv'),
    Array.from(motion.values, (value, i) => [i / 100, 21.5, 3.3, value / 10].join()).join('\n'),
  );
  return folder;
}

it.each(examples)('%s: %s', (_page, line) => {
  const cwd = workingFolder();
  const command = line.replace('duhamel', `"${process.execPath}" "${built('main/cli.cjs')}"`);
  const { status, stderr } = spawnSync(command, {
    cwd,
    shell: true,
    encoding: 'utf8',
    env: { ...process.env, DUHAMEL_SETTINGS_DIR: cwd },
  });
  expect(status, stderr).toBe(0);
});

it.each(
  pages.flatMap((page) =>
    blocksOf(page, 'json')
      .filter((block) => block.includes('"format"'))
      .map((block) => [page, block]),
  ),
)('%s: its project runs', (_page, block) => {
  const file = join(tempFolder(), 'example.duhamel');
  writeFileSync(file, block);
  expect(duhamel('run', file)).toMatchObject({ status: 0, stderr: '' });
});

describe('the manual', () => {
  it('has examples to run', () => expect(examples.length).toBeGreaterThan(6));

  it("is listed whole in the README's table", () => {
    expect(
      pages.slice(1).filter((page) => !new RegExp(`^\\| \\[.*\\]\\(${page}\\)`, 'm').test(textOf('README.md'))),
    ).toEqual([]);
  });

  it('has no link that leads nowhere', () => {
    const leadsSomewhere = (page, target) => {
      const [file, anchor] = target.split('#');
      const path = file ? join(dirname(page), file) : page;
      if (!existsSync(join(root, path))) return false;
      return !anchor || [...textOf(path).matchAll(/^#+ (.*)/gm)].some(([, heading]) => anchorOf(heading) === anchor);
    };
    const links = pages.flatMap((page) =>
      [...textOf(page).matchAll(/\]\((?!https?:)([^) ]+)\)/g)].map(([, target]) => [page, target]),
    );
    const topics = [...textOf('src-renderer/help/topics.ts').matchAll(/'([\w-]+\.md[^']*)'/g)].map(([, target]) => [
      'README.md',
      `docs/${target}`,
    ]);
    expect([...links, ...topics].filter(([page, target]) => !leadsSomewhere(page, target))).toEqual([]);
  });

  it('names every command and flag', () => {
    const all = pages.map(textOf).join('\n');
    const unnamed = (...command) => {
      const help = duhamel(...command, '--help').stdout;
      const flags = [...help.matchAll(/^ {2}(-\w)?(?:, )?(--[\w-]+)/gm)].filter(
        ([, short, long]) =>
          !['--help', '--version'].includes(long) && !all.includes(long) && !(short && all.includes(`${short} `)),
      );
      const below = [...(help.split('Commands:')[1] ?? '').matchAll(/^ {2}(?!help)([a-z]+)/gm)].flatMap(([, name]) =>
        unnamed(...command, name),
      );
      return [
        ...(all.includes(['duhamel', ...command].join(' ')) ? [] : [command.join(' ')]),
        ...flags.map(([, , long]) => `${command.join(' ')} ${long}`),
        ...below,
      ];
    };
    expect(unnamed()).toEqual([]);
  });
});
