// Fingerprints of values, for sorting and aligning members before they are compared.
//
// Values that could be equal under the policy must get the same fingerprint. So whatever an option
// may ignore is left out. Hashing stops at a given depth, since equal values may have cycles of
// different lengths.

import { markupOf, markupText } from "../../../dump/markup.ts";
import { arrange } from "../../../internal/classes/collection.ts";
import { equalsOf } from "../../../internal/classes/equals.ts";
import { proxied } from "../../../internal/classes/proxied.ts";
import {
  bytesOf,
  type Elements,
  entriesOf,
  fieldsOf,
  membersOf,
  targetOf,
  textOf,
  timeOf,
  unbox,
} from "../../../internal/content.ts";
import { quote } from "../../../internal/escape.ts";
import {
  exposed,
  itemsOf,
  profileOf,
  read,
  readExposed,
  Thrown,
} from "../../../internal/exposure.ts";
import { isDense, propertyKeys } from "../../../internal/keys.ts";
import { type Kind, kindOf } from "../../../internal/kind.ts";
import { ANY } from "../../core/option_table.ts";
import type { Pair } from "../pair.ts";
import { isPlaceholder } from "../placeholder.ts";
import { hasLeafRule, omits, type Policy, typeChecker } from "../policy.ts";
import { bigNumberOf } from "../rules/reach.ts";

/** The fingerprints of two lists. */
export interface Fingerprints {
  readonly wants: number[];
  readonly haves: number[];
  /** For each want and then each have, a sum of the numbers that `epsilon` kept out of its print. */
  readonly weights: number[];
  /** No value was cut off at the depth, so a greater depth would give the same result. */
  readonly isWhole: boolean;
}

/** The nearest name above a value, or else its index in a member that is an array. */
type KeyAbove = string | number | undefined;

/**
 * Fingerprints the members of `pair`, or returns `undefined` where that cannot be done. With
 * `masksIndexes`, a member that is an array may hold a `where`: that index is left out of them all.
 */
export function fingerprints(
  wants: unknown[],
  haves: unknown[],
  depth: number,
  pair: Pair,
  policy: Policy,
  masksIndexes = false,
): Fingerprints | undefined {
  // A key that a pattern ends in, or that holds a `where`, is left out wherever it occurs.
  const ends = pair.cursor?.patterns.map(({ steps }) => steps.at(-1) ?? "") ?? [];
  if (ends.some((step) => !step.startsWith('"') || step.endsWith('()"'))) return;
  const masked = new Set<string | number>(ends), count = wants.length + haves.length;
  try {
    for (;;) {
      const known = masked.size;
      const hasher = new Hasher(policy, masked, count, masksIndexes ? depth - 1 : -1);
      const [want, have] = [hasher.all(wants, depth), hasher.all(haves, depth)];
      if (masked.size > known) continue;
      return { wants: want, haves: have, weights: hasher.weights, isWhole: hasher.isWhole };
    }
  } catch {
    return; // Too much work, a `where` with no key to mask, or a value that cannot be read.
  }
}

/** A subtree of more steps than this is remembered, so that sharing cannot multiply the work. */
const REMEMBER_AFTER_STEPS = 64;

/** The kinds that are told apart by their properties. */
const KEYED: ReadonlySet<Kind> = new Set<Kind>(["object", "instance", "error"]);

class Hasher {
  isWhole = true;
  readonly weights: number[] = [];
  #weight = 0;
  #work = 0;
  readonly #limit: number;
  readonly #policy: Policy;
  readonly #masked: Set<string | number>;
  /** The depth that is left at the elements of a member, if their indexes may be masked. */
  readonly #indexDepth: number;
  readonly #identities = new Map<unknown, number>();
  readonly #memo: Map<object, [print: number, weight: number]>[] = [];

  constructor(policy: Policy, masked: Set<string | number>, count: number, indexDepth: number) {
    this.#indexDepth = indexDepth;
    this.#policy = policy;
    this.#masked = masked;
    this.#limit = 2_000_000 + 5_000 * count;
  }

