// The numeric verbs of sprintf.

/** One `%` directive. */
export interface Spec {
  readonly verb: string;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
}

const RADIXES: Record<string, [radix: number, prefix: string] | undefined> = {
  d: [10, ""],
  x: [16, "0x"],
  X: [16, "0x"],
  o: [8, "0"],
  b: [2, "0b"],
};

/** The most digits that `toFixed` and `toExponential` give. */
const MAX_PRECISION = 100;

/** Writes a number with its sign and zero padding, or returns `undefined` for another verb. */
export function formatNumber(value: number | bigint, spec: Spec): string | undefined {
  const { verb, flags, width, precision } = spec;
  const radix = RADIXES[verb];
  if (radix === undefined && !"feg".includes(verb)) return;
  const isNegative = value < 0 || (radix === undefined && Object.is(value, -0));
  const sign = isNegative ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
  const magnitude = typeof value === "number" ? Math.abs(value) : value < 0 ? -value : value;
  if (typeof value === "number" && !Number.isFinite(value)) return sign + magnitude;

  const prefix = radix !== undefined && flags.includes("#") ? radix[1] : "";
  let digits = radix === undefined
    ? floatDigits(magnitude, verb, precision)
    : integerDigits(magnitude, radix[0]).padStart(precision ?? 0, "0");
  const padsWithZeros = flags.includes("0") && !flags.includes("-") &&
    (radix === undefined || precision === undefined);
  if (padsWithZeros) digits = digits.padStart(width - sign.length - prefix.length, "0");
  return verb === "X" ? (sign + prefix + digits).toUpperCase() : sign + prefix + digits;
}

// A fraction is kept: dropping it would make a message lie about the value.
function integerDigits(magnitude: number | bigint, radix: number): string {
  return (Number.isInteger(magnitude) ? BigInt(magnitude) : magnitude).toString(radix);
}

function floatDigits(magnitude: number | bigint, verb: string, precision?: number): string {
  const places = Math.min(precision ?? 6, MAX_PRECISION);
  if (verb === "f") {
    if (typeof magnitude === "number" && magnitude < 1e21) return magnitude.toFixed(places);
    return `${BigInt(magnitude)}${places > 0 ? "." : ""}${"0".repeat(places)}`;
  }
  const number = Number(magnitude);
  if (verb === "e") return twoDigitExponent(number.toExponential(places));
  const significant = precision === undefined ? undefined : Math.max(places, 1);
  const rounded = significant === undefined ? number : Number(number.toPrecision(significant));
  const scientific = rounded.toExponential();
  const exponent = Number(scientific.split("e")[1]);
  const isPlain = exponent >= -4 && exponent < (significant ?? 21);
  return isPlain ? String(rounded) : twoDigitExponent(scientific);
}

function twoDigitExponent(text: string): string {
  return text.replace(/(?<=e[+-])\d$/, "0$&");
}
