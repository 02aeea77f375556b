type Task = () => void | Promise<void>;

/**
 * Promises that settle at once never let a timer run. So that a timer can abort it, a pool with a
 * signal pauses after working for this many milliseconds.
 */
const TIME_SLICE = 20;

/** Runs tasks in the order in which they were added, a few at a time. A task may add others. */
export class TaskPool {
  #current: Task[] = [];
  #later: Task[] = [];

  constructor(private readonly size: number) {}

  add(task: Task): void {
    this.#later.push(task);
  }

  #take(): Task | undefined {
    if (this.#current.length === 0) [this.#current, this.#later] = [this.#later.reverse(), []];
    return this.#current.pop();
  }

  /**
   * Resolves when no task is left. If a task throws or `signal` aborts, it starts no more, and
   * rejects without waiting for those that are running.
   */
  async run(signal?: AbortSignal): Promise<void> {
    let running = 0;
    let failure: { error: unknown } | undefined;
    let wake = (): void => {};
    const onAbort = (): void => wake();
    async function start(task: Task): Promise<void> {
      running++;
      try {
        await task();
      } catch (error) {
        failure ??= { error };
      }
      running--;
      wake();
    }

    signal?.addEventListener("abort", onAbort);
    try {
      for (let pausedAt = Date.now();;) {
        if (signal && Date.now() - pausedAt > TIME_SLICE) {
          await new Promise((resume) => setTimeout(resume));
          pausedAt = Date.now();
        }
        signal?.throwIfAborted();
        if (failure) throw failure.error;
        const task = running < this.size ? this.#take() : undefined;
        if (task) start(task);
        else if (running === 0) return;
        else await new Promise<void>((resume) => wake = resume);
      }
    } finally {
      signal?.removeEventListener("abort", onAbort);
    }
  }
}
