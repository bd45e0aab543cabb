import { dump } from "../dump/dump.ts";
import { format, sprint } from "../dump/sprintf.ts";
import { kindOf } from "../internal/kind.ts";
import { renderSections, type Row } from "./render.ts";

/** The meta key under which a notice names the row that new rows go above. */
export const FOOTER: unique symbol = Symbol("footer");

/** The meta key that marks a check that could not be carried out. */
export const MISUSE: unique symbol = Symbol.for("@wanthave/testing.misuse");

/** The notice that each changed copy was made from. */
const originals = new WeakMap<object, Notice>();

/**
 * A failure message made of a header and named rows. It is an `Error`, so it can be returned,
 * logged or thrown. Every method that changes it returns it.
 *
 * Wherever a method takes a format and arguments, the format is interpreted only when arguments
 * follow it. A row's value that is not a string is dumped.
 *
 * A notice made by {@linkcode Notice.join} reads as its first member, and a change to it applies
 * to all its members.
 *
 * @example
 * ```ts
 * import { Notice } from "@wanthave/testing/notice";
 * import assert from "node:assert/strict";
 *
 * const notice = new Notice("expected a %s order", "paid").want("%q", "paid").have("%q", "open");
 *
 * assert.equal(notice.message, 'expected a paid order:\n  want: "paid"\n  have: "open"');
 * ```
 */
export class Notice extends Error {
  #header: string;
  #prefix = "";
  #trail = "";
  #rows: Row[] = [];
  #meta: Map<string | symbol, unknown> | undefined;
  /** The notices that this one joins. */
  #members: Notice[] | undefined;
  /** The original, if this notice was converted from one of another copy of the package. */
  #foreign: Notice | undefined;
  #lastRead: string | undefined;

  /** Creates a notice with a header and no rows. */
  constructor(header: string, ...args: unknown[]) {
    super();
    this.#header = format(header, args);
    Object.defineProperty(this, "name", { value: "Notice", writable: true, configurable: true });
    Object.defineProperty(this, "message", {
      get: () => this.#lastRead = renderSections([...this]),
      set: (text: string) => this.setHeader(text),
      configurable: true,
    });
  }

  /** Returns a notice itself, or wraps any other thrown value. A prefix shows as `[prefix]`. */
  static from(error: unknown, prefix?: string): Notice {
    const notice = Notice.#isNotice(error)
      ? error
      : isNotice(error)
      ? Notice.#group(Array.from(error, Notice.#adopt))!
      : new Notice("assertion error").append("error", sprint([error])).wrap(error);
    if (!prefix) return notice;
    return notice.#change((member) => member.#prefix = `[${prefix}] ${member.#prefix}`);
  }

