// Walks a value and lays it out. What each kind looks like is in shapes.ts.

import { isOfType, nearest } from "../internal/by_type.ts";
import { escapeInvisible, quote, sliceWhole } from "../internal/escape.ts";
import { kindOf } from "../internal/kind.ts";
import { keyLabel, type Step, symbolText } from "../internal/trail.ts";
import { unlessThrows } from "../internal/try.ts";
import { type Dumper, type DumpOptions, registered } from "./options.ts";
import type { Masking } from "./masking.ts";

/** The walk recurses, so it stops well short of the call stack's end whatever `maxDepth` says. */
const DEEPEST = 500;

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

/** Writes an object or a function, and has `out` write its children. */
type ObjectWriter = (value: object, out: Printer) => string;

/** How the library's own callers want a dump, beyond the options that users have. */
export interface Manner {
  /** The text is to stand for the value: all that equality sees is written, or is an omission. */
  readonly exact?: boolean;
  /** Writes an object or function in a way of its own. A user's dumper comes first. */
  readonly instead?: (value: object, out: Printer) => string | undefined;
  readonly masking?: Masking;
  /** Names the class of an object in a way of its own. */
  readonly className?: (value: object) => string;
  /** Whether to write a getter or method that would be left out, by its class and its label. */
  readonly adds?: (className: string, label: string) => boolean;
}

/** The state of one dump. */
export class Printer {
  readonly options: DumpOptions;
  readonly manner: Manner;
  readonly colon: string;
  readonly space: string;
  /** Why the text does not tell the whole value, if it does not. */
  omission: string | undefined;

  #room: number;
  readonly #writeObject: ObjectWriter;
  readonly #maxDepth: number;
  readonly #tab: string;
  #dumpers: (readonly [unknown, Dumper<unknown>])[] | undefined;
  readonly #ancestors: object[] = [];
  readonly #breaks: string[] = ["\n"];
  /** The values whose custom dumper is running; as its own child, one is written the usual way. */
  readonly #customised: unknown[] = [];

  constructor(options: DumpOptions, room: number, writeObject: ObjectWriter, manner: Manner) {
    this.manner = manner;
    this.#writeObject = writeObject;
    this.options = options;
    this.space = options.compact ? "" : " ";
    this.colon = `:${this.space}`;
    this.#room = room;
    this.#maxDepth = Math.min(options.maxDepth ?? 6, DEEPEST);
    this.#tab = spaces(options.tabWidth ?? 2);
  }

  /** Whether `maxLength` is used up. */
  get full(): boolean {
    return this.#room <= 0;
  }

  /** Whether the children of the current object lie below `maxDepth`. */
  get tooDeep(): boolean {
    return this.#ancestors.length > this.#maxDepth;
  }

  /** Counts `text` towards `maxLength`. */
  spend(text: string): string {
    this.#room -= text.length;
    return text;
  }

  /** Notes that something is left out, and returns the mark that stands for it. */
  omit(mark: string, reason: string): string {
    this.omission ??= reason;
    return this.spend(mark);
  }

  /** Notes that a text which looks whole would fit a different value too, where that matters. */
  blur(reason: string): void {
    if (this.manner.exact) this.omission ??= reason;
  }

  /** Writes any value. */
  write(value: unknown): string {
    try {
      if (this.options.dumpers !== undefined || registered.size > 0) {
        const custom = this.#custom(value);
        if (custom !== undefined) return custom;
      }
      switch (typeof value) {
        case "string":
          return this.string(value);
        case "object":
        case "function":
          return value === null ? this.spend("null") : this.#object(value);
        default:
          return this.spend(primitiveText(value));
      }
    } catch (thrown) {
      return kindOf(value) === "revoked" ? this.revoked() : this.threw(thrown);
    }
  }

  /** Writes a value that lies one `step` further in. */
  child(step: Step, value: unknown): string {
    const { masking } = this.manner;
    return masking ? masking.child(step, value, () => this.write(value)) : this.write(value);
  }

  /** Writes a revoked Proxy. */
  revoked(): string {
    this.blur("a revoked Proxy cannot be read");
    return this.spend("<revoked proxy>");
  }

  /** Writes a key, and the colon before its value. */
  label(key: string | symbol, suffix = ""): string {
    const name = typeof key === "string" && this.#scrubbed(key) || keyLabel(key);
    return this.spend(name + suffix + this.colon);
  }

  /** Writes a property, whose getter may throw. */
  read(object: object, key: PropertyKey): string {
    let value: unknown;
    try {
      value = (object as Record<PropertyKey, unknown>)[key];
    } catch (thrown) {
      return this.threw(thrown);
    }
    return this.child(key, value);
  }

