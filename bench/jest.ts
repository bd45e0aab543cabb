// Jest's packages. Bun finds nothing in their ES module wrappers, so there they are required.

import { createRequire } from "node:module";
import { expect as importedExpect } from "expect";
import { format as importedFormat } from "pretty-format";

const require = createRequire(import.meta.url);

/** Jest's `expect`. */
export const expect: typeof importedExpect = importedExpect ?? require("expect").expect;

/** Jest's printer. */
export const format: typeof importedFormat = importedFormat ?? require("pretty-format").format;
