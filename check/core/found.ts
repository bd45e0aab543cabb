import type { Result } from "./options.ts";

/** A check's result, and the value that it found, such as a thrown error. */
export interface Found {
  readonly result?: Result;
  /** Meaningful only if there is no result. */
  readonly value?: unknown;
  /** What the user's code threw or rejected with, pass or fail. It may be a test's stop signal. */
  readonly thrown?: { readonly value: unknown } | undefined;
}
