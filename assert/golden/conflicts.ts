// Remembers what each `golden` call expected, so that an update does not overwrite a file that an
// earlier call passed on. A call stops counting once something else has changed the file.

import { entryAt, readBytes } from "../../internal/host/files.ts";
import { foldCase } from "../../internal/host/runtime.ts";
import { shared } from "../../internal/shared.ts";
import { lineage, type TestInternals } from "../../tester/run/internals.ts";
import { isRetry } from "../../tester/run/retry.ts";
import { loadToken } from "../../tester/runners/detect.ts";
import { digest } from "./digest.ts";

/** A call that passed. Released copies of the package read these, so the field names must stay. */
interface PassedCall {
  readonly link: TestInternals;
  /** The test's name at the time. */
  readonly name: string;
  /** Digests of the content that it wanted, and of the file that it accepted. */
  readonly wanted: string;
  readonly held: string;
}

/** The passed calls for each file, since the runner last loaded the tests (see `loadToken`). */
interface History {
  readonly token: unknown;
  /** The name of this field, like the key "golden claims", is fixed by the released copies. */
  readonly claims: Map<string, PassedCall[]>;
}

/** Records that a call expecting `wanted` passed on the file at `real`, which contains `held`. */
export function recordPass(
  internals: TestInternals,
  real: string,
  wanted: Uint8Array,
  held: Uint8Array,
): void {
  const own = {
    link: internals,
    name: internals.name(),
    wanted: digest(wanted),
    held: digest(held),
  };
  const calls = history().claims, key = foldCase(real);
  const others = (calls.get(key) ?? []).filter((other) =>
    other.held === own.held && !(other.link === internals && other.wanted === own.wanted)
  );
  calls.set(key, [...others, own]);
}

/** Describes an earlier call that wants other content in the file at `real`, if there is one. */
export function findConflict(
  internals: TestInternals,
  real: string,
  content: Uint8Array,
): string | undefined {
  const stored = entryAt(real) === "a file" ? readBytes(real) : undefined;
  if (stored === undefined || "problem" in stored) return;
  const wanted = digest(content), held = digest(stored);
  const conflict = history().claims.get(foldCase(real))?.find((other) =>
    other.held === held && other.wanted !== wanted && !isWithdrawn(other, internals)
  );
  return conflict && describe(conflict, internals);
}

function history(): History {
  const state = shared("golden claims", (): { ledger?: History } => ({})), token = loadToken();
  if (state.ledger === undefined || state.ledger.token !== token) {
    state.ledger = { token, claims: new Map() };
  }
  return state.ledger;
}

/** Whether `earlier` was in a dry run that failed, or in the attempt that `internals` retries. */
function isWithdrawn(earlier: PassedCall, internals: TestInternals): boolean {
  return lineage(earlier.link).some((each) => each.rehearses?.() && each.failed()) ||
    isRetry(internals, earlier.link, earlier.name) === "yes";
}

function describe(other: PassedCall, internals: TestInternals): string {
  const isSame = lineage(other.link).at(-1) === lineage(internals).at(-1) &&
    other.name === internals.name();
  return isSame ? "an earlier call in this test" : `the test ${JSON.stringify(other.name)}`;
}
