// Decides whether a program's own class hides state, and which of its members show that state.

import { needOf } from "./probe.ts";
import {
  classSource,
  type MemberSource,
  privateFields,
  sourceOf,
  type Uses,
  usesOf,
} from "./source.ts";

type Key = string | symbol;

/** A getter, or a method that describes or compares an instance. */
interface Member {
  readonly key: Key;
  readonly isGetter: boolean;
  readonly uses: Uses;
}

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
  const sources = chain.map(splitSource);
  const constructors = sources.map(({ rest }) => rest.replace(PUBLIC_FIELD, "")).join("\n");
  const ofConstructors = usesOf(constructors);
  // Only a constructor that passes `this` on can put state in a WeakMap.
  const constructorPasses = ofConstructors.passes > 0;
  const hasPrivateFields = chain.some((proto) => privateFields(proto).length > 0);
  const sharesStore = ({ stores }: Uses): boolean =>
    [...stores].some((name) => ofConstructors.stores.has(name));

  const memberSource: MemberSource = (name, part) =>
    chain.map((proto) => sourceOf(Object.getOwnPropertyDescriptor(proto, name)?.[part]))
      .filter(Boolean);
  const examined = keys.map((key) => {
    const { get, value } = members.get(key)!, uses = usesOf(sourceOf(get ?? value), memberSource);
    let need = needOf(chain[0]!, members, key, uses, hasPrivateFields || constructorPasses);
    // The methods of a built-in, which a Buffer's `toJSON()` calls, read no property either.
    if (need === "identity" && extendsBuiltIn && !uses.looksUp) need = "unknown";
    return { key, isGetter: get !== undefined, uses, need };
  });
  const declared = hasPrivateFields ||
    examined.some(({ need }) => need === "private" || (need === "identity" && constructorPasses));

  const reading = new Set(
    examined.filter(({ need, uses }) =>
      need === "private" || need === "identity" ||
      // A getter that was stopped at its first call may go on to hidden state in its second.
      (sharesStore(uses) && (declared || need === "unknown"))
    ).map(({ key }) => key),
  );
  const safe = safeToRun(examined, reading, (name) => members.get(name)?.get !== undefined);
  const shown = declared ? safe : reading;

  // A method's fields count only in a class that makes some of its own not enumerable.
  const definesFields = /\.definePropert(?:y|ies)\(/.test(constructors);
  const fieldsOf = ({ isGetter, uses }: Member): string[] =>
    isGetter || definesFields ? [...uses.names].filter((name) => !members.has(name)) : [];
  // Such a class, too, shows all that is safe to run once any member reads one of them.
  const allFields = [...new Set(examined.flatMap(fieldsOf))];
  const hints = examined.map((member): HiddenStateHint => {
    const { key } = member;
    if (shown.has(key)) return { key };
    return { key, fields: definesFields && safe.has(key) ? allFields : fieldsOf(member) };
  });
  const needsHints = !declared || shown.size < keys.length;
  return {
    declared,
    hidesIfKeyless: !declared && constructorPasses &&
      sources.some(({ methods }) => methods.some((source) => usesOf(source).passes > 0)),
    hints: needsHints ? hints.filter(({ fields }) => declared || fields?.length !== 0) : [],
  };
}

/** The members `reading` hidden state, and all others but the getters that may start a query. */
function safeToRun(
  members: Member[],
  reading: ReadonlySet<Key>,
  isGetter: (name: string) => boolean,
): Set<Key> {
  const safe = new Set(reading), needed = new Set(reading);
  // A getter may read another, so this repeats until no more are added.
  for (let count = -1; count < safe.size;) {
    count = safe.size;
    for (const member of members) {
      const { key, uses } = member;
      const getters = [...uses.names].filter((name) => name !== key && isGetter(name));
      const readsSafely = getters.every((name) => safe.has(name));
      if (readsSafely && !uses.writes && getters.some((name) => needed.has(name))) needed.add(key);
      if (!member.isGetter || needed.has(key) || (readsSafely && !uses.callsOut)) safe.add(key);
    }
  }
  return safe;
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
