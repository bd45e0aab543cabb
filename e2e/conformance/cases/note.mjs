// Tells the suite what happened inside a test. Output will not do: runners quote source code in it.

import { appendFileSync } from "node:fs";
import process from "node:process";

export function note(value) {
  appendFileSync(process.env.NOTES, `${JSON.stringify(value)}\n`);
}
