import assert from "node:assert/strict";
import { lines, outcome } from "../../dev/outcome.ts";
import { test } from "../../dev/test.ts";
import { noBlindSpots } from "./no_blind_spots.ts";
import { said, trails } from "../../dev/blind_spots.ts";

/** The report without its two heading lines, its indentation and its caller. */
async function report(sample, helper, options?): Promise<string> {
  const text = await outcome((t) => noBlindSpots(t, sample, helper, options));
  return text.split("\n").slice(2).map((line) => line.slice(4)).join("\n")
    .replace(/\ncalled from .*/, "");
}

/** The option at the end of a report. */
function pasted(text: string): object {
  const [, name, list] = /(\w+Trails): (\[.*\])$/s.exec(text)!;
  return { [name!]: JSON.parse(list!.replace(/,\s*\]$/, "]")) };
}

const item = () => ({ ok: true, gift: true });
const order = () => ({ paid: true, note: "", items: [item(), item(), item()], id: 1 });

test("like places are grouped, the suspicious come first, and the option comes last", async () => {
  const helper = (_, { items, note }) => {
    assert.ok(items[0].ok && items[1] && items[2]);
    note.trim();
  };
  const options = { skipTrails: ["id"] };
  const text = await report(order, helper, options);
  assert.equal(
    text.replace(/(crash: TypeError).*/, "$1"),
    lines(
      "expected the helper to notice a change:",
      "   trail: items[*].ok",
      "  places: 2, the first items[1].ok",
      "   tried: true changed to false, and removed",
      "     but: a change to items[0].ok is noticed",
      " ---",
      "  trail: note",
      '  tried: "" changed to "a", and removed',
      "   note: the helper only crashed, which is not a check",
      "  crash: TypeError",
      " ---",
      "  trail: paid",
      "  tried: true changed to false, and removed",
      " ---",
      "   trail: items[*].gift",
      "  places: 3, the first items[0].gift",
      "   tried: true changed to false, and removed",
      "if the helper is not meant to check these, pass:",
      "  skipTrails: [",
      '    "id",',
      '    "items[1].ok",',
      '    "items[2].ok",',
      '    "note",',
      '    "paid",',
      '    "items[*].gift",',
      "  ]",
    ),
  );
  assert.equal(await said(order, helper, pasted(text)), "");
  // A spy sees each place on its own, in the sample's order.
  assert.deepEqual(await trails(order, helper, options), [
    "paid",
    "note",
    "items[0].gift",
    "items[1].ok",
    "items[1].gift",
    "items[2].ok",
    "items[2].gift",
  ]);
});

test("the entries of a table by id are like places", async () => {
  const sample = () => ({
    users: { u1: item(), u2: item() },
    byId: new Map([[1, item()], [2, item()]]),
  });
  const helper = (_, { users, byId }) =>
    assert.ok([...Object.values(users), ...byId.values()].every(({ ok }) => ok));
  const option = pasted(await report(sample, helper));
  assert.deepEqual(option, { skipTrails: ["users[*].gift", "byId[*].gift"] });
  assert.equal(await said(sample, helper, option), "");
});

test("onlyTrails is offered where it is much shorter", async () => {
  const sample = () => ({
    ...Object.fromEntries([..."abcdefghi"].map((k) => [k, 1])),
    items: [item(), item()],
  });
  const helper = (_, { items }) => assert.ok(items.every(({ ok }) => ok));
  const option = pasted(await report(sample, helper));
  assert.deepEqual(option, { onlyTrails: ["items[*].ok"] });
  assert.equal(await said(sample, helper, option), "");
});

test("no option is offered if the search did not finish, or the helper checks nothing", async () => {
  const stopped = await report(order, (_, { paid }) => assert.ok(paid), { maxTrials: 4 });
  assert.match(stopped, /^the search for blind spots stopped[^]*trail: note/);
  for (const text of [stopped, await report(order, () => {})]) assert.doesNotMatch(text, /Trails/);
});

test("the report of hundreds of places is of bounded size", async () => {
  const sample = () => Array.from({ length: 800 }, (_, i) => i < 400);
  const text = await report(
    sample,
    (_, flags) => assert.ok(flags.slice(0, 400).every(Boolean) && flags.length === 800),
  );
  assert.match(text, /places: 400, the first \[400\]\n[^]*\/\/ and \d+ more\n {2}\]$/);
  assert.ok(text.length < 5000, text);
});
