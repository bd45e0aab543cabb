import { expect, test } from "vitest";
import { check } from "@wanthave/testing";
import { asyncMatchers, declareTests, matchers } from "./cases.js";

declare module "vitest" {
  interface Matchers {
    toBePort(): void;
    toBeNear(want: Date): void;
    toHaveText(text: string): Promise<void>;
  }
}

expect.extend({ ...matchers, ...asyncMatchers });

test("typed use", async () => {
  expect(80).toBePort();
  expect(new Date(5000)).not.toBeNear(new Date(0));
  expect({ id: "u7" }).toEqual({ id: check.where.regexp(/^u/) });
  await expect(Promise.resolve(80)).resolves.toBePort();
  await expect({ text: () => "hello" }).toHaveText("ell");
  // @ts-expect-error: It takes a Date.
  expect(new Date(0)).toBeNear(0);
});

declareTests(test, expect);
