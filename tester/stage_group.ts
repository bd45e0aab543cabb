// Keeps track of who runs and who waits among the stages of one test.

import { dump } from "../dump/mod.ts";
import { createContext } from "../internal/host/context.ts";
import { type Attempt, captureSite, type Outcome, startAttempt, trackAsync } from "./hooks.ts";
import { linkOf, Stop } from "./link.ts";
import { needFunction } from "./methods.ts";
import { blame, type Site } from "./site.ts";
import type { T } from "./t.ts";
import { currentTimer } from "./waiting.ts";

/** A stage or a barrier: something that is over once `count` have arrived. */
interface Goal {
  readonly kind: "stage" | "barrier";
  readonly count: number;
  arrived: number;
}

/** The test's body, or one copy of a stage. */
interface Party {
  readonly label: string;
  t: T;
  attempt?: Attempt;
}

interface Waiter {
  readonly party: Party;
  readonly names: string[];
  readonly site: Site;
  readonly release: (reached: boolean) => void;
}

/**
 * Milliseconds of standstill that make a deadlock, since a timer may yet start the awaited stage.
 * After a failure it is also the time that stages get to end by themselves.
 */
const GRACE = 250;

/** The state behind `stages`. */
export class StageGroup {
  readonly #t: T;
  readonly #timeout: number;
  readonly #origin: Site;
  readonly #body: Party;
  readonly #timer = currentTimer();
  readonly #current = createContext<Party>();
  readonly #goals = new Map<string, Goal>();
  readonly #running = new Map<Party, Promise<void>>();
  readonly #waiters = new Set<Waiter>();
  #ending = false;
  #halted = false;
  /** What stops the body, if the test's own `T` has stopped already. */
  #stop: unknown;
  #cancelGrace: (() => void) | undefined;

