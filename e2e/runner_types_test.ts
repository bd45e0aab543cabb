// The arguments after `t` get their types from the runner's own declarations.

import { Project } from "../dev/project.ts";
import { typeCheck } from "../dev/runtimes.ts";

const SOURCE = `
import { test as playwright } from "@playwright/test";
import { type TestT, withT } from "@wanthave/testing";
import { test as base } from "vitest";

const test = base.extend<{ db: string }>({ db: ({}, use) => use("db") });

test("a fixture", withT((t, { db }) => t.log(db satisfies string)));
test("with options", { retry: 1 }, withT(async (t, { db, task }) => t.log(db.length, task.name)));
test("annotated", withT((t, { db }: { db: string }) => t.log(db)));
test("no fixture", withT((t) => t.name()));
test.for([1])("a row", withT((t, n, { db }) => t.log(n.toFixed(), db.length)));
// @ts-expect-error There is no such fixture.
test("unknown", withT((t, { cache }) => t.log(cache)));
// @ts-expect-error It is a string.
test("misused", withT((t, { db }) => t.log(db.toFixed())));

playwright("a fixture", withT((t, { page }, info) => t.log(page.url(), info.title)));

export function wrap<Args extends unknown[]>(body: (t: TestT, ...args: Args) => void) {
  return withT(body) satisfies (...args: Args) => Promise<void>;
}
`;

Deno.test("withT types the fixtures of Vitest and Playwright", async () => {
  using project = new Project();
  await project.installTarball();
  for (const name of ["vitest", "@playwright/test"]) project.link(name);
  const file = project.write("fixtures.ts", SOURCE);
  await project.succeed([...typeCheck("typescript-current", file), "--target", "es2022"]);
});
