// What the rules know of the library. It is written out, so that linting loads none of it;
// api_test.ts compares it with the real checks.

/** Which literals, given as `have`, show that the arguments are swapped. */
export type SwapSign = "any" | "primitive" | "pattern" | "type name" | "none";

interface Signature {
  /** The position of the value under test, in the longest overload. */
  readonly have: number;
  readonly swapSign: SwapSign;
  readonly async?: true;
}

function checks(names: string, have: number, swapSign: SwapSign, async?: true) {
  return names.split(/\s+/).map((name): [string, Signature] => [name, { have, swapSign, async }]);
}

export const CHECKS: Readonly<Record<string, Signature>> = Object.fromEntries([
  ...checks(
    `decreasing dirExist empty error false fileExist increasing negative nil noDirExist noError
    noExit noFileExist noThrow not notEmpty notNil notZero positive recent responseOk true zero`,
    0,
    "none",
  ),
  ...checks(
    `after afterOrEqual atLeastLen before beforeOrEqual callCount calledWith calls cloned contain
    duration equal equalFold errorAs errorContain errorEqual errorIs errorRegexp exact exitCode
    exits fields greater greaterOrEqual hasMethods json lastCalledWith len mapSubset mapsSubset
    notContain notEqual notSimilar similar smaller smallerOrEqual status subset time zone`,
    1,
    "any",
  ),
  ...checks("count epsilon within", 2, "any"),
  // A literal collection is a sound `have`: `has(role, ["admin", "guest"])`. So are options.
  ...checks("arraySubset has hasKey hasNo hasNoKey throws", 1, "primitive"),
  ...checks("hasKeyValue", 2, "primitive"),
  // An object literal is a sound `have`: `notSame(cached, {})`.
  ...checks("notSame same sameType", 1, "primitive"),
  // The pattern may be what is tested: `regexp(EMAIL, "ann@example.com")`.
  ...checks("notRegexp regexp", 1, "pattern"),
  ...checks("notType type", 1, "type name"),
  // Any literal may be meant: `fileContain(line, "out.log")`.
  ...checks("delegates encodes every fileContain satisfies some", 1, "none"),
  ...checks("rejects wait willClose", 1, "primitive", true),
  ...checks("resolves", 0, "none", true),
  ...checks("response", 1, "any", true),
]);

/** The async functions that take a `T` first and can fail it. */
export const ASYNC_ASSERTION = /^(?:eventually|until|consistently|eachFile|noBlindSpots)$/;

/** The others that take a `T` first and can fail it. */
export const ASSERTION = /^(?:assert|verify|golden)$/;

/** What takes a `T` first, to last as long as it does. */
export const FIXTURE =
  /^(?:Spy|captureConsole|chdir|onFailure|onlyOnce|patch|random|relaxed|stages|unsetenv|use)$/;

/** The methods of a `T` that fail it. */
export const FAILING = /^T\.(?:errorf?|fatalf?|failNow)$/;

/** The methods of a spy that return it. */
export const CHAINING = /^(?:expect\w+|ignoreLogs|close)$/;

export type Role = "test" | "recording" | "subtest" | "attempt" | "stage" | "trial" | "helper";

/** What calls a function with a `T` of its own: what that function is, and where it may stand. */
export const CALLBACKS: Readonly<Record<string, { role: Role; at: readonly number[] }>> = {
  "withT": { role: "test", at: [0] },
  "withoutT": { role: "helper", at: [0] },
  "record": { role: "recording", at: [0] },
  "T.run": { role: "subtest", at: [1] },
  "eachFile": { role: "subtest", at: [2] },
  "eventually": { role: "attempt", at: [2] },
  "consistently": { role: "attempt", at: [2] },
  "stages().stage": { role: "stage", at: [1, 2] },
  "noBlindSpots": { role: "trial", at: [2] },
};

export interface Check extends Signature {
  readonly name: string;
  readonly via: "check" | "assert()" | "verify()" | "must";
}

/** The check that a name such as `assert().equal` stands for. */
export function checkNamed(meaning: string): Check | undefined {
  const [, via, name = ""] = /^(check|assert\(\)|verify\(\)|must)\.(\w+)$/.exec(meaning) ?? [];
  if (name === "passes") return { have: 0, swapSign: "none", name, via } as Check;
  return Object.hasOwn(CHECKS, name) ? { ...CHECKS[name], name, via } as Check : undefined;
}
