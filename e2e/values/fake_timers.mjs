// Sinon's fake timers on any runtime, and those of node:test on Node. Run by ../values_test.ts.

import FakeTimers from "@sinonjs/fake-timers";
import { NOW, tryFakeTimers } from "./fake_timer_cases.mjs";

// The second time, Date is another class, and the library has been loaded.
for (let i = 0; i < 2; i++) {
  await tryFakeTimers(() => FakeTimers.install({ now: NOW, toFake: ["Date"] }).uninstall, {
    writesClockDate: true,
  });
}
if (!globalThis.Deno && !globalThis.Bun) {
  const { timers } = (await import("node:test")).mock;
  await tryFakeTimers(() => (timers.enable({ apis: ["Date"], now: NOW }), () => timers.reset()));
}
console.log("dates are dates");
