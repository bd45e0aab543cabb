// The labels of a document that is being read: `js.Shared` gives one to an object, and `js.Ref`
// stands for that object. Databases and Go reorder keys, so a reference may come before its label.

import { JsonNumber } from "../internal/json/number.ts";
import { isEnvelope, readTree } from "./document.ts";
import { brief, refuse } from "./error.ts";

/** The state of a labelled value whose converter has not made it yet. */
export const UNMADE: unique symbol = Symbol("unmade");

/** What each label of one document stands for. */
export class Labels {
  readonly values: Map<number, unknown> = new Map();
  readonly #text: string;
  #definitions: Map<number, unknown> | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  /** Takes the payload of a `js.Shared` apart. */
  definition(payload: unknown): [label: number, node: unknown] {
    const definition = checked(payload);
    // After a search, a label may be known already because a reference led to it.
    if (this.#definitions === undefined && this.values.has(definition[0])) twice(definition[0]);
    return definition;
  }

  /** Takes the payload of a `js.Ref`. The node is absent if the label has been met. */
  reference(label: unknown): [label: number, node: unknown] {
    if (this.values.has(label as number)) return [label as number, undefined];
    // The tree in use is being overwritten with values, so the search needs a copy.
    this.#definitions ??= findDefinitions(readTree(this.#text));
    const node = this.#definitions.get(label as number);
    return node ? [label as number, node] : refuse(`no js.Shared has the label ${brief(label)}`);
  }
}

function findDefinitions(root: unknown): Map<number, unknown> {
  const found = new Map<number, unknown>();
  const pending = [root];
  while (pending.length > 0) {
    const node = pending.pop();
    if (typeof node !== "object" || node === null) continue;
    if (typeOf(node) === "js.Shared") {
      const [label, inner] = checked((node as { value: unknown }).value);
      if (found.has(label)) twice(label);
      found.set(label, inner);
    }
    for (const child of Object.values(node)) pending.push(child);
  }
  return found;
}

function checked(payload: unknown): [number, unknown] {
  const [label, node] = Array.isArray(payload) && payload.length === 2 ? payload : [];
  const labelled = Number.isSafeInteger(label) && typeof node === "object" && node !== null;
  if (
    !labelled || node instanceof JsonNumber || typeOf(node) === "js.Shared" ||
    typeOf(node) === "js.Ref"
  ) {
    refuse("js.Shared needs a pair of an integer label and an object");
  }
  return [label, node];
}

function typeOf(node: object): string | undefined {
  return !Array.isArray(node) && isEnvelope(node, Object.keys(node)) ? node.type : undefined;
}

function twice(label: number): never {
  refuse(`the label ${label} is given twice`);
}
