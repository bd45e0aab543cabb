// The other values that a leaf is given: first a near one, then those that break a range or a format.

import { bytesOf, timeOf, unbox } from "../../internal/content.ts";
import { kindOf } from "../../internal/kind.ts";
import { unlessThrows } from "../../internal/try.ts";

/** A value to put in the place of another. */
export interface Alteration {
  readonly value: unknown;
  /** What was done, where the value itself would not show it. */
  readonly words?: string;
}

const DAY = 86_400_000;

/** The alterations of a leaf. They are copies, so samples may share a date or bytes. */
export function alterations(value: unknown): Alteration[] {
  const isBinary = ["typedArray", "dataView", "buffer"].includes(kindOf(value));
  return isBinary ? invertedBytes(value as object) : others(value).map((value) => ({ value }));
}

function others(value: unknown): unknown[] {
  return [...new Set(candidates(value))].filter((other) => other !== value);
}

function candidates(value: unknown): unknown[] {
  switch (typeof value) {
    case "string":
      return [nextText(value), ""];
    case "number":
      if (!Number.isFinite(value)) return [0, 1];
      return [value + 1 === value ? value / 2 : value + 1, 0, -value || -1];
    case "bigint":
      return [value + 1n, 0n, -value || -1n];
    case "boolean":
      return [!value];
    case "symbol":
      return [Symbol("other")];
    case "function":
      return [function other() {}];
  }
  if (value === null || value === undefined) return ["a", 0];
  const kind = kindOf(value);
  if (kind === "boxed") return others(unbox(value)).map(Object);
  if (kind === "date") {
    const time = timeOf(value);
    return [time + DAY, 0].filter((other) => other !== time && !Number.isNaN(other))
      .map((other) => new Date(other));
  }
  if (kind === "url") return otherUrls(`${value}`);
  if (kind === "regexp") return [/(?!)/, /(?:)/].filter((other) => `${other}` !== `${value}`);
  if (kind === "locale") return [new Intl.Locale(`${value}` === "fr" ? "de" : "fr")];
  return kind === "temporal" ? laterTimes(value as { add(duration: object): unknown }) : [];
}

/** Twice a number, since its alterations are too near to zero to break most limits on its size. */
export function doubled(value: unknown): Alteration[] {
  if (typeof value !== "number" && typeof value !== "bigint") return [];
  const twice = typeof value === "bigint" ? 2n * value : 2 * value;
  const isNew = Number.isFinite(Number(twice)) && ![value, ...others(value)].includes(twice);
  return isNew ? [{ value: twice }] : [];
}

/** The text with another last character: a digit for a digit, and a letter for a letter. */
function nextText(text: string): string {
  const last = /.$/su.exec(text.slice(-2))?.[0] ?? "";
  const next = /[0-8a-yA-Y]/.test(last)
    ? String.fromCharCode(last.charCodeAt(0) + 1)
    : { 9: "0", Z: "A" }[last] ?? "a";
  return text.slice(0, text.length - last.length) + next;
}

const MAX_WORDS = 10;

/** For each of the first words of a text, the text with that one word changed. */
export function withOneWordChanged(text: string): string[] {
  return [...text.slice(0, 1000).matchAll(/\w+/g)].slice(0, MAX_WORDS).map((
    { 0: word, index },
  ) => text.slice(0, index) + nextText(word) + text.slice(index + word.length));
}

/** Each Temporal type takes some of the units, and refuses or ignores the rest. */
function laterTimes(time: { add(duration: object): unknown }): unknown[] {
  return [{ hours: 1 }, { days: 1 }, { years: 1 }].flatMap((duration) => {
    const other = unlessThrows(() => time.add(duration)) ?? time;
    return `${other}` === `${time}` ? [] : [other];
  });
}

function otherUrls(href: string): URL[] {
  return (["pathname", "hostname", "search"] as const).map((part) => {
    const url = new URL(href);
    url[part] += "a";
    return url;
  }).filter((url) => url.href !== href);
}

function invertedBytes(binary: object): Alteration[] {
  const { length } = bytesOf(binary);
  return [...new Set(length === 0 ? [] : [0, length >> 1, length - 1])].map((offset) => ({
    words: `changed in byte ${offset}`,
    get value() {
      const copy = copyOf(binary);
      bytesOf(copy)[offset]! ^= 0xff;
      return copy;
    },
  }));
}

function copyOf(binary: object): object {
  const kind = kindOf(binary);
  if (kind === "dataView") return new DataView(bytesOf(binary).slice().buffer);
  // A Buffer's own `slice` makes no copy.
  return kind === "buffer"
    ? (binary as ArrayBuffer).slice(0)
    : Uint8Array.prototype.slice.call(binary);
}

/** Returns a function that adds a member to a container of the kind of `empty`, if it is one. */
export function filler(empty: unknown): ((container: object) => unknown) | undefined {
  const kind = kindOf(empty);
  if (kind === "array") return (array) => (array as string[]).push("a");
  if (kind === "object") return (record) => Object.assign(record, { a: "a" });
  if (kind === "set") return (set) => (set as Set<string>).add("a");
  if (!["map", "headers", "searchParams", "formData"].includes(kind)) return;
  return (map) => (map as Headers).set("a", "a");
}
