// Tells masked values apart by where they occur, never by what they are. Two ids in a Set look
// alike once masked; that one of them is also the `owner` decides which comes first.
// A value's role is a digest of all the positions at which it occurs.
// The order in users' files follows from these digests, so they must not change.

import { encodeUtf8 } from "../../../internal/host/utf8.ts";
import { digest } from "../digest.ts";
import { type Part, sortedText } from "./draft.ts";

type Roles = Map<number, string>;

const hash = (text: string): string => digest(encodeUtf8(text));

/** A distinct name for each masked value in `root`. */
export function rolesIn(root: Part[]): Roles {
  for (let roles: Roles = new Map();;) {
    roles = refine(root, roles);
    // Values that still share a role are interchangeable. One gets a new role, and refining goes on.
    const clusters = clustersOf(roles, indistinguishable(root, roles).map(masksIn));
    if (clusters.length === 0) return roles;
    clusters.forEach(([first], i) => roles.set(first!, hash(`${roles.get(first!)} ${i}`)));
  }
}

/** Adds to each role the positions where it occurs, until that tells no more values apart. */
function refine(root: Part[], roles: Roles): Roles {
  const positions = new Map<number, string[]>();
  const role = (mask: number): string => roles.get(mask) ?? "";
  const visit = (parts: Part[], position: string): void =>
    parts.forEach((part, i) => {
      if (typeof part === "number") {
        (positions.get(part) ?? positions.set(part, []).get(part)!).push(`${position} ${i}`);
      } else if (typeof part === "object") {
        for (const each of part.members) {
          visit(each, hash(`${position} ${i} ${sortedText(each, role)}`));
        }
      }
    });
  visit(root, "");
  const next = new Map(
    [...positions].map(([mask, all]) => [mask, hash(role(mask) + all.sort())]),
  );
  return new Set(next.values()).size > new Set(roles.values()).size ? refine(root, next) : next;
}

/** The outermost members whose text, with roles for masks, occurs twice in their collection. */
function indistinguishable(parts: Part[], roles: Roles): Part[][] {
  return parts.flatMap((part) => {
    if (typeof part !== "object") return [];
    const texts = part.members.map((member) => sortedText(member, (mask) => roles.get(mask)!));
    const counts = countEach(texts);
    return part.members.flatMap((member, i) =>
      counts.get(texts[i]!)! > 1 ? [member] : indistinguishable(member, roles)
    );
  });
}

function countEach(texts: Iterable<string>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}

/** Groups the values that share a role: two that occur in one list of `together` are in one group. */
function clustersOf(roles: Roles, together: number[][]): number[][] {
  const counts = countEach(roles.values());
  const clusterOf = new Map<number, number[]>();
  for (const masks of together) {
    const joined = new Set(
      masks.filter((mask) => counts.get(roles.get(mask)!)! > 1)
        .map((mask) => clusterOf.get(mask) ?? clusterOf.set(mask, [mask]).get(mask)!),
    );
    const cluster = [...joined].flat();
    for (const mask of cluster) clusterOf.set(mask, cluster);
  }
  const names = (cluster: number[]) => cluster.map((mask) => roles.get(mask)).join();
  const byRole = (cluster: number[]) => sortBy(cluster, (mask) => roles.get(mask)!);
  return sortBy([...new Set(clusterOf.values())].map(byRole), names);
}

function masksIn(parts: Part[]): number[] {
  return parts.flatMap((part) =>
    typeof part === "object" ? part.members.flatMap(masksIn) : typeof part === "number" ? part : []
  );
}

/** A copy of `items` in the order of their keys. */
export function sortBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[] {
  return items.map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => a.key < b.key ? -1 : a.key > b.key ? 1 : 0).map(({ item }) => item);
}
