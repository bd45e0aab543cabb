// How to start each runner on a TypeScript file, how to read its summary, and what it can do.
// docs/runners.md tells users the same.

import { executables, root, stripTypes, tool } from "../../dev/runtimes.ts";

/** Each captures a number from the output, or if global is counted. No match means none. */
export interface CountPatterns {
  passed: RegExp;
  failed: RegExp;
  skipped: RegExp;
  cancelled?: RegExp;
}

/**
 * How to tell cases apart in one launch, where each is `<name>/case.test.ts`. Bun and Mocha have
 * none, as they load all files into one global scope. Nor has node:test, which starts a process for
 * each file anyway.
 */
export interface ManyCases {
  flags?: string[];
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
  summary: CountPatterns;
  /** Without this, every case has a launch of its own. */
  manyCases?: ManyCases;
  /** Its adapter exports the runner's own `expect`. The others get Jest's. */
  hasExpect?: boolean;
  /** It is given no file, since it would then leave out the tests that the adapter declares. */
  findsFiles?: boolean;
  inBrowser?: boolean;
  /** Whether a test can become skipped while it runs. */
  skips: boolean;
  /** Whether cleanups run when the runner's own timeout ends a test, and not just before the next. */
  cleansUpAfterOwnTimeout: boolean;
}

const nodeSummary = {
  passed: /^ℹ pass (\d+)/m,
  failed: /^ℹ fail (\d+)/m,
  skipped: /^ℹ skipped (\d+)/m,
  cancelled: /^ℹ cancelled (\d+)/m,
};

function summaryLine(start: string, skipped = "skipped"): CountPatterns {
  const count = (word: string) => new RegExp(`^${start}.*?(\\d+) ${word}`, "m");
  return {
    passed: count("passed"),
    failed: count("failed"),
    skipped: count(skipped),
  };
}

const manyOnJest: ManyCases = {
  flags: [
    "--runInBand",
    "--verbose",
    `--setupFilesAfterEnv=${root}e2e/conformance/runners/jest_heading.cjs`,
  ],
  heading: /^(?:START|PASS|FAIL) (\w+)\/case\.test\.ts/,
  results: { passed: /^ *✓ /gm, failed: /^ *✕ /gm, skipped: /^ *○ /gm },
};

/** Without this, Jest prints every failure a second time after a run of many files. */
const jestReporters = [["default", { summaryThreshold: 1000 }]];

const tsJest = (path: string) => `${root}e2e/ts_jest/node_modules/${path}`;

/** In place of the runners' own few seconds, which a busy machine can use up. */
const TIMEOUT = 60_000;

