// The files of an earlier commit, which must be in the clone.

import type { Project } from "./project.ts";
import { succeed } from "./runtimes.ts";

/** Writes the given paths of `commit` into the project, or all its files if none is given. */
export async function extract(project: Project, commit: string, ...paths: string[]): Promise<void> {
  await succeed(["git", "archive", `--output=${project.path}/release.tar`, commit, ...paths]);
  await project.succeed(["tar", "-xf", "release.tar"]);
}
