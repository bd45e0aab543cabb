import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { refuses } from "../dev/jsontype.ts";
import { test } from "../dev/test.ts";
import { parse, stringify, Value } from "./mod.ts";
import { tooDeepStart } from "./nesting.ts";

const REASON = "the nesting is deeper than 100000 levels";
const cut = (trail: string) => `${trail.slice(0, 200)}...${trail.slice(-200)}: ${REASON}`;
const inArrays = cut("[0]".repeat(200));

test("nesting just beyond the limit is refused", () => {
  refuses(() => parse("[".repeat(100_001) + "]".repeat(100_001)), inArrays);
});

test("of ten million brackets only the start is parsed, and the message is the same", () => {
  const open = "[".repeat(10_000_000);
  const closed = open + "]".repeat(10_000_000);
  assert.equal(tooDeepStart(closed), "[".repeat(300_005) + "]".repeat(300_005));
  refuses(() => parse(closed), inArrays);
  refuses(() => parse(Buffer.from(open)), inArrays);
  refuses(() => Value.parse(open), inArrays);
});

test("braces and envelopes are refused at the limit too", () => {
  refuses(() => parse('{"a":'.repeat(400_000)), cut(`a${".a".repeat(200)}`));
  refuses(() => Value.parse('{"type":"js.Set","value":['.repeat(200_000)), inArrays);
});

test("a pair or a label that is cut off is not blamed for the depth", () => {
  const deep = "[".repeat(700_000);
  refuses(() => parse(`{"type":"js.Map","value":[[${deep}`), REASON);
  refuses(() => parse(`[{"type":"js.Ref","value":1},${deep}`), REASON);
});

test("bad JSON before the limit is reported as such", () => {
  refuses(
    () => parse("{".repeat(700_000)),
    'invalid JSON at line 1, column 2: expected a key in double quotes, found "{"',
  );
});

test("brackets that are closed again, or in a string, are no nesting", () => {
  const open = "[".repeat(400_000);
  const value = ['"' + open, "\\", open, Array.from({ length: 310_000 }, () => [])];
  assert.equal(tooDeepStart(JSON.stringify(value)), undefined);
  assert.notEqual(tooDeepStart(`["\\\\",${'["]",'.repeat(400_000)}`), undefined);
});

test("the deepest text that stringify writes is read", () => {
  const leaf = /a/;
  const root: unknown[] = [];
  let last = root;
  // The RegExp's envelope and payload are the last two levels.
  for (let depth = 1; depth < 99_998; depth++) last.push(last = [last]);
  last.push(leaf, leaf, last);
  const text = stringify(root);
  assert.equal(stringify(parse(text)), text);
});
