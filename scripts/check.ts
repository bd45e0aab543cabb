// Type-checks the library and its compile-time tests (*_types.ts). Other tests pass wrong types on
// purpose, and `deno check` has no way to leave them out of a directory.

import { isTest, libraryFiles, root } from "./layout.ts";

const args = ["check", "--quiet", ...libraryFiles().filter((path) => !isTest(path))];
Deno.exit((await new Deno.Command(Deno.execPath(), { args, cwd: root }).spawn().status).code);
