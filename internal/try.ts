/** What `work` returns, or `undefined` if it throws. */
export function unlessThrows<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return;
  }
}
