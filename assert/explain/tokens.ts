// Reads one bracketed stretch of JavaScript or TypeScript into a tree of tokens. It starts at an
// offset known to be code and stops at the matching bracket, so the rest of the file cannot confuse
// it. Where only a full parser could tell (JSX, a slash after a brace), it gives up.

/** A token, or a bracketed group of tokens. */
export interface Token {
  /** Whether it is punctuation other than a bracket. */
  readonly isOperator?: true;
  /** The text as written, without comments, and on one line unless a template spans several. */
  readonly text: string;
  /** The white space between it and the token before. */
  readonly gap: "" | " " | "\n";
  /** Whether an operand can end here, so that a `/` or `<` after it is a binary operator. */
  readonly endsOperand: boolean;
  /** The tokens between the brackets of a group. */
  readonly inner?: readonly Token[];
  /** The offsets in the source of its first character, and of the one after its last. */
  readonly start: number;
  readonly end: number;
}

/** A token without its position. */
type Content = Omit<Token, "gap" | "start" | "end">;

interface Cursor {
  readonly source: string;
  at: number;
}

const GAP = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
// The sign of an exponent is read as an operator, which changes no sentence's meaning.
const NUMBER = /\.?\d[\w.]*/y;
const STRING = /"(?:[^"\\\r\n]|\\\r\n|\\[^])*"|'(?:[^'\\\r\n]|\\\r\n|\\[^])*'/y;
const REGEXP = /\/(?:[^\\/[\r\n]|\\.|\[(?:[^\\\]\r\n]|\\.)*\])+\/\w*/y;
const TEMPLATE_TEXT = /(?:[^\\`$]|\\[^]|\$(?!\{))*/y;
// Any character outside ASCII that is not a space can only be part of a name.
const WORD = /#?(?:[\w$]|[^\s!-~])+/y;
const OPERATOR =
  /\.\.\.|=>|[=!]==?|\+\+|--|\?\.(?!\d)|(?:&&|\|\||\?\?|\*\*|<<|>>>?|[-+*/%&|^<>])=?|[!~?:,;.=]/y;
/** The keywords after which an operand is still to come. */
const PREFIX_KEYWORDS =
  /^(?:as|await|case|delete|do|else|in|instanceof|new|of|return|satisfies|throw|typeof|void|yield)$/;
const TYPE_OPERATOR = /^(?:[-.,|&]|=>)$/;

/** Reads the group whose opening bracket is at `offset`. Throws when unsure. */
export function readGroup(source: string, offset: number): Token {
  const cursor = { source, at: offset };
  return { ...next(cursor, [], ""), gap: "", start: offset, end: cursor.at };
}

/** Writes tokens as they would stand on one line. */
export function sourceText(tokens: readonly Token[]): string {
  return tokens.map(({ gap, text }, i) => {
    const joined = i === 0 || gap === "" || (gap === "\n" && isDot(text));
    return joined ? text : ` ${text}`;
  }).join("");
}

/** Whether `text` is the operator that reads a member. */
export function isDot(text: string | undefined): boolean {
  return text === "." || text === "?.";
}

function take(cursor: Cursor, pattern: RegExp): string | undefined {
  pattern.lastIndex = cursor.at;
  const text = pattern.exec(cursor.source)?.[0];
  cursor.at += text?.length ?? 0;
  return text;
}

function giveUp(): never {
  throw new SyntaxError();
}

function group(cursor: Cursor): Token[] {
  const closer = ")]}"["([{".indexOf(cursor.source[cursor.at++]!)];
  const tokens: Token[] = [];
  for (;;) {
    const skipped = take(cursor, GAP)!;
    if (cursor.source[cursor.at] === closer) break;
    const gap = /[\r\n]/.test(skipped) ? "\n" : skipped === "" ? "" : " ";
    tokens.push({ gap, start: cursor.at, ...next(cursor, tokens, gap), end: cursor.at });
  }
  cursor.at++;
  return foldTypes(tokens);
}

function next(cursor: Cursor, before: readonly Token[], gap: Token["gap"]): Content {
  const first = cursor.source[cursor.at] ?? giveUp();
  const last = before.at(-1);
  if ("([{".includes(first)) {
    const inner = group(cursor);
    const head = /^(?:if|for|while)$/.test(last?.text ?? "") && !isDot(before.at(-2)?.text);
    return { text: enclose(first, inner), endsOperand: !head, inner };
  }
  // After `}` or `of`, only a parser could tell whether a slash divides or starts a RegExp.
  if (first === "/" && (last?.text[0] === "{" || last?.text === "of")) giveUp();
  // JSX, whose text follows other rules, or an old-style cast.
  if (first === "<" && !last?.endsOperand) giveUp();

  const literal = first === "`"
    ? template(cursor)
    : first === "/" && !last?.endsOperand
    ? take(cursor, REGEXP) ?? giveUp()
    : take(cursor, NUMBER) ?? take(cursor, STRING);
  if (literal !== undefined) return { text: literal, endsOperand: true };

  const word = take(cursor, WORD);
  if (word !== undefined) {
    return { text: word, endsOperand: isDot(last?.text) || !PREFIX_KEYWORDS.test(word) };
  }
  const text = take(cursor, OPERATOR) ?? giveUp();
  const postfix = /^(?:!|\+\+|--)$/.test(text) && last?.endsOperand === true && gap !== "\n";
  return { isOperator: true, text, endsOperand: postfix };
}

