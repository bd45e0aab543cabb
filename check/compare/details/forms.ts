// Values as a person would write them: a `where` by what it checks, a Decimal by its digits.

import type { Manner, Printer } from "../../../dump/printer.ts";
import { ownText } from "../../../dump/sprintf.ts";
import { arrange } from "../../../internal/classes/collection.ts";
import { equalsOf } from "../../../internal/classes/equals.ts";
import { escapeInvisible } from "../../../internal/escape.ts";
import { itemsOf, JSON_FORM, profileOf, readExposed } from "../../../internal/exposure.ts";
import { isPrivateKey } from "../../../internal/keys.ts";
import { className, kindOf } from "../../../internal/kind.ts";
import { describeCondition } from "../../core/where.ts";
import { MISSING, type Pair } from "../pair.ts";

const INSPECT = Symbol.for("nodejs.util.inspect.custom");
const MAX_TEXT = 200;

/**
 * A short text that stands for the whole value, such as `Decimal(1.5)`. A `toString()` alone may leave
 * much out, so the class must have a `toJSON()` that returns a string, or a custom `inspect`.
 */
export function textForm(value: unknown): string | undefined {
  if (kindOf(value) !== "instance" || Symbol.iterator in (value as object)) return;
  const json = readExposed(value as object, JSON_FORM);
  const text = typeof json === "string"
    ? json
    : INSPECT in (value as object)
    ? ownText(value)
    : undefined;
  if (text === undefined || text.length > MAX_TEXT) return;
  const name = className(value as object);
  return escapeInvisible(name === "Object" ? text : `${name}(${text})`);
}

/**
 * Whether the text forms of `whole` account for the difference `inner` that lies inside it. A `toJSON()`
 * may give only a name, and then says nothing of the other fields.
 */
export function isToldByText(whole: Pair, inner: Pair): boolean {
  const path: Pair[] = [];
  for (let at = inner; at !== whole; at = at.parent!) path.unshift(at);
  // The values of libraries, which have a custom `inspect`, keep caches and copies of what they show.
  const isInternal = equalsOf(whole.want) !== undefined || isPrivateKey(path[0]!.step);
  if (INSPECT in (whole.want as object) && isInternal) return true;
  const text = textForm(withOneDifference(whole, path));
  return text !== undefined && text !== textForm(whole.want);
}

/** A copy of `pair.want` that has, at the end of `path`, what `have` has there. */
function withOneDifference(pair: Pair, [next, ...rest]: Pair[]): unknown {
  const kind = kindOf(pair.want), key = next?.step;
  if (typeof key === "object" || key === undefined || !/^(array|object|instance)$/.test(kind)) {
    return pair.have === MISSING ? undefined : pair.have;
  }
  const copy = kind === "array" ? [] : Object.create(Object.getPrototypeOf(pair.want));
  return Object.defineProperties(copy, {
    ...Object.getOwnPropertyDescriptors(pair.want),
    [key]: { value: withOneDifference(next!, rest), enumerable: true },
  });
}

function writeCollection(value: object, out: Printer): string | undefined {
  const items = profileOf(value, kindOf(value))?.collects ? itemsOf(value) : undefined;
  if (items === undefined) return;
  const { content, order } = arrange(value, items), name = className(value);
  // A dump sorts the keys of a Map.
  const text = out.write(order ? items : content);
  return name === "Object"
    ? text
    : text.replace(/^(Map |Set )?/, () => `${escapeInvisible(name)} `);
}

/** Has `show` write those forms at any depth. */
export const BRIEF: Manner = {
  instead(value, out) {
    const text = describeCondition(value) ?? textForm(value);
    return text === undefined ? writeCollection(value, out) : out.spend(text);
  },
};
