// Makes every character of a text visible, so that texts that differ also look different.

const PLAIN = /^[ !#-[\]-~]*$/;
const INVISIBLE = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Co}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]/gu;
const NON_ASCII = /[^\0-\x7f]/gu;
const COMBINING = /[\p{M}\u1160-\u11ff]/u;

const SHORT: Record<string, string | undefined> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function escapeChar(char: string): string {
  const hex = char.codePointAt(0)!.toString(16);
  return SHORT[char] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`);
}

/** Escapes control and invisible characters, and accents that are not in their composed form. */
export function escapeInvisible(text: string): string {
  const visible = text.replace(INVISIBLE, escapeChar);
  // Many scripts need combining marks, so those stay unless the text has a composed twin.
  if (text.normalize() === text) return visible;
  return visible.replace(
    NON_ASCII,
    (char) => COMBINING.test(char) || char.normalize() !== char ? escapeChar(char) : char,
  );
}

/** Writes `text` as a double-quoted JavaScript string with nothing invisible in it. */
export function quote(text: string): string {
  return `"${PLAIN.test(text) ? text : escapeInvisible(text.replace(/["\\]/g, "\\$&"))}"`;
}

/** Like `slice`, but moves an end that would split a surrogate pair back by one. */
export function sliceWhole(text: string, start: number, end: number): string {
  const whole = (at: number): number => at > 0 && text.codePointAt(at - 1)! > 0xffff ? at - 1 : at;
  return text.slice(whole(start), whole(end));
}
