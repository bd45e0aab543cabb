import { readFileSync } from "node:fs";
import { golden, withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { retriedWithin } from "./runner.mjs";

let attempts = 0;

retriedWithin(
  1000,
  "times out once",
  withT(async (t) => {
    golden(t, "a.txt", `try ${++attempts}`);
    note(readFileSync("a.txt", "utf8"));
    if (attempts === 1) await new Promise(() => setTimeout(() => {}, 1500));
  }),
);
