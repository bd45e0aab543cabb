// Remembers what each call wanted of a golden file, so that an update for one call cannot take the
// file from another. A claim lapses when something else changes the file.

import { entryAt, readBytes } from "../../internal/host/files.ts";
import { loadToken } from "../../internal/host/run/extent.ts";
import { pathId } from "../../internal/host/run/place.ts";
import { shared } from "../../internal/shared.ts";
import { lineage, type TestInternals } from "../../tester/run/internals.ts";
import { digest } from "./digest.ts";
import { postClaim } from "./posted_claims.ts";

/** A call that passed. Copies of the package share these, so the shape stays. */
interface Claim {
  readonly internals: TestInternals;
  /** The test's name at the time. */
  readonly name: string;
  /** Digests of the content that it wanted, and of the file that it accepted. */
  readonly wanted: string;
  readonly held: string;
}

/** The claims of the tests that were loaded together, by file. */
interface Ledger {
  readonly token: unknown;
  readonly id: string;
  readonly claims: Map<string, Claim[]>;
}

/** A call's leave to update a file. */
export interface Permit {
  /** Who wants other content there, in words, if anybody does. */
  readonly rival: string | undefined;
  /** Ends the update, with the bytes of the file if the call has passed. */
  settle(held: Uint8Array | undefined): void;
}

/** Notes that a call which wanted `wanted` has passed on the file at `real`, which holds `held`. */
export function claim(
  internals: TestInternals,
  real: string,
  wanted: Uint8Array,
  held: Uint8Array,
): void {
  const own = { internals, name: internals.name(), wanted: digest(wanted), held: digest(held) };
  const { claims } = ledger(), key = pathId(real);
  const others = (claims.get(key) ?? []).filter((other) =>
    other.held === own.held && !(other.internals === internals && other.wanted === own.wanted)
  );
  claims.set(key, [...others, own]);
}

/** Asks whether the file at `real` may come to hold `content`. */
export function requestUpdate(internals: TestInternals, real: string, content: Uint8Array): Permit {
  const { id, claims } = ledger(), key = pathId(real), wanted = digest(content);
  // Posted before the file is read, so that of two updates at one moment one sees the other.
  const posted = postClaim(internals, id, key, wanted);
  const bytes = entryAt(real) === "a file" ? readBytes(real) : undefined;
  const held = bytes && !("problem" in bytes) ? digest(bytes) : undefined;
  const near = claims.get(key)?.find((other) =>
    other.held === held && other.wanted !== wanted && !isWithdrawn(other, internals)
  );
  return {
    rival: near ? describe(near, internals) : posted?.rival(held),
    settle: (held) => posted?.settle(held && digest(held)),
  };
}

function ledger(): Ledger {
  const state = shared("golden claims", (): { ledger?: Ledger } => ({})), token = loadToken();
  if (state.ledger === undefined || state.ledger.token !== token) {
    // Tests stub `Math.random`.
    const id = digest(crypto.getRandomValues(new Uint8Array(16)));
    state.ledger = { token, id, claims: new Map() };
  }
  return state.ledger;
}

/** Whether the claim was made in a dry run that failed, or by the try that `internals` repeats. */
function isWithdrawn(earlier: Claim, internals: TestInternals): boolean {
  const line = lineage(earlier.internals), own = lineage(internals);
  if (line.some((each) => each.isDryRun?.() && each.failed())) return true;
  const then = line.at(-1)!, now = own.at(-1)!;
  if (!then.identity || !now.identity || then === now || earlier.name !== internals.name()) {
    return false;
  }
  // Rows of a table may share a name and a function, but not the runner's object.
  const { task } = then.identity;
  return task === undefined ? then.failed() : task === now.identity.task;
}

function describe(rival: Claim, internals: TestInternals): string {
  const isSame = lineage(rival.internals).at(-1) === lineage(internals).at(-1) &&
    rival.name === internals.name();
  return isSame ? "an earlier call in this test" : `the test ${JSON.stringify(rival.name)}`;
}
