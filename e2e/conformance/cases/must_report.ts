import { asMatcher, assert, check, must, withoutT } from "@wanthave/testing";
import { expect } from "./expect.mjs";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

const search = (name) => [{ id: 2, name }, [{ id: 1 }, { id: 2, name: `${name}s` }]];

test("shows the nearest item", () => {
  must.has(...search("thrown"));
});

test("also after a wait", async () => {
  await must.passes(Promise.resolve(check.has(...search("rejected"))));
});

test("also for a helper", () => {
  withoutT((t, name) => assert(t).has(...search(name)))("helper");
});

test("also for a matcher", () => {
  expect.extend({ toBeFound: asMatcher((name) => must.has(...search(name))) });
  expect("matcher").toBeFound();
});

test("marks the changed part", () => {
  must.equal("the red fox", "the tan fox");
});

test("for comparison", () => {
  const error = new Error(["two lines of", "a plain" + " error"].join("\n"));
  throw error;
});

test("an error that is caught keeps its message", async () => {
  const { message } = check.has(...search("caught"));
  const fail = () => must.has(...search("caught"));
  const failLater = async () => fail(await null);
  const exactly = new RegExp(`^${message.replace(/[[\]{}]/g, "\\$&")}$`);
  expect(fail).toThrow(exactly);
  await expect(failLater()).rejects.toThrow(exactly);
  note(await failLater().catch((error) => error.message) === message);
  note(await failLater().catch((error) => error.stack.includes("nearest")) === false);
  note(await failLater().catch(String) === `AssertionError: ${message}`);
  note(await failLater().catch((error) => String(error)) === `AssertionError: ${message}`);
});

test("also in a copy, and whatever formats stacks", () => {
  const { message } = check.has(...search("caught"));
  const error = must.throws("to have the item", () => must.has(...search("caught")));
  note("Bun" in globalThis || structuredClone(error).message === message);
  const usual = Error.prepareStackTrace;
  Error.prepareStackTrace = (_, sites) => sites;
  const read = `${error.name}: ${error.message}`;
  Error.prepareStackTrace = usual;
  note(read === `AssertionError: ${message}`);
});
