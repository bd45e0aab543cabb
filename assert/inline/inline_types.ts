// Compile-time tests of `inline`. The end-to-end test also type-checks every form that is written.

import { check, inline, must } from "../../mod.ts";

type Json = null | number | string | Json[] | { [key: string]: Json };

export class Secret {
  #value = 1;
  read(): number {
    return this.#value;
  }
}

export function accepted(have: { state: "open" | "paid"; pairs: [number, string][] }): void {
  must.equal(inline(), have);
  must.equal(inline({ state: "paid", pairs: [[1, "a"]] }), have);
  must.equal(inline({ state: check.where.notEmpty(), pairs: [] }), have);
  const rows = [{ want: inline() }, { want: inline({ state: "open", pairs: [] }) }];
  for (const { want } of rows) must.equal(want, have);
}

export function variablesKeepTheirTypes(secret: Secret, json: Json, any: unknown): void {
  must.equal(inline({ secret, json, any, list: [1] }), { secret, json, any, list: [2] });
}

export function rejected(have: { state: "open" | "paid"; total: number }): void {
  // @ts-expect-error A string is no number.
  must.equal(inline("1"), have.total);
  // @ts-expect-error There is no such state.
  must.equal(inline({ state: "lost", total: 1 }), have);
  // @ts-expect-error A property is missing.
  must.equal(inline({ total: 1 }), have);
  // @ts-expect-error A Set is no Map.
  must.equal(inline(new Set([1])), new Map([[1, 1]]));
  // @ts-expect-error It is no assertion.
  inline(1, have.total);
}

interface Stock {
  tags: Set<"new" | "gift" | 1>;
  pairs: ReadonlySet<[number, "a" | "b"]>;
  byId: Map<1 | 2, { state: "open" | "paid"; note?: string; sizes: number[] }>;
  nested: Map<string, Set<"a" | "b">>;
  flags: Map<string, boolean>;
  lists: Map<string, ("a" | "b")[]>;
}

export function mapsAndSets<Any>(
  have: Stock,
  helper: (want: Partial<Stock>) => void,
  any: Any,
  unknown: unknown,
  json: Set<Json>,
): void {
  const filled = inline({
    tags: new Set(["gift", 1]),
    pairs: new Set([[1, "a"], [2, "b"]]),
    byId: new Map([[1, { state: "open", sizes: [] }], [2, { state: "paid", sizes: [1, 2] }]]),
    nested: new Map([["x", new Set(["a"])]]),
    flags: new Map([["x", true], ["y", false]]),
    lists: new Map([["x", ["a"]], ["y", ["b", "a"]]]),
  });
  must.equal(filled, have);
  helper(filled);
  helper(inline({ tags: new Set([]), pairs: new Set(), byId: new Map([]), flags: new Map() }));
  helper(inline({ nested: new Map<unknown, unknown>([["x", new Set(["a"])], ["y", new Set()]]) }));
  helper(inline({ nested: new Map([["x", new Set(["a"])], ["y", new Set(["b"])]]) }));
  helper(
    inline({
      byId: new Map([[1, { state: "open", sizes: [] }], [2, {
        state: "paid",
        note: "",
        sizes: [],
      }]]),
    }),
  );
  must.equal(inline(new Set([{ a: 1 }, { b: 2 }])), new Set<Record<string, number>>());
  must.equal(inline(new Set([{ a: 1 }, { b: 2 }])), new Set<Json>());
  must.equal(
    inline(new Map([[1, { a: new Set([1]) }], [2, { a: new Set([2]) }]])),
    new Map<number, { a: Set<number> }>(),
  );
  must.equal(inline(new Map([[1, [[1]]], [2, [[2, 3]]]])), new Map<number, number[][]>());
  must.equal(inline(json), json);
  must.equal(inline(unknown), unknown);
  inline(any);

  // @ts-expect-error There is no such tag.
  helper(inline({ tags: new Set(["old"]) }));
  // @ts-expect-error The same, where the type of have is inferred.
  must.equal(inline(new Set(["old"])), have.tags);
  // @ts-expect-error A number is no string.
  must.equal(inline(new Set([1])), new Set(["a"]));
  // @ts-expect-error A number is no boolean.
  must.equal(inline(new Map([["x", 1]])), have.flags);
  // @ts-expect-error There is no such key.
  helper(inline({ byId: new Map([[3, { state: "open", sizes: [] }]]) }));
}
