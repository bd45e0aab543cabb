import { dump } from "../dump/mod.ts";
import { readEnv } from "../internal/host/env.ts";
import { missingFlag } from "../internal/host/permission.ts";
import { lineage, type Link, linkOf } from "./link.ts";
import { blame } from "./site.ts";
import type { T } from "./t.ts";

/** A repeatable source of random values, from {@linkcode random}. Not for cryptography. */
export interface Random {
  /** The value of `WANTHAVE_SEED` that repeats this sequence. */
  readonly seed: string;
  /** An integer from `min` to `max`, both included. */
  int(min: number, max: number): number;
  /** A number from `min` (0) up to, but not including, `max` (1). */
  float(min?: number, max?: number): number;
  /** `length` bytes. */
  bytes(length: number): Uint8Array;
  /** One of `items`. */
  pick<Item>(items: Iterable<Item>): Item;
  /** A new array of `items` in random order. */
  shuffle<Item>(items: Iterable<Item>): Item[];
}

const VARIABLE = "WANTHAVE_SEED";
const TWO_53 = 2 ** 53;

let processSeed: string | undefined;
const announced = new WeakSet<Link>();

/**
 * Returns random values that depend only on the test's name, `salt` and `WANTHAVE_SEED`, and are
 * the same on every runtime. Without the variable each run has a new seed. A failed test logs it.
 *
 * @example
 * ```ts
 * import { assert, random, withT } from "@wanthave/testing";
 *
 * Deno.test("sorting undoes a shuffle", withT((t) => {
 *   assert(t).equal([1, 2, 3], random(t).shuffle([1, 2, 3]).sort());
 * }));
 * ```
 */
export function random(t: T, ...salt: unknown[]): Random {
  const link = linkOf(t);
  const seed = readEnv(VARIABLE) ||
    (processSeed ??= String(crypto.getRandomValues(new Uint32Array(1))[0]));
  announce(link, seed);
  const whole = { flat: true, maxDepth: Infinity, maxLength: Infinity };
  // Bun joins the names of a test and its suites with spaces, where the others have slashes.
  const name = link.name().replaceAll("/", " ");
  const next = generator(JSON.stringify([seed, name, dump(salt, whole)]));
  const bits53 = () => (next() >>> 11) * 2 ** 32 + next();
  const below = (count: number): number => {
    // Draws past the last whole multiple of `count` would favour the small results.
    const limit = TWO_53 - TWO_53 % count;
    let draw;
    do draw = bits53(); while (draw >= limit);
    return draw % count;
  };
  return {
    seed,
    int(min, max) {
      if (![min, max, max - min].every(Number.isSafeInteger) || min > max) {
        refuse("int needs safe integers min <= max, less than 2^53 apart", min, max);
      }
      return min + below(max - min + 1);
    },
    float(min = 0, max = 1) {
      if (![min, max, max - min].every(Number.isFinite) || min >= max) {
        refuse("float needs finite numbers min < max", min, max);
      }
      const value = min + bits53() / TWO_53 * (max - min);
      return value < max ? value : min; // Rounding can reach `max`.
    },
    bytes(length) {
      if (!Number.isSafeInteger(length) || length < 0) refuse("bytes needs a length", length);
      return new Uint8Array(length).map(() => next() >>> 24);
    },
    pick<Item>(items: Iterable<Item>) {
      const all: Item[] = Array.isArray(items) ? items : [...items];
      if (all.length === 0) refuse("pick needs at least one item", items);
      return all[below(all.length)]!;
    },
    shuffle(items) {
      const all = [...items];
      for (let i = all.length - 1; i > 0; i--) {
        const j = below(i + 1);
        [all[i], all[j]] = [all[j]!, all[i]!];
      }
      return all;
    },
  };
}

function refuse(need: string, ...args: unknown[]): never {
  throw new RangeError(`${need}, not ${args.map((arg) => dump(arg)).join(" and ")}`);
}

/** Has the seed logged by whichever fails: `link`, or a test that it runs in. */
function announce(link: Link, seed: string): void {
  const site = link.helpers.site();
  const flag = missingFlag({ name: "env", variable: VARIABLE });
  const text = `to repeat the random values, run with ${VARIABLE}=${seed}`;
  for (const each of lineage(link)) {
    // The failure of an attempt or a stage counts only if it becomes that of its test.
    const isPart = each.kind === "standalone" && each.parent !== undefined;
    if (!isPart && !announced.has(each)) {
      announced.add(each);
      const log = () => each.log(flag ? `${text} and ${flag}` : text);
      each.atEnd(() => each.failed() && blame(site, log));
    }
    if (each.kind === "test") return;
  }
}

/** Chris Doty-Humphrey's sfc32. It uses 32-bit integer steps only, which no engine rounds. */
function generator(key: string): () => number {
  let [a, b, c, counter] = [0, 0, 0, 1];
  const next = () => {
    const result = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return result >>> 0;
  };
  for (let i = 0; i < key.length; i++) {
    a ^= key.charCodeAt(i);
    for (let round = 0; round < 4; round++) next();
  }
  for (let round = 0; round < 12; round++) next();
  return next;
}
