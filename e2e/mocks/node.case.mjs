import { test } from "node:test";
import sinon from "sinon";
import { exercise } from "./cases.mjs";

test("node:test", (t) => {
  const reset = (mock) => mock.mock.resetCalls();
  exercise((object, name) => object[name] = t.mock.fn(), reset);
  exercise((object, name) => t.mock.method(object, name), reset);
});

test("Sinon", () => {
  const reset = (mock) => mock.resetHistory();
  exercise(sinon.spy, reset);
  exercise(sinon.stub, reset);
  exercise((object, name) => object[name] = sinon.fake(), reset);
});
