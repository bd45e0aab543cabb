import { StageGroup } from "./stage_group.ts";
import type { T } from "./t.ts";
import { timeoutOf } from "./waiting.ts";
import type { WithTOptions } from "./with_t.ts";

/** The concurrent parts of one test, from {@linkcode stages}. */
export interface Stages {
  /** Starts `fn` as the stage `name`, on a `T` of its own. */
  stage(name: string, fn: (t: T) => unknown): void;
  /** Starts `count` copies of `fn`, numbered from 0. The stage is done when all of them are. */
  stage(name: string, count: number, fn: (t: T, index: number) => unknown): void;
  /** Waits until these stages are done and these barriers passed. They may start later. */
  wait(...names: string[]): Promise<void>;
  /** Arrives at the barrier `name`, and waits until `count` callers have. */
  barrier(name: string, count: number): Promise<void>;
  /** Fails the test because the barrier `name` cannot be reached, and releases all who wait. */
  failBarrier(name: string): void;
}

/**
 * Runs named parts of a test concurrently. The first stage to fail fails the test under its name,
 * and whoever waits is then stopped. When everyone waits and nothing can end it, the test fails
 * with who waits for what. No wait lasts longer than `timeout`, 30 seconds by default.
 *
 * @example
 * ```ts
 * import { assert, stages, withT } from "@wanthave/testing";
 *
 * Deno.test("each job is taken once", withT(async (t) => {
 *   const { stage, barrier, wait } = stages(t);
 *   const queue: number[] = [];
 *   stage("producer", async () => {
 *     queue.push(1, 2, 3);
 *     await barrier("filled", 4);
 *   });
 *   stage("consumer", 3, async (t) => {
 *     await barrier("filled", 4);
 *     assert(t).notNil(queue.pop());
 *   });
 *   await wait("producer", "consumer");
 *   assert(t).empty(queue);
 * }));
 * ```
 */
export function stages(t: T, options?: Pick<WithTOptions, "timeout">): Stages {
  const group = new StageGroup(t, timeoutOf("stages", options?.timeout ?? 30_000));
  return {
    stage: (name: string, ...rest: unknown[]) =>
      rest.length > 1 ? group.start(name, rest[0], rest[1]) : group.start(name, 1, rest[0]),
    wait: (...names) => group.wait(names),
    barrier: (name, count) => group.barrier(name, count),
    failBarrier: (name) => group.failBarrier(name),
  };
}
