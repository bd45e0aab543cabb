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

const extended = test.extend({
  port: [async ({ task: _ }, use) => await use(8080), { auto: true }],
});

extended("extended", withT((t, { port }: { port: number }) => note([t.name(), port])));

const lazy = test.extend({ db: async ({ task: _ }, use) => await use("db") });

lazy("asked", withT((t, { db }: { db: string }) => note([t.name(), db])));
