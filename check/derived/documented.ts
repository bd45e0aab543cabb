// The checks as an editor needs them. A mapped type keeps the doc comment of a function's own
// declaration but not of a re-export, so the checks are picked from the files that declare them.
// A check from a file that is missing here does not compile.

import type * as calls from "../calls.ts";
import type * as checks from "../checks.ts";
import type * as collections from "../collections.ts";
import type * as composing from "../composing.ts";
import type * as delegation from "../delegation.ts";
import type * as emptiness from "../emptiness.ts";
import type * as encodings from "../encodings.ts";
import type * as equality from "../equality.ts";
import type * as errors from "../errors.ts";
import type * as files from "../files.ts";
import type * as http from "../http.ts";
import type * as keys from "../keys.ts";
import type * as length from "../length.ts";
import type * as numbers from "../numbers.ts";
import type * as process from "../process.ts";
import type * as text from "../text.ts";
import type * as throwing from "../throwing.ts";
import type * as time from "../time.ts";
import type * as types from "../types.ts";
import type * as values from "../values.ts";
import type * as waiting from "../waiting.ts";

/**
 * Every check, with its doc comment.
 * @internal
 */
export type Documented = Pick<
  & typeof calls
  & typeof collections
  & typeof composing
  & typeof delegation
  & typeof emptiness
  & typeof encodings
  & typeof equality
  & typeof errors
  & typeof files
  & typeof http
  & typeof keys
  & typeof length
  & typeof numbers
  & typeof process
  & typeof text
  & typeof throwing
  & typeof time
  & typeof types
  & typeof values
  & typeof waiting
  & {
    // These two are declared under other names.
    /** Checks that `have` is `true`. A value that is merely truthy, such as a promise, is a misuse. */
    true: unknown;
    /** Checks that `have` is `false`. A value that is merely falsy, such as `0`, is a misuse. */
    false: unknown;
  },
  keyof typeof checks
>;
