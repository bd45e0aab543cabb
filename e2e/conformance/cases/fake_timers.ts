// The fakes are in place before the library loads.
import { clock } from "./faked.mjs";
import { assert, check, eventually, record, stages, withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

test(
  "waits go on in real time",
  withT(async (t) => {
    let n = 0;
    await eventually(t, { within: "30s" }, () => ++n > 2);
    await assert(t).wait("30s", () => ++n > 5);
    note((await check.wait(30, () => false))?.header);
    note((await check.willClose(30, new AbortController().signal))?.header);
    note((await record((t) => stages(t).wait("nobody"))).errors[0]!.split("\n")[0]);
  }),
);

test(
  "the fake clock drives them too",
  withT(async (t) => {
    const waiting = check.wait("1h", () => false, { every: "1h" });
    clock.advance(3_600_000);
    assert(t).notNil(await waiting);
  }),
);

test(
  "and does not use up a timeout",
  withT(() => {
    clock.advance(3_600_000);
  }, { timeout: "30s" }),
);

test(
  "which expires in real time",
  withT((t) => {
    t.cleanup(clock.restore);
    return new Promise(() => {});
  }, { timeout: 50 }),
);
