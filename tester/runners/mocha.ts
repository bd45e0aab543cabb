import { printSkip } from "../report/entries.ts";
import { type Native, replaceSkip } from "./native.ts";

/** The `this` of a Mocha test. */
export interface MochaContext {
  test: { titlePath(): string[] };
  skip(): void;
}

/** Adapts Mocha. */
export function mocha(context: MochaContext): Native {
  // The context is shared by the suite, and will be pointed at the next test.
  const name = context.test.titlePath().join("/");
  return {
    name: () => name,
    skip(reason) {
      if (reason) printSkip(name, reason); // Mocha's own takes no reason.
      context.skip();
    },
    divertSkip: (skip) => replaceSkip(context, () => skip("")),
  };
}