  constructor(t: T, timeout: number) {
    this.#origin = captureSite(t);
    this.#t = t;
    this.#timeout = timeout;
    this.#body = { label: "the test", t };
    t.cleanup(() => this.#end());
  }

  start(name: string, count: unknown, fn: unknown): void {
    needFunction("stage", fn);
    if (this.#goals.has(name)) throw new Error(`the name ${dump(name)} is already in use`);
    const goal = this.#declare("stage", name, count);
    const site = captureSite(this.#t);
    for (let i = 0; i < goal.count; i++) {
      const label = `stage ${dump(name)}${goal.count > 1 ? ` #${i}` : ""}`;
      const party: Party = { label, t: this.#t };
      party.attempt = startAttempt(this.#t, (t) => {
        party.t = t;
        return this.#current.run(party, () => (fn as (t: T, i: number) => unknown)(t, i));
      }, site);
      const end = party.attempt.done.then((outcome) => {
        this.#running.delete(party);
        blame(site, () => this.#conclude(party, outcome));
        goal.arrived++;
        this.#update();
      });
      this.#running.set(party, end);
    }
    this.#update();
  }

  wait(names: string[], method = "wait"): Promise<void> {
    if (names.length === 0) throw new TypeError("wait needs at least one name");
    names.forEach(needName);
    const party = this.#current.getStore() ?? this.#body;
    const site = captureSite(party.t);
    const { promise, resolve } = withResolvers();
    const tracked = trackAsync(party.t, `stages.${method}`, promise, (reached) => {
      if (reached) return;
      if (party !== this.#body) throw new Stop(linkOf(party.t), "another stage failed");
      if (this.#stop) throw this.#stop;
      this.#t.failNow();
    });
    const cancel = this.#timer(this.#timeout, () => this.#giveUp(site));
    this.#waiters.add({ party, names, site, release: (reached) => (cancel(), resolve(reached)) });
    this.#update();
    return tracked;
  }

  barrier(name: string, count: number): Promise<void> {
    const goal = this.#goals.get(name) ?? this.#declare("barrier", name, count);
    if (goal.kind !== "barrier") throw new Error(`the name ${dump(name)} is already in use`);
    if (goal.count !== count) {
      throw new Error(`barrier ${dump(name)} has the count ${goal.count}, not ${dump(count)}`);
    }
    if (goal.arrived === count) throw new Error(`barrier ${dump(name)} is already full`);
    goal.arrived++;
    return this.wait([name], "barrier");
  }

  failBarrier(name: string): void {
    needName(name);
    const { label } = this.#current.getStore() ?? this.#body;
    this.#fail(`${label} failed the barrier ${dump(name)}`);
  }

  #declare(kind: Goal["kind"], name: string, count: unknown): Goal {
    needName(name);
    if (!Number.isInteger(count) || (count as number) < 1) {
      throw new RangeError(`${kind} ${dump(name)} needs a count of 1 or more, not ${dump(count)}`);
    }
    const goal = { kind, count: count as number, arrived: 0 };
    this.#goals.set(name, goal);
    return goal;
  }

  #conclude({ label }: Party, outcome: Outcome): void {
    if (outcome.failed) this.#fail(`${label} failed:\n${outcome.describe()}`);
    else if (outcome.entries.length > 0) this.#t.log(`${label} logged:\n${outcome.describe()}`);
    if (outcome.abandoned) this.#t.log(`${label} did not end, and was abandoned`);
    try {
      if (outcome.stop) throw outcome.stop;
      if (outcome.skipped !== undefined) this.#t.skip(`${label} skipped the test`);
    } catch (stop) {
      this.#stop ??= stop;
      this.#halted = true;
    }
  }

  /** The first failure fails the test. Later ones mostly follow from it, so they are logged. */
  #fail(text: string): void {
    const follows = this.#halted && this.#t.failed();
    this.#halted = true;
    if (follows) this.#t.log(text);
    else this.#t.error(text);
    this.#update();
  }

  /** Releases whoever can go on, and starts the countdown if nobody can. */
  #update(): void {
    for (const waiter of this.#waiters) {
      if (!this.#halted && waiter.names.some((name) => this.#isOpen(name))) continue;
      this.#waiters.delete(waiter);
      waiter.release(!this.#halted);
    }
    this.#cancelGrace?.();
    const waiters = [...this.#waiters];
    const blocked = new Set(waiters.map(({ party }) => party));
    const parties = [...this.#running.keys()];
    if (this.#halted && parties.length > 0) {
      this.#cancelGrace = this.#timer(GRACE, () => parties.forEach((p) => p.attempt!.abandon()));
    } else if (
      waiters.length > 0 && parties.every((party) => blocked.has(party)) &&
      (this.#ending || blocked.has(this.#body))
    ) {
      const report = () => this.#fail(`the stages are deadlocked:\n${this.#describe()}`);
      this.#cancelGrace = this.#timer(GRACE, () => blame(waiters[0]!.site, report));
    }
  }

  #isOpen(name: string): boolean {
    const goal = this.#goals.get(name);
    return goal === undefined || goal.arrived < goal.count;
  }

  #giveUp(site: Site): void {
    if (this.#halted) return;
    const headline = `the stages were still not done after ${this.#timeout} ms`;
    blame(site, () => this.#fail(`${headline}:\n${this.#describe()}`));
  }

  #describe(): string {
    const waiters = [...this.#waiters];
    const waiting = waiters.flatMap(({ party, names }) =>
      names.filter((name) => this.#isOpen(name)).map((name) =>
        `${party.label} waits for ${describeGoal(name, this.#goals)}`
      )
    );
    const busy = [...this.#running.keys()].filter((p) => !waiters.some(({ party }) => party === p));
    return [...waiting, ...busy.map(({ label }) => `${label} is running`)]
      .map((line) => `  ${line}`).join("\n");
  }

  async #end(): Promise<void> {
    this.#ending = true;
    if (this.#t.failed() && this.#waiters.size > 0) {
      blame(this.#origin, () => this.#t.log(`when the test ended:\n${this.#describe()}`));
    }
    this.#halted ||= this.#t.failed();
    const cancel = this.#timer(this.#timeout, () => this.#giveUp(this.#origin));
    this.#update();
    while (this.#running.size > 0) await Promise.all(this.#running.values());
    cancel();
    // Only a wait of the body's that nobody awaited can be left, and that is reported as such.
    this.#halted = true;
    this.#update();
    this.#current.disable();
  }
}

function describeGoal(name: string, goals: Map<string, Goal>): string {
  const goal = goals.get(name);
  if (goal === undefined) {
    const known = [...goals.keys()].map((other) => dump(other)).join(", ") || "none";
    return `${dump(name)}, which nobody has started (started: ${known})`;
  }
  const state = goal.kind === "stage" ? "done" : "arrived";
  return `${goal.kind} ${dump(name)} (${goal.arrived} of ${goal.count} ${state})`;
}

function needName(name: unknown): void {
  if (typeof name === "string" && name !== "") return;
  throw new TypeError(`a stage or a barrier needs a name, not ${dump(name, { flat: true })}`);
}

function withResolvers(): { promise: Promise<boolean>; resolve: (value: boolean) => void } {
  let resolve!: (value: boolean) => void;
  const promise = new Promise<boolean>((settle) => resolve = settle);
  return { promise, resolve };
}
