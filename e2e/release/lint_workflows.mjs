// Prints, as JSON, what actionlint finds in each of the workflow files given.

import { readFileSync } from "node:fs";
import process from "node:process";
import { createLinter } from "actionlint";

const findings = [];
for (const file of process.argv.slice(2)) {
  const lint = await createLinter();
  findings.push(lint(readFileSync(file, "utf8"), file).map((f) => `${f.line}: ${f.message}`));
}
console.log(JSON.stringify(findings));
