import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { withT } from "@wanthave/testing";

const events: string[] = [];

describe("outer", () => {
  describe("inner", () => {
    it(
      "has its full name",
      withT((t) => {
        assertEquals(t.name(), "outer/inner/has its full name");
      }),
    );
  });

  it(
    "runs a subtest",
    withT(async (t) => {
      t.cleanup(() => events.push("cleanup"));
      assertEquals(await t.run("child", (t) => events.push(t.name())), true);
    }),
  );

  it("has cleaned up before the next test", () => {
    assertEquals(events, ["outer/runs a subtest/child", "cleanup"]);
  });
});

Deno.test("a failure inside `it` fails the run, under the line that caused it", async () => {
  const { code, stdout } = await new Deno.Command(Deno.execPath(), {
    // Flags after `--` go to this child, such as the --import-map of a local copy of @std.
    args: ["test", ...Deno.args, `${import.meta.dirname}/failing.ts`],
    env: { NO_COLOR: "1" },
  }).output();
  assertEquals(code, 1);
  const output = new TextDecoder().decode(stdout);
  assertMatch(output, /failing\.ts:8:\d+:\n +recorded\n/);
  assertMatch(
    output,
    /failing\.ts:9:\d+:\n +the test threw AssertionError: thrown\n|thrown\n +called from \S*failing\.ts:9:/,
  );
});