function template(cursor: Cursor): string {
  const start = cursor.at++;
  for (;;) {
    take(cursor, TEMPLATE_TEXT);
    const stop = cursor.source[cursor.at++];
    if (stop === "`") return cursor.source.slice(start, cursor.at).replaceAll("\r\n", "\n");
    if (stop !== "$") giveUp();
    group(cursor);
  }
}

function enclose(opener: string, inner: readonly Token[]): string {
  // A formatter adds a last comma when it breaks a list over lines. In `[a, ,]` it makes a hole.
  const spare = inner.at(-1)?.text === "," && inner.at(-2)?.endsOperand === true;
  const text = sourceText(spare ? inner.slice(0, -1) : inner);
  if (opener === "{") return inner[0]?.gap ? `{ ${text} }` : `{${text}}`;
  return opener === "(" ? `(${text})` : `[${text}]`;
}

/** Makes one token of each list of type arguments, whose `<`, `,` and `>` are not operators. */
function foldTypes(tokens: readonly Token[]): Token[] {
  const folded: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i]!;
    const end = token.text === "<" ? typesEnd(tokens, i) : undefined;
    if (end === undefined) {
      folded.push(token);
    } else {
      const text = sourceText(tokens.slice(i, end + 1));
      const { gap, start } = token;
      folded.push({ text, gap, endsOperand: true, start, end: tokens[end]!.end });
      i = end;
    }
  }
  return folded;
}

/** The index of the `>` that closes type arguments at `start`, by TypeScript's own rule. */
function typesEnd(tokens: readonly Token[], start: number): number | undefined {
  let depth = 0;
  for (let i = start; i < tokens.length; i++) {
    const { isOperator, text } = tokens[i]!;
    if (text === "<") depth++;
    else if (/^>+$/.test(text)) depth -= text.length;
    else if (isOperator && !TYPE_OPERATOR.test(text)) return;
    if (depth < 0) return;
    if (depth === 0) return followsTypes(tokens[i + 1]) ? i : undefined;
  }
}

/** Whether `token` can stand after type arguments: if it starts an operand, `>` was a comparison. */
function followsTypes(token: Token | undefined): boolean {
  if (token === undefined || /^(?:[(`]|\[\]$|as$|satisfies$)/.test(token.text)) return true;
  return token.isOperator === true && !/^(?:[!~]|\++|-+)$/.test(token.text);
}
