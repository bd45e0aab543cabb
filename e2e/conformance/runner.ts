// What the harness needs to know about a runner.

/** Each captures a number from the output, or if global is counted. No match means none. */
export interface CountPatterns {
  passed: RegExp;
  failed: RegExp;
  skipped: RegExp;
  cancelled?: RegExp;
}

/**
 * How to tell cases apart in one launch, where each is `<name>/case.test.ts`. Bun starts so
 * quickly that it does without.
 */
export interface ManyCases {
  flags?: string[];
  /** The cases run in one global scope, so one with hooks or fake timers needs its own launch. */
  sharesGlobals?: boolean;
  /** It would start a process for each file, so it is given one file that imports the cases. */
  needsOneFile?: boolean;
  /** Matches a trimmed line with which output about a case begins, and captures the case's name. */
  heading: RegExp;
  /** Counts the tests in the output about one case, whose lines keep their indentation. */
  results: CountPatterns;
}

export interface Runner {
  name: string;
  /** The module in runners/ that the cases import as `./runner.mjs`. */
  adapter: string;
  command: string[];
  /** The text of each file that it needs beside the case. */
  config?: Record<string, string>;
  /** The packages that a case must import in this runner's version, with their paths. */
  links?: Record<string, string>;
  summary: CountPatterns;
  /** Arguments for a launch of a single case. */
  oneCaseFlags?: string[];
  /** Without this, every case has a launch of its own. */
  manyCases?: ManyCases;
  /** Its adapter exports the runner's own `expect`. The others get Jest's. */
  hasExpect?: boolean;
  /** It is given no file, since it would then leave out the tests that the adapter declares. */
  findsFiles?: boolean;
  /** It runs only the `CORE_CASES`, unless cases are asked for by name. */
  coreOnly?: boolean;
  /** The cases that a fault or a limit of the runner itself keeps from running. */
  cannotRun?: string[];
  /** It does not tell the name of the running test. */
  hidesNames?: boolean;
  /** Its stacks end at the last `await`. */
  lacksAsyncFrames?: boolean;
  /** For an error that is thrown synchronously, it prints the stack of the `throw`. */
  showsThrowSite?: boolean;
  inBrowser?: boolean;
  /** Whether a test can become skipped while it runs. */
  skips: boolean;
  /** Whether cleanups run when the runner's own timeout ends a test, and not just before the next. */
  cleansUpAfterOwnTimeout: boolean;
}
