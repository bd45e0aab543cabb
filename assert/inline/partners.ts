// Decides which items in the source of a list stay, and what each is to become.

import { compare } from "../../check/compare/verdict.ts";
import { at, type Options, settings } from "../../check/core/options.ts";
import { dump } from "../../dump/dump.ts";
import { align } from "../../internal/align.ts";
import { type Container, isLiteral } from "./argument.ts";

/** Whether two values are surely equal. */
export function isEqual(want: unknown, have: unknown, options: Options): boolean {
  return compare(want, have, options) === true;
}

/** Whether the order of the items counts. */
export function isOrdered({ kind }: Container, options: Options): boolean {
  return kind === "array" && !settings(options).unordered;
}

/** For each child of `list`, the index of the item that it is to become, if there is one. */
export function findPartners(
  list: Container,
  haves: readonly unknown[],
  options: Options,
): (number | undefined)[] {
  const wants = list.children.map(({ part }) => part.value);
  const matches = list.kind === "map"
    ? (i: number, j: number) => isEqual((wants[i] as unknown[])[0], (haves[j] as unknown[])[0], {})
    : (i: number, j: number) => isEqual(wants[i], haves[j], at(options, j));
  if (isOrdered(list, options)) return partnersInOrder(wants, haves, matches);

  const free = new Set(haves.keys()), partners: (number | undefined)[] = wants.map(() => undefined);
  const take = (i: number, fits: (j: number) => boolean): void => {
    partners[i] ??= [...free].find(fits);
    free.delete(partners[i]!);
  };
  // Literals choose first, as a placeholder could take the only item that one of them equals.
  const order = [...wants.keys()].sort((a, b) =>
    Number(isLiteral(list.children[b]!.part)) - Number(isLiteral(list.children[a]!.part))
  );
  for (const i of order) take(i, (j) => matches(i, j));
  if (list.kind !== "map") { for (const i of order.reverse()) take(i, () => true); }
  return partners;
}

function partnersInOrder(
  wants: readonly unknown[],
  haves: readonly unknown[],
  matches: (i: number, j: number) => boolean,
): (number | undefined)[] {
  // Each want is known by the text of an item that it equals, so that a placeholder aligns too.
  const textOf = (value: unknown): string => dump(value, { flat: true, sortKeys: true });
  const haveTexts = haves.map(textOf), shift = haves.length - wants.length;
  const wantTexts = wants.map((want, i) => {
    const j = [i, i + shift].find((j) => j in haveTexts && matches(i, j));
    return j === undefined ? textOf(want) : haveTexts[j];
  });
  const partners: (number | undefined)[] = [];
  let j = 0;
  for (const { wantEnd, haveEnd } of align(wantTexts, haveTexts)) {
    while (partners.length < wantEnd) partners.push(j < haveEnd ? j++ : undefined);
    j = haveEnd;
  }
  while (partners.length < wants.length) partners.push(j++);
  return partners;
}
