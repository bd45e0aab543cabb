import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { configure, where } from "../../check/mod.ts";
import { test } from "../../dev/test.ts";
import { ANY, sameArgument } from "./argument_rule.ts";

test("on plain data it agrees with node:util", () => {
  const data = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value)));
  fc.assert(
    fc.property(
      data,
      data,
      (a, b) =>
        sameArgument(a, structuredClone(a)) && sameArgument(a, b) === isDeepStrictEqual(a, b),
    ),
    { seed: 1 },
  );
});

test("built-ins match by content", () => {
  const makers = [
    (n: number) => new Map([["k", { n }]]),
    (n: number) => new Set([n]),
    (n: number) => new Uint8Array([n]),
    (n: number) => new Error(`${n}`),
    (n: number) => Object.assign(new Error(), { name: `${n}` }),
    (n: number) => new Date(n),
    (n: number) => new RegExp(`${"a".repeat(20_000)}${n}`),
    (n: number) => new URL(`file:///${n}`),
    (n: number) => ({ same: 0, [n]: undefined }),
  ];
  for (const make of makers) {
    assert.deepEqual([sameArgument(make(1), make(1)), sameArgument(make(1), make(2))], [
      true,
      false,
    ]);
  }
});

test("what differs in type or size, or could hide something, does not match", () => {
  const cycle = () => ((list: unknown[]) => (list.push(list), list))([]);
  class Secret {}
  const pairs = [
    [{ length: 0 }, []],
    [{}, { a: 1 }],
    [[ANY], []],
    [1, ANY],
    [new Uint8Array(1), new Int8Array(1)],
    [new Secret(), new Secret()],
    [() => {}, () => {}],
    [cycle(), cycle()],
  ];
  for (const [want, have] of pairs) assert.equal(sameArgument(want, have), false);
  assert.ok(sameArgument([{ a: ANY }, Secret, NaN], [{ a: 1 }, Secret, NaN]));
});

test("the order of a collection, the sign of zero and unlisted keys count", () => {
  const unlisted = Object.defineProperty({}, "a", { value: 1 });
  const pairs = [[new Set([1, 2]), new Set([2, 1])], [[0], [-0]], [{}, unlisted]];
  for (const [want, have] of pairs) assert.equal(sameArgument(want, have), false);
});

test("the defaults and placeholders of checks have no say", () => {
  const undo = configure({ epsilon: 1, unordered: true });
  const verdicts = [[1, 2], [new Set([1, 2]), new Set([2, 1])], [where(() => undefined), 1]]
    .map(([want, have]) => sameArgument([want], [have]));
  undo();
  assert.deepEqual(verdicts, [false, false, false]);
});
