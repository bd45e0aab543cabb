// Looks at properties and prototypes without running a getter.

/** The value of an own data property. */
export function ownValue(object: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

/** The prototypes of an object, nearest first. */
export function prototypesOf(object: object): object[] {
  const proto = Object.getPrototypeOf(object);
  return proto === null ? [] : [proto, ...prototypesOf(proto)];
}

/** The property `key` of an object, its own or inherited. */
export function descriptorOf(
  object: object | null,
  key: PropertyKey,
): PropertyDescriptor | undefined {
  if (object === null) return;
  return Object.getOwnPropertyDescriptor(object, key) ??
    descriptorOf(Object.getPrototypeOf(object), key);
}

/** The name of the class whose prototype is `proto`, if it has one. */
export function ownClassName(proto: object): string | undefined {
  return (ownValue(proto, "constructor") as { name?: string } | undefined)?.name;
}
