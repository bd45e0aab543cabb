import assert from "node:assert/strict";
import { test } from "../../dev/test.ts";
import { Memo } from "./memo.ts";
import { Pair } from "./pair.ts";
import { DIFFERENT, EQUAL, UNSURE } from "./steps.ts";

function begin(memo, want = {}, have = {}, quiet = true) {
  const pair = Pair.root(want, have, "", []).asQuestion(quiet);
  const visit = { pair, verdict: EQUAL, isDone: false, isAssumed: false, mark: memo.mark };
  memo.begin(visit);
  return visit;
}

function finish(memo, visit, verdict, worthKeeping = true) {
  memo.finish(Object.assign(visit, { verdict }), worthKeeping);
  return visit;
}

/** Which of an earlier visit, and three inside an outer one, outlive the outer one's verdict. */
function survivors(verdict, isAssumed, quiet) {
  const memo = new Memo();
  const earlier = finish(memo, begin(memo), EQUAL);
  const outer = Object.assign(begin(memo, {}, {}, quiet), { isAssumed });
  const inner = [EQUAL, UNSURE, DIFFERENT].map((verdict) => finish(memo, begin(memo), verdict));
  finish(memo, outer, verdict);
  return [earlier, ...inner].map((visit) => memo.find(visit.pair) === visit);
}

test("only what rested on a false assumption within a question is forgotten", () => {
  assert.deepEqual(survivors(DIFFERENT, true, true), [true, false, false, true]);
  assert.deepEqual(survivors(UNSURE, true, true), [true, false, true, true]);
  for (const args of [[EQUAL, true, true], [DIFFERENT, false, true], [DIFFERENT, true, false]]) {
    assert.deepEqual(survivors(...args), [true, true, true, true]);
  }
});

test("a doubt that outlived one false assumption falls with the next", () => {
  const memo = new Memo();
  const [outer, middle] = [begin(memo), begin(memo)].map((visit) =>
    Object.assign(visit, { isAssumed: true })
  );
  const inner = finish(memo, begin(memo), UNSURE);
  finish(memo, middle, UNSURE);
  finish(memo, outer, DIFFERENT);
  assert.equal(memo.find(inner.pair), undefined);
});

test("one object may be remembered with several partners, and forgotten with one", () => {
  for (const depth of [0, 7, 20]) {
    const memo = new Memo(), want = {};
    for (let i = 0; i < depth; i++) begin(memo);
    const visits = [{}, {}, {}].map((have) => begin(memo, want, have));
    const found = () => visits.map((visit) => memo.find(visit.pair) === visit);
    assert.deepEqual(found(), [true, true, true]);
    for (const i of [2, 1, 0]) finish(memo, visits[i], EQUAL, i !== 1);
    assert.deepEqual(found(), [true, false, true]);
    const lone = begin(memo);
    assert.equal(memo.find(Pair.root(lone.pair.want, {}, "", [])), undefined);
    assert.equal(memo.find(finish(memo, lone, EQUAL, false).pair), undefined);
    const again = finish(memo, begin(memo, want, visits[0].pair.have), EQUAL, false);
    assert.equal(memo.find(again.pair), undefined);
  }
});
