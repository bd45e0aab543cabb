// A pure assertion: it reports through `t` and says whether it passed.

import type { T } from "@wanthave/testing";

export function isOdd(t: T, have: number): boolean {
  t.helper();
  if (Math.abs(have % 2) === 1) return true;
  t.errorf("expected %v to be odd", have);
  return false;
}
