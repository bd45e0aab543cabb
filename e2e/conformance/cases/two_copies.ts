import * as B from "second-copy";
import { check, eventually, withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

function helper(t: B.T): void {
  t.helper();
  B.verify(t).equal({ id: check.where(check.positive) }, { id: -1 });
}

test(
  "a notice of the other copy",
  withT(async (t) => {
    note(B.check.equal === check.equal);
    note(check.not(B.check.len(1, 42 as never))?.header);
    helper(t); // <helper>
    await eventually(t, { within: 30 }, () => B.check.equal(1, 2)); // <eventually>
  }),
);

test(
  "its stop signal",
  withT(async (t) => {
    await B.assert(t).rejects(Promise.resolve(1)); // <rejects>
    note("went on");
  }),
);
