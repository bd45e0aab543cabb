import { must } from "@wanthave/testing";
import { test } from "./runner.mjs";

test("throws at its caller", () => {
  must.equal({ id: 1 }, { id: 31337 }); // <must>
});

test("also after a wait", async () => {
  await must.rejects(Promise.resolve(1)); // <async>
});

test("explains a condition from its source", () => {
  const account: { balance: number } = { balance: 1 };
  must(account.balance >= 18);
});
