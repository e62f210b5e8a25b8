import { _electron } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import { hasDisplay, installedElectron } from '../../scripts/electron-binary.mjs';
import { root, tempFolder } from './support/built';

it('opens an example and runs it in Electron itself', async ({ skip }) => {
  const executablePath = installedElectron();
  const obstacle = !executablePath
    ? 'its binary is not installed (`npx install-electron`)'
    : !hasDisplay() && 'there is no display';
  if (obstacle) {
    if (process.env.DUHAMEL_REQUIRE_ELECTRON) throw new Error(`Electron cannot be tested: ${obstacle}.`);
    process.stderr.write(`Skipping the test in Electron itself: ${obstacle}.\n`);
    skip(obstacle);
  }

  const env = { ...process.env, DUHAMEL_SETTINGS_DIR: tempFolder() };
  const app = await _electron.launch({ executablePath, args: [root], env });
  onTestFinished(() => app.close());
  const page = await app.firstWindow();
  await page.getByRole('button', { name: /^Five-storey building/ }).click();
  await page.getByRole('button', { name: 'Run all' }).waitFor();
  await app.evaluate(({ Menu }) => Menu.getApplicationMenu()!.getMenuItemById('run')!.click());
  await page
    .getByText(/imbalance|balance/i)
    .first()
    .waitFor();
  expect(await page.evaluate(() => 'require' in globalThis)).toBe(false);
});
