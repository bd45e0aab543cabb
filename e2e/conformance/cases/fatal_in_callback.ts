import { EventEmitter } from "node:events";
import { assert, type T, withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

function forever(t: T, who: string): Promise<never> {
  t.cleanup(() => note(who));
  return new Promise(() => {});
}

test(
  "in a timer",
  withT((t) => {
    const timer = setInterval(() => {
      assert(t).equal("timer", ""); // <timer>
    });
    t.cleanup(() => clearInterval(timer));
    return forever(t, "timer");
  }),
);

test(
  "in an async listener",
  withT((t) => {
    const emitter = new EventEmitter().on("data", async () => {
      await Promise.resolve();
      assert(t).equal("listener", ""); // <listener>
    });
    setTimeout(() => emitter.emit("data"));
    return forever(t, "listener");
  }),
);

test("comes next", withT(() => note("next")));
