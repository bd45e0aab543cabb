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
