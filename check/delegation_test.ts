import assert from "node:assert/strict";
import { test } from "../dev/test.ts";
import { fails, passes, refuses } from "../dev/verdicts.ts";
import * as check from "./mod.ts";

const header = "expected the method to call its namesake on the target";

class Store {
  calls = 0;
  own = () => this.calls++;
  get(_key) {
    return this.calls++;
  }
  set(_key, _value) {
    return this.calls++;
  }
}

test("delegates passes without running the target, and restores it", () => {
  const store = new Store();
  const before = Object.getOwnPropertyDescriptors(store);
  const keys = [];
  class Facade {
    #store = store;
    get(key) {
      return this.#store.get(key).toFixed();
    }
    async set(key, value) {
      keys.push(key, value);
      return (await this.#store.set(key, value)).toFixed();
    }
    own() {
      this.#store.own();
    }
  }
  passes(check.delegates(new Facade(), store));
  assert.deepEqual(keys, ["argument 1", "argument 2"]);
  assert.deepEqual(Object.getOwnPropertyDescriptors(store), before);
});

test("a method that calls another, none, or throws first fails", () => {
  const store = new Store();
  fails(
    (o) => check.delegates({ set: () => store.set(), get: () => store.set() }, store, o),
    header,
    { trail: "get", called: '["set"]' },
  );
  fails((o) => check.delegates({ get: () => store.set() ?? store.set() }, store, o), header, {
    trail: "get",
    called: '["set"]',
  });
  fails((o) => check.delegates({ get: () => Promise.resolve(store.set()) }, store, o), header, {
    trail: "get",
    called: '["set"]',
  });
  fails((o) => check.delegates({ get: () => store.get(), more() {} }, store, o), header, {
    trail: "more",
    called: "[]",
  });
  fails(
    (o) =>
      check.delegates(
        {
          get() {
            throw new Error("a");
          },
        },
        store,
        o,
      ),
    header,
    { trail: "get", called: "[]", thrown: 'Error("a")' },
  );
  assert.equal(
    check.delegates({ get: () => store.set() ?? store.get(), set() {} }, store).trail,
    "set",
  );
});

test("skipTrails and skipPrivate leave methods out", () => {
  const store = new Store();
  const facade = { get: () => store.get(), _log() {}, close() {} };
  passes(check.delegates(facade, store, { skipPrivate: true, skipTrails: ["close"], trail: "db" }));
  passes(check.delegates(facade, store, { skipTrails: ["db.close", "_log"], trail: "db" }));
  assert.equal(check.delegates(facade, store, { skipPrivate: true }).trail, "close");
  assert.equal(check.delegates(facade, store, { skipTrails: ["close"] }).trail, "_log");
});

test("skipTrails is read as equal reads it, and text is not searched for names", () => {
  const store = new Store();
  const facade = { get: () => store.get(), close() {} };
  for (const trail of ['db["close"]', "*.close", "**.close"]) {
    passes(check.delegates(facade, store, { skipTrails: [trail], trail: "db" }));
  }
  assert.equal(
    check.delegates(facade, store, { skipTrails: "closeAll" }).message,
    'misuse: skipTrails must be an array of trails:\n  given: "closeAll"',
  );
});

test("a call that comes after an await is a misuse, and never reaches the target", async () => {
  const stores = [];
  fails(
    (o) => {
      const store = new Store();
      stores.push(store);
      return check.delegates({ get: () => Promise.resolve().then(() => store.get()) }, store, o);
    },
    "misuse: the method returned a promise before it called the target",
    { trail: "get" },
  );
  await new Promise((resolve) => setTimeout(resolve));
  assert.deepEqual([stores[0].calls, stores[0].get], [0, Store.prototype.get]);
});

test("what cannot be probed is a misuse", () => {
  const one = { get() {} };
  const cause = "the target must be an object other than the facade";
  refuses((o) => check.delegates(one, one, o), cause, "{get: Function(get)}");
  refuses((o) => check.delegates(one, null, o), cause, "null");
  refuses((o) => check.delegates({}, one, o), "the facade has no methods", "{}");
  const fixed = Object.defineProperty({ ...one }, "set", { value() {} });
  refuses(
    (o) => check.delegates(one, fixed, o),
    "the methods of the target cannot be replaced",
    "{get: Function(get)}",
  );
  assert.equal(fixed.get, one.get);
});
