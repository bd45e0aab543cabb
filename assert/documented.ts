// The checks as an editor needs them. A mapped type keeps the doc comment of a function's own
// declaration but not of a re-export, so the checks are picked from the files that declare them.
// A check from a file that is missing here does not compile.

import type * as checks from "../check/checks.ts";
import type * as collections from "../check/collections.ts";
import type * as composing from "../check/composing.ts";
import type * as delegation from "../check/delegation.ts";
import type * as emptiness from "../check/emptiness.ts";
import type * as encodings from "../check/encodings.ts";
import type * as equality from "../check/equality.ts";
import type * as errors from "../check/errors.ts";
import type * as files from "../check/files.ts";
import type * as http from "../check/http.ts";
import type * as keys from "../check/keys.ts";
import type * as length from "../check/length.ts";
import type * as numbers from "../check/numbers.ts";
import type * as process from "../check/process.ts";
import type * as text from "../check/text.ts";
import type * as throwing from "../check/throwing.ts";
import type * as time from "../check/time.ts";
import type * as types from "../check/types.ts";
import type * as values from "../check/values.ts";
import type * as waiting from "../check/waiting.ts";

/**
 * Every check, with its doc comment.
 * @internal
 */
export type Documented = Pick<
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
