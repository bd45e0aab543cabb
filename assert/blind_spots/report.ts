// Writes the findings for the test's final report: like places as one, the suspicious first, and
// at the end the option that accepts them all. The message that a spy sees has each on its own.

import { quote } from "../../internal/escape.ts";
import { renderSections, type Section } from "../../notice/render.ts";
import type { Notice } from "../../notice/mod.ts";
import type { Finding } from "./findings.ts";
import { Groups } from "./groups.ts";
import type { SearchResult } from "./search.ts";
import { type Place, trailOf } from "./survey.ts";

/** Findings at like places, with the same cause. */
interface Row {
  readonly findings: Finding[];
  /** A place like theirs at which the helper does notice a change. */
  readonly seen: Place | undefined;
}

/** With more trails to skip than this, `onlyTrails` is offered if it is shorter. */
const MANY_TRAILS = 8;
const MAX_OPTION_LENGTH = 4000;
const MAX_LINE = 80;

/** The report of a search. `problems` come first, and `skipTrails` is what the user passed. */
export function writeReport(
  problems: Notice[],
  { findings, seen }: SearchResult,
  skipTrails: readonly string[],
): string {
  const groups = new Groups(seen);
  const rows = rowsOf(findings, groups).sort((a, b) => rank(a) - rank(b));
  const text = renderSections([...problems, ...rows.map((row) => sectionOf(row, groups))]);
  // After an unfinished search, the option would be incomplete.
  const option = problems.length === 0 && optionToPaste(rows, seen, groups, skipTrails);
  return option ? `${text}\n${option}` : text;
}

function rowsOf(findings: Finding[], groups: Groups): Row[] {
  const byGroup = new Map<unknown, Map<string, Row>>();
  for (const finding of findings) {
    const group = groups.of(finding.place);
    const rows = byGroup.get(group) ?? byGroup.set(group, new Map()).get(group)!;
    const cause = finding.kind + finding.notice.rows.find(({ name }) => name !== "tried")?.value;
    if (!rows.has(cause)) rows.set(cause, { findings: [], seen: group.seen });
    rows.get(cause)!.findings.push(finding);
  }
  return [...byGroup.values()].flatMap((rows) => [...rows.values()]);
}

function rank({ findings, seen }: Row): number {
  const { kind, isUsed } = findings[0]!;
  return kind === "hung" ? 0 : kind === "unchangeable" ? 4 : seen ? 1 : isUsed ? 2 : 3;
}

/** The trails of a row: one with wildcards, unless that would also match a place that is seen. */
function trailsOf({ findings, seen }: Row, groups: Groups): string[] {
  const places = findings.map(({ place }) => place);
  return seen || places.length === 1 ? places.map(trailOf) : [groups.trailOf(places[0]!)];
}

function sectionOf(row: Row, groups: Groups): Section {
  const { notice, details = {}, kind } = row.findings[0]!;
  const { length } = row.findings;
  const rows = [
    ...notice.rows,
    ...Object.entries(details).map(([name, value]) => ({ name, value })),
  ];
  if (length > 1) rows.unshift({ name: "places", value: `${length}, the first ${notice.trail}` });
  if (row.seen && kind === "blind") {
    rows.push({ name: "but", value: `a change to ${trailOf(row.seen)} is noticed` });
  }
  const trail = length > 1 ? groups.trailOf(row.findings[0]!.place) : notice.trail;
  return { header: notice.header, trail, rows };
}

function optionToPaste(
  rows: Row[],
  seen: Place[],
  groups: Groups,
  skipTrails: readonly string[],
): string | undefined {
  const accepted = rows.filter(({ findings }) => findings[0]!.kind !== "hung");
  const toSkip = new Set(accepted.flatMap((row) => trailsOf(row, groups)));
  // No option leaves out the whole sample.
  if (toSkip.size === 0 || seen.length === 0) return;
  if (toSkip.size > MANY_TRAILS) {
    const reported = new Set(rows.map(({ findings }) => groups.of(findings[0]!.place)));
    const toCheck = new Set(
      seen.filter(({ isAlias }) => !isAlias)
        .map((place) => reported.has(groups.of(place)) ? trailOf(place) : groups.trailOf(place)),
    );
    if (toCheck.size > 0 && toCheck.size < toSkip.size) {
      return `if the helper is meant to check no more than it does, pass:\n${
        option("onlyTrails", [...toCheck])
      }`;
    }
  }
  return `if the helper is not meant to check these, pass:\n${
    option("skipTrails", [...skipTrails, ...toSkip])
  }`;
}

function option(name: string, trails: string[]): string {
  const quoted = trails.map(quote), line = `  ${name}: [${quoted.join(", ")}]`;
  if (line.length <= MAX_LINE) return line;
  let length = 0;
  const lines = quoted.filter((trail) => (length += trail.length + 6) <= MAX_OPTION_LENGTH)
    .map((trail) => `    ${trail},`);
  if (lines.length < quoted.length) {
    lines.push(`    // and ${quoted.length - lines.length} more`);
  }
  return `  ${name}: [\n${lines.join("\n")}\n  ]`;
}
