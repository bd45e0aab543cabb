// A pair of values with its one right verdict. `make` builds the two anew for each use.

/** Two values that are equal. */
export const alike = (name, a, b = a) => ({ name, equal: true, make: () => [a(), b()] });

/** Two values that differ. */
export const differ = (name, a, b) => ({ name, equal: false, make: () => [a(), b()] });

/** What `build` makes is equal for one argument, and differs for two. */
export const varies = (name, build, x = 1, y = 2) => [
  alike(`${name}, the same`, () => build(x)),
  differ(`${name}, another`, () => build(x), () => build(y)),
];

/** Two values that only their `equals()` knows to be equal, which the report must point out. */
export const vouched = (name, a, b) => ({ ...alike(name, a, b), needsEquals: true });

/** Two values that cannot be compared. */
export const unreadable = (name, a) => ({ ...alike(name, a), isMisuse: true });

/** Runs `change` on a value, and returns the value. */
export const after = (value, change) => (change(value), value);
