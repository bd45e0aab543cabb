// Finds the code that may catch an assertion's failure. Nothing at run time tells whether an error
// will be caught, so this goes by the source. A wrong guess only refuses an update.

import type { Position } from "../../internal/host/stack/source_map.ts";
import { unlessThrows } from "../../internal/try.ts";
import { offsetFinder } from "../explain/call.ts";
import { readGroup, type Token } from "../explain/tokens.ts";

/** Gives the name of what may catch a failure at a position, such as `toThrow`. */
export type CatcherFinder = (at: Position) => string | undefined;

interface Catcher {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

// This library's own `throws` and `rejects` are left out: their wants are to be written, and their
// functions are known to discard failures.
const OPENING = new RegExp(
  "\\btry\\s*\\{|\\bexpect\\(|(?:\\bawait\\s+)?(?:\\b\\w+\\.|\\b)" +
    "(?<!(?:\\b(?:must|check|where)|\\))\\s*\\.)" +
    "(throws(?:Async)?|rejects|assertThrows|assertRejects|waitFor|poll|fails|failing|\\w*[rR]etry)\\(",
  "g",
);
const CATCH = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*catch\s*(?:\([^)]*\)\s*)?\{/y;
const MATCHER = /\s*\.(toThrow\w*|toPass|rejects|to\s*\.throw)\b\(?/y;

/** Makes the finder for one file. The source is searched only once. */
export function catcherFinder(source: string): CatcherFinder {
  const offsetOf = offsetFinder(source);
  // What cannot be read is in a comment or a string, or holds JSX.
  const catchers = [...source.matchAll(OPENING)].flatMap((opening) =>
    unlessThrows(() => readCatcher(source, opening)) ?? []
  );
  return (at) => {
    const offset = offsetOf(at) ?? -1;
    return catchers.find(({ start, end }) => start <= offset && offset < end)?.name;
  };
}

function readCatcher(source: string, opening: RegExpExecArray): Catcher | undefined {
  const { index: start, 0: text, 1: name } = opening;
  const { end } = readGroup(source, start + text.length - 1);
  if (name) return { name, start, end };
  const follower = text.startsWith("try") ? CATCH : MATCHER;
  follower.lastIndex = end;
  const found = follower.exec(source);
  if (found === null) return;
  if (follower === MATCHER) {
    return { name: found[1]!.replace(/\s/g, ""), start, end: MATCHER.lastIndex };
  }
  if (!alwaysThrows(readGroup(source, CATCH.lastIndex - 1))) return { name: "try", start, end };
}

/** Whether a block ends in a `throw`, as one that only logs or cleans up does. */
function alwaysThrows({ text, inner }: Token): boolean {
  const at = inner!.findLastIndex((token) => token.text === "throw"), before = inner![at - 1];
  const isConditional = before?.text === "else" || (before?.text[0] === "(" && !before.endsOperand);
  return at >= 0 && !isConditional && !/\b(?:return|continue|break)\b/.test(text);
}
