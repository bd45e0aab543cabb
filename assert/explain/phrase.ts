// Describes a false condition in words, such as "a is not equal to b". Nothing is evaluated, so a
// sentence holds only what follows from the form of the expression.

import { splitAt } from "./call.ts";
import { isDot, sourceText, type Token } from "./tokens.ts";

type Tokens = readonly Token[];

/** What is known of a value. Only a whole condition is known to be a boolean; its parts may not be. */
type Known = "false" | "falsy" | "truthy";

/** The words between two operands: when the relation does not hold, and when it does. */
type Words = readonly [fails: string, holds: string];

const EQUALITY: Readonly<Record<string, Words>> = {
  "===": ["is not equal to", "is equal to"],
  "==": ["is not equal to", "is equal to"],
  "!==": ["is equal to", "is not equal to"],
  "!=": ["is equal to", "is not equal to"],
};

// With NaN, "not less" does not mean "greater or equal", so a failed comparison is said with "not".
// `>=` is the exception: "is less than" is its documented wording.
const RELATION: Readonly<Record<string, Words>> = {
  "<": ["is not less than", "is less than"],
  "<=": ["is not less than or equal to", "is less than or equal to"],
  ">": ["is not greater than", "is greater than"],
  ">=": ["is less than", "is greater than or equal to"],
  "instanceof": ["is not an instance of", "is an instance of"],
  "in": ["is not in", "is in"],
};

const METHOD: Readonly<Record<string, Words>> = {
  includes: ["does not contain", "contains"],
  startsWith: ["does not start with", "starts with"],
  endsWith: ["does not end with", "ends with"],
  has: ["does not have", "has"],
  test: ["does not match", "matches"],
};

// Binary operators, grouped by precedence.
const BELOW_LOGICAL_OR = /^(?:,|\?|\?\?|=>|(?:&&|\|\||\?\?|\*\*|<<|>>>?|[-+*/%&|^])?=)$/;
const BITWISE = /^[&|^]$/;
const CAST = /^(?:as|satisfies)$/;

/** The sentence for `tokens`. `outerConjunction` is that of the enclosing list, if there is one. */
export function phrase(tokens: Tokens, known: Known, outerConjunction?: string): string {
  const [first] = tokens;
  if (tokens.length === 1 && first!.text[0] === "(") {
    return phrase(first!.inner!, known, outerConjunction);
  }

  const operators = tokens.filter((token, i) => isBinary(token, tokens[i - 1]));
  const sentence =
    tokens.some(hidesOperators) || operators.some(({ text }) => BELOW_LOGICAL_OR.test(text))
      ? undefined
      : operators.length === 0
      ? negation(tokens, known, outerConjunction) ?? method(tokens, known)
      : list(tokens, "||", known, outerConjunction) ??
        list(tokens, "&&", known, outerConjunction) ??
        comparison(tokens, operators, known);
  if (sentence !== undefined) return sentence;
  return `${operators.length === 0 ? sourceText(tokens) : `(${sourceText(tokens)})`} is ${known}`;
}

/** A keyword after which `<` and `>` may belong to a signature, or to an operand of its own. */
function hidesOperators({ text }: Token, index: number, tokens: Tokens): boolean {
  return /^(?:yield|function|class)$/.test(text) && !isDot(tokens[index - 1]?.text);
}

function isBinary(token: Token, previous: Token | undefined): boolean {
  if (previous?.endsOperand !== true || token.endsOperand) return false;
  return !isDot(token.text);
}

function list(
  tokens: Tokens,
  operator: string,
  known: Known,
  outerConjunction?: string,
): string | undefined {
  const parts = splitAt(tokens, operator);
  if (parts.length === 1) return;
  const conjunction = (operator === "&&") === (known === "truthy") ? "and" : "or";
  // `a && b` has the value of the operand that failed; `a || b` drops the value of `a`.
  const each = operator === "||" && known === "false" ? "falsy" : known;
  const text = parts.map((part) => phrase(part, each, conjunction)).join(`, ${conjunction} `);
  return outerConjunction === undefined || outerConjunction === conjunction ? text : `(${text})`;
}

function comparison(tokens: Tokens, operators: Tokens, known: Known): string | undefined {
  if (operators.some(({ text }) => BITWISE.test(text))) return;
  const table = operators.some(({ text }) => Object.hasOwn(EQUALITY, text)) ? EQUALITY : RELATION;
  // Among operators of one precedence, the last is applied last. A cast has the precedence of `<`.
  const operator = operators.findLast(({ text }) =>
    Object.hasOwn(table, text) || (table === RELATION && CAST.test(text))
  );
  if (operator === undefined || CAST.test(operator.text)) return;
  const at = tokens.indexOf(operator);
  return relate(tokens.slice(0, at), table[operator.text]!, tokens.slice(at + 1), known);
}

function negation(tokens: Tokens, known: Known, outerConjunction?: string): string | undefined {
  if (tokens[0]!.text !== "!") return;
  return phrase(tokens.slice(1), known === "truthy" ? "falsy" : "truthy", outerConjunction);
}

function method(tokens: Tokens, known: Known): string | undefined {
  const [dot, name, call] = tokens.slice(-3);
  if (dot?.text !== "." || call?.text[0] !== "(" || !Object.hasOwn(METHOD, name!.text)) return;
  const receiver = tokens.slice(0, -3);
  const [argument, ...more] = splitAt(call.inner!, ",").filter((part) => part.length > 0);
  if (!isChain(receiver) || argument === undefined || more.length > 0) return;
  if (argument[0]!.text === "...") return;
  const [subject, object] = name!.text === "test" ? [argument, receiver] : [receiver, argument];
  return relate(subject, METHOD[name!.text]!, object, known);
}

/** Whether a method after `tokens` is surely called on all of them: not so in `await a` or `a?.b`. */
function isChain(tokens: Tokens): boolean {
  const built = tokens[0]!.text === "new" && tokens.some(({ text }) => text[0] === "(");
  return tokens.slice(built ? 1 : 0).every(({ endsOperand, text }) => endsOperand || text === ".");
}

function relate(left: Tokens, words: Words, right: Tokens, known: Known): string {
  return `${sourceText(left)} ${words[known === "truthy" ? 1 : 0]} ${sourceText(right)}`;
}
