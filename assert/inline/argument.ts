// Reads the source of the argument of `inline`, and pairs each part with its value in the running
// test. Where a literal is not that value, the source is not what is running, and is refused.

import { compare } from "../../check/compare/verdict.ts";
import { entriesOf, membersOf } from "../../internal/content.ts";
import { kindOf } from "../../internal/kind.ts";
import { splitAt } from "../explain/call.ts";
import type { Token } from "../explain/tokens.ts";
import { Refusal } from "./refusal.ts";

type Tokens = readonly Token[];

/** An expression and its value. A cast that follows the expression is not included. */
export type Part = (Simple | Container) & {
  /** The `as const` that follows it, which TypeScript allows only after some literals. */
  readonly constCast?: Tokens;
};

interface Simple {
  /** A `leaf` is a literal that is replaced as a whole. `code` is no literal, and never changes. */
  readonly kind: "leaf" | "code";
  readonly tokens: Tokens;
  readonly value: unknown;
}

/** A literal that has a list of other parts. The kinds are those of `kindOf`. */
export interface Container {
  readonly kind: "object" | "array" | "set" | "map";
  readonly tokens: Tokens;
  readonly value: unknown;
  /** The brackets around the entries. */
  readonly list: Token;
  readonly entries: readonly Entry[];
  /** The properties, items, members or pairs of `value`, in order. */
  readonly children: readonly Child[];
}

/** What stands between two commas of a list. */
export interface Entry {
  readonly tokens: Tokens;
  readonly comma: Token | undefined;
}

/** One value in a container. A spread gives several that have one `index`. */
export interface Child {
  /** Which of the entries it comes from. */
  readonly index: number;
  readonly part: Part;
  /** In an object, its name. */
  readonly key?: PropertyKey;
}

// These patterns describe the outline of an expression, in which a literal is 0, "" or /r/.
const NUMBER = "(?:[-+] )?(?:0|0e [-+] 0|NaN|Infinity)";
const SCALAR = `(?:${NUMBER}|""(?: \\+ "")*|/r/|true|false|null|undefined)`;
const ARGUMENT = `(?:${SCALAR}|\\[(?:${NUMBER}(?: , | ,)?)*\\])`;
const MAKER = "(?:new (?:Date|URL|RegExp|(?:Big)?(?:Int|Uint|Float)\\d+(?:Clamped)?Array)|" +
  "Buffer \\. from)";
const LEAF = `^(?:${SCALAR}|${MAKER} \\((?:${ARGUMENT}(?: , | ,)?)+\\)(?: \\. buffer)?|` +
  "new (?:Map|Set|Uint8Array)(?: <>)? \\(\\))$";

/** The refusal of a source that is not what is running. */
export function outOfDate(line?: number): Refusal {
  const cause = `the source at ${line ? `line ${line}` : "that line"} is not the call that ran`;
  return new Refusal(
    "place",
    `${cause}: the file has changed, or a source map is stale or missing`,
  );
}

/** Reads the expression `whole`, which in the running test has given `value`. */
export function readPart(whole: Tokens, value: unknown): Part {
  const cast = whole.findIndex(({ text, endsOperand, gap }, i) =>
    i > 0 && !endsOperand && gap !== "" && /^(?:as|satisfies)$/.test(text)
  );
  // An operator after a cast may continue the expression, as in `1 as number + 2`.
  const isCast = cast > 0 &&
    whole.slice(cast).every((t) => !t.isOperator || /^[.|&]$/.test(t.text));
  const part = readExpression(isCast ? whole.slice(0, cast) : whole, value);
  const isConst = isCast && whole[cast + 1]?.text === "const";
  return isConst ? { ...part, constCast: whole.slice(cast, cast + 2) } : part;
}

function readExpression(tokens: Tokens, value: unknown): Part {
  const container = readContainer(tokens, value);
  if (container) return container;
  if (!new RegExp(LEAF).test(outline(tokens))) return { kind: "code", tokens, value };
  if (compare(evaluate(tokens), value) !== true) throw outOfDate();
  return { kind: "leaf", tokens, value };
}

/** Whether all of `part` is literals. */
export function isLiteral(part: Part): boolean {
  if (!("list" in part)) return part.kind === "leaf";
  return part.children.length === part.entries.length &&
    part.children.every((child) => isLiteral(child.part));
}

/** The value of a literal. Only for tokens that are known to be one. */
export function evaluate(tokens: Tokens): unknown {
  const withoutTypes = (tokens: Tokens): string =>
    tokens.map(({ text, gap, inner }) => {
      if (inner) return text[0] + withoutTypes(inner) + text.at(-1);
      return text[0] === "<" ? "" : (gap && " ") + text;
    }).join("");
  return new Function(`return (${withoutTypes(tokens)});`)();
}

