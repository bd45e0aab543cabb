// Writes what a class shows of the state that it hides.

import { showsWhatEqualsReads } from "../internal/classes/shown.ts";
import {
  ENDLESS,
  type Exposed,
  exposed,
  isSealed,
  type Profile,
  profileOf,
  profileWith,
  read,
  readExposed,
  Thrown,
  unlisted,
} from "../internal/exposure.ts";
import { isPrivateKey, propertyKeys, unlistedErrorKeys } from "../internal/keys.ts";
import { className, type Kind, kindOf, typeName } from "../internal/kind.ts";
import { keyLabel } from "../internal/trail.ts";
import type { Printer } from "./printer.ts";

/** The profile by which `out` writes an instance. */
export function profileFor(value: object, kind: Kind, out: Printer): Profile | undefined {
  const { adds } = out.manner, profile = profileOf(value, kind);
  if (adds === undefined || profile === undefined) return profile;
  const label = ({ key, called }: Exposed): string => keyLabel(key) + (called ? "()" : "");
  return profileWith(value, profile, (member) => adds(className(value), label(member)));
}

/** Adds the getters and describing methods of `value`, and those of its `form`, to `items`. */
export function writeExposed(
  value: object,
  kind: Kind,
  profile: Profile,
  form: readonly string[] | undefined,
  items: string[],
  out: Printer,
): void {
  const isAll = kind === "instance" && items.length === 0;
  const parts: Exposed[] = [
    // A golden file also holds the internals of an imitation, such as jsdom's Event.
    ...isAll ? unlisted(value, profile, out.manner.exact) : [],
    ...exposed(profile).filter(({ key }) =>
      !profile.ofHost.has(key) && !form?.includes(key as string)
    ),
    ...(form ?? []).map((key) => ({ key, called: false })),
  ].filter(({ key }) => !(out.options.skipPrivate && isPrivateKey(key)))
    .filter(({ key, called }) =>
      called || !(profile.inferred && addsNothing(value, read(value, key)))
    );
  let readable = 0;
  out.fill(items, parts.length, (i) => {
    const part = parts[i]!, name = out.label(part.key, part.called ? "()" : "");
    const result = readExposed(value, part);
    if (Thrown.is(result)) return name + out.threw(result.error, isDescribedByText(result.error));
    readable++;
    if (result === ENDLESS) return name + out.omit("<endless>", "it has no end");
    return name + (part.key === Symbol.iterator ? out.write(result) : out.child(part, result));
  });
  const outOfReach = `the content of a ${className(value)} is out of reach`;
  const showsNothing = profile.hidden && isAll && readable === 0;
  if (isSealed(value, profile) || form === undefined || (showsNothing && items.length === 0)) {
    items.push(out.omit("<hidden>", outOfReach));
  }
  if (showsNothing) out.blur(outOfReach);
  if (!out.manner.exact || !profile.hasEquals) return;
  const shown = [...propertyKeys(value, kind), ...parts.map(({ key }) => key)];
  if (!showsWhatEqualsReads(value, shown)) {
    out.blur(`${className(value)}.equals() reads state that no getter or toJSON() returns`);
  }
}

/** Whether a getter gave no state, or an object that a property has too. */
function addsNothing(value: object, reading: unknown): boolean {
  if (reading === undefined || typeof reading === "function") return true;
  return typeof reading === "object" && reading !== null && Object.values(value).includes(reading);
}

/** A getter may throw by design. A TypeError is what a private field gives behind a Proxy. */
function isDescribedByText(thrown: unknown): boolean {
  if (kindOf(thrown) !== "error") return typeof thrown === "string" && thrown.length < 200;
  const error = thrown as Error;
  return typeName(error) !== "TypeError" && !("cause" in error) &&
    `${error.message}`.length < 150 &&
    propertyKeys(error, "error").length + unlistedErrorKeys(error).length === 0;
}
