// Random values for property tests. A recipe is plain data from which any number of equal values
// can be built, so a copy never depends on the code under test.

import fc from "fast-check";

export type Recipe =
  | { type: "leaf"; value: unknown }
  | { type: "date" | "url" | "regexp" | "boxed" | "bytes" | "purse"; n: number }
  | { type: "array" | "set"; items: Recipe[] }
  | { type: "object" | "instance" | "map" | "error"; keys: string[]; items: Recipe[] }
  | { type: "keyed"; items: Recipe[] };

export class Thing {}

export class Purse {
  #coins: unknown;
  constructor(coins: unknown) {
    this.#coins = coins;
  }
  get coins(): unknown {
    return this.#coins;
  }
}

// The pools are small so that two random values often agree in part or in whole.
const leaves = [0, 1, 2, NaN, "", "a", "b", 1n, true, null, undefined];
const keys = fc.uniqueArray(fc.constantFrom("a", "b", "c", "x-y"), { maxLength: 3 });

/** Recipes; `hidden` adds a class with a private field. */
export function recipes({ hidden = true } = {}): fc.Arbitrary<Recipe> {
  const scalars = ["date", "url", "regexp", "boxed", "bytes", ...hidden ? ["purse"] : []];
  return fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 4 },
      tie("leaf"),
      tie("scalar"),
      tie("list"),
      tie("record"),
      tie("record"),
    ),
    leaf: fc.constantFrom(...leaves).map((value) => ({ type: "leaf", value })),
    scalar: fc.record({ type: fc.constantFrom(...scalars), n: fc.nat(2) }),
    list: fc.record({
      type: fc.constantFrom("array", "array", "set", "keyed"),
      items: fc.array(tie("any"), { maxLength: 4 }),
    }),
    record: fc.tuple(
      fc.constantFrom("object", "object", "instance", "map", "error"),
      keys,
      fc.array(tie("any"), { minLength: 3, maxLength: 3 }),
    ).map(([type, keys, items]) => ({ type, keys, items: items.slice(0, keys.length) })),
  })).any as fc.Arbitrary<Recipe>;
}

/** Builds a value; `reversed` turns round every order that should not matter. */
export function build(recipe: Recipe, reversed = false): unknown {
  if (recipe.type === "leaf") return recipe.value;
  if ("n" in recipe) {
    const { n } = recipe;
    return {
      date: () => new Date(n),
      url: () => new URL(`https://example.com/${n}`),
      regexp: () => new RegExp(`a${n}`),
      boxed: () => Object(n),
      bytes: () => Uint8Array.of(7, n),
      purse: () => new Purse(n),
    }[recipe.type]();
  }
  const order = <Item>(list: Item[]): Item[] => reversed ? list.toReversed() : list;
  const items = recipe.items.map((item) => build(item, reversed));
  if (recipe.type === "keyed") return new Map(order(items.map((item, i) => [{ k: i % 2 }, item])));
  if (!("keys" in recipe)) return recipe.type === "set" ? new Set(order(items)) : items;
  const entries = order(recipe.keys.map((key, i) => [key, items[i]] as const));
  if (recipe.type === "map") return new Map(entries);
  const base = { object: () => ({}), instance: () => new Thing(), error: () => new Error("e") };
  return Object.assign(base[recipe.type](), Object.fromEntries(entries));
}

/**
 * Replaces the part of a recipe that `choices` lead to, and gives the trail there. If that
 * passes through members in no order, the trail stops at their collection and `isRough` is set.
 */
export function replace(
  recipe: Recipe,
  choices: number[],
  part: Recipe,
  trail = "",
): { recipe: Recipe; trail: string; isRough?: boolean } {
  if (!("items" in recipe) || recipe.items.length === 0 || choices.length === 0) {
    return { recipe: part, trail };
  }
  const i = choices[0]! % recipe.items.length, key = "keys" in recipe ? recipe.keys[i] : undefined;
  const start = trail ||
    {
      instance: "Thing",
      map: "Map",
      keyed: "Map",
      set: "Set",
      error: "Error",
      array: "",
      object: "",
    }[recipe.type];
  const step = key === undefined
    ? `[${i}]`
    : recipe.type === "map" || key === "x-y"
    ? `["${key}"]`
    : start
    ? `.${key}`
    : key;
  const inner = replace(recipe.items[i]!, choices.slice(1), part, start + step);
  const isUnordered = recipe.type === "set" || recipe.type === "keyed";
  return {
    recipe: { ...recipe, items: recipe.items.with(i, inner.recipe) },
    trail: isUnordered ? start : inner.trail,
    isRough: isUnordered || inner.isRough,
  };
}

/** A path into a recipe, for {@linkcode replace}. */
export const choices = fc.array(fc.nat(), { minLength: 1, maxLength: 4 });

/** Two recipes that differ in one part at most. */
export function neighbours(options?: { hidden?: boolean }): fc.Arbitrary<[Recipe, Recipe]> {
  return fc.tuple(recipes(options), choices, recipes(options))
    .map(([recipe, path, part]) => [recipe, replace(recipe, [...path, 0, 0], part).recipe]);
}
