import { assert, withT } from "@wanthave/testing";
import { test } from "./runner.mjs";

interface Account {
  balance: number;
}

test(
  "explains a condition from its source",
  withT((t) => {
    const account: Account = { balance: 1 };
    assert(t, account.balance >= 18); // <condition>
  }),
);
