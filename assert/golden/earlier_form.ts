// Users keep the golden files that releases up to 93b5cf5 wrote, which differ from today's in two ways:
//
// - a date made under fake timers has the name of its class, such as `ClockDate(…)`;
// - a class that seemed to hide state has all its getters, and not only those that show that state.

import { render } from "../../dump/dump.ts";
import type { Masking } from "../../dump/masking.ts";
import type { Manner } from "../../dump/printer.ts";
import { className, isFakeDateClass } from "../../internal/kind.ts";

/** How to dump a value as those releases did when they wrote `stored`. It takes over `masking`. */
export function earlierManner(stored: string, masking?: Masking): Manner {
  if (masking) {
    const child = masking.child.bind(masking);
    masking.child = (step, value, write) => child(step, withDateClasses(value), write);
  }
  const classes = classesByLabel(stored);
  return {
    masking,
    className: (value) => fakeClassOf(value)?.name ?? className(value),
    adds: (name, label) => classes.get(label)?.has(name) ?? false,
  };
}

/** For each label in a dump, such as `cents` or `toJSON()`, the classes that it appears in. */
function classesByLabel(text: string): Map<string, Set<string | undefined>> {
  const classes = new Map<string, Set<string | undefined>>();
  const openByIndent: (string | undefined)[] = [];
  for (const line of text.split("\n")) {
    const [, indent, label, rest] = /^( *)(?:("(?:\\.|[^"\\])*"|[^ "]+): )?(.*)/.exec(line)!;
    // A value starts with its class. In a Map, it comes after its key.
    openByIndent[indent!.length] = /^(?:.* => )?([^ (]+)/.exec(rest!)?.[1];
    if (label === undefined) continue;
    classes.set(label, (classes.get(label) ?? new Set()).add(openByIndent[indent!.length - 2]));
  }
  return classes;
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