/** The entries of a bracketed list. */
export function entriesIn({ inner }: Token): Entry[] {
  const commas = inner!.filter(({ text }) => text === ",");
  return splitAt(inner!, ",").map((tokens, i) => ({ tokens, comma: commas[i] }))
    .filter(({ tokens, comma }) => comma || tokens.length > 0);
}

function outline(tokens: Tokens): string {
  return tokens.map(({ text, inner, isOperator }) => {
    if (inner) return text[0] + outline(inner) + text.at(-1);
    if (isOperator) return text;
    if (/^["']|^`(?:[^\\$]|\\[^]|\$(?!\{))*$/.test(text)) return '""';
    if (/^\.?\d/.test(text)) return /^[\d._]+e$/i.test(text) ? "0e" : "0";
    return text[0] === "/" ? "/r/" : text[0] === "<" ? "<>" : text;
  }).join(" ");
}

function readContainer(tokens: Tokens, value: unknown): Container | undefined {
  const [kind, list] = findList(tokens) ?? [];
  if (kind === undefined || list === undefined) return;
  if (kindOf(value) !== kind) throw outOfDate();
  const entries = entriesIn(list);
  // A hole has no tokens.
  if (entries.some(({ tokens }) => tokens.length === 0)) return;
  const children = kind === "object"
    ? readProperties(entries, value as Record<PropertyKey, unknown>)
    : readItems(entries, itemsOf(value), kind);
  return children && { kind, tokens, value, list, entries, children };
}

function findList(tokens: Tokens): [Container["kind"], Token] | undefined {
  const last = tokens.at(-1)!, opener = last.text[0];
  if (tokens.length === 1 && opener === "{") return ["object", last];
  if (tokens.length === 1 && opener === "[") return ["array", last];
  const name = /^new (Map|Set)(?: <>)?$/.exec(outline(tokens.slice(0, -1)))?.[1];
  const [argument, ...more] = name && opener === "(" ? entriesIn(last) : [];
  const [list, ...rest] = argument?.tokens ?? [];
  const isWhole = more.length === 0 && /^(?:as const)?$/.test(outline(rest));
  if (list?.text[0] === "[" && isWhole) return [name === "Map" ? "map" : "set", list];
}

/** The items of an array, the members of a Set, or the pairs of a Map. */
export function itemsOf(value: unknown): readonly unknown[] {
  const kind = kindOf(value);
  if (kind === "array") return value as unknown[];
  return kind === "set" ? membersOf(value as object) : entriesOf(value as object);
}

function readItems(
  entries: readonly Entry[],
  items: readonly unknown[],
  kind: Container["kind"],
): Child[] | undefined {
  const isSpread = ({ tokens }: Entry): boolean => tokens[0]!.text === "...";
  const first = entries.findIndex(isSpread), last = entries.findLastIndex(isSpread);
  const extra = items.length - entries.length;
  // A Set or a Map drops what it has already, so a spread or a repeat leaves no way to count.
  if (kind !== "array" && (first >= 0 || extra < 0)) return;
  if (first < 0 ? extra !== 0 : extra < first - last - 1) throw outOfDate();
  return Array.from(items, (value, i): Child => {
    const index = i < first || first < 0 ? i : i > last + extra ? i - extra : first;
    const { tokens } = entries[index]!;
    return { index, part: readPart(tokens, value) };
  });
}

function readProperties(
  entries: readonly Entry[],
  object: Record<PropertyKey, unknown>,
): Child[] {
  const named = entries.map(({ tokens: [name, colon] }) =>
    colon?.text === ":" || colon === undefined ? keyOf(name!) : undefined
  );
  // A spread or a computed name may replace any property before it.
  const lastUnknown = named.lastIndexOf(undefined);
  const indexes = new Map<PropertyKey | undefined, number>(named.map((key, i) => [key, i]));
  if (named.some((key) => key !== undefined && !Object.hasOwn(object, key))) throw outOfDate();
  return Reflect.ownKeys(object).map((key): Child => {
    const index = indexes.get(key) ?? -1, value = object[key];
    if (index < 0 && lastUnknown < 0) throw outOfDate();
    const tokens = entries[Math.max(index, lastUnknown)]!.tokens;
    const isOwn = index > lastUnknown && tokens.length > 2;
    const part: Part = isOwn ? readPart(tokens.slice(2), value) : { kind: "code", tokens, value };
    return { index, key, part };
  });
}

/** The name of a property, unless it is computed. A bare `__proto__` names none. */
function keyOf(name: Token): string | undefined {
  const shape = outline([name]);
  if (shape === '[""]') return evaluate(name.inner!) as string;
  if (name.inner) return;
  const key = shape === '""' || shape === "0" ? String(evaluate([name])) : name.text;
  return key === "__proto__" ? undefined : key;
}
