import { assert, check, dump, jsontype, noBlindSpots, until, withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

const sample = () => ({
  at: new Date(0),
  ids: new Set([1n]),
  bytes: new Uint8Array(300),
  url: new URL("a:b"),
});

test(
  "values",
  withT(async (t) => {
    assert(t).equal(sample(), jsontype.parse(jsontype.stringify(sample())));
    assert(t).equal(
      '{a: Map {"k" => Date(1970-01-01T00:00:00Z)}}',
      dump({ a: new Map([["k", new Date(0)]]) }, { flat: true }),
    );
    await assert(t).response({ status: 200, json: [1] }, Response.json([1]));
    assert(t).equal(0, await until(t, { within: "30s" }, () => 0));
    await noBlindSpots(t, () => ({ a: [1] }), (_, have) => check.equal({ a: [1] }, have));
    if (!("document" in globalThis)) return;
    const field = (value: string) => Object.assign(document.createElement("input"), { value });
    assert(t).equal(field("a"), field("a"));
    note(check.equal(field("a"), field("b"))?.rows.map(({ value }) => value));
  }),
);

test(
  "a fatal in a timer",
  withT((t) => {
    setTimeout(() => {
      t.fatal("late"); // <timer>
    });
    return new Promise(() => {});
  }),
);
