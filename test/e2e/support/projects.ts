import { CLIPBOARD, readProject, soon } from './window';
import { openApp } from './app';

export const storey = (mass: number, height: number, k: number) => ({ mass, height, law: { type: 'elastic', k } });

/** Two equal storeys: ω² = (3 ∓ √5)/2 · k/m, so the periods are 0.5768 s and 0.2203 s. */
export const twoStoreys = {
  format: 'duhamel',
  version: 1,
  title: 'Two storeys',
  units: { force: 'kN', length: 'm' },
  model: { kind: 'shear-building', storeys: [storey(60, 3, 18640), storey(60, 3, 18640)] },
  damping: { type: 'modal', ratio: 0.05 },
  signals: [{ id: 'pulse', type: 'expression', expression: 'sin(2*pi*t)', dt: 0.01, duration: 2 }],
  outputs: [{ id: 'roof', node: '2', dof: 'x', quantity: 'displacement' }],
  analyses: [
    {
      id: 'shake',
      type: 'time-history',
      method: { name: 'average-acceleration' },
      dt: 0.01,
      excitations: [{ type: 'ground', signal: 'pulse', direction: 'x' }],
    },
  ],
};

/** Starts the app on a project. `save` presses the shortcut and returns what is then in the file. */
export async function openProject(project: object = twoStoreys) {
  const name = 'project.duhamel';
  const { page, folder } = await openApp({ files: { [name]: project }, project: name, ...CLIPBOARD });
  await page.getByRole('grid').waitFor();
  const save = async () => {
    await soon(() => page.title()).toMatch(/^•/);
    await page.keyboard.press('ControlOrMeta+S');
    await soon(() => page.title()).not.toMatch(/^•/);
    return readProject(folder, name);
  };
  return { page, folder, save };
}
