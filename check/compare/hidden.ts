// The rules for state that is not in own properties.

import { sprintf } from "../../dump/sprintf.ts";
import {
  ENDLESS,
  type Exposed,
  exposed,
  isSealed,
  type Profile,
  readExposed,
  UNREADABLE,
} from "../../internal/exposure.ts";
import { isPrivateKey } from "../../internal/keys.ts";
import { className } from "../../internal/kind.ts";
import { MISSING, type Pair } from "./pair.ts";
import type { Policy } from "./policy.ts";
import { DIFFERENT, differs, doubt, EQUAL, type Finding, type Steps } from "./steps.ts";

interface Equatable {
  equals(other: unknown): unknown;
}

/** Asks both objects, so that the verdict does not depend on which is `want`. */
export function askEquals(pair: Pair<object>): typeof EQUAL | Finding {
  const { want, have } = pair as Pair<Equatable>;
  const method = `${className(want)}.equals()`;
  for (const answer of [want.equals(have), have.equals(want)]) {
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
  { options }: Policy,
): Steps {
  const { want, have } = pair;
  const parts: Pair[] = [], views: Exposed[] = [];
  for (const part of exposed(profile)) {
    if (part.called) views.push(part);
    else if (!(options.skipPrivate && isPrivateKey(part.key))) {
      parts.push(...exposedPair(pair, part));
    }
  }
  // Primitives go first: the objects that getters derive from them may go on without end.
  const isNested = (part: Pair): number => Number(Object(part.want) === part.want);
  let compared = parts.length, found = false;
  for (const part of parts.sort((a, b) => isNested(a) - isNested(b))) {
    if ((yield part) === DIFFERENT) found = true;
  }
  // A text or JSON form would only repeat a difference that has been found.
  for (const view of views) {
    if (found) return;
    for (const part of exposedPair(pair, view)) {
      compared++;
      if (part.want === ENDLESS && part.have === ENDLESS) {
        yield doubt(pair, `the items of ${className(want)} do not end`);
      } else if ((yield part) === DIFFERENT) found = true;
    }
  }
  if (isSealed(want, profile) || isSealed(have, profile)) {
    yield doubt(pair, `the content of ${className(want)} is out of reach`);
  } else if (isAll && compared === 0 && profile.hidden) {
    yield doubt(pair, `${className(want)} has hidden state and exposes none of it`);
  }
}

/** The pair for one exposed thing, or none if neither side can be read. */
function exposedPair(pair: Pair<object>, part: Exposed): Pair[] {
  const want = readExposed(pair.want, part), have = readExposed(pair.have, part);
  if (want === UNREADABLE && have === UNREADABLE) return [];
  const child = pair.child(
    part.key === Symbol.iterator ? undefined : part,
    want === UNREADABLE ? MISSING : want,
    have === UNREADABLE ? MISSING : have,
  );
  if (typeof want === "object" && (part.called || readExposed(pair.want, part) !== want)) {
    child.fresh++;
  }
  return [child];
}
