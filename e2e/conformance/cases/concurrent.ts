import { type T, withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { concurrently } from "./runner.mjs";

let arrived = 0;
let open: () => void;
const gate = new Promise<void>((resolve) => open = resolve);

/** Resolves only once both tests are running. */
function meet(t: T, who: string): Promise<void> {
  t.cleanup(() => note({ who, name: t.name(), failed: t.failed() }));
  if (++arrived === 2) open();
  return gate;
}

concurrently("pair", [
  [
    "bad",
    withT(async (t) => {
      await meet(t, "bad");
      t.error("only this one"); // <bad>
    }),
  ],
  [
    "good",
    withT(async (t) => {
      await meet(t, "good");
      await new Promise((resolve) => setTimeout(resolve, 20));
    }),
  ],
]);
