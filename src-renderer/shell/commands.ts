import { COMMANDS, type Command } from '@shared/commands';
import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { importFolderByDialog, importRecordByDialog } from '../motions/import';
import { helpPage, pageFor } from '../help/topics';
import { useDrafts } from '../project/drafts';
import { useProject } from '../project/store';
import { useRuns } from '../results/runs';
import { commitFields } from '../ui/pending-edits';
import { creating, openByDialog, prepareForRecord, save, showingStart } from './documents';
import { showFailure } from './notices';
import { showProblems } from './problems';
import { useSelection } from './selection';

const dialogIsOpen = (): boolean => document.querySelector('.dialog') !== null;

/** Whether undo belongs to the focused field, because its text is not yet part of the project. */
export function isTyping(): boolean {
  return dialogIsOpen() || document.activeElement?.getAttribute('data-typing') === 'true';
}

/** What the menus, the shortcuts and the toolbar do. */
export const useCommands = defineStore('commands', () => {
  const store = useProject();
  const drafts = useDrafts();
  const runs = useRuns();
  const selection = useSelection();
  const aimedAt = ref<string>();

  /** What Run runs: the analysis last looked at, or else the first time history. */
  const target = computed(() => {
    const analyses = store.project.analyses ?? [];
    return (
      analyses.find(({ id }) => id === aimedAt.value) ??
      analyses.find(({ type }) => type === 'time-history') ??
      analyses.at(0)
    );
  });

  const selectedAnalysis = computed(() => {
    const { selected } = selection;
    if (selected.kind === 'analysis') return store.project.analyses?.[selected.index].id;
    return selected.kind === 'run' ? runs.find(selected.runId)?.analysisId : undefined;
  });

  watch(
    () => store.generation,
    () => (aimedAt.value = undefined),
  );
  watch(selectedAnalysis, (id) => (aimedAt.value = id ?? aimedAt.value));

  const editing = (): boolean => store.isOpen && !showingStart.value;
  const runnable = (): boolean => editing() && target.value !== undefined;
  function showHelp(): void {
    const analysis = store.project.analyses?.find(({ id }) => id === selectedAnalysis.value);
    helpPage.value = pageFor(editing() ? selection.selected : undefined, store.project, analysis);
  }

  const actions: Record<Command, { run: () => unknown; enabled?: () => boolean }> = {
    new: { run: () => (creating.value = 'building') },
    open: { run: openByDialog },
    save: { run: () => save(), enabled: () => store.isOpen },
    'save-as': { run: () => save({ as: true }), enabled: () => store.isOpen },
    'import-record': { run: () => (prepareForRecord(), importRecordByDialog()) },
    'import-folder': { run: () => (prepareForRecord(), importFolderByDialog()) },
    report: { run: () => selection.select({ kind: 'report' }), enabled: editing },
    help: { run: showHelp },
    undo: { run: drafts.undo, enabled: () => editing() && drafts.undoLabel !== undefined },
    redo: { run: store.redo, enabled: () => editing() && store.redoLabel !== undefined },
    run: { run: () => runs.run(target.value!.id), enabled: runnable },
    'run-all': { run: runs.runAll, enabled: runnable },
    problems: { run: showProblems, enabled: editing },
    cancel: { run: runs.cancel, enabled: () => runs.active !== undefined },
  };

  const isEnabled = (command: Command): boolean => actions[command].enabled?.() ?? true;

  function labelOf(command: Command): string {
    const step = command === 'undo' ? drafts.undoLabel : command === 'redo' ? store.redoLabel : undefined;
    return step ? `${COMMANDS[command].label}: ${step}` : COMMANDS[command].label;
  }

  async function execute(command: Command): Promise<void> {
    if ((command === 'undo' || command === 'redo') && isTyping()) return void document.execCommand(command);
    // Closing the window sends Save, whatever is open in it.
    if (dialogIsOpen() && command !== 'save') return;
    try {
      await commitFields();
      if (isEnabled(command)) await actions[command].run();
    } catch (error) {
      showFailure(error);
    }
  }

  return { target, aimAt: (id: string) => (aimedAt.value = id), isEnabled, labelOf, execute };
});
