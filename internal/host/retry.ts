/** In milliseconds. */
const PAUSES = [1, 5, 20, 50, 100, 200, 300, 400];

/** Calls `operation` on a file, and again for about a second while it throws one of `codes`. */
export function retryWhile(codes: readonly string[], operation: () => void): void {
  for (const pause of PAUSES) {
    try {
      return operation();
    } catch (error) {
      if (!codes.includes((error as { code: string }).code)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  operation();
}
