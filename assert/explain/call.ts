// Finds the call that a stack frame points at, and the condition of an `assert` or a `must`.

import type { Position } from "../../internal/host/stack/source_map.ts";
import { readGroup, type Token } from "./tokens.ts";

/** Where a call was made, counted from 1 as in a stack trace, and how many arguments it passed. */
export interface Call extends Position {
  readonly argumentCount: number;
  /** The function that was called. The default is `assert`. */
  readonly callee?: Callee;
}

/** The functions that take a condition. */
export type Callee = "assert" | "must";

const CONDITION_INDEX = { assert: 1, must: 0 };

const NAME = "[\\w$\\u00aa-\\uffff]";

/**
 * Returns the tokens of the condition, or `undefined` unless the position is surely on a call of
 * the callee. A frame can point elsewhere: Bun drops the frame of a tail call, and a transpiler
 * without source maps moves lines. Explaining a neighbouring call would mislead.
 */
export function findCondition(source: string, call: Call): readonly Token[] | undefined {
  const { callee = "assert" } = call, index = CONDITION_INDEX[callee];
  const opener = callFinder(source, callee)(call);
  if (opener === undefined) return;

  const args = splitAt(readGroup(source, opener).inner!, ",");
  if (args.at(-1)!.length === 0) args.pop();
  const spread = args.findIndex((arg) => arg[0]?.text === "...");
  const fits = spread < 0 ? args.length === call.argumentCount : spread > index;
  return fits ? args[index] : undefined;
}

/** Splits `tokens` at each `separator` outside brackets. */
export function splitAt(tokens: readonly Token[], separator: string): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (token.text === separator) parts.push([]);
    else parts.at(-1)!.push(token);
  }
  return parts;
}

/**
 * Makes a function that gives the offset of the opening parenthesis of the call at a position, or
 * `undefined` unless that is a call of `name`. The source is searched only once.
 */
export function callFinder(source: string, name: string): (at: Position) => number | undefined {
  const offsetOf = offsetFinder(source), names = namesOf(source, name);
  return (at) => {
    const offset = offsetOf(at);
    return offset === undefined ? undefined : openerAt(source, offset, names);
  };
}

/** Makes a function that gives the offset of a position, if the source has that position. */
export function offsetFinder(source: string): (at: Position) => number | undefined {
  const lines = [...source.matchAll(/(.*)(?:\r\n|[^]|$)/g)];
  return ({ line, column }) => {
    const found = lines[line - 1];
    if (found && column >= 1 && column <= found[1]!.length) return found.index + column - 1;
  };
}

/**
 * The offset of the parenthesis that opens the arguments. Engines and source maps point at the
 * namespace, the name, the end of the name or the parenthesis, so all of these are accepted.
 */
function openerAt(source: string, offset: number, names: string[]): number | undefined {
  // The optional `)` is that of `(0, module.assert)(t, ok)`, as compilers write a call.
  const callee = new RegExp(
    `(?<!${NAME})(?:${NAME}+\\s*\\.\\s*)*(${NAME}+)\\)?\\s*(?:<[^()]{1,200}>)?\\(`,
    "g",
  );
  callee.lastIndex = Math.max(0, offset - 200);
  for (const match of source.matchAll(callee)) {
    if (match.index > offset) return;
    const opener = match.index + match[0].length - 1;
    if (opener >= offset) return names.includes(match[1]!) ? opener : undefined;
  }
}

/** `name`, and what the file renames it to in an import, a destructuring or a declaration. */
function namesOf(source: string, name: string): string[] {
  const renamed = new RegExp(
    `[{,]\\s*${name}(?:\\s+as\\s|\\s*:)\\s*(${NAME}+)\\s*[,}]|` +
      `\\bconst\\s+(${NAME}+)\\s*=\\s*(?:${NAME}+\\.)?${name}\\s*(?:;|$)`,
    "gm",
  );
  return [name, ...Array.from(source.matchAll(renamed), (match) => match[1] ?? match[2]!)];
}
