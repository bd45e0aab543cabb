// Text in which masks have no numbers yet, and the members of a Set or Map no order. Both are
// marked with lone surrogates, which no golden file can hold.

const MARK = "\udfff\udfff";
const MARKS = /\udfff\udfff(\d+;|[[\]()])/;

/** Literal text, the index of a masked value, or members whose order is still open. */
export type Part = string | number | Group;

/** The members of a collection, and the text between two of them. */
export interface Group {
  readonly members: Part[][];
  separator: string;
}

/** Stands for the masked value with this index. */
export function markMasked(index: number): string {
  return `${MARK}${index};`;
}

/** Marks written members as a {@linkcode Group}. */
export function markGroup(members: string[]): string[] {
  const last = members.length - 1;
  return members.map((text, i) => MARK + (i ? "(" : "[") + text + MARK + (i < last ? ")" : "]"));
}

/** Whether written text has a mask in it. */
export function hasMask(text: string): boolean {
  return /\udfff\udfff\d/.test(text);
}

/** Splits marked text into its parts. `merged` gives the index to use for that of each mark. */
export function parseDraft(text: string, merged: number[]): Part[] {
  const root: Part[] = [], open: Group[] = [];
  const current = (): Part[] => open.at(-1)?.members.at(-1) ?? root;
  for (const [i, piece] of text.split(MARKS).entries()) {
    if (i % 2 === 0) current().push(piece);
    else if (piece.endsWith(";")) current().push(merged[parseInt(piece)]!);
    else if (piece === "]") open.pop();
    else if (piece === "[") {
      const group = { members: [[]], separator: "" };
      current().push(group);
      open.push(group);
    } else if (piece === "(" && open.length > 0) {
      open.at(-1)!.separator = current().pop() as string;
      open.at(-1)!.members.push([]);
    }
  }
  return root;
}

/** The text of `parts` with `label` for each mask, whatever the order of the members. */
export function sortedText(parts: Part[], label: (mask: number) => string): string {
  return parts.map((part) => {
    if (typeof part === "string") return part;
    if (typeof part === "number") return MARK + label(part);
    return part.members.map((member) => sortedText(member, label)).sort().join(part.separator);
  }).join("");
}
