// The type of `want` in the checks that compare it with a value of a known type.
// wanted_types.ts has what must compile and what must not.

/**
 * What may be wanted of a `V`, where `Given` is the type of the argument as it was written.
 *
 * Besides a `V`, it may at any depth be readonly, lack a brand, or be a whole `string`, `number` or
 * `boolean` where `V` has a union of them. A literal outside the union is rejected. To allow
 * `string` but not `"payed"`, which is a `string` too, the type has to depend on the argument.
 *
 * `Known` is for a `V` that is a type parameter: see {@linkcode WithProperties}. Only `subset` infers
 * it, but all declare it: `(exact ? equal : subset)(…)` needs the same type parameters on both.
 * @internal
 */
export type Wanted<V, Given, Known = never> = [Given] extends [never]
  // `Given` adds no value here, but this is where TypeScript infers it.
  ? Given | NoInfer<V | Known>
  // `V` itself is listed because `Loosened` is not resolved for a type parameter.
  : NoInfer<V | Loosened<V, Given> | Loosened<Known, Given>>;

/**
 * `V`, loosened in the parts where `Given` does not fit it.
 * @internal
 */
export type Loosened<V, Given> = [Given] extends [V] ? V : LoosenedMember<V, Given>;

/**
 * One member of a union, loosened. A class with private members stays as it is.
 * @internal
 */
export type LoosenedMember<V, Given> = V extends string ? Scalar<V, string, Given> | Spelled<V>
  : V extends number ? Scalar<V, number, Given>
  : V extends bigint ? Scalar<V, bigint, Given>
  : V extends boolean ? Scalar<V, boolean, Given>
  : V extends (...args: never[]) => unknown ? V
  : V extends ReadonlyMap<infer Key, infer Item> ? ReadonlyMap<
      Loosened<Key, PropertyOf<ItemOf<Given>, 0>>,
      Loosened<Item, PropertyOf<ItemOf<Given>, 1>>
    >
  // An empty `new Set()` is inferred as `Set<unknown>`.
  : V extends ReadonlySet<infer Member>
    ? ReadonlySet<unknown extends ItemOf<Given> ? unknown : Loosened<Member, ItemOf<Given>>>
  : V extends readonly (infer Item)[]
    ? [Given] extends [readonly [] | readonly [unknown, ...unknown[]]]
      ? Item[] extends V ? readonly Loosened<Item, ItemOf<Given>>[]
      : { readonly [Key in keyof V]: Loosened<V[Key], PropertyOf<Given, Key>> }
    : readonly Loosened<Item, ItemOf<Given>>[]
  : V extends object
    ? Pick<V, keyof V> extends V
      ? { readonly [Key in keyof V]: Loosened<V[Key], PropertyOf<Given, Key>> }
    : V
  : V;

/**
 * `Base` if `Given` is all of it, or if `V` has a brand and `Given` has none. Otherwise `V`.
 * @internal
 */
export type Scalar<V, Base, Given> = [Brand<V, Base>] extends [never]
  ? [Base] extends [Given] ? Base : V
  : [Brand<Given, Base>] extends [never] ? Base
  : V;

/**
 * The keys that brand a string, number, bigint or boolean.
 * @internal
 */
export type Brand<V, Base> = V extends Base ? Exclude<keyof V, keyof Base> : never;

/**
 * The text of a string enum's member.
 * @internal
 */
export type Spelled<V extends string> = [Brand<V, string>] extends [never] ? `${V}` : never;

/**
 * The items of an iterable type.
 * @internal
 */
export type ItemOf<Given> = Given extends Iterable<infer Item> & object ? Item
  : never;

/**
 * What `Given` holds under `Key`. If `Key` is an index signature's, under any key that fits it.
 * @internal
 */
export type PropertyOf<Given, Key> = Given extends object
  ? Key extends keyof Given ? Given[Key] : Given[Key & keyof Given]
  : never;

/**
 * An object with the properties of `Known`. If the argument is of a type parameter, TypeScript
 * infers `Known` from that parameter's constraint.
 * @internal
 */
export type WithProperties<Known> = { [Key in keyof Known]: Known[Key] };
