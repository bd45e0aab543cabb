import { assertEquals, assertStringIncludes } from "@std/assert";
import { fromFileUrl, isAbsolute, join, relative, toFileUrl } from "@std/path";
import { assert, eachFile, golden, record, withT } from "@wanthave/testing";

Deno.test(
  "tempDir gives an absolute path to build on",
  withT((t) => {
    const directory = t.tempDir();
    assertEquals(isAbsolute(directory), true);
    const file = join(directory, "café menu.txt");
    Deno.writeTextFileSync(file, "tea");
    assert(t).fileContain("tea", file);
    assert(t).fileExist(toFileUrl(file));
  }),
);

Deno.test(
  "golden takes a path or a file URL",
  withT(async (t) => {
    const url = toFileUrl(join(t.tempDir(), "café menu.golden"));
    Deno.writeTextFileSync(url, "tea\n");
    for (const path of [url, fromFileUrl(url)]) {
      assertEquals((await record((t) => golden(t, path, "tea\n"))).errors, []);
      const { errors } = await record((t) => golden(t, path, "coffee\n"));
      assertStringIncludes(errors.join("\n"), "coffee");
    }
  }),
);

Deno.test(
  "eachFile takes a joined pattern",
  withT(async (t) => {
    const directory = t.tempDir();
    Deno.mkdirSync(join(directory, "deep"));
    const names = ["a.txt", join("deep", "b.txt")];
    for (const name of names) Deno.writeTextFileSync(join(directory, name), "");
    const seen: string[] = [];
    await eachFile(t, join(directory, "**", "*.txt"), (_, path) => {
      seen.push(relative(directory, path));
    });
    assertEquals(seen, names);
  }),
);
