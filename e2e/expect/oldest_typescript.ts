// Compiled by TypeScript 5.4, with a `lib` that has no `AsyncDisposable`.

import { asMatcher, check, startT, type T, withoutT } from "@wanthave/testing";

export const ended: Promise<void> = startT().end();
export const length: number = withoutT((_: T, text: string) => text.length)(
  "a",
);
export const pass: boolean = asMatcher((have, want) => check.equal(want, have))(1, 1).pass;
