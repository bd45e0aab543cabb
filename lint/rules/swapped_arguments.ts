// Nobody tests a literal, so a literal as `have` beside a computed `want` is a swap. There is no
// fix: turning the arguments round can turn the verdict.

import { checkNamed, type SwapSign } from "../api.ts";
import type { Slip } from "../rule.ts";
import type { SourceFile } from "../source_file.ts";
import { argumentsOf, keyOf, type Node } from "../tree.ts";

const TYPE_NAME = /^(?:string|number|bigint|boolean|symbol|undefined|object|function)$/;
const PATTERN_SYNTAX = /^\^|\$$|\\[dswb.]|\.[*+]/;

export function* swappedArguments(file: SourceFile): Iterable<Slip> {
  for (const call of file.calls) {
    const check = checkNamed(file.nameOf(call.callee));
    if (check === undefined) continue;
    const args = argumentsOf(call);
    const have = args[check.have];
    if (have === undefined || !showsSwap(check.swapSign, have)) continue;
    if (!isLiteral(file, have) && !isPlaceholder(file, file.scopes.valueOf(have))) continue;
    // Of the values between `want` and `have`, only the text that `count` looks for can be `have`.
    const wants = args.slice(0, check.name === "count" ? 2 : 1);
    if (wants.every((want) => isExpectation(file, want))) continue;
    const order = check.have === 1 ? "want, have" : "want, …, have";
    const message = `a literal stands where the value under test goes: write ${check.name}` +
      `(${order}), with the value under test last`;
    yield { node: have, message };
  }
}

function showsSwap(swapSign: SwapSign, literal: Node): boolean {
  if (swapSign === "primitive") return !literal.elements && !literal.properties;
  if (swapSign === "pattern") return literal.isRegExp || PATTERN_SYNTAX.test(literal.text ?? "");
  if (swapSign === "type name") return TYPE_NAME.test(literal.text ?? "");
  return swapSign === "any";
}

/** Whether `node` is written out in full, or else made of parts that pass `isPart`. */
function isLiteral(
  file: SourceFile,
  node: Node,
  isPart = (part: Node): boolean => isLiteral(file, part),
): boolean {
  switch (node.type) {
    case "Literal":
      return true;
    case "TemplateLiteral":
      return node.expressions!.every(isPart);
    case "Identifier":
      return /^(?:undefined|NaN|Infinity)$/.test(node.name!) && !file.scopes.bindingOf(node);
    case "UnaryExpression":
      return isPart(node.argument!);
    case "BinaryExpression":
      return isPart(node.left!) && isPart(node.right!);
    case "ArrayExpression":
      return node.elements!.every(isPart);
    case "ObjectExpression":
      return node.properties!.every(({ value, computed }) => value && !computed && isPart(value));
    case "NewExpression":
      return /^(?:Date|Map|Set)$/.test(node.callee!.name ?? "") &&
        node.arguments!.length > 0 && node.arguments!.every(isPart);
    default:
      return isPlaceholder(file, node);
  }
}

/** Whether `node` plainly is what a test expects, and nothing that the tested code has made. */
function isExpectation(file: SourceFile, node: Node): boolean {
  // Named so, or named like a class.
  if (/^(?:(?:want|expected)(?![a-z])|[A-Z][a-z])/.test(node.name ?? "")) return true;
  if (/^(?:want|expected)$/.test(keyOf(node) ?? "")) return true;
  // A constant array or object may have been filled since.
  const value = file.scopes.valueOf(node);
  if (value !== node && (value.type === "Literal" || value.text !== undefined)) return true;
  if (isPlaceholder(file, value)) return true;
  // A function may be the work that `throws` is given, but inside a value it makes a matcher.
  const isPart = (part: Node) => !!file.scopes.functionOf(part) || isExpectation(file, part);
  if (node.type === "NewExpression" || node.callee?.name === "Array") {
    return node.arguments!.every(isPart);
  }
  if (node.object && !node.computed && isLiteral(file, node.object)) return true;
  const maker = file.scopes.functionOf(node.callee);
  const makesPlaceholder = maker && file.resultsOf(maker).some((made) => isPlaceholder(file, made));
  return makesPlaceholder || isLiteral(file, node, isPart);
}

/** A placeholder has a meaning only inside `want`. */
function isPlaceholder(file: SourceFile, { callee }: Node): boolean {
  const owner = keyOf(callee?.object) === "not" ? callee!.object!.object : callee?.object;
  return /^(?:check\.where\b|(?:check\.)?inline$)/.test(file.nameOf(callee)) ||
    owner?.name === "expect";
}
