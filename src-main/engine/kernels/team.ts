import { Kernel, type Space } from './kernel';

/** What another thread needs to work in a kernel's memory. */
export type SharedKernel = Pick<Kernel<unknown>, 'module' | 'memory'>;

/** Calls of one function of a kernel, as `name(task, ...args)`. */
export interface Work {
  kernel: SharedKernel;
  name: string;
  tasks: number;
  args: number[];
  /** Makes one of those calls in this thread. */
  run(task: number): void;
}

/** Threads that help the one that runs an analysis. The host supplies them, since the engine cannot start one. */
export interface Team {
  /** Work is about to come, so threads may as well start now. Returns whether there will be any. */
  expectWork(): boolean;
  /** Lets helpers begin. The function that it returns does whatever they have not begun, and waits for the rest. */
  offer(work: Work): () => void;
}

export const ALONE: Team = {
  expectWork: () => false,
  offer:
    ({ tasks, run }) =>
    () => {
      for (let task = 0; task < tasks; task++) run(task);
    },
};

/** In equations. A system this large has work that is worth sharing among threads. */
export const LARGE_FROM = 10_000;

let team = ALONE;

/** For every analysis of this thread from now on. */
export function setTeam(given: Team): void {
  team = given;
}

/** Returns whether there will be helpers. */
export function expectSharedWork(): boolean {
  return team.expectWork();
}

export type Task = (task: number, ...args: number[]) => void;

/**
 * A kernel whose work comes in tasks. They are cut by the problem alone and never write to the same place, so the
 * result is the same to the last bit whichever threads take them.
 */
export class TeamKernel<Functions> extends Kernel<Functions> {
  constructor(
    code: string,
    private readonly isWorthSharing = false,
    space?: Space,
  ) {
    super(code, undefined, space);
  }

  /** Calls `name(task, ...args)` for each task. */
  each(name: keyof Functions & string, tasks: number, ...args: number[]): void {
    if (this.isWorthSharing && tasks > 1) this.begin(name, tasks, ...args)();
    else for (let task = 0; task < tasks; task++) (this.functions[name] as Task)(task, ...args);
  }

  /** The same, but this thread joins in only when the function that this returns is called, which must be once at most. */
  begin(name: keyof Functions & string, tasks: number, ...args: number[]): () => void {
    const call = this.functions[name] as Task;
    const run = (task: number): void => call(task, ...args);
    return (this.isWorthSharing ? team : ALONE).offer({ kernel: this, name, tasks, args, run });
  }
}
