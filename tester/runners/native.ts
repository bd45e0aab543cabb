// What each test runner offers, behind one interface, and what their adapters share.

/** The runner's side of one test. What it cannot do is left out. */
export interface Native {
  /** The name after those of its parents; `undefined` if the runner does not tell. */
  name(): string | undefined;
  /** Marks the test as skipped. It may throw to do so. */
  skip?(reason: string): unknown;
  subtest?(name: string, fn: (native: Native) => Promise<void>): Promise<unknown>;
  /** Has the runner await `fn` when it is done with the test, as after its own timeout. */
  onFinished?(fn: () => unknown): void;
  /**
   * Sends the body's own calls of the runner's `skip` to `skip` instead, because a failure that
   * follows a native skip is ignored. Returns a function that undoes it.
   */
  divertSkip?(skip: (reason: string) => never): () => void;
}

/** A test or a suite of Vitest or Jest. */
export interface Task {
  name: string;
  suite?: Task;
  parent?: Task;
}

/** The names from the outermost suite to `task`. */
export function pathOf(task: Task): string[] {
  const parent = task.parent ?? task.suite;
  return parent ? [...pathOf(parent), task.name] : [task.name];
}

/** Replaces the `skip` of a runner's context, and returns a function that puts it back. */
export function replaceSkip(
  context: { skip: unknown },
  skip: (...args: unknown[]) => void,
): () => void {
  const original = context.skip;
  context.skip = skip;
  return () => context.skip = original;
}

/** Calls a method from a promise job, or the runner would give this file as a subtest's place. */
export function callUnseen<Args extends unknown[]>(
  context: object,
  method: (...args: Args) => Promise<unknown>,
  ...args: Args
): Promise<unknown> {
  return Promise.resolve().then(Function.prototype.bind.call(method, context, ...args));
}
