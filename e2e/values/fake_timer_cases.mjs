// What has to hold of dates under any library's fake timers.

import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { fakeDateFiles } from "./fake_date_files.mjs";

export const NOW = Date.UTC(2025, 0, 2);

/** `install` fakes the clock at `NOW`, and returns what restores it. */
export async function tryFakeTimers(install, { writesClockDate = false } = {}) {
  const RealDate = Date, real = new Date(NOW);
  class Before extends Date {}
  const restore = install(), fake = new Date();
  let library;
  try {
    assert.equal(+fake, NOW);
    // The first call of a process loads the library under the fakes.
    library = await import("../../mod.ts");
    tryDates(library, real, fake, [RealDate, Date]);
    trySubclass(library, new Before(NOW), [real, fake]);
    class During extends Date {}
    // The fakes of node:test and @std make plain dates, whatever the subclass.
    const during = new During(NOW);
    if (Object.getPrototypeOf(during) === During.prototype) {
      trySubclass(library, during, [real, fake]);
    }
    if (writesClockDate) await tryGoldenFiles(library, real);
  } finally {
    restore();
  }
  tryDates(library, real, fake, [Date]);
}

function tryDates({ check, dump, jsontype }, real, fake, types) {
  for (const [a, b] of [[real, fake], [fake, real]]) {
    assert.ifError(check.equal({ at: a }, { at: b }));
    assert.ifError(check.equal(new Set([a, {}]), new Set([{}, b])));
    assert.ifError(check.has(a, [b]));
    assert.ifError(check.sameType(a, b));
    assert.ifError(check.cloned(a, b));
    assert.ifError(check.time(a, b));
    assert.ok(check.notEqual(a, b));
    assert.equal(dump(a), "Date(2025-01-02T00:00:00Z)");
    for (const type of types) {
      assert.ifError(check.type(type, a));
      assert.match(check.type(type, 1).message, /want: Date\n/);
      assert.equal(dump(a, { dumpers: [[type, () => "mine"]] }), "mine");
    }
    const text = jsontype.stringify([a]);
    assert.equal(text, '[{"type":"time.Time","value":"2025-01-02T00:00:00Z"}]');
    assert.ifError(check.equal([b], jsontype.parse(text)));
  }
  assert.equal(
    check.equal(new Date(0), fake).message,
    "expected values to be equal:\n  want: Date(1970-01-01T00:00:00Z)\n  have: Date(2025-01-02T00:00:00Z)",
  );
  const exact = '{"type":"time.Time","value":"2025-01-02T00:00:00.000000001+02:00"}';
  assert.equal(jsontype.stringify(jsontype.parse(exact)), exact);
}

function trySubclass({ check, dump, jsontype }, own, dates) {
  const type = Object.getPrototypeOf(own).constructor;
  assert.equal(dump(own), `${type.name}(2025-01-02T00:00:00Z)`);
  assert.throws(() => jsontype.stringify(own), new RegExp(`no converter for class ${type.name}`));
  assert.ifError(check.type(type, own));
  for (const date of dates) {
    assert.ifError(check.notEqual(date, own));
    assert.ok(check.type(type, date));
  }
}

async function tryGoldenFiles({ golden, record }, real) {
  for (const [time, failures] of [[0, 0], [1, 1]]) {
    for (const [name, [value, options]] of Object.entries(fakeDateFiles(real, time))) {
      const path = fileURLToPath(new URL(`testdata/${name}`, import.meta.url));
      const { errors } = await record((t) => golden(t, path, value, options));
      assert.equal(errors.length, failures, `${name}: ${errors}`);
    }
  }
}
