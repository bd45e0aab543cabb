// Makes a rule that `deno lint`, ESLint and oxlint all accept out of a function that finds slips.

import { SourceFile } from "./source_file.ts";
import { type Node, readTree } from "./tree.ts";

/** A rule, in the form that the three linters share. */
export interface Rule {
  /** What ESLint and oxlint want to know of a rule. */
  readonly meta: { type: "problem"; docs: { description: string }; fixable?: "code" };
  /** Starts on one file, given the linter's context. */
  create(context: object): { Program(program: object): void };
}

export interface Slip {
  readonly node: Node;
  readonly message: string;
  /** Text to put before the node. Only for a change that no sound test can notice. */
  readonly prefix?: string;
}

interface Context {
  readonly sourceCode: { readonly text: string };
  report(report: { node: object; message: string; fix?(fixer: Fixer): unknown }): void;
}

interface Fixer {
  insertTextBefore(node: object, text: string): unknown;
}

/** The rules share the analysis of a file. */
const files = new WeakMap<object, SourceFile>();

export function defineRule(
  description: string,
  find: (file: SourceFile) => Iterable<Slip>,
  meta?: { fixable: "code" },
): Rule {
  return {
    meta: { type: "problem", docs: { description }, ...meta },
    create: (context) => ({
      Program(program) {
        const linter = context as Context;
        const { text } = linter.sourceCode;
        if (!text.includes("@wanthave/testing")) return;
        if (!files.has(program)) files.set(program, new SourceFile(readTree(program, text)));
        for (const { node: { original }, message, prefix } of find(files.get(program)!)) {
          const fix = (fixer: Fixer) => fixer.insertTextBefore(original, prefix!);
          linter.report({ node: original, message, ...(prefix && { fix }) });
        }
      },
    }),
  };
}
