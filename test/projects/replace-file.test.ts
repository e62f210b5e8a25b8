import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { OWNER } from '@main/projects/owner';
import { replaceFile } from '@main/projects/replace-file';
import { built, root, tempFolder } from '../e2e/support/built';

function withOldFile() {
  const folder = tempFolder();
  const file = join(folder, 'a.duhamel');
  writeFileSync(file, 'old');
  const saving = [built('main/cli.cjs'), 'mesh', join(root, 'test/fixtures/version-1/plane.duhamel'), '-o', file];
  return { folder, file, saving };
}

it('lands writes in the order in which they were asked for', async () => {
  const { file } = withOldFile();
  await Promise.all([replaceFile(file, 'long'.repeat(1e6)), replaceFile(file, 'last')]);
  expect(readFileSync(file, 'utf8')).toBe('last');
});

describe.skipIf(process.platform === 'win32')('on a POSIX system', () => {
  it('leaves the old file whole when the disk takes only a part of the new', () => {
    const { folder, file, saving } = withOldFile();
    const limited = spawnSync('sh', ['-c', 'ulimit -f 2; exec "$@"', 'sh', process.execPath, ...saving], {
      encoding: 'utf8',
    });
    expect(limited).toMatchObject({ status: 2, stderr: expect.stringMatching(/Cannot save.*another disk/) });
    expect(readFileSync(file, 'utf8')).toBe('old');
    expect(readdirSync(folder)).toEqual(['a.duhamel']);
  });

  it('leaves the old file whole when it is killed, and the next save clears up after it', async () => {
    const { folder, file, saving } = withOldFile();
    const killer = join(tempFolder(), 'killer.cjs');
    writeFileSync(killer, `require('node:fs/promises').rename = () => process.kill(process.pid, 'SIGKILL');`);
    expect(await once(spawn(process.execPath, ['-r', killer, ...saving]), 'exit')).toEqual([null, 'SIGKILL']);
    expect(readFileSync(file, 'utf8')).toBe('old');
    expect(readdirSync(folder)).toHaveLength(2);

    const inUse = `.duhamel-${OWNER}-00000000.tmp`;
    writeFileSync(join(folder, inUse), '');
    await replaceFile(file, 'new');
    expect(readdirSync(folder).sort()).toEqual([inUse, 'a.duhamel']);
  });

  it.each(['a.duhamel', 'unmade.duhamel'])('keeps a link to %s', async (name) => {
    const { folder } = withOldFile();
    const link = join(folder, 'link.duhamel');
    symlinkSync(name, link);
    await replaceFile(link, 'new');
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
    expect(readFileSync(join(folder, name), 'utf8')).toBe('new');
  });

  it('keeps the mode of the file, and replaces no pipe', async () => {
    const { folder, file } = withOldFile();
    chmodSync(file, 0o660);
    await replaceFile(file, 'new');
    expect(statSync(file).mode & 0o777).toBe(0o660);
    spawnSync('mkfifo', [join(folder, 'pipe')]);
    await expect(replaceFile(join(folder, 'pipe'), 'new')).rejects.toThrow(/device/);
  });
});
