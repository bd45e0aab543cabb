import { assertEquals } from "@std/assert";
import { assertSpyCalls, stub } from "@std/testing/mock";
import { record, Spy, type T, withT } from "@wanthave/testing";

const dice = { roll: () => 1 };

function loadDice(t: T, value: number) {
  t.helper();
  const roll = stub(dice, "roll", () => value);
  t.cleanup(() => roll.restore());
  return roll;
}

Deno.test(
  "a cleanup undoes a stub",
  withT(async (t) => {
    const spy = new Spy(t).expectCleanups(1).close();
    const roll = loadDice(spy, 6);
    assertEquals(dice.roll(), 6);
    await spy.finish();
    assertEquals(dice.roll(), 1);
    assertSpyCalls(roll, 1);
  }),
);

Deno.test("a cleanup undoes a stub after a fatal failure", async () => {
  const { errors } = await record((t) => {
    loadDice(t, 6);
    t.fatal("rolled", dice.roll());
  });
  assertEquals([errors, dice.roll()], [["rolled 6"], 1]);
});
