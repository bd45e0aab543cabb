// Writes testdata/<commit>/: what the source of a released commit makes of samples_<commit>.ts.

import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { Project } from "../dev/project.ts";
import { extract } from "../dev/release.ts";
import { root } from "../dev/runtimes.ts";
import type * as Library from "../mod.ts";

const [commit = ""] = Deno.args;
if (!/^[\da-f]{7,40}$/.test(commit)) throw new Error("usage: pin.ts <commit>");
const folder = `${root}compat/testdata/${commit}`;
if (existsSync(folder)) {
  throw new Error(`${commit} is pinned already, and its data must not change`);
}

const samples = await import(`./samples_${commit}.ts`);
using release = new Project();
await extract(release, commit);
const library: typeof Library = await import(pathToFileURL(`${release.path}/mod.ts`).href);

// These come first: some are the failures of `golden`, which the update switch would prevent.
const messages = await samples.messages(library);
Deno.mkdirSync(`${folder}/golden`, { recursive: true });
Deno.writeTextFileSync(`${folder}/messages.json`, `${JSON.stringify(messages, null, 2)}\n`);

Deno.env.set("WANTHAVE_UPDATE", "1");
const calls: Record<string, [unknown, Library.GoldenOptions?]> = samples.goldenCalls();
for (const [name, [value, options]] of Object.entries(calls)) {
  const { errors } = await library.record((t) => {
    library.golden(t, `${folder}/golden/${name}`, value, options);
  });
  if (errors.length > 0) throw new Error(errors.join("\n"));
}
