// Tells masked values apart by where they occur, never by what they are. Two ids in a Set look
// alike once masked; that one of them is also the `owner` decides which comes first.
// The order in users' files follows from these digests, so they must not change.

import { encodeUtf8 } from "../../../internal/host/utf8.ts";
import { digest } from "../digest.ts";
import { type Part, spell } from "./draft.ts";

type Roles = Map<number, string>;

const hash = (text: string): string => digest(encodeUtf8(text));

/** A distinct name for each masked value in `root`. */
export function rolesIn(root: Part[]): Roles {
  for (let roles: Roles = new Map();;) {
    roles = refine(root, roles);
    // What is still alike is interchangeable, so one is singled out, and the rest follow from it.
    const clusters = clustersOf(roles, lookalikes(root, roles).map(secretsIn));
    if (clusters.length === 0) return roles;
    clusters.forEach(([first], i) => roles.set(first!, hash(`${roles.get(first!)} ${i}`)));
  }
}

/** Adds to each role the places where it occurs, until that tells no more values apart. */
function refine(root: Part[], roles: Roles): Roles {
  const places = new Map<number, string[]>();
  const role = (secret: number): string => roles.get(secret) ?? "";
  const visit = (parts: Part[], place: string): void =>
    parts.forEach((part, i) => {
      if (typeof part === "number") {
        (places.get(part) ?? places.set(part, []).get(part)!).push(`${place} ${i}`);
      } else if (typeof part === "object") {
        for (const each of part.members) visit(each, hash(`${place} ${i} ${spell(each, role)}`));
      }
    });
  visit(root, "");
  const next = new Map(
    [...places].map(([secret, all]) => [secret, hash(role(secret) + all.sort())]),
  );
  return new Set(next.values()).size > new Set(roles.values()).size ? refine(root, next) : next;
}

/** The outermost members that have a twin in their collection. */
function lookalikes(parts: Part[], roles: Roles): Part[][] {
  return parts.flatMap((part) => {
    if (typeof part !== "object") return [];
    const texts = part.members.map((member) => spell(member, (secret) => roles.get(secret)!));
    const counts = tally(texts);
    return part.members.flatMap((member, i) =>
      counts.get(texts[i]!)! > 1 ? [member] : lookalikes(member, roles)
    );
  });
}

function tally(texts: Iterable<string>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}

/** The values that share a role, in clusters that are never `together`. */
function clustersOf(roles: Roles, together: number[][]): number[][] {
  const counts = tally(roles.values());
  const clusterOf = new Map<number, number[]>();
  for (const secrets of together) {
    const joined = new Set(
      secrets.filter((secret) => counts.get(roles.get(secret)!)! > 1)
        .map((secret) => clusterOf.get(secret) ?? clusterOf.set(secret, [secret]).get(secret)!),
    );
    const cluster = [...joined].flat();
    for (const secret of cluster) clusterOf.set(secret, cluster);
  }
  const names = (cluster: number[]) => cluster.map((secret) => roles.get(secret)).join();
  const byRole = (cluster: number[]) => sortBy(cluster, (secret) => roles.get(secret)!);
  return sortBy([...new Set(clusterOf.values())].map(byRole), names);
}

function secretsIn(parts: Part[]): number[] {
  return parts.flatMap((part) =>
    typeof part === "object"
      ? part.members.flatMap(secretsIn)
      : typeof part === "number"
      ? part
      : []
  );
}

/** A copy of `items` in the order of their keys. */
export function sortBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[] {
  return items.map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => a.key < b.key ? -1 : a.key > b.key ? 1 : 0).map(({ item }) => item);
}
