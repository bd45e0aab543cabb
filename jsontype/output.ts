// The text being written, and the place of each object in it. Whether an object is shared shows
// only when it is met again, so its label is put around it afterwards and one pass is enough.

/** One document's text. */
export class Output {
  #text = "";
  readonly #ids = new Map<unknown, number>();
  /** The start and the end of the object with an id, at that index and the next. */
  readonly #spans: number[] = [];
  readonly #labels = new Map<number, number>();

  /** Appends a piece of JSON. */
  write(json: string): void {
    this.#text += json;
  }

  /** The id of an object that has been begun. */
  idOf(object: unknown): number | undefined {
    return this.#ids.get(object);
  }

  /** Notes that an object starts here, and gives it an id. */
  begin(object: unknown): number {
    const id = this.#spans.push(this.#text.length, 0) - 2;
    this.#ids.set(object, id);
    return id;
  }

  /** Notes that an object ends here. An id of -1 stands for something with no identity. */
  end(id: number): void {
    if (id >= 0) this.#spans[id + 1] = this.#text.length;
  }

  /** Writes a reference to an object that has been begun. */
  refer(id: number): void {
    if (!this.#labels.has(id)) this.#labels.set(id, this.#labels.size + 1);
    this.write(`{"type":"js.Ref","value":${this.#labels.get(id)}}`);
  }

  /** The whole text, with a label around each object that was referred to. */
  finish(): string {
    const insertions = [...this.#labels].flatMap(([id, label]): [number, string][] => [
      [this.#spans[id]!, `{"type":"js.Shared","value":[${label},`],
      [this.#spans[id + 1]!, "]}"],
    ]).sort((a, b) => a[0] - b[0]);
    let whole = "";
    let from = 0;
    for (const [at, insertion] of insertions) {
      whole += this.#text.slice(from, at) + insertion;
      from = at;
    }
    return whole + this.#text.slice(from);
  }
}

/** Writes a string as `JSON.stringify` does, which is slow on the many that need no escape. */
export function quoted(text: string): string {
  // deno-lint-ignore no-control-regex
  return /["\\\0-\x1f\ud800-\udfff]/.test(text) ? JSON.stringify(text) : `"${text}"`;
}

/** Writes the payload of one of Go's types: a JSON primitive, or a bigint as bare digits. */
export function goPayload(payload: unknown): string {
  if (typeof payload === "string") return quoted(payload);
  return Object.is(payload, -0) ? "-0" : String(payload);
}
