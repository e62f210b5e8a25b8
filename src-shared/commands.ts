/** What the menus offer. Electron's native menu and the browser's menu bar are both built from this. */
export const COMMANDS = {
  new: { label: 'New…', shortcut: 'CmdOrCtrl+N' },
  open: { label: 'Open…', shortcut: 'CmdOrCtrl+O' },
  save: { label: 'Save', shortcut: 'CmdOrCtrl+S' },
  'save-as': { label: 'Save As…', shortcut: 'CmdOrCtrl+Shift+S' },
  'import-record': { label: 'Import Record…', shortcut: 'CmdOrCtrl+I' },
  'import-folder': { label: 'Import Folder…', shortcut: 'CmdOrCtrl+Shift+O' },
  report: { label: 'Report…', shortcut: 'CmdOrCtrl+E' },
  undo: { label: 'Undo', shortcut: 'CmdOrCtrl+Z' },
  redo: { label: 'Redo', shortcut: 'CmdOrCtrl+Shift+Z' },
  run: { label: 'Run', shortcut: 'CmdOrCtrl+Enter' },
  'run-all': { label: 'Run All', shortcut: 'CmdOrCtrl+Shift+Enter' },
  problems: { label: 'Show Problems', shortcut: 'CmdOrCtrl+Shift+M' },
  cancel: { label: 'Cancel', shortcut: 'CmdOrCtrl+.' },
  help: { label: 'Manual', shortcut: 'F1' },
} as const satisfies Record<string, { label: string; shortcut?: string }>;

export type Command = keyof typeof COMMANDS;

/** Each menu is a list of groups, with a separator between them. Help comes last. */
export const MENUS: { label: string; groups: Command[][] }[] = [
  {
    label: 'File',
    groups: [['new', 'open'], ['save', 'save-as'], ['import-record', 'import-folder'], ['report']],
  },
  { label: 'Edit', groups: [['undo', 'redo']] },
  { label: 'Analysis', groups: [['run', 'run-all'], ['cancel'], ['problems']] },
  { label: 'Help', groups: [['help']] },
];
