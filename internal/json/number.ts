// JSON numbers as the decimals they spell, which a double may be unable to hold.

/** A JSON number kept as its text. */
export class JsonNumber {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** The value `digits × 10^exponent`, in the one form that all spellings of it share. */
export interface Decimal {
  /** With the sign, and without zeros at either end; `"0"` for zero of either sign. */
  readonly digits: string;
  readonly exponent: bigint;
}

/** Reads a valid JSON number. The cost follows the text's length, not the number's size. */
export function decimalOf(text: string): Decimal {
  const [, sign, whole, fraction = "", power = "0"] = /^(-?)(\d+)(?:\.(\d+))?(?:[eE](.+))?$/
    .exec(text)!;
  const all = whole + fraction;
  const start = all.search(/[1-9]/);
  if (start < 0) return { digits: "0", exponent: 0n };
  let end = all.length;
  while (all[end - 1] === "0") end--;
  return {
    digits: sign + all.slice(start, end),
    exponent: BigInt(power) + BigInt(whole!.length - end),
  };
}

/** Says whether two valid JSON numbers spell the same value. */
export function sameNumber(a: string, b: string): boolean {
  if (a === b) return true;
  const x = decimalOf(a);
  const y = decimalOf(b);
  return x.digits === y.digits && x.exponent === y.exponent;
}

/** Says whether JavaScript would write the number that `text` reads as with the same value. */
export function survivesAsDouble(text: string): boolean {
  const value = Number(text);
  return Number.isFinite(value) && sameNumber(text, String(value));
}
