import { assertEquals, assertMatch } from "@std/assert";
import { assertSnapshot, serialize } from "@std/testing/snapshot";
import { assertInlineSnapshot } from "@std/testing/unstable-snapshot";
import { noBlindSpots, record, startT } from "@wanthave/testing";

const REFUSED = /^misuse: the helper takes a snapshot/;
const sample = () => ({ count: 1 });

async function said(helper: (value: unknown) => unknown): Promise<string> {
  const { errors } = await record((t) => noBlindSpots(t, sample, (_, value) => helper(value)));
  return errors.join("\n");
}

Deno.test("assertSnapshot in a helper is refused before it writes", async (context) => {
  await using t = startT(context);
  const dir = t.tempDir();
  for (const serializer of [undefined, JSON.stringify]) {
    const options = { dir, mode: "update", serializer } as const;
    assertMatch(await said((value) => assertSnapshot(context, value, options)), REFUSED);
  }
  assertEquals([...Deno.readDirSync(dir)], []);
});

Deno.test("so is assertInlineSnapshot, but not the serializer alone", async () => {
  assertMatch(await said((value) => assertInlineSnapshot(value, `{\n  count: 1,\n}`)), REFUSED);
  assertEquals(await said((value) => assertEquals(serialize(value), serialize(sample()))), "");
});
