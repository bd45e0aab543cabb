// Times us beside our peers in one process, and prints our time over the fastest peer's.

/** One piece of work, done by us and by each peer. */
export interface Contest {
  work: string;
  /** The ratio not to exceed. */
  target?: number;
  ours: () => unknown;
  peers: Record<string, () => unknown>;
}

const ROUNDS = 15;
const ROUND_MS = 30;
const WARM_UP_MS = 300;
/** A contestant stops after this long, once it has had three rounds. */
const BUDGET_MS = 2500;

interface Runner {
  name: string;
  run: () => unknown;
  calls: number;
  /** Milliseconds per call, one for each round. */
  times: number[];
  spent: number;
}

// Results go here so that no engine can drop the work.
const sink: unknown[] = [undefined];

async function timeCalls(run: () => unknown, calls: number): Promise<number> {
  const start = performance.now();
  for (let i = 0; i < calls; i++) {
    const result = sink[0] = run();
    if (result instanceof Promise) await result;
  }
  return performance.now() - start;
}

async function warmUp(name: string, run: () => unknown): Promise<Runner> {
  let calls = 1, perCall = 0;
  for (let spent = 0; spent < WARM_UP_MS; calls *= 2) {
    const time = await timeCalls(run, calls);
    perCall = time / calls;
    spent += time;
  }
  return { name, run, calls: Math.ceil(ROUND_MS / perCall), times: [], spent: 0 };
}

function median(times: number[]): number {
  return times.toSorted((a, b) => a - b)[times.length >> 1]!;
}

/** Writes milliseconds in the unit that suits them. */
export function duration(ms: number): string {
  const [value, unit] = ms >= 1 ? [ms, "ms"] : ms >= 1e-3 ? [ms * 1e3, "µs"] : [ms * 1e6, "ns"];
  return `${Number(value.toPrecision(3))} ${unit}`;
}

/** Runs each contest in interleaved rounds, so that noise hits all alike, and prints the medians. */
export async function report(contests: Contest[]): Promise<void> {
  for (const { work, target, ours, peers } of contests) {
    const runners: Runner[] = [];
    for (const [name, run] of Object.entries({ ours, ...peers })) {
      runners.push(await warmUp(name, run));
    }
    for (let round = 0; round < ROUNDS; round++) {
      for (const runner of runners) {
        if (round >= 3 && runner.spent > BUDGET_MS) continue;
        const time = await timeCalls(runner.run, runner.calls);
        runner.times.push(time / runner.calls);
        runner.spent += time;
      }
    }
    const [own, ...others] = runners.map(({ times }) => median(times));
    const ratio = own! / Math.min(...others);
    const verdict = target === undefined
      ? ""
      : ` (target ${target}: ${ratio <= target ? "met" : "MISSED"})`;
    console.log(
      others.length > 0 ? `${work}: ratio ${Number(ratio.toPrecision(2))}${verdict}` : work,
    );
    for (const { name, times } of runners) {
      console.log(`  ${name.padEnd(14)}${duration(median(times)).padStart(10)}`);
    }
  }
}
