// The checks as an editor needs them. A mapped type keeps the doc comment of a function's own
// declaration but not of a re-export, so the checks are picked from the files that declare them.
// A check from a file that is missing here does not compile.

import type * as checks from "../checks.ts";

/**
 * Every check, with its doc comment.
 * @internal
 */
export type Documented = Pick<
  & typeof import("../calls.ts")
  & typeof import("../collections.ts")
  & typeof import("../composing.ts")
  & typeof import("../delegation.ts")
  & typeof import("../emptiness.ts")
  & typeof import("../encodings.ts")
  & typeof import("../equality.ts")
  & typeof import("../errors.ts")
  & typeof import("../files.ts")
  & typeof import("../http.ts")
  & typeof import("../keys.ts")
  & typeof import("../length.ts")
  & typeof import("../numbers.ts")
  & typeof import("../process.ts")
  & typeof import("../text.ts")
  & typeof import("../throwing.ts")
  & typeof import("../time.ts")
  & typeof import("../types.ts")
  & typeof import("../values.ts")
  & typeof import("../waiting.ts")
  & {
    // These two are declared under other names.
    /** Checks that `have` is `true`. A value that is merely truthy, such as a promise, is a misuse. */
    true: unknown;
    /** Checks that `have` is `false`. A value that is merely falsy, such as `0`, is a misuse. */
    false: unknown;
  },
  keyof typeof checks
>;
