import { captureConsole, type StartedT, startT } from "@wanthave/testing";
import { expect } from "./expect.mjs";
import { afterEach, beforeEach, test } from "./runner.mjs";

let t: StartedT;

beforeEach((context?: object) => void captureConsole(t = startT(context)));
afterEach(() => t.end());

// The words are joined here, since runners quote the source.
const say = (...words: string[]) => console.log(words.join(" "));

test("passes", async () => {
  say("from", "the passing test");
  await new Promise((resolve) => setTimeout(resolve, 5));
});

test("fails through expect", () => {
  say("from", "the failing test");
  expect(1).toBe(2);
});
