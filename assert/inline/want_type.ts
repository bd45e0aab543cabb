// The type of an inline want. inline_types.ts has what must compile and what must not.

/**
 * The type of a literal, such that it fits the type of the value that it was written from: exact,
 * but not read-only. An array that is no tuple is not mapped, since for a recursive type that would
 * have no end. TypeScript widens a Map or a Set that is held in another, so that fits any of its kind.
 * @internal
 */
export type Inline<Want, IsHeld = false> = Want extends Map<infer Key, infer Item>
  ? Map<Held<Key, IsHeld>, Held<Item, IsHeld>>
  : Want extends Set<infer Member> ? Set<Held<Member, IsHeld>>
  : Want extends readonly (infer Item)[] ? Item[] extends Want ? Inline<Item, IsHeld>[]
    : { -readonly [Key in keyof Want]: Inline<Want[Key], IsHeld> }
  : Want extends Record<string, unknown>
    ? { -readonly [Key in keyof Want as Written<Want, Key>]: Inline<Want[Key], IsHeld> }
  : Want;

/**
 * What a Map or a Set holds. One that is empty, or a `Map<unknown, unknown>`, fits any of its kind.
 * @internal
 */
export type Held<Item, IsNested> = IsNested extends true ? never
  : unknown extends Item ? never
  : Inline<Item, true>;

/**
 * `Key`, unless TypeScript has added it as `Key?: undefined` because another item of the list has it.
 * @internal
 */
export type Written<Want, Key extends keyof Want> = [Required<Want>[Key], undefined] extends
  [never, Want[Key]] ? never
  : Key;

/**
 * Any value. `const` does not reach into `new Set([…])` or `new Map([…])`, but TypeScript keeps the
 * literals and tuples in there if the type that it expects has some.
 * @internal
 */
export type AnyWant =
  | AnyItem
  | AnyWant[]
  | { [key: string]: AnyWant }
  | Set<AnyItem>
  | Map<AnyItem, AnyItem>;

/**
 * Any value in a Map or a Set.
 * @internal
 */
export type AnyItem =
  | NonNullable<unknown>
  | null
  | undefined
  | ""
  | 0
  | 0n
  | boolean
  | []
  | AnyItem[]
  | { [key: string]: AnyItem };
