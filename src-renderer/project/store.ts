import type { Inspection, OpenedProject } from '@shared/ipc';
import { problemsOf, type FieldPath, type Problem } from '@shared/problems';
import { FORMAT_VERSION, type Project } from '@shared/project/project';
import { useDebounceFn } from '@vueuse/core';
import { freeze, produce } from 'immer';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { call } from '../ipc/client';
import { startsWith } from './paths';

const INSPECT_AFTER_MS = 120;
const MOST_UNDO_STEPS = 500;

/** Stands in until a project is opened, so that no view has to allow for there being none. */
const BLANK: Project = {
  format: 'duhamel',
  version: FORMAT_VERSION,
  units: { force: 'kN', length: 'm' },
  model: { kind: 'shear-building', storeys: [] },
};

interface Step {
  label: string;
  project: Project;
}

/** The open project. It is frozen and never a reactive proxy, so it crosses IPC as it is and compares by identity. */
export const useProject = defineStore('project', () => {
  const project = shallowRef(BLANK);
  const saved = shallowRef(BLANK);
  const file = ref<string | null>(null);
  const stamp = ref<string>();
  /** Names the copy that is kept for recovery. */
  const workId = ref('');
  /** Changes when another project is opened. */
  const generation = ref(0);
  const past = shallowRef<Step[]>([]);
  const future = shallowRef<Step[]>([]);
  const inspection = shallowRef<Inspection>({ problems: [], preview: null });
  const inspected = shallowRef(BLANK);

  const problems = computed(() => inspection.value.problems);

  /** Work that is restored comes with its id, and is still unsaved. */
  function open(opened: OpenedProject, restoredId?: string): void {
    project.value = freeze(opened.project, true);
    saved.value = restoredId ? BLANK : project.value;
    stamp.value = opened.stamp;
    workId.value = restoredId ?? crypto.randomUUID();
    file.value = opened.file;
    past.value = [];
    future.value = [];
    inspection.value = { problems: [], preview: null };
    generation.value++;
  }

  /** One step of undo. The recipe changes a draft in place, and what it returns is ignored. */
  function edit(label: string, recipe: (draft: Project) => unknown): void {
    const next = produce(project.value, (draft) => void recipe(draft));
    if (next === project.value) return;
    past.value = [...past.value.slice(1 - MOST_UNDO_STEPS), { label, project: project.value }];
    future.value = [];
    project.value = next;
  }

  function travel(from: typeof past, to: typeof past): void {
    const step = from.value.at(-1);
    if (!step) return;
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, { label: step.label, project: project.value }];
    project.value = step.project;
  }

  /** `sent` was saved as `written`. Their record paths differ if the file moved, and every step of undo follows. */
  function markSaved(sent: Project, written: OpenedProject): void {
    const moves = new Map<string, string>();
    sent.signals?.forEach((signal, index) => {
      const after = written.project.signals?.[index];
      if (signal.type === 'file' && after?.type === 'file') moves.set(signal.path, after.path);
    });
    const rebase = produce((draft: Project) => {
      for (const signal of draft.signals ?? []) {
        if (signal.type === 'file') signal.path = moves.get(signal.path) ?? signal.path;
      }
    });
    saved.value = rebase(sent);
    const follow = (state: Project): Project => (state === sent ? saved.value : rebase(state));
    for (const steps of [past, future]) {
      steps.value = steps.value.map((step) => ({ ...step, project: follow(step.project) }));
    }
    project.value = follow(project.value);
    file.value = written.file;
    stamp.value = written.stamp;
  }

  /** The problems at this field or inside it. */
  function problemsAt(path: FieldPath): Problem[] {
    return problems.value.filter((problem) => startsWith(problem.path, path));
  }

  let isAsking = false;

  /** One at a time, so that quick edits of a large model do not queue up behind each other. */
  async function inspect(): Promise<void> {
    if (isAsking) return;
    isAsking = true;
    const asked = { project: project.value, file: file.value };
    const reply = await call('project.inspect', asked).catch((error) => ({
      problems: problemsOf(error),
      preview: null,
    }));
    isAsking = false;
    if (asked.project !== project.value || asked.file !== file.value) return void inspectSoon();
    inspection.value = reply;
    inspected.value = asked.project;
  }

  const inspectSoon = useDebounceFn(inspect, INSPECT_AFTER_MS);
  watch([project, file, generation], inspectSoon);

  return {
    project: computed(() => project.value),
    file: computed(() => file.value),
    stamp: computed(() => stamp.value),
    workId: computed(() => workId.value),
    generation: computed(() => generation.value),
    isOpen: computed(() => generation.value > 0),
    unsaved: computed(() => project.value !== saved.value),
    undoLabel: computed(() => past.value.at(-1)?.label),
    redoLabel: computed(() => future.value.at(-1)?.label),
    problems,
    preview: computed(() => inspection.value.preview),
    /** True while `problems` and `preview` still describe the project as it was before the last edit. */
    inspecting: computed(() => inspected.value !== project.value),
    open,
    edit,
    undo: () => travel(past, future),
    redo: () => travel(future, past),
    markSaved,
    markUnsaved: () => void (saved.value = BLANK),
    inspectAgain: () => void inspectSoon(),
    problemsAt,
  };
});
