// For the runners that have no fake timers of their own.

import FakeTimers from "@sinonjs/fake-timers";

export function fakeTimers() {
  const toFake = ["setTimeout", "clearTimeout", "setInterval", "Date", "performance"];
  const clock = FakeTimers.install({ toFake });
  return { advance: (ms) => clock.tick(ms), restore: () => clock.uninstall() };
}
