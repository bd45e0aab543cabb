// The rules of equality. The first that applies to a pair decides:
//
//  1. A skipped trail is equal.
//  2. A value that is absent on one side differs.
//  3. A trail checker decides, else `where` or an asymmetric matcher, else a type checker.
//  4. A value equals itself.
//  5. Primitives are equal by value: NaN equals NaN, and 0 equals -0.
//  6. DOM nodes go by markup and live state.
//  7. Objects of different classes differ. A Proxy has the class and content of its target.
//  8. Functions, mocks, promises and weak collections are equal only to themselves.
//  9. Under `useEquals`, a class that has `equals()` decides.
// 10. A library's collection goes by its items and whatever else is public.
// 11. A class that hides state and has `equals()` is asked, and its public fields are compared.
// 12. Otherwise the content of the built-in, the own enumerable properties, and whatever a class
//     exposes of hidden state must all be equal. State that is out of reach is never a pass.
//
// core/option_table.ts says how options change these, and reach.ts where they stop.

import { equalsOf } from "../../../internal/classes/equals.ts";
import { proxied } from "../../../internal/classes/proxied.ts";
import { targetOf, textOf, timeOf, unbox } from "../../../internal/content.ts";
import {
  hasHiddenState,
  itemsOf,
  profileOf,
  sharedProfile,
  Thrown,
} from "../../../internal/exposure.ts";
import { isPrivateKey, type Key, propertyKeys } from "../../../internal/keys.ts";
import { type Kind, kindOf, sameClass, tagOf } from "../../../internal/kind.ts";
import { isMockObject } from "../../../internal/matchers.ts";
import { arrayElements, binaryElements } from "./arrays.ts";
import { runCustomCheck } from "./checkers.ts";
import { fields, mapEntries, setMembers } from "./collections.ts";
import { collections, nodes } from "./foreign.ts";
import { askEquals, hiddenState } from "./hidden.ts";
import type { CompareInside } from "./matchers.ts";
import type { FastPath } from "../fast.ts";
import { MISSING, type Pair } from "../pair.ts";
import { isPlaceholder } from "../placeholder.ts";
import { ignoresClass, type Policy } from "../policy.ts";
import { errorFields, properties, remaining } from "./properties.ts";
import { areNearNumbers, areOtherNumbers, publicForm, skipsAllData } from "./reach.ts";
import { differs, doubt, EQUAL, type Finding, type Steps, unreadable } from "../steps.ts";

/** Applies the rules that need no look inside an object. `undefined` leaves it to the others. */
export function settle(
  pair: Pair,
  policy: Policy,
  compareInside: CompareInside,
): typeof EQUAL | Finding | undefined {
  const { want, have } = pair;
  if (!pair.stays && pair.cursor?.actions[0] === "skip") return logged(pair, policy, EQUAL, true);
  const outcome = settleLeaf(pair, policy, compareInside);
  if (outcome !== undefined) return logged(pair, policy, outcome);
  // Checkers and the log still have to reach the trails inside a value that both sides share.
  const mustEnter = policy.inspects &&
    (pair.cursor !== undefined || policy.typeCheckers.length > 0 || logs(pair, policy));
  if (want === have && !(mustEnter && canEnter(want as object))) return logged(pair, policy, EQUAL);
}

function settleLeaf(
  pair: Pair,
  policy: Policy,
  compareInside: CompareInside,
): typeof EQUAL | Finding | undefined {
  const { want, have } = pair;
  if (want === MISSING || have === MISSING) return differs(pair);
  if (Thrown.is(want)) return unreadable(pair, want.error);
  if (Thrown.is(have)) return unreadable(pair, have.error);
  const judged = policy.lens && !pair.stays ? policy.lens.judge(pair) : undefined;
  if (judged !== undefined) return judged ? EQUAL : differs(pair);
  const custom = runCustomCheck(pair, policy, compareInside);
  if (custom !== undefined) return custom;
  if (want !== have) {
    if (isMisplaced(pair, policy)) return doubt(pair, MISPLACED);
    if (isMockObject(want) && isMockObject(have)) return differs(pair, "a mock equals only itself");
  }
  if (isObject(want) && isObject(have)) return;
  return samePrimitive(pair, policy) ? EQUAL : differs(pair);
}

const MISPLACED = "a where or a matcher is only asked in want, which is the first argument";

