import { golden, withT } from "@wanthave/testing";
import { test } from "./runner.mjs";

// Most runners write a new snapshot without being asked.
test("is not created", withT((t) => golden(t, `${t.tempDir()}/a.txt`, "new")));

// What Vite makes of `new URL("a.txt", import.meta.url)` under jsdom.
test("has no path", withT((t) => golden(t, new URL("http://localhost:3000/a.txt"), "new")));
