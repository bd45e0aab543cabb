// Runs the code in the tables of docs/coming-from-js.md.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { check, must } from "../../mod.ts";

const page = readFileSync(new URL("../../docs/coming-from-js.md", import.meta.url), "utf8");

/** The code in each cell of the table below `heading`. */
function table(heading) {
  const [rows] = /(?:^\|.*\n)+/m.exec(page.slice(page.indexOf(`# ${heading}\n`)));
  return rows.trim().split("\n").slice(2)
    .map((row) => row.split("|").slice(1, -1).map((cell) => /`(.*?)`/.exec(cell)?.[1]));
}

const fail = () => {
  throw new RangeError("too far");
};

function grid(choices) {
  return Object.entries(choices).reduce(
    (all, [name, values]) => all.flatMap((some) => values.map((v) => ({ ...some, [name]: v }))),
    [{}],
  );
}

/** Every mix of the values that make sense for the variables of `code`. */
function samples(code, makeMock) {
  const uses = (name) => new RegExp(`\\b${name}\\b`).test(code);
  const record = { a: 1 },
    called = (...calls) => {
      const mock = makeMock();
      for (const args of calls) mock(...args);
      return mock;
    };
  if (uses("mock")) {
    const mock = [called(), called([1, 2]), called([2, 1], [1, 2]), called([1, 2], [2, 1])];
    return grid({ mock, a: [1], b: [2, 3], n: [1, 2] });
  }
  if (uses("fn")) {
    const fn = uses("await") ? [() => Promise.resolve(1), () => Promise.resolve().then(fail)] : [
      () => 1,
      fail,
    ];
    return grid({ fn, Class: [Error, RangeError, TypeError], part: ["far", "x"], want: [1, 2] });
  }
  if (uses("text")) return grid({ text: ["abc", "", "B"], part: ["b", "x"], re: [/b/, /^b/i] });
  if (uses("list")) {
    const list = [[], [1, { a: 1 }], [{ a: 2 }]];
    return grid({ list, item: [1, record], want: [[record, 1], [2]], n: [0, 2] });
  }
  if (uses("n")) return grid({ have: [0, 1, 1.004, 1.006, 2], n: [1] });
  const records = [record, { a: 1 }, { a: 2 }, { a: 1, b: [2] }];
  if (uses("key")) return grid({ have: records, key: ["a", "b"], want: [1, [2]] });
  if (uses("subset")) return grid({ have: records, want: records });
  if (uses("Class")) return grid({ have: [record, [], new Date(0)], Class: [Object, Array, Date] });
  const values = [...records, { a: 1, b: undefined }, null, undefined, 0, 1, "", "1", NaN, [1]];
  return grid({ have: values, want: values });
}

const AsyncFunction = (async () => {}).constructor;

async function passes(code, scope) {
  const run = new AsyncFunction(...Object.keys(scope), code);
  try {
    await run(...Object.values(scope));
    return true;
  } catch (error) {
    if (error instanceof ReferenceError) throw error;
    return false;
  }
}

/** Like `passes`, but also holds the code to its `expect.assertions`, as a runner does. */
async function passesAsTest(code, scope) {
  if (!code.includes("expect.assertions")) return passes(code, scope);
  scope.expect.setState({ assertionCalls: 0 });
  const passed = await passes(code, scope);
  const { assertionCalls, expectedAssertionsNumber } = scope.expect.getState();
  return passed && assertionCalls === expectedAssertionsNumber;
}

/** Checks that the code in `column` gives our verdicts, and returns the number of rows tried. */
export async function tryMatchers(column, library, makeMock, heading = "Matchers") {
  const rows = table(heading).filter((row) => row[column]);
  for (const row of rows) {
    const verdicts = new Set();
    for (const sample of samples(row.at(-1), makeMock)) {
      const ours = await passes(row.at(-1), { check, must, ...sample });
      const theirs = await passesAsTest(row[column], { ...library, ...sample });
      assert.deepEqual({ row, sample, passes: ours }, { row, sample, passes: theirs });
      verdicts.add(ours);
    }
    assert.equal(verdicts.size, 2, `${row.at(-1)} was not seen both to pass and to fail`);
  }
  return rows.length;
}

/** Checks the table of differences against `expect`, and returns the number of rows tried. */
export async function tryDifferences(expect) {
  const rows = table("Where the verdicts differ");
  for (const [theirs, ours] of rows) {
    assert.ok(await passes(theirs, { expect }), theirs);
    assert.ok(!await passes(ours, { must }), ours);
  }
  return rows.length;
}

/** The verdict on each swapped call, given values for which the call that was meant fails. */
export function trySwaps() {
  const scope = { must, total: 1, body: "password=1", count: 3, user: {}, text: "" };
  return Promise.all(table("The traps of `(want, have)`").map(([code]) => passes(code, scope)));
}
