import { quote } from "../internal/escape.ts";
import { bytesOf } from "../internal/content.ts";
import { encodeUtf8 } from "../internal/host/utf8.ts";
import { isBytes, kindOf, typeName } from "../internal/kind.ts";
import { unlessThrows } from "../internal/try.ts";
import { dump } from "./dump.ts";
import { formatNumber, type Spec } from "./numbers.ts";

const DIRECTIVE = /%([-+# 0]*)(\d{1,4}|\*)?(?:\.(\d{0,4}|\*))?([^\d*]|$)/gu;

/**
 * Formats text the way Go's `fmt.Sprintf` does, with the verbs
 * `%v %s %d %f %e %g %x %X %o %b %q %t %T %j %%`. A missing, surplus or unsuitable argument is shown
 * in the text, not thrown. Without arguments the format is returned as it is.
 *
 * @example
 * ```ts
 * import { sprintf } from "@wanthave/testing/dump";
 * import assert from "node:assert/strict";
 *
 * assert.equal(sprintf("%-5s|%06.2f|%v", "ab", 3.14159, [1]), "ab   |003.14|[1]");
 * assert.equal(sprintf("%d and %d", 1), "1 and %!d(MISSING)");
 * assert.equal(sprintf("100%"), "100%");
 * ```
 */
export function sprintf(template: string, ...args: unknown[]): string {
  return format(template, args);
}

/** {@linkcode sprintf} with the arguments as a list. A template that is no string is dumped. */
export function format(template: unknown, args: readonly unknown[]): string {
  if (typeof template !== "string") return sprint([template, ...args]);
  if (args.length === 0) return template;
  let next = 0;
  const size = (spelled: string | undefined): number | undefined => {
    if (spelled !== "*") return spelled === undefined ? undefined : Number(spelled);
    // An argument that is no size is left for the verb, and so shows up in the text.
    const given = args[next];
    return Number.isInteger(given) && Math.abs(given as number) < 1e4
      ? args[next++] as number
      : undefined;
  };
  const text = template.replace(DIRECTIVE, (_, flags, widthText, precisionText, verb) => {
    if (verb === "%") return "%";
    if (verb === "") return "%!(NOVERB)";
    const width = size(widthText) ?? 0, precision = size(precisionText);
    if (next >= args.length) return `%!${verb}(MISSING)`;
    const value = args[next++];
    const spec: Spec = {
      verb,
      flags: width < 0 ? `${flags}-` : flags,
      width: Math.abs(width),
      precision: precision! >= 0 ? precision : undefined,
    };
    const written = convert(value, spec);
    return written === undefined ? `%!${verb}(${labelled(value)})` : justify(written, spec);
  });
  if (next >= args.length) return text;
  return `${text}%!(EXTRA ${args.slice(next).map(labelled).join(", ")})`;
}

/** Joins values with spaces: strings as they are, an error by its text, the rest dumped. */
export function sprint(args: readonly unknown[]): string {
  return args.map(plainText).join(" ");
}

function convert(value: unknown, spec: Spec): string | undefined {
  const { verb, flags, precision } = spec;
  const cut = (text: string): string =>
    precision === undefined ? text : [...text].slice(0, precision).join("");
  switch (verb) {
    case "v":
      if (flags.includes("#")) return dump(value);
      if (typeof value === "number" && precision !== undefined) {
        return formatNumber(value, { ...spec, verb: "g" });
      }
      return cut(plainText(value));
    case "s":
      return cut(ownText(value) ?? plainText(value));
    case "q":
      return quote(cut(ownText(value) ?? plainText(value)));
    case "t":
      return typeof value === "boolean" ? String(value) : undefined;
    case "T":
      return typeName(value);
    case "j":
      return unlessThrows(() => JSON.stringify(value));
  }
  if (typeof value === "number" || typeof value === "bigint") return formatNumber(value, spec);
  return verb === "x" || verb === "X" ? hexText(value, spec) : undefined;
}

function plainText(value: unknown): string {
  if (typeof value === "string") return value;
  return (kindOf(value) === "error" ? ownText(value) : undefined) ?? dump(value, { flat: true });
}

/** The text of a value whose class says how to write it. That of a Date varies by machine. */
export function ownText(value: unknown): string | undefined {
  const kind = kindOf(value);
  if (!["object", "instance", "error", "url", "temporal", "locale"].includes(kind)) return;
  const text = unlessThrows(() => String(value));
  return text && /^\[object [^\]]*\]$/.test(text) ? undefined : text;
}

function hexText(value: unknown, { verb, flags, precision }: Spec): string | undefined {
  let bytes: Uint8Array;
  if (typeof value === "string") bytes = encodeUtf8(value);
  else if (isBytes(value)) bytes = bytesOf(value);
  else return;
  const digits = Array.from(bytes.subarray(0, precision), (b) => b.toString(16).padStart(2, "0"));
  const prefix = flags.includes("#") ? "0x" : "";
  const text = prefix + digits.join(flags.includes(" ") ? ` ${prefix}` : "");
  return verb === "X" ? text.toUpperCase() : text;
}

function justify(text: string, { flags, width }: Spec): string {
  if (width === 0) return text;
  const padding = " ".repeat(Math.max(width - [...text].length, 0));
  return flags.includes("-") ? text + padding : padding + text;
}

function labelled(value: unknown): string {
  return `${typeName(value)}=${plainText(value)}`;
}
