// How far the options reach into an instance whose fields are only a way to store one value.

import { JSON_FORM, type Profile, read, readExposed } from "../../../internal/exposure.ts";
import { isPrivateKey, type Key } from "../../../internal/keys.ts";
import { isTolerated } from "../../core/option_table.ts";
import type { Pair } from "../pair.ts";
import type { Policy } from "../policy.ts";
import type { Steps } from "../steps.ts";
import { hiddenState } from "./hidden.ts";

const DECIMAL = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;
const HEXADECIMAL = /^(-?0x)?[\da-f-]+$/i;

/**
 * Whether two instances are different numbers by their `toJSON()`, as two Bigs or two ObjectIds may
 * be. Their fields then hold digits, which `unordered` and `epsilon` must leave alone.
 */
export function areOtherNumbers(pair: Pair<object>, { leaves, options }: Policy): boolean {
  if (!options.unordered && options.epsilon === undefined) return false;
  const want = numeralOf(pair.want), have = want && numeralOf(pair.have);
  if (want === undefined || have === undefined || want === have) return false;
  // Beyond the safe integers, `Number` would round a real difference away.
  const isMeasurable = (text: string): boolean =>
    DECIMAL.test(text) && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER;
  return !(isMeasurable(want) && isMeasurable(have) &&
    leaves.some((rule) => rule.equal(Number(want), Number(have), options)));
}

/** What big.js, decimal.js and bignumber.js have in common. */
interface BigNumber {
  minus(other: object): object;
}

/** The value of such a number, if there is an `epsilon` to measure it by. */
export function bigNumberOf(value: object, { options }: Policy): number | undefined {
  const isBig = options.epsilon !== undefined && "minus" in value && "toExponential" in value;
  const number = isBig ? Number(numeralOf(value)) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** Whether two such numbers are within `epsilon`. Their own subtraction rounds no digit away. */
export function areNearNumbers({ want, have }: Pair<object>, policy: Policy): boolean {
  const wanted = bigNumberOf(want, policy);
  if (wanted === undefined) return false;
  const gap = Number(numeralOf((want as BigNumber).minus(have)));
  return isTolerated(Math.abs(gap), wanted, policy.options);
}

function numeralOf(value: object): string | undefined {
  if (!("toJSON" in value)) return;
  const json = readExposed(value, JSON_FORM);
  return typeof json === "string" && (DECIMAL.test(json) || HEXADECIMAL.test(json))
    ? json
    : undefined;
}

/** Whether `skipPrivate` leaves none of these keys but a library's own, such as Mongoose's `$__`. */
export function skipsAllData(keys: Key[], { options }: Policy): boolean {
  return !!options.skipPrivate && keys.some(isPrivateKey) &&
    keys.every((key) => typeof key === "symbol" || /^[_$]/.test(key));
}

/** Compares two instances whose data is all skipped by their data form, or else all they expose. */
export function publicForm(pair: Pair<object>, profile: Profile, policy: Policy): Steps {
  const has = (method: string): boolean => typeof read(pair.want, method) === "function";
  if (!has("toJSON")) return hiddenState(pair, profile, false, policy);
  // The JSON of a document often drops a password, or shows a skipped `_id` as `id`.
  const isDocument = has("toObject") && typeof readExposed(pair.want, JSON_FORM) === "object";
  const views = [isDocument ? "toObject" : "toJSON"];
  return hiddenState(pair, { ...profile, getters: [], views }, false, policy);
}