/** Whether `have` is a placeholder, other than one whose own properties `subset` is to check. */
function isMisplaced({ want, have }: Pair, { partial }: Policy): boolean {
  return isPlaceholder(have) && !(partial && kindOf(want) === "object");
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function canEnter(value: object): boolean {
  const kind = kindOf(value);
  return !BY_IDENTITY.has(kind) && !profileOf(value, kind)?.hidden;
}

function logs(pair: Pair, policy: Policy): boolean {
  return policy.options.trailLog !== undefined && !pair.quiet;
}

function logged<Outcome>(pair: Pair, policy: Policy, outcome: Outcome, skipped = false): Outcome {
  if (logs(pair, policy)) policy.options.trailLog!.push(pair.trail + (skipped ? " <skipped>" : ""));
  return outcome;
}

function samePrimitive({ want, have, isExact }: Pair, { leaves, options }: Policy): boolean {
  if (want === have || (want !== want && have !== have)) return true;
  if (isExact) return false;
  for (let i = 0; i < leaves.length; i++) if (leaves[i]!.equal(want, have, options)) return true;
  return false;
}

const BY_IDENTITY: ReadonlySet<Kind> = new Set<Kind>(["promise", "weak", "revoked"]);

/** Compares two objects that {@linkcode settle} left open. */
export function compareObjects(pair: Pair<object>, policy: Policy, fast?: FastPath): Steps {
  try {
    return plainObjects(pair, policy, fast) ?? anyObjects(pair, policy);
  } catch (error) {
    return only(unreadable(pair, error));
  }
}

function* only(finding: Finding): Steps {
  yield finding;
}

/**
 * A shortcut for two plain records, which need only their properties compared. It saves passing each
 * step through the generator of {@linkcode anyObjects}.
 */
function plainObjects(pair: Pair<object>, policy: Policy, fast?: FastPath): Steps | undefined {
  const { want, have, fastResult } = pair;
  if (policy.lens || kindOf(want) !== "object") return;
  if (typeof fastResult === "object" && !policy.effects.some((effect) => effect.omits)) {
    return remaining(pair, fastResult);
  }
  if (kindOf(have) !== "object") return;
  if (policy.partial) {
    return properties(pair, propertyKeys(want, "object"), undefined, policy, fast);
  }
  if (!sameClass(want, have) || tagOf(want) !== tagOf(have)) return;
  return properties(pair, propertyKeys(want, "object"), propertyKeys(have, "object"), policy, fast);
}

function* anyObjects(pair: Pair<object>, policy: Policy): Steps {
  const { want, have } = pair;
  const { lens } = policy;
  if (lens && !pair.stays) {
    return void (yield pair.child(undefined, lens.content(want), lens.content(have)));
  }
  let kind = kindOf(want), haveKind = kindOf(have);
  if (kind === "revoked" || haveKind === "revoked") {
    return void (yield doubt(pair, "a revoked Proxy cannot be compared"));
  }
  if (policy.partial && kind === "object") {
    return yield* properties(pair, propertyKeys(want, kind), undefined, policy);
  }
  const wantProxy = kind === "instance" ? proxied(want) : undefined;
  const haveProxy = haveKind === "instance" ? proxied(have) : undefined;
  kind = wantProxy?.kind ?? kind;
  haveKind = haveProxy?.kind ?? haveKind;
  const profile = sharedProfile(want, have, kind, haveKind);
  // Nodes are compared before classes are, since each window has its own DOM classes.
  if (profile?.isNode && profileOf(have, haveKind)?.isNode) {
    logged(pair, policy, undefined);
    return yield* nodes(pair);
  }
  const isOtherTag = kind === "object" && isArguments(want) !== isArguments(have);
  if (kind !== haveKind || !sameClass(want, have) || isOtherTag) {
    return yield* acrossClasses(pair, kind, haveKind, policy);
  }
  if (BY_IDENTITY.has(kind)) return void (yield logged(pair, policy, sameTarget(pair)));
  if (policy.options.useEquals && equalsOf(want)) {
    return void (yield logged(pair, policy, askEquals(pair)));
  }
  if (kind === "instance") {
    if (areNearNumbers(pair, policy)) return void logged(pair, policy, EQUAL);
    pair.isExact ||= areOtherNumbers(pair, policy);
  }
  if (profile?.collects) {
    const wants = itemsOf(want, policy.items), haves = wants && itemsOf(have, policy.items);
    if (wants && haves) return yield* collections(pair, [wants, haves], profile, policy);
  }

  let wantKeys = propertyKeys(want, kind), haveKeys = propertyKeys(have, kind);
  const keyCount = wantKeys.length + haveKeys.length;
  const hides = profile !== undefined && hasHiddenState(profile, kind, keyCount);
  const asksEquals = hides && profile.hasEquals;
  if (asksEquals) {
    const answer = logged(pair, policy, askEquals(pair));
    if (answer !== EQUAL) return void (yield answer);
  }
  // `equals()` decides for hidden state. It may compare only an id, so public fields still count.
  const equalsCoversState = asksEquals && (profile.declared || keyCount === 0);
  if (equalsCoversState) {
    [wantKeys, haveKeys] = [wantKeys.filter(isPublic), haveKeys.filter(isPublic)];
  } else {
    const real = wantProxy || haveProxy
      ? pair.holding(wantProxy?.copy() ?? want, haveProxy?.copy() ?? have)
      : pair;
    const content = compareContent(real, kind, policy);
    if (content !== undefined) yield* content;
  }
  if (keyCount > 0) {
    yield* properties(pair, wantKeys, policy.partial ? undefined : haveKeys, policy);
  } else if (kind === "object" && tagOf(want) !== tagOf(have)) yield differs(pair);
  if (hides && !equalsCoversState) {
    yield* hiddenState(pair, profile, kind === "instance" && keyCount === 0, policy);
  } else if (kind === "instance" && !hides && skipsAllData([...wantKeys, ...haveKeys], policy)) {
    yield* publicForm(pair, profile!, policy);
  }
}

/** Compares two objects of different classes, which differ unless an option ignores both classes. */
function* acrossClasses(pair: Pair<object>, kind: Kind, haveKind: Kind, policy: Policy): Steps {
  const isIgnored = (kind === haveKind || (isRecord(kind) && isRecord(haveKind))) &&
    ignoresClass(policy, pair.want) && ignoresClass(policy, pair.have) &&
    isArguments(pair.want) === isArguments(pair.have);
  if (!isIgnored) return void (yield logged(pair, policy, differs(pair)));
  const wantKeys = propertyKeys(pair.want, kind), haveKeys = propertyKeys(pair.have, haveKind);
  // `Math` is no empty record, and an instance of which `skipPrivate` leaves nothing is none either.
  const isOpaque = (keys: Key[], side: object): boolean =>
    kindOf(side) === "instance" && skipsAllData(keys, policy);
  if (
    (wantKeys.length + haveKeys.length === 0 && tagOf(pair.want) !== tagOf(pair.have)) ||
    isOpaque(wantKeys, pair.want) || isOpaque(haveKeys, pair.have)
  ) return void (yield differs(pair));
  yield* compareContent(pair, kind, policy) ?? [];
  yield* properties(pair, wantKeys, policy.partial ? undefined : haveKeys, policy);
}

function isRecord(kind: Kind): boolean {
  return kind === "object" || kind === "instance";
}

function isPublic(key: Key): boolean {
  return typeof key === "string" && !isPrivateKey(key);
}

/** Two distinct promises or weak collections differ. WeakRefs are equal if they have one target. */
function sameTarget(pair: Pair<object>): typeof EQUAL | Finding {
  const want = targetOf(pair.want), have = targetOf(pair.have);
  if (want === undefined || have === undefined || want[0] !== have[0]) return differs(pair);
  return want.length > 0 ? EQUAL : doubt(pair, "the targets of both WeakRefs are gone");
}

function isArguments(value: object): boolean {
  return tagOf(value) === "[object Arguments]";
}

function compareContent(pair: Pair<object>, kind: Kind, policy: Policy): Steps | undefined {
  switch (kind) {
    case "array":
      return arrayElements(pair as Pair<unknown[]>, policy);
    case "typedArray":
    case "dataView":
    case "buffer":
      logged(pair, policy, undefined);
      return binaryElements(pair, kind, policy);
    case "map":
      return mapEntries(pair, policy);
    case "set":
      return setMembers(pair, policy);
    case "searchParams":
    case "headers":
    case "formData":
      return fields(pair, kind, policy);
    case "error":
      return errorFields(pair, policy);
    case "object":
    case "instance":
      return;
    default:
      return scalar(pair, kind, policy);
  }
}

function* scalar(pair: Pair<object>, kind: Kind, policy: Policy): Steps {
  const { want, have } = pair;
  if (kind === "boxed") return void (yield pair.child(undefined, unbox(want), unbox(have)));
  logged(pair, policy, undefined);
  if (kind === "date") {
    if (!Object.is(timeOf(want), timeOf(have))) yield differs(pair);
    return;
  }
  const texts = [textOf(want, kind), textOf(have, kind)] as const;
  if (texts[0] !== texts[1]) yield { ...differs(pair), texts };
  const [from, to] = [want, have].map((value) => (value as RegExp).lastIndex);
  if (kind === "regexp" && from !== to) yield pair.child("lastIndex", from, to);
}
