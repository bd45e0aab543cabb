import { withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { each } from "./runner.mjs";

each(
  [[1, "odd"], [2, "even"]],
  withT((t, n: number, parity: string) => {
    note([t.name(), n, parity]);
    if (parity === "even") t.errorf("%d is %s", n, parity); // <row>
  }),
);
