// What the library adds to a test: a passing assertion, `withT`, and the import itself.

import { expect } from "expect";
import { assert, withT } from "../mod.ts";
import { type Contest, duration, measure, report } from "./harness.ts";

const MAX_WITH_T_MS = 0.02;

/** Prints the three costs. */
export async function reportOverhead(): Promise<void> {
  await withT((t) =>
    report([{
      work: "a passing assert(t).equal(1, 1)",
      target: 0.1,
      ours: () => assert(t).equal(1, 1),
      peers: { "Jest toBe": () => expect(1).toBe(1) },
    }])
  )();

  const empty = (): void => {};
  const [wrapped, bare] = await measure({ wrapped: () => withT(empty)(), bare: empty });
  const cost = wrapped! - bare!;
  const verdict = cost <= MAX_WITH_T_MS ? "met" : "MISSED";
  console.log(
    `withT per empty test: ${duration(cost)} (target ${duration(MAX_WITH_T_MS)}: ${verdict})`,
  );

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
    run();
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

if (import.meta.main) await reportOverhead();
