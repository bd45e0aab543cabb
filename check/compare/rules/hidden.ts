// The rules for state that is not in own properties.

import { sprintf } from "../../../dump/sprintf.ts";
import { equalsOf } from "../../../internal/classes/equals.ts";
import {
  ENDLESS,
  type Exposed,
  exposed,
  isSealed,
  type Profile,
  read,
  readExposed,
  Thrown,
  unlisted,
} from "../../../internal/exposure.ts";
import { className, typeName } from "../../../internal/kind.ts";
import { MISSING, type Pair } from "../pair.ts";
import { omits, type Policy } from "../policy.ts";
import { DIFFERENT, differs, doubt, EQUAL, type Finding, type Steps } from "../steps.ts";

/** Asks both objects, so that the verdict does not depend on which is `want`. */
export function askEquals(pair: Pair<object>): typeof EQUAL | Finding {
  const { want, have } = pair;
  const method = `${className(want)}.equals()`;
  for (const answer of [equalsOf(want)?.(have), equalsOf(have)?.(want)]) {
    if (answer === false) return differs(pair, `${method} returned false`);
    if (answer !== true) {
      return doubt(pair, sprintf("%s returned %T, not a boolean", method, answer));
    }
  }
  return EQUAL;
}

/** Compares all that two instances expose. `isAll` says that nothing else of them was compared. */
export function* hiddenState(
  pair: Pair<object>,
  profile: Profile,
  isAll: boolean,
  policy: Policy,
): Steps {
  const { want, have } = pair;
  const own = isAll ? [want, have].flatMap((side) => unlisted(side, profile)) : [];
  const parts = [...new Map(own.map((part) => [part.key, part])).values(), ...exposed(profile)]
    .filter(({ key }) => !(omits(policy, want, key) && omits(policy, have, key)));
  let found = false, readable = 0;
  const readPair = (part: Exposed): Pair => {
    const [a, b] = [want, have].map((side) => readExposed(side, part, policy.items))
      .map((reading) => profile.inferred && typeof reading === "function" ? undefined : reading);
    if (!Thrown.is(a)) readable++;
    const child = pair.child(part.key === Symbol.iterator ? undefined : part, ...outcomes(a, b));
    if (typeof a === "object" && (part.called || read(want, part.key) !== a)) child.fresh++;
    return child;
  };

  // Primitives go first: the objects that getters derive from them may go on without end.
  const isNested = (child: Pair): number => Number(Object(child.want) === child.want);
  const getters = parts.filter(({ called }) => !called).map(readPair);
  for (const child of getters.sort((a, b) => isNested(a) - isNested(b))) {
    if ((yield child) === DIFFERENT) found = true;
  }
  for (const view of parts.filter(({ called }) => called)) {
    // A text or JSON form would only repeat a difference that has been found.
    if (found) return;
    const child = readPair(view);
    if (child.want === ENDLESS && child.have === ENDLESS) {
      yield doubt(pair, `the items of ${className(want)} do not end`);
    } else found = (yield child) === DIFFERENT;
  }
  if (isSealed(want, profile) || isSealed(have, profile)) {
    yield doubt(pair, `the content of ${className(want)} is out of reach`);
  } else if (isAll && readable === 0 && profile.hidden) {
    yield doubt(pair, `${className(want)} has hidden state and exposes none of it`);
  }
}

/**
 * What to compare of two readings. A getter that throws by design is compared by what it throws. A
 * TypeError is what a private field gives behind a Proxy, and that tells nothing.
 */
function outcomes(want: unknown, have: unknown): [unknown, unknown] {
  if (!Thrown.is(want) || !Thrown.is(have)) {
    return [Thrown.is(want) ? MISSING : want, Thrown.is(have) ? MISSING : have];
  }
  return typeName(want.error) === "TypeError" ? [want, have] : [want.error, have.error];
}
