// The rules for Sets, Maps, and the web's collections of named fields.

import { entriesOf, fieldsOf, groupByName, membersOf } from "../../../internal/content.ts";
import type { Kind } from "../../../internal/kind.ts";
import { ownValue } from "../../../internal/reflect.ts";
import { conditionOf } from "../../core/where.ts";
import type { Trial } from "../matching/augmenting.ts";
import { keyText, MISSING, type Pair } from "../pair.ts";
import { type Leftovers, pairUp } from "../matching/pairing.ts";
import { isPlaceholder } from "../placeholder.ts";
import { hasLeafRule, type Policy } from "../policy.ts";
import { DIFFERENT, differs, EQUAL, type Steps, UNSURE, type Verdict } from "../steps.ts";

/** Compares the members of two Sets. */
export function* setMembers(pair: Pair<object>, policy: Policy): Steps {
  const wants = membersOf(pair.want), haves = membersOf(pair.have);
  const sizesDiffer = policy.partial ? wants.length > haves.length : wants.length !== haves.length;
  if (sizesDiffer && pair.quiet) return void (yield DIFFERENT);
  const explained = yield* unorderedMembers(pair, wants, haves, policy.partial, policy);
  if (sizesDiffer && !explained) {
    yield differs(pair.child(undefined, pair.want, pair.have).within(wants.length, haves.length));
  }
}

/** Matches two lists one to one. Returns whether it reported a member without a counterpart. */
export function* unorderedMembers(
  pair: Pair<object>,
  wants: unknown[],
  haves: unknown[],
  allowsMore: boolean,
  policy: Policy,
): Steps<boolean> {
  const trial: Trial = (i, j, isQuestion) =>
    tryMembers(pair.child(i, wants[i], haves[j]), isQuestion);
  const left = yield* pairUp(wants, haves, trial, pair, policy);
  if (allowsMore) left.haves.length = 0;
  if (left.wants.length + left.haves.length === 0) return false;
  yield DIFFERENT;
  let unpaired = false;
  for (const [i, j] of counterparts(left, wants, haves)) {
    const member = pair.child(
      i ?? j,
      i === undefined ? MISSING : wants[i],
      j === undefined ? MISSING : haves[j],
    );
    if (i !== undefined && j !== undefined) yield member;
    else {
      yield differs(allowsMore ? member : member.within(wants.length, haves.length));
      unpaired = true;
    }
  }
  return unpaired;
}

// Declared at the top level: a generator function created for each Set would get its own prototype
// and hidden class, which cost more than comparing the Set.
function* tryMembers(members: Pair, isQuestion: boolean): Steps<Verdict> {
  const verdict = yield members.asQuestion(isQuestion);
  return isQuestion ? verdict : EQUAL;
}

/** How many unmatched members are considered as the counterpart of one member. */
const CANDIDATES = 50;

/** Pairs each unmatched member with the one most like it, so that a report can name the field. */
function* counterparts(
  left: Leftovers,
  wants: unknown[],
  haves: unknown[],
): Generator<[number | undefined, number | undefined]> {
  for (const i of left.wants) {
    const scores = left.haves.slice(0, CANDIDATES).map((j) => likeness(wants[i], haves[j]));
    yield [i, left.haves.splice(scores.indexOf(Math.max(...scores)), 1)[0]];
  }
  for (const j of left.haves) yield [undefined, j];
}

function likeness(want: unknown, have: unknown): number {
  if (typeof want !== typeof have || conditionOf(want)) return -1;
  if (typeof want !== "object" || want === null || have === null || ArrayBuffer.isView(want)) {
    return 0;
  }
  return Object.keys(want).filter((key) => ownValue(want, key) === ownValue(have!, key)).length;
}

type Entry = [key: unknown, value: unknown];

