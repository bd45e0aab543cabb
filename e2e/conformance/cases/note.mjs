// Tells the suite what happened inside a test. Output will not do: runners quote source code in it.

import { appendFileSync } from "node:fs";
import path from "./notes_path.mjs";

export function note(value) {
  appendFileSync(path, `${JSON.stringify(value)}\n`);
}
