// What importing the library adds to a run of `deno test`.

import { type Contest, report } from "./harness.ts";

/** Prints the cost. */
export async function reportDenoImport(): Promise<void> {
  const directory = Deno.makeTempDirSync();
  try {
    await report([importing(directory)]);
  } finally {
    Deno.removeSync(directory, { recursive: true });
  }
}

// The warm-up runs of the harness fill Deno's caches.
function importing(directory: string): Contest {
  const denoTest = (name: string, source: string): () => void => {
    Deno.writeTextFileSync(`${directory}/${name}`, source);
    const command = new Deno.Command(Deno.execPath(), {
      args: ["test", name],
      cwd: directory,
      env: { DENO_NO_UPDATE_CHECK: "1" },
    });
    const run = (): void => {
      const { success, stderr } = command.outputSync();
      if (!success) throw new Error(new TextDecoder().decode(stderr));
    };
    return run;
  };
  const library = JSON.stringify(import.meta.resolve("../mod.ts"));
  return {
    work: "a one-test `deno test` that imports mod.ts",
    target: 1.5,
    ours: denoTest(
      "ours_test.ts",
      `import { withT } from ${library};\nDeno.test("one", withT(() => {}));`,
    ),
    peers: { "bare": denoTest("bare_test.ts", 'Deno.test("one", () => {});') },
  };
}
