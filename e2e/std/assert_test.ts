import { assertEquals, assertGreater } from "@std/assert";
import { record, Spy, type T, withT } from "@wanthave/testing";

function adult(t: T, age: number): string {
  t.helper();
  assertGreater(age, 17, "expected an adult");
  return "adult";
}

Deno.test(
  "a spy counts an AssertionError as a fatal with its message",
  withT((t) => {
    const spy = new Spy(t).expectFatal().expectLogEqual("expected an adult")
      .close();
    assertEquals(spy.capture(() => adult(spy, 3)), undefined);
    assertEquals(spy.failed(), true);
  }),
);

Deno.test(
  "a spy passes on the result of a helper that does not throw",
  withT((t) => {
    const spy = new Spy(t).close();
    assertEquals(spy.capture(() => adult(spy, 30)), "adult");
  }),
);

Deno.test("a spy that expects no failure reports the AssertionError", async () => {
  const { failed, errors } = await record((t) => {
    const spy = new Spy(t).close();
    spy.capture(() => adult(spy, 3));
  });
  assertEquals([failed, errors.join("\n").includes("expected an adult")], [
    true,
    true,
  ]);
});
