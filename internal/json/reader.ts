// A JSON reader that leaves numbers and repeated keys to its caller, and says where bad input goes
// wrong. `JSON.parse` does none of that on Node 20, and words its errors differently on each
// engine. This keeps its own stack, so any depth is safe.

/** How to read what `JSON.parse` would read with a loss. */
export interface ReadOptions {
  /** Makes a value of a number's text. */
  readonly number: (text: string) => unknown;
  /** Makes the value of a key that comes again. Without it, the later value wins. */
  readonly repeated?: (earlier: unknown, later: unknown) => unknown;
}

/** Bad JSON. Line and column count from 1, and a column is a code point. */
export class JsonSyntaxError extends SyntaxError {
  readonly reason: string;
  readonly line: number;
  readonly column: number;

  constructor(reason: string, line: number, column: number) {
    super(`invalid JSON at line ${line}, column ${column}: ${reason}`);
    this.reason = reason;
    this.line = line;
    this.column = column;
  }
}

type Members = Record<string, unknown>;

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const COMMA = 0x2c;
const COLON = 0x3a;
const OPEN_ARRAY = 0x5b;
const CLOSE_ARRAY = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;

/** Reads exactly the documents that `JSON.parse` reads, or throws a {@link JsonSyntaxError}. */
export function readJson(text: string, options: ReadOptions): unknown {
  const scanner = new Scanner(text);
  const open: (unknown[] | Members)[] = [];
  const keys: string[] = [];
  for (;;) {
    let value: unknown;
    if (scanner.take(OPEN_ARRAY)) {
      value = [];
      if (!scanner.take(CLOSE_ARRAY)) {
        open.push(value as unknown[]);
        continue;
      }
    } else if (scanner.take(OPEN_OBJECT)) {
      value = {};
      if (!scanner.take(CLOSE_OBJECT)) {
        open.push(value as Members);
        keys.push(scanner.key());
        continue;
      }
    } else value = scanner.scalar(options);

    // Hands the value to its parent, and each parent that ends here to its own.
    for (;; value = open.pop()) {
      const parent = open[open.length - 1];
      if (parent === undefined) {
        if (!Number.isNaN(scanner.peek())) scanner.fail("the end of the text");
        return value;
      }
      if (Array.isArray(parent)) {
        parent.push(value);
        if (scanner.take(COMMA)) break;
        if (!scanner.take(CLOSE_ARRAY)) scanner.fail('"," or "]"');
      } else {
        setMember(parent, keys.pop()!, value, options);
        if (scanner.take(COMMA)) {
          keys.push(scanner.key());
          break;
        }
        if (!scanner.take(CLOSE_OBJECT)) scanner.fail('"," or "}"');
      }
    }
  }
}

function setMember(object: Members, key: string, value: unknown, options: ReadOptions): void {
  if (!(key in object)) {
    object[key] = value;
    return;
  }
  if (options.repeated && Object.hasOwn(object, key)) value = options.repeated(object[key], value);
  // Assigning to an inherited key, such as `__proto__`, would run its setter.
  Object.defineProperty(object, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

class Scanner {
  readonly #text: string;
  /** Recent keys. An engine finds a property far sooner by a string that it has seen before. */
  readonly #keys: (string | undefined)[] = new Array(128);
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** Skips white space, and gives the next code unit, or NaN at the end. */
  peek(): number {
    let code = this.#text.charCodeAt(this.#at);
    while (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09) {
      code = this.#text.charCodeAt(++this.#at);
    }
    return code;
  }

  take(code: number): boolean {
    if (this.peek() !== code) return false;
    this.#at++;
    return true;
  }

  key(): string {
    if (this.peek() !== QUOTE) this.fail("a key in double quotes");
    const key = this.#string();
    if (!this.take(COLON)) this.fail('":"');
    const slot = (key.length * 31 + key.charCodeAt(0)) & 127;
    const recent = this.#keys[slot];
    return recent === key ? recent : this.#keys[slot] = key;
  }

  scalar(options: ReadOptions): unknown {
    const code = this.peek();
    if (code === QUOTE) return this.#string();
    if (code === 0x2d || isDigit(code)) return options.number(this.#number());
    if (this.#word("true")) return true;
    if (this.#word("false")) return false;
    if (this.#word("null")) return null;
    this.fail("a value");
  }

  fail(expected: string): never {
    const lines = this.#text.slice(0, this.#at).split(/\r\n?|\n/);
    const column = lines.at(-1)!.replace(/[\u{10000}-\u{10ffff}]/gu, " ").length + 1;
    const found = describe(this.#text.slice(this.#at, this.#at + 20));
    throw new JsonSyntaxError(`expected ${expected}, found ${found}`, lines.length, column);
  }

  #word(word: string): boolean {
    if (!this.#text.startsWith(word, this.#at)) return false;
    this.#at += word.length;
    return true;
  }

  #number(): string {
    const start = this.#at;
    this.#word("-");
    if (!this.#word("0")) this.#digits();
    if (this.#word(".")) this.#digits();
    if (this.#word("e") || this.#word("E")) {
      if (!this.#word("+")) this.#word("-");
      this.#digits();
    }
    return this.#text.slice(start, this.#at);
  }

  #digits(): void {
    if (!isDigit(this.#text.charCodeAt(this.#at))) this.fail("a digit");
    while (isDigit(this.#text.charCodeAt(this.#at))) this.#at++;
  }

  #string(): string {
    const text = this.#text;
    const start = this.#at;
    let escaped = false;
    let at = start + 1;
    for (let code = text.charCodeAt(at); code !== QUOTE; code = text.charCodeAt(++at)) {
      if (code === BACKSLASH) {
        escaped = true;
        this.#at = ++at;
        if (!/^(?:["\\/bfnrt]|u[\da-fA-F]{4})/.test(text.slice(at, at + 5))) this.fail("an escape");
      } else if (!(code >= 0x20)) {
        this.#at = at;
        this.fail("a closing quote");
      }
    }
    this.#at = at + 1;
    return escaped ? JSON.parse(text.slice(start, at + 1)) : text.slice(start + 1, at);
  }
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

// A whole word says more than its first letter (`NaN`, `None`), and a code more than a character
// that is invisible or that looks like the right one.
function describe(rest: string): string {
  if (rest === "") return "the end of the text";
  const visible = /^(?:[A-Za-z]\w*|[!-~])/.exec(rest)?.[0];
  if (visible !== undefined) return JSON.stringify(visible);
  return `U+${rest.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}
