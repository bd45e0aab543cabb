// Runs every benchmark in one process. Each file here also runs alone.

import { reportEquality } from "./equal.ts";
import { report } from "./harness.ts";
import { contests as jsontype } from "./jsontype.ts";
import { reportOverhead } from "./overhead.ts";

console.log(
  `Deno ${Deno.version.deno}, V8 ${Deno.version.v8}, ${navigator.hardwareConcurrency} cores`,
);
await reportOverhead();
await reportEquality();
await report(jsontype());
