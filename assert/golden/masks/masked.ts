// The text of a golden file that has masks.

import { refuse } from "../../../check/core/arguments.ts";
import { misuse } from "../../../check/core/failure.ts";
import type { Rendering } from "../../../dump/dump.ts";
import type { Masking } from "../../../dump/masking.ts";
import type { Notice } from "../../../notice/mod.ts";
import type { GoldenOptions } from "../options.ts";
import { Masker } from "./masker.ts";
import { finish } from "./numbering.ts";

/** The misuse for a trail of `mask` that leads nowhere. */
export function unmatched(trail: string): Notice {
  return refuse("a trail in mask matches nothing", trail, undefined);
}

/** `text` with what `scrub` matches masked. */
export function scrubbed(text: string, { scrub = [], numbered }: GoldenOptions): string {
  const masker = new Masker(text, [], scrub);
  return finish(masker.scrub(text, (part) => part) ?? text, masker.values, numbered);
}

/** What `render` writes of `have` under the masks, or a misuse. */
export function masked(
  have: unknown,
  { mask = [], scrub = [], numbered }: GoldenOptions,
  render: (masking: Masking) => Rendering,
): Rendering | Notice {
  const masker = new Masker(have, mask, scrub);
  if (masker.coversAll) return misuse("mask covers the whole value, so nothing would be checked");
  const { text, omission } = render(masker);
  for (const trail of masker.unmatched) {
    // It may lie inside what another trail has masked.
    const alone = new Masker(have, [trail], []);
    render(alone);
    if (alone.unmatched.size === 0) continue;
    const notice = unmatched(trail), { root } = masker;
    return trail.startsWith(root)
      ? notice
      : notice.append("hint", `trails here start with ${root}`);
  }
  return { text: finish(text, masker.values, numbered), omission };
}
