import assert from "node:assert/strict";
import { test } from "../../../dev/test.ts";
import { Purse, Thing } from "../../../dev/values.ts";
import { fails, passes, reportDetails } from "../../../dev/verdicts.ts";
import { equal, subset, where } from "../../mod.ts";

const thing = (fields) => Object.assign(new Thing(), fields);
const hint = (result) => reportDetails(result).hint;

test("a report suggests the options that would settle the failure, and no others", () => {
  const forUndefined =
    "only properties that are undefined differ; to allow that, pass { ignoreUndefined: true }";
  assert.equal(hint(equal([{ a: 1 }], [{ a: 1, b: undefined }])), forUndefined);
  assert.equal(hint(subset({ b: undefined }, { a: 1 })), forUndefined);
  assert.equal(
    hint(equal(new Set([{ a: 1 }, 2]), new Set([2, thing({ a: 1 })]))),
    "only classes differ; to allow that, pass { ignoreClasses: true }",
  );
  assert.equal(
    hint(equal({}, thing({ a: undefined }))),
    "only classes and properties that are undefined differ; to allow that, pass " +
      "{ ignoreUndefined: true, ignoreClasses: true }",
  );
  assert.equal(hint(equal({}, thing({ a: undefined }), { ignoreClasses: true })), forUndefined);
  assert.equal(hint(equal({ a: 1 }, { a: 2, b: undefined })), undefined);
  assert.equal(hint(equal({ a: 1 }, thing({ a: 2 }))), undefined);
  assert.equal(hint(equal({}, new Purse(1))), undefined);
});

test("under ignoreUndefined, a where is asked about an absent property", () => {
  const options = { ignoreUndefined: true };
  passes(equal({ a: where.nil() }, {}, options));
  assert.equal(equal({ a: where.notNil() }, {}, options).trail, "a");
  assert.equal(equal({ a: where.nil() }, {}).trail, "a");
});

test("ignoreClasses with skipPrivate does not make an empty record of an instance", () => {
  assert.ok(equal({}, thing({ _n: 1 }), { ignoreClasses: true, skipPrivate: true }));
});

test("a prototype that is no class is named", () => {
  fails((o) => equal({}, Object.create({}), o), "expected values to be equal", {
    want: "{}",
    have: "Object {}",
    "want prototype": "Object.prototype",
    "have prototype": "{}",
  });
  const rows = equal(Object.create({ a: 1 }), Object.create({ a: 1 })).rows;
  assert.deepEqual(rows.slice(2).map(({ value }) => value), ["{a: 1}", "{a: 1} (another object)"]);
});
