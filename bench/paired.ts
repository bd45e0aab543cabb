// Times each row on two versions of the library. Each version has a process of its own, so that
// they share no state and no compiled code. The processes take turns, so that noise hits both alike.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { root } from "../dev/runtimes.ts";
import { duration, median, NONE_CHOSEN, PAIRED, REPLY } from "./harness.ts";

const ROUNDS = 21;
/** A row stops after this long, once it has had five rounds. */
const BUDGET_MS = 6000;
/** Today's time over the release's, above which a row is marked. */
const TOLERATED = 1.1;

/** Milliseconds per call, and today's time over the release's. */
export interface Comparison {
  today: number;
  released: number;
  ratio: number;
}

/** The ratio is the median over the rounds, each of which timed both in a row. */
export function summarize(rounds: { today: number; released: number }[]): Comparison {
  return {
    today: median(rounds.map(({ today }) => today)),
    released: median(rounds.map(({ released }) => released)),
    ratio: median(rounds.map(({ today, released }) => today / released)),
  };
}

export function printComparison(work: string, { today, released, ratio }: Comparison): void {
  const times = `${duration(today)} against ${duration(released)}`;
  console.log(`${ratio.toFixed(2)}  ${work} (${times})${ratio > TOLERATED ? "  SLOWER" : ""}`);
}

/** Starts a script of rows. The other end of this exchange is `serveIfPaired` in harness.ts. */
function start([command, ...args]: string[]) {
  const child = spawn(command!, [...args, PAIRED], {
    cwd: root,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const closed = once(child, "close");
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  /** Resolves to the reply, or to `undefined` once the script has no more rows. */
  return async (request: "next" | "time"): Promise<string | undefined> => {
    child.stdin.write(`${request}\n`);
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (line.value.startsWith(REPLY)) return line.value.slice(REPLY.length);
    }
    const [code] = await closed;
    if (request === "next" && (code === 0 || code === NONE_CHOSEN)) return undefined;
    throw new Error(`${command} ${args.join(" ")} exited with ${code}`);
  };
}

/** Runs the same rows with both commands, and yields each row's name and figures. */
export async function* compareRows(
  todayCommand: string[],
  releasedCommand: string[],
): AsyncGenerator<[string, Comparison]> {
  const ask = { today: start(todayCommand), released: start(releasedCommand) };
  while (true) {
    const work = await ask.today("next");
    if (work !== await ask.released("next")) throw new Error(`the release has no row ${work}`);
    if (work === undefined) return;
    const rounds = [];
    const deadline = performance.now() + BUDGET_MS;
    while (rounds.length < 5 || (rounds.length < ROUNDS && performance.now() < deadline)) {
      const round = { today: 0, released: 0 };
      const order = ["today", "released"] as const;
      for (const side of rounds.length % 2 ? order.toReversed() : order) {
        round[side] = Number(await ask[side]("time"));
      }
      rounds.push(round);
    }
    yield [work, summarize(rounds)];
  }
}
