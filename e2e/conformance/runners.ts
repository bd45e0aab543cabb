// How to start each runner on a TypeScript file, how to read its summary, and what it can do.
// docs/runners.md tells users the same.

import { executables, root, stripTypes, tool } from "../runtimes.ts";

export interface Runner {
  name: string;
  /** The module in runners/ that the cases import as `./runner.mjs`. */
  adapter: string;
  command: string[];
  /** The text of each file that it needs beside the case. */
  config?: Record<string, string>;
  /** Each captures a number from the summary, or if global is counted. No match means none. */
  summary: {
    passed: RegExp;
    failed: RegExp;
    skipped: RegExp;
    cancelled?: RegExp;
  };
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

function summaryLine(start: string, skipped = "skipped"): Runner["summary"] {
  const count = (word: string) => new RegExp(`^${start}.*?(\\d+) ${word}`, "m");
  return {
    passed: count("passed"),
    failed: count("failed"),
    skipped: count(skipped),
  };
}

const tsJest = (path: string) => `${root}e2e/ts_jest/node_modules/${path}`;

/** In place of the runners' own few seconds, which a busy machine can use up. */
const TIMEOUT = 60_000;

export const runners: Runner[] = [
  {
    name: "Deno.test",
    adapter: "deno",
    command: [executables.deno, "test", "-A", "--no-check"],
    summary: summaryLine("(?:ok|FAILED) \\|", "ignored"),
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
    command: [
      executables.node20,
      tool("vitest/vitest.mjs"),
      "run",
      "--reporter=verbose",
      `--testTimeout=${TIMEOUT}`,
    ],
    summary: summaryLine("Tests "),
    skips: true,
    cleansUpAfterOwnTimeout: true,
  },
  {
    name: "Jest",
    adapter: "jest",
    command: [
      executables.node20,
      "--experimental-vm-modules",
      tool("jest/bin/jest.js"),
      `--testTimeout=${TIMEOUT}`,
    ],
    config: {
      "jest.config.json": JSON.stringify({
        cacheDirectory: "<rootDir>/.cache",
        extensionsToTreatAsEsm: [".ts"],
        transform: {
          "\\.ts$": [tool("babel-jest"), {
            presets: [tool("@babel/preset-typescript")],
          }],
        },
      }),
    },
    summary: summaryLine("Tests:"),
    skips: false,
    cleansUpAfterOwnTimeout: false,
  },
  {
    name: "Jest with ts-jest in CommonJS",
    adapter: "jest",
    command: [executables.node20, tsJest("jest/bin/jest.js"), `--testTimeout=${TIMEOUT}`],
    config: {
      "package.json": "{}",
      "jest.config.json": JSON.stringify({
        cacheDirectory: "<rootDir>/.cache",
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
    findsFiles: true,
    command: [executables.node20, tool("@playwright/test/cli.js"), "test", "--reporter=list"],
    config: { "playwright.config.mjs": `export default { timeout: ${TIMEOUT} };` },
    summary: { passed: /^(\d+) passed/m, failed: /^(\d+) failed/m, skipped: /^(\d+) skipped/m },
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
    skips: false,
    cleansUpAfterOwnTimeout: false,
  },
];
