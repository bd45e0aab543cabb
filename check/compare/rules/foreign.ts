// The rules for DOM nodes and for the collections of libraries, whose own properties are internals.

import { markupOf, markupText } from "../../../dump/markup.ts";
import { arrange, isInternalKey } from "../../../internal/classes/collection.ts";
import { JSON_FORM, type Profile, readExposed, Thrown } from "../../../internal/exposure.ts";
import { propertyKeys } from "../../../internal/keys.ts";
import { kindOf } from "../../../internal/kind.ts";
import type { Pair } from "../pair.ts";
import type { Policy } from "../policy.ts";
import { DIFFERENT, differs, type Steps } from "../steps.ts";
import { hiddenState } from "./hidden.ts";
import { properties } from "./properties.ts";

/** Compares two DOM nodes by their markup and live state. */
export function* nodes(pair: Pair<object>): Steps {
  const want = markupOf(pair.want), have = markupOf(pair.have);
  const texts = [markupText(want), markupText(have)] as const;
  if (texts[0] !== texts[1]) return void (yield { ...differs(pair), texts });
  for (const [i, object] of want.objects.entries()) {
    yield pair.child(undefined, object, have.objects[i]);
  }
}

/** Compares two collections of one class by their items, and by all else that is public. */
export function* collections(
  pair: Pair<object>,
  items: readonly [want: unknown[], have: unknown[]],
  profile: Profile,
  policy: Policy,
): Steps {
  const want = arrange(pair.want, items[0]), have = arrange(pair.have, items[1]);
  const isAlike = kindOf(want.content) === kindOf(have.content);
  const contents = isAlike ? [want.content, have.content] as const : items;
  if ((yield pair.child(undefined, ...contents)) === DIFFERENT) return;
  if (want.order && have.order && !policy.partial && !policy.options.unordered) {
    const shared = (keys: unknown[], other: unknown): unknown[] =>
      keys.filter((key) => Object(key) === key || (other as Map<unknown, unknown>).has(key));
    const [from, to] = [shared(want.order, have.content), shared(have.order, want.content)];
    if ((yield pair.keys(undefined, from, to).asQuestion()) === DIFFERENT) {
      return void (yield differs(pair, "the entries are in another order"));
    }
  }
  const [wantKeys, haveKeys] = [pair.want, pair.have].map((side) =>
    propertyKeys(side, kindOf(side)).filter((key) => !isInternalKey(side, key))
  );
  yield* properties(pair, wantKeys!, policy.partial ? undefined : haveKeys, policy);
  const getters = profile.getters.filter((key) => key !== "size" && key !== "length");
  yield* hiddenState(pair, { ...profile, getters, views: [] }, false, policy);
  if (kindOf(want.content) === "map" || kindOf(have.content) === "map") return;
  yield pair.child(JSON_FORM, besideItems(pair.want, items[0]), besideItems(pair.have, items[1]));
}

/** What the JSON form of a collection has besides a list of its items. */
function besideItems(collection: object, items: unknown[]): object {
  const json = readExposed(collection, JSON_FORM);
  if (Thrown.is(json) || kindOf(json) !== "object") return {};
  const fields = Object.entries(json as object);
  const list = fields.findIndex(([, field]) =>
    Array.isArray(field) && field.length === items.length
  );
  return Object.fromEntries(fields.filter((_, i) => i !== list));
}
