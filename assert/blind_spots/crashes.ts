// Tells the errors that the JavaScript engine throws on a missing value from those that a helper or
// a validator throws on purpose. Engines give them no class or code, so the message has to decide.

import { className, kindOf } from "../../internal/kind.ts";

/** An expression as V8 writes it: `a.b(...).c`, `(intermediate value).c`, `a.key with spaces`. */
const EXPRESSION = String
  .raw`(?:(?:[^\s(["]|\([^()]*\)|\[[^\]]*\]|"[^"]*")+|[\w$]+\.\S.*)`;

const V8 = [
  /^Cannot (?:read|set) propert(?:y|ies) .*\b(?:undefined|null)\b/,
  /^Cannot destructure .* as it is (?:undefined|null)\.$/,
  /^Cannot convert undefined /,
  /^Cannot use 'in' operator to search for .* in (?:undefined|null)$/,
  /^Cannot mix BigInt and other types/,
  /^Right-hand side of 'instanceof' is not an object$/,
  /^Spread syntax requires /,
  /^Iterator value (?:undefined|null) is not an entry object$/,
  /^\S+ called on (?:non-object|null or undefined)$/,
  /^(?:undefined|object null) is not iterable/,
  new RegExp(
    `^${EXPRESSION} is not (?:a function|a constructor|(?:async )?iterable)` +
      "(?: or its return value is not (?:async )?iterable| \\(cannot read property .*\\))?$",
  ),
  /^Invalid time value$/,
  /^"undefined" is not valid JSON$/,
];

/** Bun and Safari. */
const JAVASCRIPT_CORE = [
  /^(?:undefined|null) is not (?:an object|a function|a constructor)(?:$| \()/,
  / is not an Object\. \(evaluating '/,
  / is not a function\. \(In '.*' is (?:undefined|null)\)$/s,
  /^Cannot destructure .*null or undefined value$/,
  /^Right (?:side of assignment cannot be destructured|hand side of instanceof is not an object)$/,
  /^\S+ requires .*\bnot (?:be )?null or undefined$/,
  /^Reflect\.\w+ requires the first argument be an object$/,
  /^\S+\.prototype\.\w+ callback must be a function$/,
  /^Invalid (?:mix of BigInt and other type|argument type in ToBigInt)/,
  /^(?:Type error|Invalid Date)$/,
  /^JSON Parse error: Unexpected identifier "undefined"$/,
];

/** Firefox. */
const SPIDER_MONKEY = [/^can't (?:access property|convert undefined)/];

const MESSAGES = [...V8, ...JAVASCRIPT_CORE, ...SPIDER_MONKEY];

/** Whether `thrown` has a class that the engine throws. Node's own validators add a `code`. */
export function hasEngineClass(thrown: unknown): thrown is Error {
  return kindOf(thrown) === "error" && !("code" in (thrown as Error)) &&
    /^(?:Type|Range|Syntax)Error$/.test(className(thrown as Error));
}

/** Whether `thrown` is what the engine throws when code uses a value that is not there. */
export function isMissingValueError(thrown: unknown): thrown is Error {
  return hasEngineClass(thrown) && MESSAGES.some((pattern) => pattern.test(thrown.message));
}
