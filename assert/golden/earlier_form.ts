// Users keep the golden files that releases up to 93b5cf5 wrote. Those took a date made under fake
// timers for an instance of a class of its own, such as `ClockDate(…)`.

import { render } from "../../dump/dump.ts";
import type { Masking } from "../../dump/masking.ts";
import type { Manner } from "../../dump/printer.ts";
import { className, isFakeDateClass } from "../../internal/kind.ts";

/** How to dump a value as those releases did. It takes over `masking`. */
export function earlierManner(masking?: Masking): Manner {
  if (masking) {
    const child = masking.child.bind(masking);
    masking.child = (step, value, write) => child(step, withDateClasses(value), write);
  }
  return {
    masking,
    className: (value) => fakeClassOf(value)?.name ?? className(value),
  };
}

function fakeClassOf(value: object): { name: string } | undefined {
  const type = Object.getPrototypeOf(value)?.constructor;
  return isFakeDateClass(type) ? type : undefined;
}

/** What a mask is numbered by. Equal values got two numbers if their dates were of two classes. */
function withDateClasses(value: unknown): unknown {
  const classes: unknown[] = [];
  render(value, { sortKeys: true, maxLength: 10_000 }, {
    className: (object) => (classes.push(fakeClassOf(object)), ""),
  });
  return classes.some(Boolean) ? [value, classes] : value;
}
