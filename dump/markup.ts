// Writes a DOM node as markup, with the live state that markup lacks. Only what the DOM and HTML
// standards name is read, so jsdom, happy-dom and a browser give the same text. Two nodes that
// differ never get the same lines: equality compares them.

import { escapeInvisible, quote } from "../internal/escape.ts";

/** A node as text. */
export interface Markup {
  readonly lines: [depth: number, text: string][];
  /** The objects in its state, such as chosen files, each written as `{…}`. */
  readonly objects: unknown[];
}

/** What is read of an attribute. */
export interface Attribute {
  readonly name: string;
  readonly value: string;
  readonly namespaceURI: string | null;
}

export const ELEMENT = 1, TEXT = 3, CDATA = 4;
const ATTRIBUTE = 2, INSTRUCTION = 7, COMMENT = 8, DOCTYPE = 10;
const HTML = "http://www.w3.org/1999/xhtml";
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** Reads past the node's own properties: a form's field called "attributes" hides the form's. */
export function get<Value = string>(node: object, key: string): Value {
  const proto = Object.getPrototypeOf(node);
  return Reflect.get(key in proto ? proto : node, key, node) as Value;
}

/** Writes `node` and all that is in it. */
export function markupOf(node: object): Markup {
  const markup: Markup = { lines: [], objects: [] };
  write(node, 0, HTML, markup);
  return markup;
}

/** The lines of a node as one text. */
export function markupText({ lines }: Markup): string {
  return lines.map(([depth, text]) => "  ".repeat(depth) + text).join("\n");
}

function write(node: object, depth: number, outer: string | null, markup: Markup): void {
  const type = get<number>(node, "nodeType");
  const leaf = leafText(node, type);
  if (leaf !== undefined) return void markup.lines.push([depth, leaf]);
  const isElement = type === ELEMENT;
  const space = isElement ? get<string | null>(node, "namespaceURI") : outer;
  const name = isElement
    ? tagName(node)
    : get(node, "host")
    ? "#shadow-root"
    : get(node, "nodeName");
  const parts = [name];
  if (space !== outer) parts.push(`@namespace=${quote(space ?? "")}`);
  if (isElement) parts.push(...attributes(node), ...state(node, name, markup));
  const open = `<${parts.join(" ")}>`, close = `</${name}>`;

  const children = childrenOf(node, name, isElement), [first = ""] = children;
  if (children.length === 0 && VOID.test(name)) return void markup.lines.push([depth, open]);
  if (children.length <= 1 && typeof first === "string") {
    const isBare = quote(first) === `"${first}"` && !/[<>]|^ | $/.test(first);
    return void markup.lines.push([depth, open + (isBare ? first : quote(first)) + close]);
  }
  markup.lines.push([depth, open]);
  for (const child of children) {
    if (typeof child === "string") markup.lines.push([depth + 1, quote(child)]);
    else write(child, depth + 1, space, markup);
  }
  markup.lines.push([depth, close]);
}

function leafText(node: object, type: number): string | undefined {
  const quoted = (key: string): string => quote(get(node, key) ?? "");
  switch (type) {
    case ATTRIBUTE:
      return attributeText(node as Attribute);
    case TEXT:
      return `#text ${quoted("data")}`;
    case CDATA:
      return `<![CDATA[${quoted("data")}]]>`;
    case INSTRUCTION:
      return `<?${escapeInvisible(get(node, "target"))} ${quoted("data")}?>`;
    case COMMENT:
      return `<!--${quoted("data")}-->`;
    case DOCTYPE: {
      const ids = [quoted("publicId"), quoted("systemId")].join(" ").replace('"" ""', "");
      return `<!DOCTYPE ${escapeInvisible(get(node, "name"))}${ids && ` ${ids}`}>`;
    }
  }
}

function tagName(element: object): string {
  const prefix = get(element, "prefix");
  return escapeInvisible((prefix ? `${prefix}:` : "") + get(element, "localName"));
}

function attributes(element: object): string[] {
  return Array.from(get<ArrayLike<Attribute>>(element, "attributes"), attributeText).sort();
}

function attributeText({ name, value, namespaceURI }: Attribute): string {
  // A prefix stands for its namespace, as it does in markup.
  const space = namespaceURI && !/:|^xmlns$/.test(name) ? `@${quote(namespaceURI)}` : "";
  return `${escapeInvisible(name)}${space}=${quote(value)}`;
}

/** The children, with each run of text as one string. */
function childrenOf(node: object, name: string, isElement: boolean): (object | string)[] {
  const shadow = isElement ? get<object | null>(node, "shadowRoot") : null;
  const children: (object | string)[] = shadow ? [shadow] : [];
  const parent = name === "template" && get<object>(node, "content") || node;
  for (const child of Array.from(get<ArrayLike<object>>(parent, "childNodes"))) {
    const text = get<number>(child, "nodeType") === TEXT ? get(child, "data") : undefined;
    if (text === undefined) children.push(child);
    else if (typeof children.at(-1) === "string") children.push(children.pop() + text);
    else if (text !== "") children.push(text);
  }
  return children;
}

/** The properties that have moved away from what the markup says, each as `@name=value`. */
function state(element: object, name: string, markup: Markup): string[] {
  return liveState(element, name).map(([key, value]) => {
    if (Object(value) === value) markup.objects.push(value);
    const text = typeof value === "string"
      ? quote(value)
      : Object(value) === value
      ? "{…}"
      : escapeInvisible(String(value)) + (typeof value === "bigint" ? "n" : "");
    return `@${escapeInvisible(key)}=${text}`;
  });
}

function liveState(element: object, name: string): [string, unknown][] {
  const attribute = (key: string): string | null =>
    get<(key: string) => string | null>(element, "getAttribute").call(element, key);
  const moved = (key: string, initial: unknown): [string, unknown][] => {
    const value = get<unknown>(element, key);
    return value === initial || value === undefined ? [] : [[key, value]];
  };
  switch (name) {
    case "input": {
      const files = Array.from(get<ArrayLike<unknown> | null>(element, "files") ?? []);
      const isBox = /^(checkbox|radio)$/.test(get(element, "type"));
      return [
        ...moved("value", attribute("value") ?? (isBox ? "on" : "")),
        ...moved("checked", attribute("checked") !== null),
        ...moved("indeterminate", false),
        ...files.map((file): [string, unknown] => ["file", file]),
      ];
    }
    case "textarea":
      return moved("value", get(element, "textContent"));
    case "option":
      return moved("selected", attribute("selected") !== null);
  }
  // The fields of a custom element are its state. Frameworks mark what they hang on any element.
  return Object.entries(name.includes("-") ? element : {})
    .filter(([key, value]) => !/^[_$]/.test(key) && typeof value !== "function")
    .sort(([a], [b]) => a < b ? -1 : 1);
}
