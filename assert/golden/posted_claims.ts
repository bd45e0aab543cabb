// Claims on golden files, for the test files that share no memory with this one. In watch mode the
// board outlasts a run, so a claim lapses when its test file is edited or one of its holders is back.

import { toPath } from "../../internal/host/files.ts";
import { openBoard } from "../../internal/host/run/board.ts";
import { loadedFile } from "../../internal/host/run/extent.ts";
import { changedAt } from "../../internal/host/run/place.ts";
import { framePath, shortPath } from "../../internal/host/stack/paths.ts";
import { encodeUtf8 } from "../../internal/host/utf8.ts";
import { locate } from "../../tester/report/site.ts";
import { lineage, type TestInternals } from "../../tester/run/internals.ts";
import type { Run } from "../../tester/run/run.ts";
import { digest } from "./digest.ts";

/** Copies of the package read each other's, so the shape stays. */
interface Note {
  readonly ledger: string;
  readonly name: string;
  readonly file: string;
  readonly edited: number | undefined;
  readonly wanted: string;
  /** Missing while the update is under way. */
  readonly held?: string;
}

/** A claim that others can see. `held` is the digest of the golden file. */
export interface Posted {
  /** Who wants other content, in words, if anybody does. */
  rival(held: string | undefined): string | undefined;
  /** Makes the claim stand for as long as the file is unchanged, or withdraws it. */
  settle(held: string | undefined): void;
}

/** Tells the rest of the run that `internals` wants `wanted` in the file `key`, if that can be done. */
export function postClaim(
  internals: TestInternals,
  ledger: string,
  key: string,
  wanted: string,
): Posted | undefined {
  const root = lineage(internals).at(-1)!;
  const board = root.kind === "standalone" ? undefined : openBoard();
  if (board === undefined) return;
  const file = testFile(root), name = internals.name();
  const own: Note = { ledger, name, file, edited: changedAt(file), wanted };
  const topic = digest(encodeUtf8(key)), id = digest(encodeUtf8(`${ledger} ${name}`));
  const before = board.read(topic).find(([each]) => each === id)?.[1];
  board.post(topic, id, JSON.stringify(own));

  let others = board.read(topic).map(([id, text]) => ({ id, ...JSON.parse(text) as Note }))
    .filter((other) => other.ledger !== ledger);
  if (others.some((other) => other.name === name && other.file === file)) {
    const isOver = (other: Note) => other.held !== undefined;
    for (const other of others.filter(isOver)) board.post(topic, other.id);
    others = others.filter((other) => !isOver(other));
  }
  return {
    rival(held) {
      const rival = others.find((other) =>
        other.wanted !== wanted && (other.held === undefined || other.held === held) &&
        other.edited === changedAt(other.file)
      );
      const where = rival?.file ? ` in ${shortPath(framePath(rival.file))}` : "";
      return rival && `the test ${JSON.stringify(rival.name)}${where}`;
    },
    settle: (held) => board.post(topic, id, held ? JSON.stringify({ ...own, held }) : before),
  };
}

function testFile(root: TestInternals): string {
  const { origin } = root as Partial<Run>;
  return toPath(loadedFile() ?? (origin && locate(origin)?.file)) ?? "";
}
