// The rows that every runtime has, in one process. `main.ts` starts it with a name filter.

import { availableParallelism } from "node:os";
import process from "node:process";
import { reportEquality, reportGrowth } from "./equal.ts";
import { report, runRows } from "./harness.ts";
import { reportInline } from "./inline.ts";
import { contests as jsontype } from "./jsontype.ts";
import { contests as notPlain } from "./not_plain.ts";
import { reportOverhead } from "./overhead.ts";

const { bun, deno, node, v8 } = process.versions;
const runtime = bun ? `Bun ${bun}` : `${deno ? `Deno ${deno}` : `Node ${node}`}, V8 ${v8}`;
console.log(`\n${runtime}, ${availableParallelism()} cores`);

await runRows(async () => {
  await reportOverhead();
  await reportEquality();
  await report(notPlain());
  await reportGrowth();
  await report(jsontype());
  await reportInline();
});
