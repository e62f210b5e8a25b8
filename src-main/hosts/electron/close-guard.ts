import type { BrowserWindow } from 'electron';
import type { Reply, RequestOf } from '@shared/ipc';
import { askAboutUnsavedWork } from './dialogs';

/** Asks before the window closes over unsaved work. After Save, it closes only once that save has succeeded. */
export class CloseGuard {
  private document = { title: '', unsaved: false };
  private state: 'open' | 'asking' | 'saving' | 'closing' = 'open';

  constructor(
    private readonly window: BrowserWindow,
    private readonly save: () => void,
  ) {
    window.on('close', (event) => {
      if (!this.document.unsaved || this.state === 'closing') return;
      event.preventDefault();
      if (this.state !== 'asking') void this.ask();
    });
  }

  setDocument(document: RequestOf<'app.document'>): void {
    this.document = document;
  }

  /** Whether the window is closing with the user's leave, its work either saved or let go. */
  get isSettled(): boolean {
    return this.state === 'closing';
  }

  /** The page has crashed, so it has nothing to ask about and cannot finish a save. */
  forget(): void {
    this.document = { title: '', unsaved: false };
    this.state = 'open';
  }

  /** Follows the save that was asked for, by the requests that the renderer makes for it. */
  observe(channel: unknown, reply: Reply<unknown>): void {
    if (this.state !== 'saving') return;
    if (channel === 'project.save' && reply.ok) this.close();
    else if (channel === 'project.save' || (channel === 'files.dialog' && !(reply.ok && reply.value)))
      this.state = 'open';
  }

  private async ask(): Promise<void> {
    this.state = 'asking';
    const answer = await askAboutUnsavedWork(this.window, this.document.title);
    this.state = answer === 'save' ? 'saving' : 'open';
    if (answer === 'save') this.save();
    if (answer === 'discard') this.close();
  }

  private close(): void {
    this.state = 'closing';
    this.window.close();
  }
}
