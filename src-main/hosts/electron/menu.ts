import type { MenuItemConstructorOptions as Item } from 'electron';
import { COMMANDS, MENUS, type Command } from '@shared/commands';

const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));
const separated = (groups: Item[][]): Item[] =>
  groups.flatMap((group): Item[] => [{ type: 'separator' }, ...group]).slice(1);

/** The shared menus, with the system's own items added. Without its Edit roles, macOS has no copy and paste. */
export function menuTemplate(send: (command: Command) => void, platform = process.platform): Item[] {
  const isMac = platform === 'darwin';
  const item = (command: Command): Item => {
    const { label, shortcut }: { label: string; shortcut?: string } = COMMANDS[command];
    return { id: command, label, accelerator: shortcut, click: () => send(command) };
  };
  const systemGroups: Record<string, Item[][]> = {
    File: [roles(isMac ? 'close' : 'quit')],
    Edit: [roles('cut', 'copy', 'paste', 'selectAll')],
  };
  const menus = MENUS.map(({ label, groups }) => ({
    label,
    submenu: separated([...groups.map((group) => group.map(item)), ...(systemGroups[label] ?? [])]),
  }));
  return [
    ...(isMac ? roles('appMenu') : []),
    ...menus.slice(0, -1),
    // Not the `viewMenu` role, whose Reload would throw away unsaved work.
    { label: 'View', submenu: separated([roles('resetZoom', 'zoomIn', 'zoomOut'), roles('togglefullscreen')]) },
    { role: 'windowMenu' },
    { ...menus.at(-1), role: 'help' },
  ];
}
