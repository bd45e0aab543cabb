import { readdirSync, readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { runInNewContext } from "node:vm";
import { assert, dump, jsontype, verify, withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

const sample = () => ({
  at: new Date(0),
  list: [1],
  map: new Map([["k", new Set([/x/])]]),
});

test(
  "accepts values from another realm",
  withT(async (t) => {
    // Under Jest, all that Node's own functions return is foreign; `node:vm` is so everywhere.
    note(structuredClone([]) instanceof Array);
    assert(t).equal(sample(), structuredClone(sample()));
    assert(t).equal(
      [{ at: new Date(0) }],
      runInNewContext("[{ at: new Date(0) }]"),
    );
    assert(t).equal(dump(sample()), dump(structuredClone(sample())));
    assert(t).equal(
      jsontype.stringify(sample()),
      jsontype.stringify(structuredClone(sample())),
    );

    const directory = t.tempDir();
    assert(t).equal([], readdirSync(directory));
    assert(t).type(Array, readdirSync(directory));
    assert(t).errorContain(
      "ENOENT",
      assert(t).throws(Error, () => readFileSync(`${directory}/no`)),
    );
    await assert(t).rejects(/ENOENT/, readFile(`${directory}/no`));
  }),
);

test(
  "sees their differences",
  withT((t) => {
    verify(t).equal(new Map([["k", 1]]), structuredClone(new Map([["k", 2]]))); // <differs>
  }),
);
