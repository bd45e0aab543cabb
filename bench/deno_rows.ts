// The rows that only Deno has. `main.ts` starts it with a name filter.

import { reportBlindSpots } from "./blind_spots.ts";
import { reportDenoImport } from "./deno_import.ts";
import { runRows } from "./harness.ts";

await runRows(async () => {
  await reportBlindSpots();
  await reportDenoImport();
});
