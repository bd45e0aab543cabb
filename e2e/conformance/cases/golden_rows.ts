import { golden, withT } from "@wanthave/testing";
import { each } from "./runner.mjs";

// One function for both rows, as a retry has too.
each([[1], [2]], withT((t, row) => golden(t, "rows.txt", String(row))));
