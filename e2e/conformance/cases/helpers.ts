import { assert, type T, withT } from "@wanthave/testing";
import { test } from "./runner.mjs";

// A compiler removes these lines, so a position that is not mapped back is wrong.
interface Account {
  name: string;
  balance: number;
}

function solvent(t: T, account: Account): void {
  t.helper();
  if (account.balance < 0) t.errorf("%s is overdrawn", account.name);
}

function allSolvent(t: T, accounts: Account[]): void {
  t.helper();
  for (const account of accounts) solvent(t, account);
}

async function solventLater(t: T, account: Account): Promise<void> {
  t.helper();
  await new Promise((resolve) => setTimeout(resolve, 1));
  solvent(t, account); // <after await>
}

function unmarked(t: T): void {
  t.error("not a helper"); // <unmarked>
}

function named(t: T, account: Account): void {
  t.helper();
  assert(t).notEmpty(account.name);
}

test(
  "blames the caller",
  withT(async (t) => {
    solvent(t, { name: "direct", balance: -1 }); // <direct>
    allSolvent(t, [{ name: "nested", balance: -1 }]); // <nested>
    await solventLater(t, { name: "async", balance: -1 }); // <async>
    unmarked(t); // <caller>
    named(t, { name: "", balance: 0 }); // <assertion>
  }),
);