  all(values: unknown[], depth: number): number[] {
    return values.map((value) => {
      this.#weight = 0;
      const print = this.#hash(value, depth, undefined);
      this.weights.push(this.#weight);
      return print;
    });
  }

  /** `keyAbove` is masked if the value is a placeholder. */
  #hash(value: unknown, depth: number, keyAbove: KeyAbove): number {
    if (++this.#work > this.#limit) throw new RangeError("too much work");
    if ((typeof value === "object" || typeof value === "function") && isPlaceholder(value)) {
      if (keyAbove === undefined) throw new RangeError("nothing to mask");
      this.#masked.add(typeof keyAbove === "string" ? quote(keyAbove) : keyAbove);
      return 0;
    }
    const policy = this.#policy;
    if (policy.inspects && typeChecker(policy, value, value)) return 0;
    for (let i = 0; i < policy.leaves.length; i++) {
      const canonical = policy.leaves[i]!.canonical(value, policy);
      if (canonical === ANY) {
        if (Number.isFinite(value)) this.#weight += value as number;
        return 0;
      }
      value = canonical;
    }
    if (typeof value === "number") return hashNumber(value);
    if (typeof value === "string") return hashText(value);
    if (typeof value !== "object" || value === null) return this.#identity(value);
    if (this.#policy.partial || Thrown.is(value)) return 0;
    if (depth === 0) return (this.isWhole = false, 0);

    const known = this.#memo[depth]?.get(value);
    if (known !== undefined) return (this.#weight += known[1], known[0]);
    const work = this.#work, weight = this.#weight;
    const print = this.#object(value, kindOf(value), depth - 1, keyAbove);
    if (this.#work - work > REMEMBER_AFTER_STEPS) {
      (this.#memo[depth] ??= new Map()).set(value, [print, this.#weight - weight]);
    }
    return print;
  }

  #identity(value: unknown): number {
    let print = this.#identities.get(value);
    if (print === undefined) this.#identities.set(value, print = mix(7, this.#identities.size));
    return print;
  }

  /** The fingerprint of a named child. These are added up, so their order does not matter. */
  #field(key: unknown, value: unknown, depth: number, keyAbove: KeyAbove): number {
    const isNamed = typeof key === "string";
    if (isNamed && this.#masked.size > 0 && this.#masked.has(quote(key))) return 0;
    const name = isNamed && this.#policy.leaves.length === 0 && !this.#policy.inspects
      ? hashText(key)
      : this.#hash(key, depth, keyAbove);
    return mix(name, this.#scaled(name, value, depth, isNamed ? key : keyAbove));
  }

  // Each position scales its numbers differently, so that [1, 2] and [2, 1] get weights far apart.
  #scaled(position: number, value: unknown, depth: number, keyAbove: KeyAbove): number {
    const weight = this.#weight;
    const print = this.#hash(value, depth, keyAbove);
    this.#weight = weight + (this.#weight - weight) * (1 + (mix(6, position) & 0xffff) / 0x10000);
    return print;
  }

  #object(value: object, own: Kind, depth: number, keyAbove: KeyAbove): number {
    const proxy = own === "instance" ? proxied(value) : undefined, kind = proxy?.kind ?? own;
    const profile = profileOf(value, kind);
    const { useEquals } = this.#policy.options;
    if (profile?.isNode) return hashText(markupText(markupOf(value)));
    if ((profile?.declared && profile.hasEquals) || (useEquals && equalsOf(value))) return 0;
    const number = kind === "instance" ? bigNumberOf(value, this.#policy) : undefined;
    if (number !== undefined) return this.#hash(number, depth, keyAbove);
    if (profile?.collects) return this.#collection(value, depth, keyAbove);
    let sum = kind === "object" ? 0 : this.#content(proxy?.copy() ?? value, kind, depth, keyAbove);
    for (const key of KEYED.has(kind) ? propertyKeys(value, kind) : []) {
      if (omits(this.#policy, value, key)) continue;
      sum = sum + this.#field(key, read(value, key), depth, keyAbove) | 0;
    }
    // An instance that shows state through a hinted member may equal one that does not.
    const hints = profile?.hiddenStateHints ?? [];
    const readsExposed = profile?.hidden && !profile.hasEquals &&
      (profile.declared || hints.length === 0);
    for (const part of readsExposed ? exposed(profile) : []) {
      if (omits(this.#policy, value, part.key) || hints.some(({ key }) => key === part.key)) {
        continue;
      }
      const key = part.called ? Symbol.iterator : part.key;
      sum = sum + this.#field(key, readExposed(value, part, this.#policy.items), depth, keyAbove) |
        0;
    }
    return mix(1, sum);
  }

  #collection(value: object, depth: number, keyAbove: KeyAbove): number {
    const items = itemsOf(value, this.#policy.items);
    if (items === undefined || items.length === 0) return 0;
    const { content } = arrange(value, items);
    return this.#content(content, kindOf(content), depth, keyAbove);
  }

  #content(value: object, kind: Kind, depth: number, keyAbove: KeyAbove): number {
    const addMember = (sum: number, item: unknown): number => {
      const weight = this.#weight, print = this.#hash(item, depth, keyAbove);
      // Members have no position to scale by, so a square root keeps {1, 4} apart from {2, 3}.
      this.#weight += Math.sqrt(Math.abs(this.#weight - weight));
      return sum + mix(2, print) | 0;
    };
    const addEntry = (sum: number, [key, item]: [unknown, unknown]): number =>
      sum + this.#field(key, item, depth, keyAbove) | 0;
    switch (kind) {
      case "array": {
        const array = value as unknown[];
        if (!isDense(array)) return 0;
        if (this.#policy.options.unordered) return array.reduce(addMember, 0);
        const isMember = depth === this.#indexDepth;
        return array.reduce<number>((print, item, i) => {
          if (isMember && this.#masked.has(i)) return print;
          return mix(print, this.#scaled(i, item, depth, isMember ? i : keyAbove));
        }, 3);
      }
      case "set":
        return membersOf(value).reduce(addMember, 0);
      case "map":
        // A masked key is known by its text, which a key that equals it need not have.
        if (this.#masked.size > 0 && hasLeafRule(this.#policy, "")) return 0;
        return entriesOf(value).reduce(addEntry, 0);
      case "searchParams":
      case "headers":
      case "formData":
        return this.#policy.inspects ? 0 : fieldsOf(value, kind).reduce(addEntry, 0);
      case "typedArray":
      case "dataView":
      case "buffer": {
        const elements = kind === "typedArray" ? value as Elements : bytesOf(value);
        const { inspects } = this.#policy;
        if (!inspects && !hasLeafRule(this.#policy, elements[0])) return hashElements(elements);
        // One by one is slow, and the first few are enough to put near ones together.
        let print = 0;
        for (let i = 0; i < Math.min(elements.length, 16); i++) {
          print = Math.imul(print, 31) + this.#scaled(i, elements[i], depth, keyAbove) | 0;
        }
        return inspects ? 0 : print;
      }
      case "date":
        return hashNumber(timeOf(value));
      case "boxed":
        return this.#hash(unbox(value), depth, keyAbove);
      case "error":
        return this.#field("message", read(value, "message"), depth, keyAbove);
      case "regexp":
      case "url":
      case "locale":
      case "temporal":
        return hashText(textOf(value, kind));
      case "promise":
      case "weak":
        return this.#identity((targetOf(value) ?? [value])[0]);
      default:
        return 0;
    }
  }
}

function mix(print: number, part: number): number {
  const spread = Math.imul(print ^ (print >>> 15), 0x2c1b3c6d) + Math.imul(part, 0x297a2d39) + 1;
  return Math.imul(spread ^ (spread >>> 13), 0x5bd1e995);
}

function hashText(text: string): number {
  let print = text.length;
  for (let i = 0; i < text.length; i++) print = Math.imul(print ^ text.charCodeAt(i), 0x01000193);
  return print;
}

const FLOAT = new Float64Array(1);
const WORDS = new Int32Array(FLOAT.buffer);

function hashNumber(value: number): number {
  if ((value | 0) === value) return mix(4, value);
  // A NaN may have any bits.
  FLOAT[0] = Number.isNaN(value) ? 0 : value;
  return mix(WORDS[0]!, WORDS[1]!);
}

function hashElements(elements: Elements): number {
  let print = 5;
  for (let i = 0; i < elements.length; i++) print = mix(print, hashNumber(Number(elements[i])));
  return print;
}
