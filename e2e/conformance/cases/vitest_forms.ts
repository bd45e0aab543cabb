import { withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

test.for([1, 2])(
  "for %d",
  withT((t, n: number) => {
    note([t.name(), n]);
    if (n === 2) t.skip("even");
  }),
);

// Vitest finds the fixtures a test wants in its parameter list, so it sets up only automatic ones.
const extended = test.extend({
  port: [async ({ task: _ }, use) => await use(8080), { auto: true }],
});

extended("extended", withT((t, { port }: { port: number }) => note([t.name(), port])));
