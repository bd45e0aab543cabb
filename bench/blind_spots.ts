// Times `noBlindSpots` on a sample of 1,000 leaves, with `equal` as the helper. It has no peer.

import { assert, noBlindSpots, record } from "../mod.ts";
import { duration, isChosen, measure, serveIfPaired } from "./harness.ts";

const LEAVES = 1000;
const TARGET_MS = 2000;

const sample = () =>
  Array.from({ length: LEAVES / 5 }, (_, id) => ({
    id,
    name: `user ${id}`,
    active: id % 2 === 0,
    address: { city: "Oslo", since: new Date(id) },
  }));

export async function reportBlindSpots(): Promise<void> {
  const work = `noBlindSpots, ${LEAVES} leaves`;
  const want = sample();
  const ours = async () => {
    const { errors } = await record((t) =>
      noBlindSpots(t, sample, (t, have) => assert(t).equal(want, have))
    );
    if (errors.length > 0) throw new Error(errors.join("\n"));
  };
  if (!isChosen(work) || await serveIfPaired(work, ours)) return;
  const [time] = await measure({ ours });
  const verdict = time! <= TARGET_MS ? "met" : "MISSED";
  console.log(`${work}: ${duration(time!)} (target ${duration(TARGET_MS)}: ${verdict})`);
}
