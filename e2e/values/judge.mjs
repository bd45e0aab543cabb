// Puts a pair to the library in every way that has a path of its own.

import { contentOf, differenceFrom } from "../../assert/golden/content.ts";
import { isMisuse } from "../../check/core/failure.ts";
import { equal, notEqual } from "../../check/mod.ts";
import { reportDetailsOf } from "../../notice/report_detail.ts";

const word = (result) => result === undefined ? "equal" : isMisuse(result) ? "misuse" : "differ";
const NEGATED = { equal: "differ", differ: "equal", misuse: "misuse" };

const WAYS = {
  equal: (a, b, options) => word(equal(a, b, options)),
  reversed: (a, b, options) => word(equal(b, a, options)),
  notEqual: (a, b, options) => NEGATED[word(notEqual(a, b, options))],
  walked: (a, b, options) => word(equal({ a }, { a: b }, { ...options, trailLog: [] })),
  "in a Set": (a, b, options) => word(equal(new Set([a, 1, {}]), new Set([{}, 1, b]), options)),
};

/** Lists what is wrong with the library's answers on a pair. */
export function faults({ equal: isEqual, make, needsEquals, isMisuse, options }) {
  if (needsEquals) options = { useEquals: true };
  const found = Object.entries(WAYS).map(([way, ask]) => [way, ask(...make(), options)])
    .filter(([, verdict]) => verdict !== (isMisuse ? "misuse" : isEqual ? "equal" : "differ"))
    .map(([way, verdict]) => `${way}: ${verdict}`);
  const notice = equal(...make());
  if (found.length > 0 && notice) found.push(notice.message.slice(0, 500));
  if (needsEquals) {
    const rows = [...notice].flatMap(reportDetailsOf).flatMap(({ rows = [] }) => rows);
    if (!rows.some(({ value }) => value.includes("useEquals"))) found.push("no word of useEquals");
  }
  if (!isEqual) {
    const [a, b] = make().map((value) => contentOf([value]));
    if (a.bytes && b.bytes && !differenceFrom(a.bytes, b)) found.push("one golden file fits both");
  }
  return found;
}
