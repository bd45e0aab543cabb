// Finds text that nests too deeply before it is parsed, which would cost memory for every level.

import { MAX_DEPTH } from "./frame.ts";

// A label is no level, but has two brackets around each level it labels. The innermost value can
// add a label, an envelope and a payload.
const MAX_BRACKETS = 3 * MAX_DEPTH + 4;

/**
 * If more brackets are open in `text` than the limit can account for, its start up to that place,
 * with the brackets closed.
 */
export function tooDeepStart(text: string): string | undefined {
  // So short a text costs little to parse, however it nests.
  if (text.length <= 2 * MAX_BRACKETS || hasFewBrackets(text)) return;
  const closers: string[] = [];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0x22) at = closingQuote(text, at);
    else if (code === 0x5d || code === 0x7d) closers.pop();
    else if (code === 0x5b || code === 0x7b) {
      const open = closers.push(code === 0x5b ? "]" : "}");
      if (open > MAX_BRACKETS) return text.slice(0, at + 1) + closers.reverse().join("");
    }
  }
}

// The engine finds a character several times as fast as the loop above passes it.
function hasFewBrackets(text: string): boolean {
  let count = 0;
  for (const bracket of "[{") {
    for (let at = text.indexOf(bracket); at >= 0; at = text.indexOf(bracket, at + 1)) {
      if (++count > MAX_BRACKETS) return false;
    }
  }
  return true;
}

function closingQuote(text: string, at: number): number {
  while (++at < text.length) {
    const code = text.charCodeAt(at);
    if (code === 0x22) break;
    if (code === 0x5c) at++;
  }
  return at;
}
