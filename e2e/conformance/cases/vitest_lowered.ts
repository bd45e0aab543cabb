// Bodies as compilers write them for a target that has no async functions.
// deno-lint-ignore-file no-explicit-any

import { withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

const withDb = test.extend({ db: "db" });

const __async = (self: unknown, args: unknown[], body: any) => void [...body.apply(self, args)];

withDb(
  "by esbuild",
  withT((_0, _1) =>
    __async(null, [_0, _1], function* (_t: unknown, { db }: any) {
      yield note(["esbuild", db]);
    })
  ),
);

const _ref: any = (_t: unknown, { db }: any) => note(["Oxc", db]);

const forwarding = withT(function (this: unknown, _x, _x2) {
  return _ref.apply(this, arguments);
});

withDb("by Oxc", forwarding);
test("by Oxc, with no fixtures", forwarding);
