// Decides whether a program's own class hides state, and which of its members show that state.

import { needOf } from "./probe.ts";
import { constructionOf, type Uses, usesOf } from "./source.ts";

type Key = string | symbol;

/** A getter or method that shows hidden state of some instances. */
export interface HiddenStateHint {
  readonly key: Key;
  /** Those in which one of these properties is not enumerable. Absent: all. */
  readonly fields?: readonly string[];
}

/** What the members of a class tell of the state that it hides. */
export interface HiddenState {
  /** The class keeps state in `#private` fields, a WeakMap or properties that are not enumerable. */
  readonly declared: boolean;
  /** An instance without any property holds state that only ordinary methods return. */
  readonly hidesIfKeyless: boolean;
  /** If the class declares hidden state, the members that could start a query and show none. */
  readonly lazy: Key[];
  readonly hints: HiddenStateHint[];
}

/** Examines the getters and methods `keys` among the `members` of the prototypes `chain`. */
export function hiddenStateOf(
  chain: object[],
  members: ReadonlyMap<Key, PropertyDescriptor>,
  keys: Key[],
  extendsBuiltIn: boolean,
): HiddenState {
  const classes = chain.map(constructionOf), stores = classes.flatMap(({ stores }) => stores);
  // Only a constructor that passes `this` on can put state in a WeakMap.
  const mayStore = classes.some(({ passesThis }) => passesThis);
  let declared = classes.some(({ declares }) => declares);
  const isGetter = (key: Key): boolean => members.get(key)?.get !== undefined;
  const uses = new Map(keys.map((key): [Key, Uses] => {
    const { get, value } = members.get(key)!;
    return [key, usesOf(get ?? value, chain)];
  }));

  const readsHiddenState = (key: Key): boolean => {
    const { readsHidden, passesThis, hasBareThis, names, words } = uses.get(key)!;
    if (readsHidden) return true;
    if (!passesThis && !(hasBareThis && (declared || mayStore))) return false;
    const need = needOf(chain[0]!, key, members.get(key)!, (name) => {
      // Given the class, a loader could query its table without reading a property.
      const method = name !== "constructor" || names.has(name) ? members.get(name)?.value : null;
      return typeof method === "function" ? method : undefined;
    });
    declared ||= need === "private";
    // The methods of a built-in, which a Buffer's `toJSON()` calls, read no property either.
    if (need === "private" || (need === "identity" && !extendsBuiltIn)) return true;
    // The call was cut short, and may have been on its way to one of the stores.
    return stores.some((store) => words.has(store));
  };
  const reading = keys.filter(readsHiddenState);
  declared ||= mayStore && reading.length > 0;

  /** A getter may start a query if it calls out, unless it only works on hidden state. */
  const isLazy = (key: Key, path: Key[] = []): boolean => {
    if (!uses.has(key) || !isGetter(key) || reading.includes(key) || path.includes(key)) {
      return false;
    }
    const { names, callsOut, assigns } = uses.get(key)!, getters = [...names].filter(isGetter);
    return getters.some((name) => isLazy(name, [...path, key])) ||
      (callsOut && (assigns || !getters.some((name) => reading.includes(name))));
  };
  const lazy = declared ? keys.filter((key) => isLazy(key)) : [];

  const hints = (declared ? lazy : keys).flatMap((key): HiddenStateHint[] => {
    if (reading.includes(key)) return [{ key }];
    const fields = [...uses.get(key)!.names].filter((name) => !members.has(name));
    return isGetter(key) && fields.length > 0 ? [{ key, fields }] : [];
  });
  return {
    declared,
    hidesIfKeyless: !declared && mayStore && classes.some((each) => each.methodPassesThis),
    lazy,
    hints,
  };
}
