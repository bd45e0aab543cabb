// Exactly the functions that become assertions: `assert(t)` and `verify(t)` are derived from this.

export { callCount, calledWith, calls, lastCalledWith } from "./calls.ts";
export { arraySubset, has, hasNo } from "./collections.ts";
export { every, not, satisfies, some } from "./composing.ts";
export { delegates } from "./delegation.ts";
export { empty, notEmpty, notZero, zero } from "./emptiness.ts";
export { encodes, json } from "./encodings.ts";
export { cloned, equal, notEqual, notSame, notSimilar, same, similar, subset } from "./equality.ts";
export {
  error,
  errorAs,
  errorContain,
  errorEqual,
  errorIs,
  errorRegexp,
  noError,
} from "./errors.ts";
export { dirExist, fileContain, fileExist, noDirExist, noFileExist } from "./files.ts";
export { response, responseOk, status } from "./http.ts";
export { hasKey, hasKeyValue, hasNoKey, mapsSubset, mapSubset } from "./keys.ts";
export { atLeastLen, len } from "./length.ts";
export {
  decreasing,
  epsilon,
  greater,
  greaterOrEqual,
  increasing,
  negative,
  positive,
  smaller,
  smallerOrEqual,
} from "./numbers.ts";
export { exitCode, exits, noExit } from "./process.ts";
export { contain, count, equalFold, notContain, notRegexp, regexp } from "./text.ts";
export { noThrow, rejects, resolves, throws } from "./throwing.ts";
export {
  after,
  afterOrEqual,
  before,
  beforeOrEqual,
  duration,
  exact,
  recent,
  time,
  within,
  zone,
} from "./time.ts";
export { fields, hasMethods, notType, sameType, type } from "./types.ts";
export { false, nil, notNil, true } from "./values.ts";
export { wait, willClose } from "./waiting.ts";
