// Turns a draft into the text of a golden file: masks are numbered as they first appear.

import { type Group, parseDraft, type Part, sortedText } from "./draft.ts";
import { firstEqual } from "./equal_values.ts";
import { rolesIn, sortBy } from "./roles.ts";

/**
 * The text for `draft`, whose marks stand for `values`. It does not depend on what was masked, nor
 * on the order of a Set or Map. Unless `numbered`, it does not tell which values are equal either.
 */
export function finish(draft: string, values: unknown[], numbered = true): string {
  // Data that reads like a mask gets one more backslash: `<masked\ 1>`, or `<masked\>`.
  const escaped = draft.replace(numbered ? /<masked(?=\\* \d+>)/g : /<masked(?=\\*>)/g, "$&\\");
  const root = parseDraft(escaped, numbered ? firstEqual(values) : values.map(() => 0));
  const numbers = new Map<number, number>();
  let roles: Map<number, string> | undefined;

  // Members with the same text are ordered by the numbers that their masks have already, and then
  // by where those masks next occur outside any Set or Map.
  const positions = new Map(root.map((part, i) => [part, i] as const).reverse());
  const known = (mask: number): string =>
    [numbers, positions].map((ranks) => ranks.get(mask)?.toString().padStart(9, "0") ?? "~").join();

  function ordered({ members }: Group): Part[][] {
    const blank = (member: Part[]) => sortedText(member, () => "");
    if (new Set(members.map(blank)).size === members.length) return sortBy(members, blank);
    const role = (mask: number) => (roles ??= rolesIn(root)).get(mask)!;
    return sortBy(
      members,
      (each) => [blank(each), sortedText(each, known), sortedText(each, role)].join("\0"),
    );
  }

  function write(parts: Part[]): string {
    return parts.map((part) => {
      if (typeof part === "string") return part;
      if (typeof part === "object") return ordered(part).map(write).join(part.separator);
      if (!numbers.has(part)) numbers.set(part, numbers.size + 1);
      return numbered ? `<masked ${numbers.get(part)}>` : "<masked>";
    }).join("");
  }

  return write(root);
}
