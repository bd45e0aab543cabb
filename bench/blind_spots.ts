// Times `noBlindSpots` on a sample of 1,000 leaves, with `equal` as the helper. It has no peer.

import { noBlindSpots } from "../assert/blind_spots/no_blind_spots.ts";
import { assert, record } from "../mod.ts";
import { duration, measure } from "./harness.ts";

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
  const want = sample();
  const [ours] = await measure({
    async ours() {
      const { errors } = await record((t) =>
        noBlindSpots(t, sample, (t, have) => assert(t).equal(want, have))
      );
      if (errors.length > 0) throw new Error(errors.join("\n"));
    },
  });
  const verdict = ours! <= TARGET_MS ? "met" : "MISSED";
  console.log(
    `noBlindSpots, ${LEAVES} leaves: ${duration(ours!)} (target ${
      duration(TARGET_MS)
    }: ${verdict})`,
  );
}

if (import.meta.main) await reportBlindSpots();
