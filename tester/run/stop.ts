// The signal that stops a test or a helper.

import { unlessThrows } from "../../internal/try.ts";
import { belowSpies, type TestInternals } from "./internals.ts";

// A symbol that every copy of the package knows.
const OWNER = Symbol.for("@wanthave/testing.stop");

/** What `fatal`, `failNow` and `skip` throw. Its owner has already recorded the cause. */
export class Stop extends Error {
  constructor(owner: TestInternals, message: string) {
    super(message);
    Object.defineProperty(this, OWNER, { value: owner });
    belowSpies(owner).expectStop?.(this);
  }

  override get name(): string {
    return "TestStopped";
  }

  /** The test or spy that threw `thrown`, if it is a stop signal. It is safe on any Proxy. */
  static ownerOf(thrown: unknown): TestInternals | undefined {
    return unlessThrows(() => Object.getOwnPropertyDescriptor(thrown, OWNER)?.value);
  }
}