export const runners: Runner[] = [
  {
    name: "Deno.test",
    adapter: "deno",
    command: [executables.deno, "test", "-A", "--no-check"],
    summary: summaryLine("(?:ok|FAILED) \\|", "ignored"),
    manyCases: {
      heading: /(?:^running \d+ tests? from| =>) \.\/(\w+)\/[\w.]+(?::\d+:\d+)?$/,
      results: {
        passed: /^\S.* \.\.\. ok \(/gm,
        failed: /^\S.* \.\.\. FAILED/gm,
        skipped: /^\S.* \.\.\. ignored/gm,
      },
    },
    skips: false,
    cleansUpAfterOwnTimeout: false,
  },
  {
    name: "node:test on Node 20",
    adapter: "node",
    command: [executables.node20, stripTypes, "--test", "--test-reporter=spec"],
    summary: nodeSummary,
    skips: true,
    cleansUpAfterOwnTimeout: true,
  },
  {
    name: "node:test on the current Node",
    adapter: "node",
    command: [executables.nodeCurrent, "--test", "--test-reporter=spec"],
    summary: nodeSummary,
    skips: true,
    cleansUpAfterOwnTimeout: true,
  },
  {
    name: "bun:test",
    adapter: "bun",
    hasExpect: true,
    command: [executables.bun, "test", `--timeout=${TIMEOUT}`],
    summary: {
      passed: /^(\d+) pass$/m,
      failed: /^(\d+) fail$/m,
      skipped: /^(\d+) skip$/m,
    },
    skips: false,
    cleansUpAfterOwnTimeout: true,
  },
  {
    name: "Vitest",
    adapter: "vitest",
    hasExpect: true,
    command: [
      executables.node20,
      tool("vitest/vitest.mjs"),
      "run",
      "--reporter=verbose",
      `--testTimeout=${TIMEOUT}`,
    ],
    summary: summaryLine("Tests "),
    manyCases: {
      heading: /^(?:[✓×↓]|FAIL|std(?:out|err) \|) +(\w+)\/case\.test\.ts/,
      results: { passed: /^ *✓ /gm, failed: /^ *× /gm, skipped: /^ *↓ /gm },
    },
    skips: true,
    cleansUpAfterOwnTimeout: true,
  },
  {
    name: "Jest",
    adapter: "jest",
    hasExpect: true,
    command: [
      executables.node20,
      "--experimental-vm-modules",
      tool("jest/bin/jest.js"),
      `--testTimeout=${TIMEOUT}`,
    ],
    config: {
      "jest.config.json": JSON.stringify({
        cacheDirectory: "<rootDir>/.cache",
        reporters: jestReporters,
        extensionsToTreatAsEsm: [".ts"],
        transform: {
          "\\.ts$": [tool("babel-jest"), {
            presets: [tool("@babel/preset-typescript")],
          }],
        },
      }),
    },
    summary: summaryLine("Tests:"),
    manyCases: manyOnJest,
    skips: false,
    cleansUpAfterOwnTimeout: false,
  },
  {
    name: "Jest with ts-jest in CommonJS",
    adapter: "jest",
    hasExpect: true,
    command: [
      executables.node20,
      tsJest("jest/bin/jest.js"),
      `--testTimeout=${TIMEOUT}`,
    ],
    config: {
      "package.json": "{}",
      "jest.config.json": JSON.stringify({
        cacheDirectory: "<rootDir>/.cache",
        reporters: jestReporters,
        transform: {
          "\\.ts$": [tsJest("ts-jest"), {
            tsconfig: {
              target: "es2022",
              module: "commonjs",
              esModuleInterop: true,
              isolatedModules: true,
            },
          }],
          // The suite's own modules, and the packages that are ESM only.
          "\\.m?js$": [tool("babel-jest"), {
            plugins: [tool("@babel/plugin-transform-modules-commonjs")],
          }],
        },
        transformIgnorePatterns: ["/node_modules/(?!@wanthave|second-copy|chai)"],
      }),
    },
    summary: summaryLine("Tests:"),
    manyCases: manyOnJest,
    skips: false,
    cleansUpAfterOwnTimeout: false,
  },
  {
    name: "Mocha",
    adapter: "mocha",
    command: [
      executables.node20,
      stripTypes,
      tool("mocha/bin/mocha.js"),
      `--timeout=${TIMEOUT}`,
    ],
    summary: {
      passed: /^(\d+) passing/m,
      failed: /^(\d+) failing/m,
      skipped: /^(\d+) pending/m,
    },
    skips: true,
    cleansUpAfterOwnTimeout: false,
  },
  {
    name: "Playwright Test",
    adapter: "playwright",
    hasExpect: true,
    findsFiles: true,
    command: [
      executables.node20,
      tool("@playwright/test/cli.js"),
      "test",
      "--reporter=list",
    ],
    config: { "playwright.config.mjs": `export default { timeout: ${TIMEOUT} };` },
    summary: { passed: /^(\d+) passed/m, failed: /^(\d+) failed/m, skipped: /^(\d+) skipped/m },
    manyCases: {
      heading: /^(?:[✓✘-] +\d+|\d+\)) (\w+)\/[\w.]+:\d+:\d+ › /,
      results: { passed: /^ *✓ +\d+ /gm, failed: /^ *✘ +\d+ /gm, skipped: /^ *- +\d+ \S+ › /gm },
    },
    skips: true,
    cleansUpAfterOwnTimeout: false,
  },
  {
    name: "AVA",
    adapter: "ava",
    command: [executables.nodeCurrent, tool("ava/entrypoints/cli.mjs"), "--timeout=1m"],
    config: {
      "package.json": JSON.stringify({ type: "module", ava: { extensions: { ts: "module" } } }),
    },
    // Its summary leaves out the tests that passed once one has failed.
    summary: {
      passed: /^✔ /gm,
      failed: /^(\d+) tests? failed/m,
      skipped: /^(\d+) tests? skipped/m,
    },
    manyCases: {
      heading: /^(?:✔ |✘ \[fail\]: |- \[skip\] )?(\w+) › case › /,
      results: {
        passed: /^ *✔ /gm,
        failed: /^ *✘ \[fail\]: /gm,
        skipped: /^ *- \[skip\] /gm,
      },
    },
    skips: false,
    cleansUpAfterOwnTimeout: false,
  },
];