  /** Writes what was thrown in place of a value. `isState` says that its text tells all. */
  threw(thrown: unknown, isState = false): string {
    const text = unlessThrows(() => escapeInvisible(sliceWhole(String(thrown), 0, 200))) ??
      "an exception";
    if (!isState) this.blur(`reading it threw ${text}`);
    return this.spend(`<threw ${text}>`);
  }

  /** Writes a string in quotes, cut to the room that is left. */
  string(text: string): string {
    const keep = Math.max(this.#room, 16);
    if (text.length <= keep) return this.spend(this.#scrubbed(text) ?? quote(text));
    const kept = sliceWhole(text, 0, keep);
    const mark = `${quote(kept)}… ${text.length - kept.length} more characters`;
    return this.omit(mark, "it is too long");
  }

  /** Puts written items between brackets. */
  enclose(open: string, items: string[], close: string): string {
    if (items.length === 0) return open + close;
    const inner = this.#lineBreak(this.#ancestors.length);
    const separator = `,${inner || this.space}`;
    let text = open + inner + items[0];
    for (let i = 1; i < items.length; i++) text += separator + items[i];
    if (this.options.flat) return text + close;
    return `${text},${this.#lineBreak(this.#ancestors.length - 1)}${close}`;
  }

  /** Writes the lines of the current object, each at its own depth, while there is room. */
  lines(lines: readonly (readonly [depth: number, text: string])[]): string {
    const base = this.#ancestors.length - 1;
    return this.fill([], lines.length, (i) => {
      const [depth, line] = lines[i]!, text = this.manner.masking?.scrub(line, String) ?? line;
      const kept = sliceWhole(text, 0, Math.max(this.#room, 16));
      const start = this.spend((i === 0 ? "" : this.#lineBreak(base + depth)) + kept);
      return kept === text ? start : start + this.omit("…", "it is too long");
    }).join("");
  }

  /** Adds up to `count` items to `items`, for as long as there is room. */
  fill(items: string[], count: number, write: (index: number) => string): string[] {
    const overhead = 1 + (this.#lineBreak(this.#ancestors.length).length || this.space.length);
    for (let i = 0; i < count; i++) {
      if (this.full) {
        items.push(this.omit(`… ${count - i} more`, "it is too long"));
        break;
      }
      this.#room -= overhead;
      items.push(write(i));
    }
    return items;
  }

  /** A string in quotes, if the masking masks a part of it. */
  #scrubbed(text: string): string | undefined {
    const inner = this.manner.masking?.scrub(text, (part) => quote(part).slice(1, -1));
    return inner && `"${inner}"`;
  }

  #lineBreak(depth: number): string {
    return this.options.flat ? "" : this.#breaks[depth] ??= `\n${this.#tab.repeat(depth)}`;
  }

  #object(value: object): string {
    const ancestors = this.#ancestors;
    const index = ancestors.lastIndexOf(value);
    if (index >= 0) {
      return this.#identity(value) + this.spend(`<cycle ^${ancestors.length - index}>`);
    }
    ancestors.push(value);
    try {
      return this.#identity(value) +
        (this.manner.instead?.(value, this) ?? this.#writeObject(value, this));
    } finally {
      ancestors.pop();
    }
  }

  #identity(value: object): string {
    if (!this.options.refs) return "";
    if (!identities.has(value)) identities.set(value, ++lastIdentity);
    return this.spend(`#${identities.get(value)} `);
  }

  #custom(value: unknown): string | undefined {
    const running = this.#customised;
    // A dumper for a `typeof` name would otherwise be asked about its own output for ever.
    const isPrimitive = Object(value) !== value;
    if (isPrimitive ? running.some((v) => typeof v === typeof value) : running.at(-1) === value) {
      return;
    }
    this.#dumpers ??= [...this.options.dumpers ?? []];
    const dumper = this.#dumpers.find(([type]) => isOfType(value, type))?.[1] ??
      nearest(registered, value);
    if (dumper === undefined) return;
    if (running.includes(value)) return this.spend("<cycle>");
    if (this.full || running.length > this.#maxDepth) return this.omit("…", "it is too large");
    const room = this.#room;
    running.push(value);
    try {
      // The dumper works as if at the left margin, and its lines are moved into place after.
      const margin = this.#lineBreak(this.#ancestors.length) || "\n";
      const text = String(dumper(value, (child) => this.write(child).replaceAll(margin, "\n")));
      this.#room = Math.min(this.#room, room - text.length);
      return text.replaceAll("\n", margin);
    } finally {
      running.pop();
    }
  }
}

/** Writes a primitive other than a string. */
function primitiveText(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "symbol") return symbolText(value);
  return Object.is(value, -0) ? "-0" : String(value);
}

/** A run of spaces; a count that makes no sense gives none. */
export function spaces(count: number): string {
  return count > 0 ? " ".repeat(Math.min(count, 1000)) : "";
}
