// The parts of a DOM node: `attributes`, `text` and `children`. They are changed through the DOM's
// own methods, and no change loads or runs anything. Each is undone after its trial, since samples
// often share one document.

import { type Attribute, CDATA, ELEMENT, get, TEXT } from "../../dump/markup.ts";
import { isDomNode, read } from "../../internal/exposure.ts";
import { className, kindOf } from "../../internal/kind.ts";
import { element, type Parts, property, type Slot, type Undo } from "./slots.ts";

/** What is used of a node here. The package does not depend on the DOM's types. */
interface DomNode {
  readonly nodeType: number;
  readonly localName?: string;
  readonly childNodes: ArrayLike<DomNode>;
  readonly parentNode: DomNode | null;
  readonly nextSibling: DomNode | null;
  readonly shadowRoot?: DomNode | null;
  readonly content?: DomNode;
  data: string;
  getAttribute(name: string): string | null;
  setAttribute(name: string, value: string): void;
  setAttributeNS(namespace: string, name: string, value: string): void;
  removeAttribute(name: string): void;
  insertBefore(child: DomNode, next: DomNode | null): void;
  removeChild(child: DomNode): void;
}

interface Values {
  attributes?: Record<string, unknown>;
  /** A list if elements or comments divide the text. */
  text?: unknown;
  children?: unknown[];
}

/** An address that loads nothing. */
const NO_ADDRESS = "data:,";

/** Whether changing `value` could act outside the sample: navigate, load, run code or store data. */
export function actsOnTheWorld(value: object): boolean {
  if (isDomNode(value)) return loadsOrRuns(value as DomNode);
  if (value === globalThis) return true;
  if (kindOf(value) !== "instance") return false;
  // A program's own class may have such a name too, so a member of the web's must be there.
  const member = WINDOW_OBJECTS.get(className(value));
  return member === undefined
    ? "document" in value && "location" in value &&
      read(value, "window") !== undefined
    : member in value;
}

const WINDOW_OBJECTS = new Map([
  ["Location", "reload"],
  ["History", "pushState"],
  ["Storage", "setItem"],
]);

function loadsOrRuns(node: DomNode): boolean {
  const name = node.nodeType === ELEMENT ? node.localName! : "";
  if (name === "link") return !/^(canonical|alternate)$/.test(node.getAttribute("rel") ?? "");
  if (name === "meta") return node.getAttribute("http-equiv") !== null;
  return /^(script|style|iframe|frame|object|embed|base)$/.test(name);
}

/** Putting such a node back after its removal would load or run it again. */
function isRemovable(node: DomNode): boolean {
  return !loadsOrRuns(node) && Array.from(node.childNodes).every(isRemovable);
}

/** The parts of a node or of a list of nodes, or `undefined` for any other value. */
export function domParts(value: object): Parts | undefined {
  if (isDomNode(value)) return nodeParts(value as DomNode);
  if (kindOf(value) !== "instance" || !/^(NodeList|HTML\w*Collection)$/.test(className(value))) {
    return;
  }
  const nodes = Array.from(value as ArrayLike<DomNode>), values = [...nodes];
  const write = (undo: Undo) => (writeChildren(nodes, values, undo), value);
  return { values, slots: childSlots(nodes), write };
}

function nodeParts(node: DomNode): Parts {
  const attributes = Array.from(get<ArrayLike<Attribute> | undefined>(node, "attributes") ?? [])
    .map(({ name, value, namespaceURI }) => ({ name, value, namespaceURI }));
  const childNodes = Array.from(node.childNodes);
  const children = childNodes.filter(({ nodeType }) => nodeType === ELEMENT);
  // White space between elements is only indentation.
  const texts = isText(node) ? [node] : childNodes.filter((n) => isText(n) && n.data.trim() !== "");
  const content = node.localName === "template" ? node.content : undefined;
  const values = {
    attributes: Object.fromEntries(attributes.map(({ name, value }) => [name, value])),
    text: texts.length === 1 ? texts[0]!.data : texts.map(({ data }) => data),
    children: [...children],
    shadowRoot: node.shadowRoot,
    content,
  };
  const slots: Slot[] = [];
  if (attributes.length > 0) {
    const inner = attributes.map((attribute) => attributeSlot(node, attribute));
    slots.push({ ...property("attributes"), inner });
  }
  if (texts.length > 0) slots.push({ ...property("text"), inner: texts.map((_, i) => item(i)) });
  if (children.length > 0) {
    const slot = { ...property("children"), inner: childSlots(children) };
    slots.push(children.every(isRemovable) ? slot : readOnly(slot));
  }
  for (const key of ["shadowRoot", "content"] as const) {
    if (values[key]) slots.push(readOnly(property(key)));
  }
  const write = (undo: Undo) => {
    const changed: Values = values;
    writeAttributes(node, attributes, changed.attributes ?? {}, undo);
    writeTexts(texts, [changed.text].flat(), undo);
    writeChildren(children, changed.children ?? [], undo);
    return node;
  };
  return { values, slots, write };
}

function isText({ nodeType }: DomNode): boolean {
  return nodeType === TEXT || nodeType === CDATA;
}

function attributeSlot(node: DomNode, { name, value }: Attribute): Slot {
  const loads = /^(src|srcset|poster|background)$/.test(name) ||
    /url\(/i.test(value) ||
    (/href$/.test(name) && /^(image|use|feImage)$/.test(node.localName!));
  const others = loads ? () => [NO_ADDRESS] : undefined;
  return { ...property(name), others, isFlag: value === "" };
}

/** To remove a node is to drop it, so that is not tried twice. */
function item(index: number): Slot {
  return { ...element(index), drop: undefined };
}

function childSlots(nodes: DomNode[]): Slot[] {
  return nodes.map((node, index) => isRemovable(node) ? item(index) : readOnly(item(index)));
}

function readOnly(slot: Slot): Slot {
  return { ...slot, set: undefined, remove: undefined };
}

function writeAttributes(
  node: DomNode,
  before: Attribute[],
  now: Record<string, unknown>,
  undo: Undo,
): void {
  const set = ({ name, namespaceURI, value }: Attribute) =>
    namespaceURI ? node.setAttributeNS(namespaceURI, name, value) : node.setAttribute(name, value);
  for (const [index, attribute] of before.entries()) {
    const { name, value } = attribute;
    if (!Object.hasOwn(now, name)) {
      node.removeAttribute(name);
      // Those after it are set again too, to keep their order in `outerHTML`.
      undo(() => before.slice(index).forEach((a) => (node.removeAttribute(a.name), set(a))));
    } else if (now[name] !== value) {
      set({ ...attribute, value: `${now[name]}` });
      undo(() => set(attribute));
    }
  }
}

function writeTexts(nodes: DomNode[], now: unknown[], undo: Undo): void {
  for (const [index, node] of nodes.entries()) {
    const { data } = node;
    if (now[index] === undefined) remove(node, undo);
    else if (now[index] !== data) {
      node.data = `${now[index]}`;
      undo(() => node.data = data);
    }
  }
}

function writeChildren(nodes: DomNode[], now: unknown[], undo: Undo): void {
  for (const [index, node] of nodes.entries()) if (now[index] !== node) remove(node, undo);
}

function remove(node: DomNode, undo: Undo): void {
  const { parentNode, nextSibling } = node;
  parentNode!.removeChild(node);
  undo(() => parentNode!.insertBefore(node, nextSibling));
}
