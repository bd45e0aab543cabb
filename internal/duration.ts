// Durations in Go's notation, such as "1m30s", to nanoseconds and back.

const SECOND = 1_000_000_000n;

/**
 * Reads text such as `1m30s` or `-1.5h` as nanoseconds, of any size. Throws a `RangeError` whose
 * message is the cause alone.
 */
export function parseDuration(text: string): bigint {
  const body = text.replace(/^[+-]/, "");
  if (body === "0") return 0n;
  const term = /(\d*)(?:\.(\d*))?([^\d.]*)/y;
  let total = 0n;
  do {
    const [, whole, fraction = "", unit] = term.exec(body)!;
    const figures = whole + fraction;
    if (figures === "") throw new RangeError("it is not numbers with units, such as 1m30s");
    const scaled = BigInt(figures) * unitSize(unit!);
    const scale = 10n ** BigInt(fraction.length);
    if (scaled % scale !== 0n) throw new RangeError("it is finer than a nanosecond");
    total += scaled / scale;
  } while (term.lastIndex < body.length);
  return text.startsWith("-") ? -total : total;
}

/** Writes nanoseconds as Go's `Duration.String` does: `0s`, `1.5ms`, `1h0m0s`. */
export function formatDuration(nanoseconds: bigint): string {
  if (nanoseconds < 0n) return `-${formatDuration(-nanoseconds)}`;
  if (nanoseconds === 0n) return "0s";
  if (nanoseconds < 1000n) return `${nanoseconds}ns`;
  if (nanoseconds < 1_000_000n) return `${decimal(nanoseconds, 3)}µs`;
  if (nanoseconds < SECOND) return `${decimal(nanoseconds, 6)}ms`;
  const minutes = nanoseconds / (60n * SECOND);
  const seconds = `${decimal(nanoseconds % (60n * SECOND), 9)}s`;
  if (minutes === 0n) return seconds;
  return `${minutes < 60n ? "" : `${minutes / 60n}h`}${minutes % 60n}m${seconds}`;
}

function unitSize(unit: string): bigint {
  switch (unit) {
    case "ns":
      return 1n;
    case "us":
    case "\u00b5s": // The micro sign and the Greek mu look the same.
    case "\u03bcs":
      return 1000n;
    case "ms":
      return 1_000_000n;
    case "s":
      return SECOND;
    case "m":
      return 60n * SECOND;
    case "h":
      return 3600n * SECOND;
  }
  throw new RangeError("each number needs one of the units ns, us, ms, s, m and h");
}

function decimal(value: bigint, places: number): string {
  const text = String(value).padStart(places + 1, "0");
  return text.slice(0, -places) + `.${text.slice(-places)}`.replace(/\.?0*$/, "");
}