/** Compares the entries of two Maps. */
export function* mapEntries(pair: Pair<object>, policy: Policy): Steps {
  const want = new Map(entriesOf(pair.want)), have = new Map(entriesOf(pair.have));
  const matchesAll = [...want.keys()].some(isPlaceholder);
  // Such a key can only equal itself, so it is looked up. The others have to be matched.
  const isExact = ([key]: Entry): boolean =>
    !matchesAll && (typeof key !== "object" || key === null) && !hasLeafRule(policy, key);
  let missing: Entry[] = [], extra: Entry[] = [];
  for (const entry of want) {
    if (!isExact(entry)) missing.push(entry);
    else if (have.has(entry[0])) {
      yield pair.child({ entry: entry[0] }, entry[1], have.get(entry[0]));
    }
  }
  for (const entry of have) if (!isExact(entry)) extra.push(entry);

  // Whole entries are matched first, since keys that look alike may hold different values. Those
  // left are matched by key alone, which yields the difference between their values.
  for (const byKey of [false, true]) {
    if (missing.length === 0 || extra.length === 0) break;
    const left = yield* pairUp(
      missing.map((entry) => byKey ? entry[0] : new Map([entry])),
      extra.map((entry) => byKey ? entry[0] : new Map([entry])),
      (i, j, isQuestion) => tryEntries(pair, missing[i]!, extra[j]!, byKey, isQuestion),
      pair,
      policy,
      // A skipped trail may excuse an entry that has no partner.
      { exhaustive: pair.cursor !== undefined, confirm: byKey },
    );
    missing = left.wants.map((i) => missing[i]!);
    extra = left.haves.map((j) => extra[j]!);
    // Past a few failures the matching stops, so what is left is not all that differs.
    if (missing.length > 0 && pair.cursor === undefined) yield DIFFERENT;
  }
  const lacking = (from: Map<unknown, unknown>, other: Map<unknown, unknown>): Entry[] =>
    [...from].filter((entry) => isExact(entry) && !other.has(entry[0]));
  yield* unpairedEntries(
    pair,
    lacking(want, have).concat(missing),
    policy.partial ? [] : lacking(have, want).concat(extra),
    policy.partial ? [0, 0] : [want.size, have.size],
  );
}

function* unpairedEntries(
  pair: Pair,
  missing: Entry[],
  extra: Entry[],
  sizes: [number, number],
): Steps {
  const names = pair.quiet ? [] : extra.slice(0, CANDIDATES).map(([key]) => keyText(key));
  for (const [key, value] of missing) {
    if ((yield pair.child({ entry: key }, value, MISSING).within(...sizes)) !== DIFFERENT) continue;
    // Where a trail is too short to tell two keys apart, the keys themselves are compared.
    const lookAlike = extra[names.indexOf(keyText(key))];
    if (lookAlike) yield pair.keys({ entry: key }, key, lookAlike[0]);
  }
  for (const [key, value] of extra) {
    yield pair.child({ entry: key }, MISSING, value).within(...sizes);
  }
}

function* tryEntries(
  pair: Pair,
  [wantKey, wantValue]: Entry,
  [haveKey, haveValue]: Entry,
  byKey: boolean,
  isQuestion: boolean,
): Steps<Verdict> {
  const step = { entry: wantKey };
  const ofKeys = yield pair.keys(step, wantKey, haveKey).asQuestion();
  if (ofKeys === DIFFERENT || (isQuestion && byKey)) return ofKeys;
  if (!isQuestion && ofKeys === UNSURE) yield pair.keys(step, wantKey, haveKey);
  const ofValues = yield pair.child(step, wantValue, haveValue).asQuestion(isQuestion);
  return isQuestion ? Math.max(ofKeys, ofValues) as Verdict : EQUAL;
}

/** Compares URLSearchParams, Headers or FormData: by name, and then their order. */
export function* fields(pair: Pair<object>, kind: Kind, { partial }: Policy): Steps {
  const wants = fieldsOf(pair.want, kind), haves = fieldsOf(pair.have, kind);
  const want = groupByName(wants), have = groupByName(haves);
  let found = false;
  for (const name of new Set([...want.keys(), ...partial ? [] : have.keys()])) {
    const sides = [want.get(name), have.get(name)];
    const repeats = sides.some((values) => values !== undefined && values.length > 1);
    const [from, to] = sides.map((values) =>
      values === undefined ? MISSING : repeats ? values : values[0]
    );
    if ((yield pair.child({ entry: name }, from, to)) === DIFFERENT) found = true;
  }
  if (found || partial) return;
  const order = (list: [string, unknown][]): string =>
    JSON.stringify(
      list.map(([name]) => name).filter((name) =>
        want.get(name)?.length === have.get(name)?.length
      ),
    );
  if (order(wants) !== order(haves)) yield differs(pair, "the fields are in another order");
}
