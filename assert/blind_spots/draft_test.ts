import assert from "node:assert/strict";
import { test } from "../../dev/test.ts";
import { found, said, trails } from "../../dev/blind_spots.ts";

const { freeze } = Object;

test("a frozen sample is rebuilt with one change, frozen again, and may be a constant", async () => {
  class User {
    name = "Ann";
  }
  const make = () => ({ user: new User(), todos: [{ id: 1, done: false }], tags: [] });
  const deep = (value) =>
    typeof value === "object" ? (Object.values(value).forEach(deep), freeze(value)) : value;
  const isDeep = (value) =>
    typeof value !== "object" ||
    Object.isFrozen(value) && Object.values(value!).every(isDeep);
  const state = deep(make());
  const given: unknown[] = [];
  const helper = (_, have) => {
    given.push(have);
    assert.deepEqual([have.user, have.todos[0].id], [new User(), 1]);
  };
  assert.deepEqual(await found(() => state, helper), [
    "todos[0].done: false changed to true, and removed",
    "tags: [] given a member, and removed",
  ]);
  assert.ok(given.every(isDeep));
  assert.deepEqual(state, make());
  assert.equal(await said(() => state, (_, have) => assert.deepEqual(have, make())), "");
});

test("a rebuilt object replaces its original everywhere, also in a cycle", async () => {
  const sample = () => {
    const root = { first: {}, rest: [] as unknown[] };
    const node = freeze({ on: true, off: false, root });
    root.rest.push(root.first = node);
    return freeze(root);
  };
  const helper = (_, root) =>
    assert.ok(
      root.first === root.rest[0] && root.rest[0].root === root &&
        root.rest[0].on,
    );
  assert.deepEqual(await trails(sample, helper), ["first.off"]);
});

test("a Map or Set whose methods are hidden by freezing is rebuilt", async () => {
  const lock = (collection) => {
    for (const key of ["set", "add", "clear", "delete"]) {
      Object.defineProperty(collection, key, { value: () => assert.fail("frozen") });
    }
    return freeze(collection);
  };
  const state = freeze({ byId: lock(new Map([["a", 1], ["b", 2]])), ids: lock(new Set([1, 2])) });
  const helper = (_, { byId, ids }) => {
    assert.throws(() => byId.clear());
    assert.ok(byId.get("a") === 1 && ids.has(2));
  };
  assert.deepEqual(await trails(() => state, helper), ['byId["b"]', "ids[0]"]);
});

test("a helper that fails on any copy has not noticed the change in one", async () => {
  const known = new WeakSet();
  const sample = () => {
    const token = freeze({ id: 1 });
    known.add(token);
    return token;
  };
  assert.deepEqual(
    await found(sample, (_, token) => assert.ok(known.has(token))),
    ["id: it is frozen or read-only"],
  );
});

test("a shared object that holds a frozen one is refused, and left as it is", async () => {
  const inner = freeze({ a: 1 }), outer = { inner };
  assert.match(await said(() => outer), /^misuse: each sample must be made anew/);
  assert.equal(outer.inner, inner);
});
