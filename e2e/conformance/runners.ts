// How to start each runner on a TypeScript file, how to read its summary, and what it can do.
// docs/runners.md tells users the same.

import { executables, root, stripTypes, tool } from "../../dev/runtimes.ts";
import type { CountPatterns, ManyCases, Runner } from "./runner.ts";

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

/** Reads what node_reporter.mjs and mocha_reporter.cjs add to the output. */
const inOneProcess: ManyCases = {
  sharesGlobals: true,
  heading: /^CASE (\w+)$/,
  results: {
    passed: /^VERDICT passed$/gm,
    failed: /^VERDICT failed$/gm,
    skipped: /^VERDICT skipped$/gm,
  },
};

const manyOnJest: ManyCases = {
  flags: [
    // An option that takes a list must not be the last, or it would take the files too.
    `--setupFilesAfterEnv=${root}e2e/conformance/runners/jest_heading.cjs`,
    "--runInBand",
    "--verbose",
  ],
  heading: /^(?:START|PASS|FAIL) (\w+)\/case\.test\.ts/,
  results: { passed: /^ *✓ /gm, failed: /^ *✕ /gm, skipped: /^ *○ /gm },
};

/** Without this, Jest prints every failure a second time after a run of many files. */
const jestReporters = [["default", { summaryThreshold: 1000 }]];

const tsJest = (path: string) => `${root}e2e/ts_jest/node_modules/${path}`;

/** In place of the runners' own few seconds, which a busy machine can use up. */
const TIMEOUT = 60_000;

/** Gives the path of a file in one of the node_modules folders. */
type Installed = (path: string) => string;

export function denoTest(deno: string): Runner {
  return {
    name: "Deno.test",
    adapter: "deno",
    command: [deno, "test", "-A", "--no-check"],
    summary: summaryLine("(?:ok|FAILED) \\|", "ignored"),
    manyCases: {
      // Deno 2.2 places a subtest in the library, so there the report's own location is the heading.
      heading: /(?:^running \d+ tests? from \.\/| => \.\/|^)(\w+)\/[\w.]+(?::\d+:\d+:?)?$/,
      results: {
        passed: /^\S.* \.\.\. ok \(/gm,
        failed: /^\S.* \.\.\. FAILED/gm,
        skipped: /^\S.* \.\.\. ignored/gm,
      },
    },
    skips: false,
    cleansUpAfterOwnTimeout: false,
  };
}

export function nodeTest(node: string, { needsLoader = false } = {}): Runner {
  return {
    name: "node:test",
    adapter: "node",
    command: [node, ...needsLoader ? [stripTypes] : [], "--test"],
    summary: nodeSummary,
    cannotRun: needsLoader ? ["start_t_suppressed"] : [], // Those versions have no `await using`.
    oneCaseFlags: ["--test-reporter=spec"],
    manyCases: {
      ...inOneProcess,
      flags: [`--test-reporter=${root}e2e/conformance/runners/node_reporter.mjs`],
      needsOneFile: true,
    },
    skips: true,
    cleansUpAfterOwnTimeout: true,
  };
}

export function bunTest(bun: string): Runner {
  return {
    name: "bun:test",
    adapter: "bun",
    hasExpect: true,
    command: [bun, "test", `--timeout=${TIMEOUT}`],
    summary: {
      passed: /^(\d+) pass$/m,
      failed: /^(\d+) fail$/m,
      skipped: /^(\d+) skip$/m,
    },
    skips: false,
    cleansUpAfterOwnTimeout: true,
  };
}

export function vitest(node: string, installed: Installed): Runner {
  return {
    name: "Vitest",
    adapter: "vitest",
    hasExpect: true,
    command: [
      node,
      installed("vitest/vitest.mjs"),
      "run",
      "--reporter=verbose",
      `--testTimeout=${TIMEOUT}`,
    ],
    links: { vitest: installed("vitest") },
    summary: summaryLine("Tests "),
    manyCases: {
      heading: /^(?:[✓×↓]|FAIL|std(?:out|err) \|) +(\w+)\/case\.test\.ts/,
      results: { passed: /^ *✓ /gm, failed: /^ *× /gm, skipped: /^ *↓ /gm },
    },
    skips: true,
    cleansUpAfterOwnTimeout: true,
  };
}

export function jest(node: string, installed: Installed): Runner {
  return {
    name: "Jest",
    adapter: "jest",
    hasExpect: true,
    command: [
      node,
      "--experimental-vm-modules",
      installed("jest/bin/jest.js"),
      `--testTimeout=${TIMEOUT}`,
    ],
    config: {
      "jest.config.json": JSON.stringify({
        cacheDirectory: "<rootDir>/.cache",
        reporters: jestReporters,
        extensionsToTreatAsEsm: [".ts"],
        transform: {
          "\\.ts$": [installed("babel-jest"), {
            presets: [tool("@babel/preset-typescript")],
          }],
        },
      }),
    },
    summary: summaryLine("Tests:"),
    manyCases: manyOnJest,
    skips: false,
    cleansUpAfterOwnTimeout: false,
  };
}

export function mocha(node: string, installed: Installed, { needsLoader = false } = {}): Runner {
  return {
    name: "Mocha",
    adapter: "mocha",
    command: [
      node,
      ...needsLoader ? [stripTypes] : [],
      installed("mocha/bin/mocha.js"),
      `--timeout=${TIMEOUT}`,
    ],
    links: { mocha: installed("mocha") },
    summary: {
      passed: /^(\d+) passing/m,
      failed: /^(\d+) failing/m,
      skipped: /^(\d+) pending/m,
    },
    manyCases: {
      ...inOneProcess,
      flags: [`--reporter=${root}e2e/conformance/runners/mocha_reporter.cjs`],
    },
    skips: true,
    cleansUpAfterOwnTimeout: false,
  };
}

/** The versions that e2e/package.json pins, which run every case. */
export const runners: Runner[] = [
  denoTest(executables.deno),
  { ...nodeTest(executables.node20, { needsLoader: true }), name: "node:test on Node 20" },
  { ...nodeTest(executables.nodeCurrent), name: "node:test on the current Node" },
  bunTest(executables.bun),
  vitest(executables.node20, tool),
  jest(executables.node20, tool),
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
  mocha(executables.node20, tool, { needsLoader: true }),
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
