// The three real linters, each set up as docs/lint.md says, with their reports in one form.

import { basename } from "node:path";
import { executables, root } from "../../dev/runtimes.ts";

export interface Report {
  file: string;
  rule: string;
  message: string;
  /** Offsets into the source's text. */
  range: number[];
}

export interface Linter {
  name: string;
  /** The name and the text of the file that turns these rules on. */
  config(rules: string[]): [string, string];
  /** Paths follow it, or `--fix` and paths. */
  command: string[];
  parse(stdout: string, read: (file: string) => string): Report[];
}

/** The path of a file in a package of e2e/lint/package.json. */
export const installed = (path: string): string => `${root}e2e/lint/node_modules/${path}`;

/** `line` counts from 1, and `column` from 0. */
function offset(source: string, line: number, column: number): number {
  return source.split("\n").slice(0, line - 1).reduce(
    (sum, { length }) => sum + length + 1,
    column,
  );
}

const fromBytes = (source: string, bytes: number): number =>
  new TextDecoder().decode(new TextEncoder().encode(source).subarray(0, bytes)).length;

export const linters: Linter[] = [{
  name: "deno lint",
  config: () => [
    "deno.json",
    JSON.stringify({
      lint: { plugins: ["./node_modules/@wanthave/testing/dist/lint/mod.js"], rules: { tags: [] } },
    }),
  ],
  command: [executables.deno, "lint", "--json"],
  parse(stdout, read) {
    const { diagnostics, errors } = JSON.parse(stdout);
    if (errors.length > 0) throw new Error(JSON.stringify(errors));
    return diagnostics.map(({ filename, code, message, range: { start, end } }) => {
      const file = basename(filename);
      const range = [start, end].map(({ bytePos }) => fromBytes(read(file), bytePos));
      return { file, rule: code, message, range };
    });
  },
}, {
  name: "ESLint",
  config: () => [
    "eslint.config.js",
    `import parser from "@typescript-eslint/parser";
    import wanthave from "@wanthave/testing/lint";

    export default [
      { files: ["**/*.{ts,tsx}"], languageOptions: { parser } },
      wanthave.configs.recommended,
    ];`,
  ],
  command: [executables.node20, installed("eslint/bin/eslint.js"), "--format=json"],
  parse: (stdout, read) =>
    JSON.parse(stdout).flatMap(({ filePath, messages }) =>
      messages.map(({ ruleId, message, line, column, endLine, endColumn, fatal }) => {
        if (fatal) throw new Error(`${filePath}: ${message}`);
        const file = basename(filePath);
        const range = [[line, column], [endLine, endColumn]]
          .map(([line, column]) => offset(read(file), line, column - 1));
        return { file, rule: ruleId, message, range };
      })
    ),
}, {
  name: "oxlint",
  config: (rules) => [
    ".oxlintrc.json",
    JSON.stringify({
      jsPlugins: ["@wanthave/testing/lint"],
      categories: { correctness: "off" },
      rules: Object.fromEntries(rules.map((rule) => [rule, "error"])),
    }),
  ],
  command: [executables.nodeCurrent, installed("oxlint/bin/oxlint"), "--format=json"],
  parse: (stdout, read) =>
    JSON.parse(stdout).diagnostics.map(({ filename, code, message, labels }) => {
      if (!code) throw new Error(`${filename}: ${message}`);
      const file = basename(filename);
      const { offset, length } = labels[0].span;
      const range = [offset, offset + length].map((bytes) => fromBytes(read(file), bytes));
      return { file, rule: code.replace(/\((.*)\)/, "/$1"), message, range };
    }),
}];
