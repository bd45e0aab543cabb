import { assertEquals } from "@std/assert";
import { spy, stub } from "@std/testing/mock";
import { check, must } from "@wanthave/testing";

Deno.test("calls reads a spy, a method's spy and a stub", () => {
  const [one, other] = [{ send(_to: string) {} }, { send(_to: string) {} }];
  const plain = spy((_to: string) => {});
  using method = spy(one, "send");
  using stubbed = stub(other, "send");
  const mocks = [plain, method, stubbed];
  for (const mock of mocks) must.calls([], mock);
  plain("ann");
  one.send("ann");
  other.send("ann");
  for (const mock of mocks) {
    must.calls([["ann"]], mock);
    must.callCount(1, mock);
    must.calledWith(["ann"], mock);
    must.lastCalledWith(["ann"], mock);
    // @ts-expect-error: a number is not a string.
    assertEquals(check.calledWith([1], mock)?.trail, "[0]");
    assertEquals(
      check.calls([["bob"]], mock)?.message,
      'expected the mock to have these calls:\n  trail: [0][0]\n   want: "bob"\n   have: "ann"',
    );
  }
});

Deno.test("calls reads the spy of a constructor, and refuses what is no spy", () => {
  const Spied = spy(URL);
  new Spied("http://localhost/");
  must.calls([["http://localhost/"]], Spied);
  assertEquals(
    check.calls([], URL)?.header.startsWith("misuse: a mock of "),
    true,
  );
});
