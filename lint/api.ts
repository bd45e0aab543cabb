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

const UNARY: Signature = { have: 0, swapSign: "none" };
const BINARY: Signature = { have: 1, swapSign: "any" };
const TERNARY: Signature = { have: 2, swapSign: "any" };
/** A literal collection is a sound `have`: `has(role, ["admin", "guest"])`. So are options. */
const LOOKUP: Signature = { have: 1, swapSign: "primitive" };
/** An object literal is a sound `have`: `notSame(cached, {})`. */
const IDENTITY: Signature = { have: 1, swapSign: "primitive" };
/** The pattern may be what is tested: `regexp(EMAIL, "ann@example.com")`. */
const PATTERN: Signature = { have: 1, swapSign: "pattern" };
const TYPE: Signature = { have: 1, swapSign: "type name" };
/** Any literal may be meant: `fileContain(line, "out.log")`. */
const FREE: Signature = { have: 1, swapSign: "none" };

export const CHECKS: Readonly<Record<string, Signature>> = {
  after: BINARY,
  afterOrEqual: BINARY,
  arraySubset: LOOKUP,
  atLeastLen: BINARY,
  before: BINARY,
  beforeOrEqual: BINARY,
  callCount: BINARY,
  calledWith: BINARY,
  calls: BINARY,
  cloned: BINARY,
  contain: BINARY,
  count: TERNARY,
  decreasing: UNARY,
  delegates: FREE,
  dirExist: UNARY,
  duration: BINARY,
  empty: UNARY,
  encodes: FREE,
  epsilon: TERNARY,
  equal: BINARY,
  equalFold: BINARY,
  error: UNARY,
  errorAs: BINARY,
  errorContain: BINARY,
  errorEqual: BINARY,
  errorIs: BINARY,
  errorRegexp: BINARY,
  every: FREE,
  exact: BINARY,
  exitCode: BINARY,
  exits: BINARY,
  false: UNARY,
  fields: BINARY,
  fileContain: FREE,
  fileExist: UNARY,
  greater: BINARY,
  greaterOrEqual: BINARY,
  has: LOOKUP,
  hasKey: LOOKUP,
  hasKeyValue: { have: 2, swapSign: "primitive" },
  hasMethods: BINARY,
  hasNo: LOOKUP,
  hasNoKey: LOOKUP,
  increasing: UNARY,
  json: BINARY,
  lastCalledWith: BINARY,
  len: BINARY,
  mapSubset: BINARY,
  mapsSubset: BINARY,
  negative: UNARY,
  nil: UNARY,
  noDirExist: UNARY,
  noError: UNARY,
  noExit: UNARY,
  noFileExist: UNARY,
  noThrow: UNARY,
  not: UNARY,
  notContain: BINARY,
  notEmpty: UNARY,
  notEqual: BINARY,
  notNil: UNARY,
  notRegexp: PATTERN,
  notSame: IDENTITY,
  notSimilar: BINARY,
  notType: TYPE,
  notZero: UNARY,
  positive: UNARY,
  recent: UNARY,
  regexp: PATTERN,
  rejects: { have: 1, swapSign: "primitive", async: true },
  resolves: { have: 0, swapSign: "none", async: true },
  response: { have: 1, swapSign: "any", async: true },
  responseOk: UNARY,
  same: IDENTITY,
  sameType: IDENTITY,
  satisfies: FREE,
  similar: BINARY,
  smaller: BINARY,
  smallerOrEqual: BINARY,
  some: FREE,
  status: BINARY,
  subset: BINARY,
  throws: LOOKUP,
  time: BINARY,
  true: UNARY,
  type: TYPE,
  wait: { have: 1, swapSign: "primitive", async: true },
  willClose: { have: 1, swapSign: "primitive", async: true },
  within: TERNARY,
  zero: UNARY,
  zone: BINARY,
};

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
  if (name === "passes") return { ...UNARY, name, via } as Check;
  return Object.hasOwn(CHECKS, name) ? { ...CHECKS[name], name, via } as Check : undefined;
}
