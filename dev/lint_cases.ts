// Reads lint/testdata, whose cases the unit tests and the three real linters share.
//
// A file is named after its rule. It lists messages as `1 text`, then sources, each after a line
// `--- name.ts`. In a source, `«1 code»` is a report of message 1, and `«1+ code»` one whose fix
// puts `await` before the code.

import { readdirSync, readFileSync } from "node:fs";

export interface LintCase {
  rule: string;
  file: string;
  source: string;
  fixed: string;
  /** Each as `describeReport` writes it, sorted. */
  reports: string[];
}

const MARK = /«(\d+)(\+?) ([^»]*)»/g;

export function describeReport(source: string, [start, end]: number[], message: string): string {
  const line = String(source.slice(0, start).split("\n").length).padStart(3);
  return `${line}: ${source.slice(start, end)}: ${message}`;
}

export function lintCases(): LintCase[] {
  const folder = new URL("../lint/testdata/", import.meta.url);
  return readdirSync(folder).flatMap((name) => {
    const [head, ...parts] = readFileSync(new URL(name, folder), "utf8").split(/^--- /m);
    const messages = new Map([...head!.matchAll(/^(\d+) (.*)/gm)].map(([, n, text]) => [n, text!]));
    return parts.map((part) => {
      const marked = part.slice(part.indexOf("\n") + 1);
      const source = marked.replace(MARK, "$3");
      const reports = [...marked.matchAll(MARK)].map(({ 1: n, 3: code, index }) => {
        const start = marked.slice(0, index).replace(MARK, "$3").length;
        return describeReport(source, [start, start + code!.length], messages.get(n)!);
      });
      return {
        rule: `wanthave/${name.replace(".txt", "")}`,
        file: part.slice(0, part.indexOf("\n")),
        source,
        fixed: marked.replace(MARK, (_, _n, fix, code) => fix ? `await ${code}` : code),
        reports: reports.sort(),
      };
    });
  });
}
