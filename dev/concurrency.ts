// Keeps every core busy without starting all the processes at once.

/** Returns a function that runs the jobs given to it in order, at most `limit` at a time. */
export function limitConcurrency(
  limit: number = navigator.hardwareConcurrency,
): <Value>(job: () => Promise<Value>) => Promise<Value> {
  const waiting: (() => void)[] = [];
  let free = limit;
  return async (job) => {
    if (free > 0) free--;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await job();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else free++;
    }
  };
}
