// What a test's final report says about a difference, beyond its message.

import { readableDiff } from "../../../dump/diff.ts";
import { equalsOf } from "../../../internal/classes/equals.ts";
import { isDomNode } from "../../../internal/exposure.ts";
import { isPrivateKey } from "../../../internal/keys.ts";
import { className, kindOf, sameClass } from "../../../internal/kind.ts";
import { addReportDetail, addReportRow, type ReportDetail } from "../../../notice/report_detail.ts";
import type { Notice } from "../../../notice/notice.ts";
import { show } from "../../core/failure.ts";
import type { Options } from "../../core/options.ts";
import { MISSING, type Pair } from "../pair.ts";
import { BRIEF, isToldByText, textForm } from "./forms.ts";

/** How far above a difference its context is looked for. */
const MAX_ANCESTORS = 12;
const MAX_FIELDS = 6;
const MAX_LINE = 100;

/** Adds the report details about one pair to its notice. */
export function annotate(notice: Notice, pair: Pair, options: Options): Notice {
  // A failure is reported when its test ends, by when the record may have changed.
  const fields = otherFields(pair, options);
  addReportRow(notice, "in", () => fields && line(fields, options));
  addReportDetail(notice, () => elementDetail(pair, options));
  addReportDetail(
    notice,
    () => textFormDetail(pair, options) ?? briefFormDetail(notice, pair, options),
  );
  return options.useEquals ? notice : addReportDetail(notice, () => suggestEquals(pair));
}

/** The pair and the nearest ones above it, from the inside out. */
function withAncestors(pair: Pair): Pair[] {
  const pairs = [pair];
  while (pairs.length < MAX_ANCESTORS && pairs.at(-1)!.parent) pairs.push(pairs.at(-1)!.parent!);
  return pairs;
}

/** For a property of a DOM node, as in `subset({ disabled: true }, button)`, shows the node. */
function elementDetail({ parent }: Pair, options: Options): ReportDetail | undefined {
  if (!parent || !isDomNode(parent.have) || isDomNode(parent.want)) return;
  const brief = { dump: { ...options.dump, flat: true, maxLength: 2 * MAX_LINE } };
  return { rows: [{ name: "in", value: show(parent.have, brief) }] };
}

type Field = [key: string, value: unknown];

/** The simple fields of the item that a difference is in, where both sides agree on them. */
function otherFields(pair: Pair, options: Options): Field[] | undefined {
  const item = withAncestors(pair).slice(1).find(({ isItem }) => isItem);
  if (item === undefined) return;
  if (![item.want, item.have].every((side) => /^(object|instance)$/.test(kindOf(side)))) return;
  const { want, have } = item as Pair<object>;
  const fields: Field[] = [];
  for (const key of Object.keys(have)) {
    const { value } = Object.getOwnPropertyDescriptor(have, key) ?? {};
    const isSimple = value !== undefined && Object(value) !== value;
    if (!isSimple || value !== Object.getOwnPropertyDescriptor(want, key)?.value) continue;
    if (isPrivateKey(key) && (options.skipPrivate || options.dump?.skipPrivate)) continue;
    if (fields.push([key, value]) === MAX_FIELDS) break;
  }
  return fields.length > 0 ? fields : undefined;
}

function line(fields: Field[], options: Options): string {
  const flat = { dump: { ...options.dump, flat: true, maxLength: MAX_LINE / 2 + 10 } };
  let text = "";
  for (const field of fields) {
    const part = show(Object.fromEntries([field]), flat).replace(/^\{|\}$/g, "");
    if (text.length + part.length <= MAX_LINE) text += `${part}, `;
  }
  return `{${text}…}`;
}

/** For a difference inside two values that have a text form, such as Decimals, shows those texts. */
function textFormDetail(pair: Pair, options: Options): ReportDetail | undefined {
  for (const whole of withAncestors(pair).slice(1).reverse()) {
    const want = textForm(whole.want), have = want && textForm(whole.have);
    if (want === undefined || have === undefined || want === have) continue;
    if (!isToldByText(whole, pair)) continue;
    const trail = whole.depth === 0 ? options.trail : whole.trail;
    return {
      rows: [
        ...trail ? [{ name: "trail", value: trail }] : [],
        { name: "want", value: want },
        { name: "have", value: have },
      ],
      without: [...trail ? [] : ["trail"], ...REPLACED_ROWS],
    };
  }
}

const REPLACED_ROWS = [
  "in",
  "want type",
  "have type",
  "want len",
  "have len",
  "offset",
  "diff",
  "reason",
];

/** The two values in their brief forms, where they have any. */
function briefFormDetail(notice: Notice, pair: Pair, options: Options): ReportDetail | undefined {
  const rows = new Map(notice.rows.map(({ name, value }) => [name, value]));
  // A row that differs from the dump is kept: it is more precise, or the value has changed since.
  const [want, have] = (["want", "have"] as const).map((side) => {
    if (pair[side] === MISSING) return rows.get(side);
    if (rows.get(side) === show(pair[side], options)) return show(pair[side], options, BRIEF);
  });
  if (want === undefined || have === undefined || want === have) return;
  if (want === rows.get("want") && have === rows.get("have")) return;
  const brief = [{ name: "want", value: want }, { name: "have", value: have }];
  return want.includes("\n") && have.includes("\n")
    ? { rows: [...brief, { name: "diff", value: readableDiff(want, have) }] }
    : { rows: brief, without: ["diff"] };
}

function suggestEquals(pair: Pair): ReportDetail | undefined {
  const agreed = withAncestors(pair).find(({ want, have }) =>
    readAlike(want, have) && equalsSays(true, want, have)
  );
  return agreed && equalsHint(agreed.want as object, "equal");
}

/**
 * Whether two values are one text or one number. The `equals()` of a record, such as an ORM's row,
 * may look at its id alone, and would hide the difference that the test has found.
 */
function readAlike(want: unknown, have: unknown): boolean {
  const texts = [textForm(want), textForm(have)];
  if (texts.includes(undefined)) return false;
  const [a, b] = texts.map((text) => text!.replace(/(\.\d*[1-9])0+\)$|\.0+\)$/, "$1)"));
  return a === b;
}

/** For two values that are equal by the rules, a hint if their class says that they are not. */
export function suggestUnequal(want: unknown, have: unknown): ReportDetail | undefined {
  return equalsSays(false, want, have) ? equalsHint(want as object, "different") : undefined;
}

function equalsSays(answer: boolean, want: unknown, have: unknown): boolean {
  const [ofWant, ofHave] = [equalsOf(want), equalsOf(have)];
  return !!ofWant && !!ofHave && sameClass(want as object, have as object) &&
    ofWant(have) === answer && ofHave(want) === answer;
}

function equalsHint(value: object, verdict: string): ReportDetail {
  const name = className(value), method = name === "Object" ? "their equals()" : `${name}.equals()`;
  const hint = `${method} calls them ${verdict}; to let it decide, pass { useEquals: true }`;
  return { rows: [{ name: "hint", value: hint }] };
}
