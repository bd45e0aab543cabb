// Every option, and what it does to equality. The rules, the fingerprints and the fast path read
// this table. check/compare/option_laws_test.ts tests each entry on all of them.

import { bytesOf } from "../../internal/content.ts";
import { exposed, profileOf, read, unlisted } from "../../internal/exposure.ts";
import { sameBytes } from "../../internal/host/bytes.ts";
import { encodeUtf8, utf8Decoder } from "../../internal/host/utf8.ts";
import { isPrivateKey, type Key, propertyKeys } from "../../internal/keys.ts";
import { isBytes, kindByPrototype, kindOf } from "../../internal/kind.ts";
import type { Options } from "./options.ts";

/** How an option changes equality. */
export interface Effect {
  /** Whether this value turns the option on. By default it must be truthy, and no empty list. */
  readonly isOn?: (value: unknown) => boolean;
  /** It may fail values that are equal without it, so the fast path cannot be used. */
  readonly mayReject: boolean;
  /** Two values that equal a third also equal each other, so any equal partner in a Set will do. */
  readonly isTransitive: boolean;
  readonly leaves?: LeafRule;
  /** A property is not compared if this holds for each of the two objects that has it. */
  readonly omits?: (object: object, key: Key) => boolean;
  /** Two objects of which this holds are compared as if they had one class. */
  readonly ignoresClass?: (object: object) => boolean;
}

/** Makes more values equal where at least one of the two is a primitive. */
export interface LeafRule {
  /** Whether `value` may equal something else. Such a Map key is searched for, not looked up. */
  appliesTo(value: unknown): boolean;
  equal(want: unknown, have: unknown, options: Options): boolean;
  /**
   * What to fingerprint in place of `value`: the same for all values that may be equal, or `ANY`.
   * Each rule gets the result of the one before it in the table.
   */
  canonical(value: unknown, comparison: Comparison): unknown;
}

interface Comparison {
  readonly options: Options;
  readonly partial: boolean;
  readonly inspects: boolean;
}

/** Leaves a value out of the fingerprint. */
export const ANY: unique symbol = Symbol("any");

/** `null` is for an option that changes no verdict by itself. */
export const OPTION_TABLE: Readonly<Record<keyof Options, Effect | null>> = {
  loose: {
    mayReject: false,
    isTransitive: false,
    leaves: {
      appliesTo: () => true,
      equal(want, have, options) {
        const gap = looseGap(want, have) ?? looseGap(have, want);
        return gap !== undefined && isTolerated(gap, want, options);
      },
      canonical(value, { options, partial, inspects }) {
        // A checker for one of the related types could make any two values of it equal.
        if (inspects) return ANY;
        if (typeof value === "bigint") return Number(value);
        if (typeof value !== "string" && !isBytes(value)) return value;
        if (options.epsilon !== undefined || partial) return ANY;
        return typeof value === "string" ? value : utf8Decoder({ ignoreBOM: true }).decode(value);
      },
    },
  },
  epsilon: {
    isOn: (epsilon) => epsilon !== undefined,
    mayReject: false,
    isTransitive: false,
    leaves: {
      appliesTo: (value) => typeof value === "number",
      equal: (want, have, options) =>
        typeof want === "number" && typeof have === "number" &&
        isTolerated(Math.abs(want - have), want, options),
      canonical: (value) => typeof value === "number" ? ANY : value,
    },
  },
  skipPrivate: {
    mayReject: false,
    isTransitive: true,
    omits: (_, key) => isPrivateKey(key),
  },
  ignoreUndefined: {
    mayReject: false,
    isTransitive: true,
    omits: (object, key) => Object.hasOwn(object, key) && read(object, key) === undefined,
  },
  ignoreClasses: {
    mayReject: false,
    isTransitive: true,
    ignoresClass: isAllInSight,
  },
  // Each of these has code of its own in compare/rules/ and in compare/matching/hash.ts.
  unordered: { mayReject: false, isTransitive: true },
  skipTrails: { mayReject: false, isTransitive: false },
  trailCheckers: { mayReject: true, isTransitive: false },
  typeCheckers: { mayReject: true, isTransitive: false },
  useEquals: { mayReject: true, isTransitive: false },

  relative: null,
  trail: null,
  trailLog: null,
  shallow: null,
  comment: null,
  dump: null,
  maxDifferences: null,
  recent: null,
  now: null,
  parseTime: null,
};

/** Whether `name` is one of the {@linkcode Options}. */
export function isOptionName(name: string): boolean {
  return Object.hasOwn(OPTION_TABLE, name);
}

const NAMES = /* @__PURE__ */ Object.keys(OPTION_TABLE) as (keyof Options)[];

/** The effects of the options that are on, in the order of the table. */
export function effectsOf(options: Options): Effect[] {
  // Reading every name would take as long as a small comparison, and a record lists those it has.
  const isRecord = Object.getPrototypeOf(options) === Object.prototype;
  const names = isRecord ? Object.getOwnPropertyNames(options) as typeof NAMES : NAMES;
  const on = names.filter((name) => {
    const effect = OPTION_TABLE[name];
    return effect && isOptionName(name) && (effect.isOn ?? isSet)(options[name]);
  });
  if (on.length > 1) on.sort((a, b) => NAMES.indexOf(a) - NAMES.indexOf(b));
  return on.map((name) => OPTION_TABLE[name]!);
}

/** Whether an object is a record, an array, an error or a date, and its class hides nothing of it. */
function isAllInSight(object: object): boolean {
  const kind = kindOf(object);
  if (!/^(object|instance|array|error|date)$/.test(kind)) return false;
  const profile = profileOf(object, kind);
  if (profile === undefined) return true;
  if (profile.hidden || profile.collects) return false;
  if (kind !== "instance") return true;
  if (kindByPrototype(object) !== "instance") return false; // A built-in behind a Proxy.
  // Without a property, whatever an instance has to show comes from somewhere unseen.
  return propertyKeys(object, kind).length > 0 ||
    exposed(profile).length + unlisted(object, profile).length === 0;
}

function isSet(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

/** Whether `epsilon` allows two numbers to be `gap` apart. */
export function isTolerated(
  gap: number,
  want: unknown,
  { epsilon = 0, relative }: Options,
): boolean {
  return (relative === true && gap > 0 ? gap / Math.abs(Number(want)) : gap) <= epsilon;
}

/** How far apart two values of the types that `loose` relates are. */
function looseGap(a: unknown, b: unknown): number | undefined {
  if (typeof a === "number" && typeof b === "bigint") {
    // The whole parts are subtracted as bigints, so that no digit of either is rounded away.
    return Number.isFinite(a) ? Math.abs(Number(BigInt(Math.trunc(a)) - b) + a % 1) : undefined;
  }
  // A lone surrogate has no UTF-8 form; the encoder would write U+FFFD for it.
  const isSame = typeof a === "string" && isBytes(b) && !/\p{Cs}/u.test(a) &&
    sameBytes(encodeUtf8(a), bytesOf(b));
  return isSame ? 0 : undefined;
}
