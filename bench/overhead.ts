// What the library adds to a test: a passing assertion, and `withT`.

import { assert, withT } from "../mod.ts";
import { duration, isChosen, measure, report, serveIfPaired } from "./harness.ts";
import { expect } from "./jest.ts";

const MAX_WITH_T_MS = 0.02;

/** Prints the two costs. */
export async function reportOverhead(): Promise<void> {
  await withT((t) =>
    report([{
      work: "a passing assert(t).equal(1, 1)",
      target: 0.1,
      ours: () => assert(t).equal(1, 1),
      peers: { "Jest toBe": () => expect(1).toBe(1) },
    }])
  )();

  const work = "withT per empty test";
  const empty = (): void => {};
  const ours = () => withT(empty)();
  if (!isChosen(work) || await serveIfPaired(work, ours)) return;
  const [wrapped, bare] = await measure({ ours, empty });
  const cost = wrapped! - bare!;
  const verdict = cost <= MAX_WITH_T_MS ? "met" : "MISSED";
  console.log(
    `${work}: ${duration(cost)} (target ${duration(MAX_WITH_T_MS)}: ${verdict})`,
  );
}
