/** The most numbers that a task takes. */
const MOST_ARGUMENTS = 15;
/** Rounds of tasks follow each other closely, and a sleeping core can take milliseconds to wake. This is about ten. */
const SPINS = 3_000_000;

const [LEFT, PENDING, TASKS, KERNEL, NAME, ARGUMENTS, FAILED, CLOSED, WORDS] = [0, 16, 32, 33, 34, 35, 36, 37, 48];

/** A round of tasks: calls of one function of one kernel, both given by their numbers. */
export interface Round {
  kernel: number;
  name: number;
  args: ArrayLike<number> & Iterable<number>;
}

/** Shared memory in which one thread offers tasks, and it and its helpers take them. */
export class Board {
  private readonly words: Int32Array;
  private readonly numbers: Float64Array;

  constructor(readonly buffer = new SharedArrayBuffer(4 * WORDS + 8 * MOST_ARGUMENTS)) {
    this.words = new Int32Array(buffer, 0, WORDS);
    this.numbers = new Float64Array(buffer, 4 * WORDS);
  }

  offer(tasks: number, { kernel, name, args }: Round): void {
    const { words } = this;
    this.numbers.set(args);
    words[TASKS] = tasks;
    words[KERNEL] = kernel;
    words[NAME] = name;
    words[ARGUMENTS] = args.length;
    Atomics.store(words, PENDING, tasks);
    Atomics.store(words, LEFT, tasks);
    Atomics.notify(words, LEFT);
  }

  /** It holds for as long as the caller has a task that is not done. */
  get round(): Round {
    const { words } = this;
    return { kernel: words[KERNEL], name: words[NAME], args: this.numbers.subarray(0, words[ARGUMENTS]) };
  }

  /** Takes tasks until none is left. */
  work(run: (task: number) => void): void {
    const { words } = this;
    for (let left; (left = Atomics.load(words, LEFT)) > 0;) {
      if (Atomics.compareExchange(words, LEFT, left, left - 1) !== left) continue;
      try {
        run(words[TASKS] - left);
      } catch {
        Atomics.store(words, FAILED, 1);
      }
      if (Atomics.sub(words, PENDING, 1) === 1) Atomics.notify(words, PENDING);
    }
  }

  /** Waits for the tasks that others have taken. Returns whether every task succeeded. */
  finish(): boolean {
    for (let pending; (pending = Atomics.load(this.words, PENDING)) > 0;) this.awaitChange(PENDING, pending, Infinity);
    return Atomics.load(this.words, FAILED) === 0;
  }

  /** Returns false if none came in time, or the board is closed. */
  awaitTasks(milliseconds: number): boolean {
    return !this.isClosed && this.awaitChange(LEFT, 0, milliseconds);
  }

  get isClosed(): boolean {
    return Atomics.load(this.words, CLOSED) === 1;
  }

  /** Sends the helpers away once they have finished what they hold. */
  close(): void {
    Atomics.store(this.words, CLOSED, 1);
    Atomics.notify(this.words, LEFT);
  }

  private awaitChange(word: number, value: number, milliseconds: number): boolean {
    for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(this.words, word) !== value) return true;
    return Atomics.wait(this.words, word, value, milliseconds) !== 'timed-out';
  }
}