  /** Combines results into one notice, or `undefined` when there is no failure among them. */
  static join(...results: (Notice | Error | undefined)[]): Notice | undefined {
    return Notice.#group(
      results.flatMap((result) => result === undefined ? [] : [...Notice.from(result)]),
    );
  }

  static #isNotice(value: unknown): value is Notice {
    return typeof value === "object" && value !== null && #header in value;
  }

  /** Copies a notice that another copy of the package made, whose private fields are not ours. */
  static #adopt(foreign: Notice): Notice {
    const own = new Notice(foreign.header).setTrail(foreign.trail).appendRows(foreign.rows);
    own.#foreign = foreign;
    originals.set(own, foreign);
    // The first release keeps this mark under a key of its own.
    if (/^(?:\[.*\] )?misuse: /.test(foreign.header)) own.setMeta(MISUSE, true);
    return "cause" in foreign ? own.wrap(foreign.cause) : own;
  }

  static #group(members: Notice[]): Notice | undefined {
    if (members.length <= 1) return members[0];
    const group = new Notice("");
    group.#members = members;
    return group;
  }

  /** The header, with its prefix if it has one. */
  get header(): string {
    return this.#members?.[0]?.header ?? this.#prefix + this.#header;
  }

  /** The path to the value that the notice is about, or `""`. */
  get trail(): string {
    return this.#members?.[0]?.trail ?? this.#trail;
  }

  /** The rows below the trail, in order and never shortened. */
  get rows(): readonly Row[] {
    return this.#members?.[0]?.rows ?? [...this.#rows];
  }

  /** Replaces the header. */
  setHeader(header: string, ...args: unknown[]): this {
    const text = format(header, args);
    return this.#change((member) => member.#header = text);
  }

  /** Sets the trail, which is shown as the first row. `""` removes it. */
  setTrail(trail: string): this {
    return this.#change((member) => member.#trail = String(trail));
  }

  /** Sets the `want` row. */
  want(value: unknown, ...args: unknown[]): this {
    return this.append("want", value, ...args);
  }

  /** Sets the `have` row. */
  have(value: unknown, ...args: unknown[]): this {
    return this.append("have", value, ...args);
  }

  /** Adds a row at the end, or replaces the row of that name in place. */
  append(name: string, value: unknown, ...args: unknown[]): this {
    return this.#put(name, rowText(value, args), false);
  }

  /** Adds a row at the start, below the trail, or replaces the row of that name in place. */
  prepend(name: string, value: unknown, ...args: unknown[]): this {
    return this.#put(name, rowText(value, args), true);
  }

  /** Appends rows, such as those of another notice. */
  appendRows(...rows: (Row | readonly Row[])[]): this {
    for (const { name, value } of rows.flat()) this.append(name, value);
    return this;
  }

  /** Removes the row of that name, if there is one. */
  remove(name: string): this {
    if (name === "trail") return this.setTrail("");
    return this.#change((member) => member.#rows = member.#rows.filter((row) => row.name !== name));
  }

  /** Sets the `cause`. It is not part of the message. */
  wrap(cause: unknown): this {
    const property = { value: cause, writable: true, configurable: true };
    Object.defineProperty(this, "cause", property);
    return this.#change((member) => Object.defineProperty(member, "cause", property));
  }

  /** Attaches data for programs to read. It is not part of the message. */
  setMeta(key: string | symbol, value: unknown): this {
    return this.#change((member) => (member.#meta ??= new Map()).set(key, value));
  }

  /** Returns the data attached under `key` to this notice, or to the first member that has it. */
  getMeta(key: string | symbol): unknown {
    for (const member of this) {
      if (member.#meta?.has(key)) return member.#meta.get(key);
      const adopted = member.#foreign?.getMeta(key);
      if (adopted !== undefined) return adopted;
    }
  }

  /** Whether `target` is this notice, one of its members, or anywhere among their causes. */
  is(target: unknown): boolean {
    return errorTree(this).has(target);
  }

  /** Returns the members in order, by trail unless `compare` is given. This notice is unchanged. */
  sorted(compare: (a: Notice, b: Notice) => number = byTrail): Notice {
    return Notice.#group([...this].sort(compare))!;
  }

  /** Iterates over the members; a notice that joins no others is its own only member. */
  [Symbol.iterator](): Iterator<Notice> {
    return (this.#members ?? [this]).values();
  }

  /** The message. */
  override toString(): string {
    return this.message;
  }

  #put(name: string, value: string, first: boolean): this {
    if (name === "trail") return this.setTrail(value);
    return this.#change((member) => {
      const rows = member.#rows, row = Object.freeze({ name: String(name), value });
      const index = rows.findIndex((other) => other.name === row.name);
      const hasFooter = rows.length > 0 && rows.at(-1)!.name === member.#meta?.get(FOOTER);
      if (index >= 0) rows[index] = row;
      else rows.splice(first ? 0 : rows.length - Number(hasFooter), 0, row);
    });
  }

  // The members of a group are its inputs, which must stay as they are, so they are copied first.
  #change(change: (member: Notice) => unknown): this {
    this.#members &&= this.#members.map((member) => member.#copy());
    for (const member of this) change(member);
    return this.#refreshStack(this.#lastRead);
  }

  #copy(): Notice {
    const copy = new Notice(this.#header);
    copy.#prefix = this.#prefix;
    copy.#foreign = this.#foreign;
    copy.#trail = this.#trail;
    copy.#rows = [...this.#rows];
    copy.#meta = this.#meta && new Map(this.#meta);
    originals.set(copy, this);
    return "cause" in this ? copy.wrap(this.cause) : copy;
  }

  // Some runners print `stack`, not `message`. The engine writes it from the message when it is
  // first read, so it can only be out of date if the message was read before this change.
  #refreshStack(before: string | undefined): this {
    if (before !== undefined && !this.stack?.includes(`${this.message}\n    at `)) {
      this.stack = this.stack?.replace(before, () => this.message);
    }
    return this;
  }
}

/** Whether `value` is a notice, of any copy of the package. It is safe on a revoked Proxy. */
export function isNotice(value: unknown): value is Notice {
  if (kindOf(value) !== "error") return false;
  const { getMeta, appendRows } = value as Notice;
  return typeof getMeta === "function" && typeof appendRows === "function";
}

/** `root` and all that it wraps or joins, nearest first. */
export function errorTree(root: unknown): Set<unknown> {
  // A Set visits what is added while it is walked, and each value once, so a cycle ends.
  const tree = new Set([root]);
  for (const node of tree) {
    if (Object(node) !== node) continue;
    const { cause, errors, error, suppressed } = node as Record<string, unknown>;
    const members = isNotice(node) ? [...node, originals.get(node)] : errors;
    const wrapped = [cause].concat(Array.isArray(members) ? members : []);
    if ("suppressed" in (node as object)) wrapped.push(error, suppressed);
    for (const inner of wrapped) if (inner !== undefined) tree.add(inner);
  }
  return tree;
}

function rowText(value: unknown, args: unknown[]): string {
  return typeof value === "string" || args.length > 0 ? format(value, args) : dump(value);
}

// Numbers in a trail are compared as numbers, so that `[2]` comes before `[10]`.
function byTrail(a: Notice, b: Notice): number {
  const [x, y] = [a, b].map(({ trail }) => trail.replace(/\d+/g, (n) => n.padStart(20, "0")));
  return x! < y! ? -1 : x === y ? 0 : 1;
}
