// What to write instead, for an expectation of a spy that was not met. Only the report shows it.

/** What is known about the helper and the test when a count is wrong. */
export interface Situation {
  /** Whether the helper called any method of the spy itself. */
  readonly usedSpy: boolean;
  /** Whether `capture` caught a failure that the helper threw. */
  readonly threw: boolean;
  /** Whether the spy was told to expect a failure. */
  readonly expectsFailure: boolean;
}

/** The longest log that is offered whole, to paste. */
const MAX_PASTED = 200;

/** The method that allows a call which correct helpers often make through a fixture. */
const ALLOWED_BY: Readonly<Record<string, string>> = {
  cleanup: "expectCleanups",
  name: "expectNames",
  tempDir: "expectTempDir",
};

/** For `have` calls of `counter`, where none was expected. */
export function unexpectedCallHint(
  counter: string,
  have: number,
  { threw, expectsFailure }: Situation,
): string | undefined {
  if (counter === "fatal" && threw && expectsFailure) {
    return "a failure that is thrown counts as fatal: say .expectFatal(), not .expectError()";
  }
  const method = ALLOWED_BY[counter];
  return method && `if the helper is meant to, say .${method}(${have}) before .close()`;
}

/** For no call of `counter`, where one was expected. */
export function missingCallHint(
  counter: string,
  { usedSpy, threw }: Situation,
): string | undefined {
  if (counter === "helper") {
    return usedSpy
      ? "call t.helper() at the start of the helper, or write new Spy(t, 0) to expect no call"
      : "for a helper that takes no T, write new Spy(t, 0), or use no spy:\n" +
        'must.throws("part of its message", () => helper(value))';
  }
  if (usedSpy || threw || !/error|fatal/.test(counter)) return;
  return "the spy saw no call; if the helper fails by throwing, say .expectFatal() and call it\n" +
    "inside spy.capture(() => ...)";
}

/** For a log that was not expected, from a helper that was expected to fail and did. */
export function failureLogHint(log: string): string {
  const start = log.trimStart().split("\n")[0]!.slice(0, MAX_PASTED);
  const expectation = log.length <= MAX_PASTED
    ? `.expectLogEqual(${JSON.stringify(log)})`
    : `.expectLogContain(${JSON.stringify(start)})`;
  return "a failure's message is part of the log; before .close(), say .ignoreLogs() or\n" +
    expectation;
}
