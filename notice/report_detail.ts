// Details of a notice that only a test's final report shows. Users compare `message` in their spy
// tests, so it cannot change, and any further information goes here.

import { unlessThrows } from "../internal/try.ts";
import type { Notice } from "./notice.ts";
import type { Row } from "./render.ts";

/** How the report's version of one notice differs from its message. */
export interface ReportDetail {
  /** Each replaces the row of its name, or else follows the others. `trail` is one of them. */
  readonly rows?: readonly Row[];
  /** The names of rows to leave out. */
  readonly without?: readonly string[];
  /** What the user's code threw. The report shows its stack, causes and properties. */
  readonly thrown?: unknown;
  /** Stands for this notice, and for the others of its check. */
  readonly summary?: Summary & { readonly replaces: readonly string[] };
}

/** What the report shows in place of all the notices of one check. */
export interface Summary {
  /** The default is the notices' own. */
  readonly header?: string;
  readonly rows: readonly Row[];
  /** It also covers the differences that the message left out. */
  readonly isComplete?: boolean;
}

/** The two values of a failed equality, for a runner or an editor to show side by side. */
export interface Compared {
  readonly want: unknown;
  readonly have: unknown;
}

type ReportDetails = readonly (() => ReportDetail | undefined)[];

const REPORT_DETAILS = Symbol.for("@wanthave/testing.asides");
const COMPARED = Symbol.for("@wanthave/testing.compared");

/**
 * Adds a report detail to a notice, or to the last that it joins. `make` runs only when the notice
 * is reported, so a failure that is never reported costs nothing more.
 */
export function addReportDetail(notice: Notice, make: () => ReportDetail | undefined): Notice {
  const last = [...notice].at(-1)!;
  last.setMeta(REPORT_DETAILS, [...last.getMeta(REPORT_DETAILS) as ReportDetails ?? [], make]);
  return notice;
}

/** Adds a report detail of one row, unless `make` returns nothing. */
export function addReportRow(notice: Notice, name: string, make: () => string | undefined): Notice {
  return addReportDetail(notice, () => {
    const value = make();
    return value === undefined ? undefined : { rows: [{ name, value }] };
  });
}

/**
 * Lets the report show what `make` returns, if anything, in place of every member of `notice`. The
 * comment stays, and so does any row that is added later.
 */
export function addSummary(notice: Notice, make: () => Summary | undefined): Notice {
  let made: { summary: Summary | undefined } | undefined;
  for (const member of notice) {
    const names = member.rows.map(({ name }) => name);
    addReportDetail(member, () => {
      const { summary } = made ??= { summary: make() };
      if (summary === undefined) return;
      const replaces = names
        .filter((name) => name !== "comment" && (name !== "more" || summary.isComplete));
      return { summary: { ...summary, replaces } };
    });
  }
  return notice;
}

/** Makes the report details of a notice that joins no others. One that throws is left out. */
export function reportDetailsOf(notice: Notice): ReportDetail[] {
  const makers = notice.getMeta(REPORT_DETAILS) as ReportDetails ?? [];
  return makers.flatMap((make) => unlessThrows(make) ?? []);
}

/** Gives `copy` the report details of `original`. */
export function inheritReportDetails(copy: Notice, original: Notice): Notice {
  return copy.setMeta(REPORT_DETAILS, original.getMeta(REPORT_DETAILS));
}

/** Records the two whole values, for a runner's diff. Only for a plain comparison with `equal`. */
export function setCompared(notice: Notice, compared: Compared): Notice {
  for (const member of notice) member.setMeta(COMPARED, compared);
  return notice;
}

/** The two values, if every member of `notice` is about the same two. */
export function comparedOf(notice: Notice): Compared | undefined {
  const all = new Set([...notice].map((member) => member.getMeta(COMPARED)));
  return all.size === 1 ? [...all][0] as Compared | undefined : undefined;
}
