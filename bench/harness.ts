// Times us beside our peers in one process, and prints our time over the fastest peer's.

import process from "node:process";
import { createInterface } from "node:readline";

/** One piece of work, done by us and by each peer. */
export interface Contest {
  work: string;
  /** The ratio not to exceed. */
  target?: number;
  /** What a peer's time is multiplied by before the target applies, if it has less to do. */
  handicaps?: Record<string, number>;
  ours: () => unknown;
  peers: Record<string, () => unknown>;
}

/** The exit code of a process in which no row had the text. */
export const NONE_CHOSEN = 3;

/** The argument with which paired.ts starts a script of rows, and the prefix of its replies. */
export const PAIRED = "--paired", REPLY = "reply: ";

const ROUNDS = 15;
const ROUND_MS = 30;
const WARM_UP_MS = 300;
/** A contestant stops after this long, once it has had three rounds. */
const BUDGET_MS = 2500;

interface Runner {
  run: () => unknown;
  calls: number;
  /** Milliseconds per call, one for each round. */
  times: number[];
  spent: number;
}

// Results go here so that no engine can drop the work.
const sink: unknown[] = [undefined];

let filter = "";
let chosen = 0;
/** The lines that paired.ts sends, if it started this process. */
let requests: AsyncIterator<string> | undefined;

/** Leaves out every row whose name does not hold `text`, in any letter case. */
export function choose(text: string): void {
  filter = text.toLowerCase();
}

/** Says whether the row of this name is to run. */
export function isChosen(work: string): boolean {
  const wanted = work.toLowerCase().includes(filter);
  if (wanted) chosen++;
  return wanted;
}

/** Runs the rows of a script, as the arguments of the process say. */
export async function runRows(rows: () => Promise<void>): Promise<void> {
  choose(process.argv[2] ?? "");
  const input = process.argv[3] === PAIRED ? createInterface({ input: process.stdin }) : undefined;
  requests = input?.[Symbol.asyncIterator]();
  await requests?.next(); // The first "next".
  await rows();
  if (chosen === 0) process.exitCode = NONE_CHOSEN;
  // An open input would keep the process alive.
  if (input) process.exit();
}

/**
 * If paired.ts started this process, names the row, times one round for each "time" that it sends,
 * and returns true at its "next". Otherwise returns false.
 */
export async function serveIfPaired(work: string, ours: () => unknown): Promise<boolean> {
  if (!requests) return false;
  const { run, calls } = await warmUp(ours);
  console.log(REPLY + work);
  while ((await requests.next()).value === "time") {
    console.log(REPLY + await timeCalls(run, calls) / calls);
  }
  return true;
}

/** Makes a value on first use, so that it does not slow garbage collection in earlier rows. */
export function lazy<Value>(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => made ??= make();
}

async function timeCalls(run: () => unknown, calls: number): Promise<number> {
  const start = performance.now();
  for (let i = 0; i < calls; i++) {
    const result = sink[0] = run();
    if (result instanceof Promise) await result;
  }
  return performance.now() - start;
}

async function warmUp(run: () => unknown): Promise<Runner> {
  await run(); // The first call may make its data.
  let calls = 1, perCall = 0;
  for (let spent = 0; spent < WARM_UP_MS; calls *= 2) {
    const time = await timeCalls(run, calls);
    perCall = time / calls;
    spent += time;
  }
  return { run, calls: Math.ceil(ROUND_MS / perCall), times: [], spent: 0 };
}

export function median(times: number[]): number {
  return times.toSorted((a, b) => a - b)[times.length >> 1]!;
}

/** Writes milliseconds in the unit that suits them. */
export function duration(ms: number): string {
  const [value, unit] = ms >= 1 ? [ms, "ms"] : ms >= 1e-3 ? [ms * 1e3, "µs"] : [ms * 1e6, "ns"];
  return `${Number(value.toPrecision(3))} ${unit}`;
}

/** The median milliseconds per call of each, from interleaved rounds so that noise hits all alike. */
export async function measure(
  contestants: Record<string, () => unknown>,
): Promise<number[]> {
  const runners: Runner[] = [];
  for (const run of Object.values(contestants)) runners.push(await warmUp(run));
  for (let round = 0; round < ROUNDS; round++) {
    for (const runner of runners) {
      if (round >= 3 && runner.spent > BUDGET_MS) continue;
      const time = await timeCalls(runner.run, runner.calls);
      runner.times.push(time / runner.calls);
      runner.spent += time;
    }
  }
  return runners.map(({ times }) => median(times));
}

/** Runs each chosen contest and prints its ratio and times. */
export async function report(contests: Contest[]): Promise<void> {
  for (const { work, target, handicaps, ours, peers } of contests) {
    if (!isChosen(work) || await serveIfPaired(work, ours)) continue;
    const contestants = { ours, ...peers };
    const times = await measure(contestants);
    const ratios = Object.keys(peers).map((name, i) => ({
      ratio: times[0]! / times[i + 1]!,
      limit: target === undefined ? undefined : target * (handicaps?.[name] ?? 1),
    }));
    const ratio = Math.max(...ratios.map(({ ratio }) => ratio));
    const met = ratios.every(({ ratio, limit }) => ratio <= limit!);
    const others = Object.entries(handicaps ?? {})
      .map(([name, factor]) => `, ${rounded(target! * factor, 3)} against ${name}`).join("");
    const verdict = target === undefined
      ? ""
      : ` (target ${target}${others}: ${met ? "met" : "MISSED"})`;
    console.log(`${work}: ratio ${rounded(ratio, 2)}${verdict}`);
    Object.keys(contestants).forEach((name, i) => {
      const against = i === 0 ? "" : `  ${rounded(ratios[i - 1]!.ratio, 2)}`;
      console.log(
        `  ${name.padEnd(20)}${duration(times[i]!).padStart(10)}${against}`,
      );
    });
  }
}

function rounded(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}
