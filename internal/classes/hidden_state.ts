// Decides whether a program's own class hides state, and which of its members show that state.

import { needOf } from "./probe.ts";
import { classSource, privateFields, sourceOf, type Uses, usesOf } from "./source.ts";

type Key = string | symbol;

/** How compilers define a public field, which hides nothing: `helper(this, "name", value)`. */
const PUBLIC_FIELD = /(?<!\.defineProperty)\(\s*this\s*,\s*["'`]/g;

/** A getter or method that may show hidden state. */
export interface HiddenStateHint {
  readonly key: Key;
  /** It shows hidden state only where one of these properties is not enumerable. Absent: always. */
  readonly fields?: readonly string[];
}

/** What the members of a class tell of the state that it hides. */
export interface HiddenState {
  /** Every instance has `#private` fields, or an entry that its constructor put in a WeakMap. */
  readonly declared: boolean;
  /** An instance without any property holds state that only ordinary methods return. */
  readonly hidesIfKeyless: boolean;
  /** Empty if the class declares hidden state and all its members show it. */
  readonly hints: HiddenStateHint[];
}

/** Examines the getters and methods `keys` among the `members` of the prototypes `chain`. */
export function hiddenStateOf(
  chain: object[],
  members: ReadonlyMap<Key, PropertyDescriptor>,
  keys: Key[],
  extendsBuiltIn: boolean,
): HiddenState {
  const methodSource = (name: string): string =>
    chain.map((proto) => sourceOf(Object.getOwnPropertyDescriptor(proto, name)?.value)).join("\n");
  const examined = keys.map((key) => {
    const { get, value } = members.get(key)!, uses = usesOf(sourceOf(get ?? value), methodSource);
    let need = needOf(chain[0]!, members, key, uses);
    // The methods of a built-in, which a Buffer's `toJSON()` calls, read no property either.
    if (need === "identity" && extendsBuiltIn && !uses.looksUp) need = "unknown";
    return { key, isGetter: get !== undefined, uses, need };
  });
  const sources = chain.map(splitSource);
  const constructors = sources.map(({ rest }) => rest.replace(PUBLIC_FIELD, "")).join("\n");
  const ofConstructors = usesOf(constructors);
  // Only a constructor that passes `this` on can put state in a WeakMap.
  const constructorPasses = ofConstructors.passes > 0;
  const sharesStore = ({ stores }: Uses): boolean =>
    [...stores].some((name) => ofConstructors.stores.has(name));
  const declared = chain.some((proto) => privateFields(proto).length > 0) ||
    examined.some(({ need }) => need === "private" || (need === "identity" && constructorPasses));

  const shown = new Set(
    examined.filter(({ need, uses, isGetter }) =>
      need === "private" || need === "identity" || (need === "unknown" && sharesStore(uses)) ||
      // A getter that was stopped at its first call may go on to hidden state in its second.
      (declared && (!isGetter || sharesStore(uses)))
    ).map(({ key }) => key),
  );
  // A getter that calls nothing cannot start a query, unless it reads another that can.
  for (const { key, uses } of declared ? examined : []) {
    const isSafe = (name: string): boolean => shown.has(name) || !members.get(name)?.get;
    if (!uses.calls && [...uses.names].every(isSafe)) shown.add(key);
  }
  // A method's fields count only in a class that makes some of its own not enumerable.
  const definesFields = /\.definePropert(?:y|ies)\(/.test(constructors);
  const hints = examined.map(({ key, isGetter, uses }): HiddenStateHint => {
    const fields = isGetter || definesFields ? [...uses.names] : [];
    return shown.has(key) ? { key } : { key, fields: fields.filter((name) => !members.has(name)) };
  });
  const needsHints = !declared || shown.size < keys.length;
  return {
    declared,
    hidesIfKeyless: !declared && constructorPasses &&
      sources.some(({ methods }) => methods.some((source) => usesOf(source).passes > 0)),
    hints: needsHints ? hints.filter(({ fields }) => declared || fields?.length !== 0) : [],
  };
}

/** The source of each member of a class, and the rest: its constructor and its fields. */
function splitSource(proto: object): { methods: string[]; rest: string } {
  const methods = Reflect.ownKeys(proto).filter((key) => key !== "constructor")
    .flatMap((key) => Object.values(Object.getOwnPropertyDescriptor(proto, key)!).map(sourceOf))
    .filter(Boolean);
  return {
    methods,
    rest: methods.reduce((text, part) => text.replace(part, ""), classSource(proto)),
  };
}
