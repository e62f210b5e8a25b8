import { COMMANDS, type Command } from '@shared/commands';
import { useEventListener } from '@vueuse/core';
import { onScopeDispose } from 'vue';
import { host, on } from '../ipc/client';
import { isTyping, useCommands } from './commands';
import { openFile } from './documents';

const isMac = navigator.userAgent.includes('Mac');

/** As the keyboard labels it. Browsers keep Ctrl+N for themselves. */
export function shortcutOf(command: Command): string {
  if (command === 'new' && host === 'web') return '';
  return COMMANDS[command].shortcut.replace('CmdOrCtrl+', isMac ? '⌘' : 'Ctrl+');
}

function commandFor(event: KeyboardEvent): Command | undefined {
  if (event.key === COMMANDS.help.shortcut) return 'help';
  if (!(isMac ? event.metaKey : event.ctrlKey) || event.altKey) return undefined;
  const pressed = `cmdorctrl+${event.shiftKey ? 'shift+' : ''}${event.key.toLowerCase()}`;
  if (pressed === 'cmdorctrl+y' && !isMac) return 'redo';
  return (Object.keys(COMMANDS) as Command[]).find((command) => COMMANDS[command].shortcut.toLowerCase() === pressed);
}

/** Takes commands from Electron's native menu, which owns the shortcuts there, or from the keyboard in a browser. */
export function useCommandSources(): void {
  const { execute } = useCommands();
  onScopeDispose(on('menu.command', ({ command }) => void execute(command)));

  onScopeDispose(on('app.open', ({ file }) => void openFile(file)));

  useEventListener('keydown', (event) => {
    const command = host === 'web' ? commandFor(event) : undefined;
    if (!command || ((command === 'undo' || command === 'redo') && isTyping())) return;
    event.preventDefault();
    void execute(command);
  });

  // In Electron, a field's own undo sees the key before the menu does, even after its text has been committed.
  useEventListener('beforeinput', (event) => {
    if (!event.inputType.startsWith('history') || isTyping()) return;
    event.preventDefault();
    void execute(event.inputType === 'historyUndo' ? 'undo' : 'redo');
  });
}
