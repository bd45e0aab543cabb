// Why a test ended early. Whether it failed is a separate matter, which its entries decide.

/** Why a run ended, other than by its body returning. */
export type Ending =
  /** `skip` was called. */
  | { readonly why: "skipped"; readonly reason: string }
  /** `fatal` or `failNow` was called, or the body threw. */
  | { readonly why: "fatal" }
  /** Its own timeout, its runner or its parent stopped waiting for the body or the subtests. */
  | { readonly why: "abandoned" }
  /** It caught the stop signal of another `T`, which whoever started the run must throw again. */
  | { readonly why: "outerStop"; readonly stop: Error };

const WEAKEST_FIRST: readonly Ending["why"][] = ["skipped", "fatal", "abandoned", "outerStop"];

/**
 * Which of two endings counts. There can be several, since a body may catch its stop signal and a
 * cleanup may throw another. Of two of the same kind, the earlier counts.
 */
export function stronger(earlier: Ending | undefined, later: Ending): Ending {
  const rank = ({ why }: Ending): number => WEAKEST_FIRST.indexOf(why);
  return earlier && rank(earlier) >= rank(later) ? earlier : later;
}
