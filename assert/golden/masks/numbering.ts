// Turns a draft into the text of a golden file: masks are numbered as they first appear.

import { type Group, parseDraft, type Part, sortedText } from "./draft.ts";
import { rolesIn, sortBy } from "./roles.ts";

/** The text for `draft`. It does not depend on what was masked, nor on the order of a Set or Map. */
export function numbered(draft: string): string {
  // Data that reads like a mask gets one more backslash: `<masked\ 1>`.
  const root = parseDraft(draft.replace(/<masked(?=\\* \d+>)/g, "$&\\"));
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
      return `<masked ${numbers.get(part)}>`;
    }).join("");
  }

  return write(root);
}
