// What travels beside the text of a notice, for a test's final report alone. Users compare
// `message` in their spy tests, so whatever a person may want to know besides goes here.

import type { Notice } from "./notice.ts";
import type { Row } from "./render.ts";

/** How the report's version of one notice differs from its message. */
export interface Aside {
  /** Each replaces the row of its name, or else follows the others. `trail` is one of them. */
  readonly rows?: readonly Row[];
  /** The names of rows to leave out. */
  readonly without?: readonly string[];
  /** What the user's code threw. The report shows its stack, causes and properties. */
  readonly thrown?: unknown;
}

/** The two values of a failed equality, for a runner or an editor to show side by side. */
export interface Compared {
  readonly want: unknown;
  readonly have: unknown;
}

type Asides = readonly (() => Aside | undefined)[];

const ASIDES = Symbol.for("@wanthave/testing.asides");
const COMPARED = Symbol.for("@wanthave/testing.compared");

/**
 * Adds an aside to a notice that joins no others. `make` runs when the notice is reported, if ever,
 * so a failure that is only looked at costs nothing more.
 */
export function addAside(notice: Notice, make: () => Aside | undefined): Notice {
  return notice.setMeta(ASIDES, [...notice.getMeta(ASIDES) as Asides ?? [], make]);
}

/** Makes the asides of a notice that joins no others. One that throws is left out. */
export function asidesOf(notice: Notice): Aside[] {
  return (notice.getMeta(ASIDES) as Asides ?? []).flatMap((make) => {
    try {
      return make() ?? [];
    } catch {
      return [];
    }
  });
}

/** Gives `copy` the asides of `original`. */
export function inheritAsides(copy: Notice, original: Notice): Notice {
  return copy.setMeta(ASIDES, original.getMeta(ASIDES));
}

/** Notes the whole values that a notice is about. Only for values that were to be simply equal. */
export function setCompared(notice: Notice, compared: Compared): Notice {
  for (const member of notice) member.setMeta(COMPARED, compared);
  return notice;
}

/** The two values, if every member of `notice` is about the same two. */
export function comparedOf(notice: Notice): Compared | undefined {
  const all = new Set([...notice].map((member) => member.getMeta(COMPARED)));
  return all.size === 1 ? [...all][0] as Compared | undefined : undefined;
}
