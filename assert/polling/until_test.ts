import oracle from "node:assert/strict";
import * as check from "../../check/mod.ts";
import { clockTest } from "../../dev/clock.ts";
import { lines, marked, never, outcome, sleep } from "../../dev/outcome.ts";
import { record, type T } from "../../tester/mod.ts";
import { assert, consistently, eventually, until } from "../mod.ts";

async function errorsOf(body: (t: T) => unknown): Promise<string[]> {
  return (await record(body)).errors.map(marked);
}

clockTest("until resolves to the first value that is not nil or false", async () => {
  for (const value of [0, "", NaN, { a: 1 }]) {
    const answers = [() => null, () => sleep(), () => false, () => oracle.fail(), () => value];
    let found;
    const body = async (t: T) =>
      void (found = await until(t, { within: 100 }, () => answers.shift()!()));
    oracle.deepEqual([await errorsOf(body), found, answers], [[], value, []]);
  }
});

clockTest("until says what the function did last", async () => {
  const ask = (fn: () => unknown) =>
    errorsOf(async (t) => {
      await until(t, { within: 20 }, fn); // @until
    });
  const head = (attempts: number, spent: string) =>
    lines(
      "expected a value in time:",
      "    within: 20ms",
      `  attempts: ${attempts}`,
      `     spent: ${spent}`,
      "      last:",
    );
  const last = (text: string) =>
    lines(head(3, "20ms"), "            @until:", `                ${text}`);
  oracle.deepEqual(await ask(() => undefined), [last("the function returned undefined")]);
  oracle.deepEqual(await ask(() => Promise.reject(new Error("no"))), [
    last("the function threw Error: no"),
  ]);
  oracle.deepEqual(await ask(never), [`${head(2, "270ms")} the attempt did not finish`]);
});

clockTest("until refuses a failed check, and lets the test's own stop through", async () => {
  oracle.deepEqual(await errorsOf((t) => until(t, { within: 20 }, () => check.not(undefined))), [
    lines(
      "misuse: until got the failure of a check; eventually waits for one to pass:",
      "  given: expected the check to fail",
    ),
  ]);
  oracle.deepEqual(await errorsOf((t) => until(t, { within: 20 }, () => t.fatal("bad"))), ["bad"]);
});

clockTest("until and consistently refuse bad arguments, and must be awaited", async () => {
  const cases = [
    [
      (t) => until(t, { during: 1 }, () => 1),
      "misuse: the option within is needed:\n  given: {during: 1}",
    ],
    [(t) => consistently(t, 5, () => {}), "misuse: the option during is needed:\n  given: 5"],
    [
      (t) => until(t, { within: 1, evry: 1 }, () => 1),
      'misuse: the options are within, every and comment:\n  given: "evry"',
    ],
    [(t) => consistently(t, { during: 1 }, true), "misuse: a function is needed:\n  given: true"],
    [(t) => void until(t, { within: 1 }, () => 1), "the async assertion until was not awaited"],
    [
      (t) => void consistently(t, { during: 1 }, () => {}),
      "the async assertion consistently was not awaited",
    ],
  ];
  for (const [body, message] of cases) oracle.deepEqual(await errorsOf(body), [message]);
});

clockTest(
  "consistently makes attempts up to the deadline, and lets a slow one finish",
  async () => {
    const times: number[] = [];
    const body = (t: T) =>
      consistently(t, { during: 25 }, () => void times.push(performance.now()));
    oracle.deepEqual([await errorsOf(body), times], [[], [0, 10, 20, 25]]);
    oracle.deepEqual(await errorsOf((t) => consistently(t, { during: 5 }, () => sleep(100))), []);
    oracle.equal(await outcome((t) => consistently(t, { during: 5 }, (t) => t.skip())), "skipped");
  },
);

clockTest("consistently stops at the first attempt that fails or never answers", async () => {
  const head = (attempts: number, spent: string) =>
    lines(
      "expected every attempt to pass:",
      "    during: 1s",
      `  attempts: ${attempts}`,
      `     spent: ${spent}`,
      "      last:",
    );
  let n = 0;
  const errors = await errorsOf((t) =>
    consistently(t, { during: "1s" }, (t) => {
      assert(t).false(++n === 2); // @bad
    })
  );
  const inner = ["@bad:", "    expected value to be false:", "      have: true"];
  oracle.deepEqual(errors, [lines(head(2, "10ms"), ...inner.map((line) => " ".repeat(12) + line))]);
  oracle.deepEqual(await errorsOf((t) => consistently(t, { during: "1s" }, never)), [
    `${head(1, "1.25s")} the attempt did not finish`,
  ]);
  for (const attempt of [() => false, () => check.nil(1)]) {
    oracle.match(
      (await errorsOf((t) => consistently(t, { during: 1 }, attempt)))[0],
      /^expected every/,
    );
  }
});

clockTest("consistently cannot pass once the test's signal has aborted", async () => {
  oracle.deepEqual(
    await errorsOf((t) => t.cleanup(() => consistently(t, { during: 50 }, () => {}))),
    [lines(
      "expected to make attempts for the whole time, but the test's signal aborted:",
      ...["    during: 50ms", "  attempts: 1", "     spent: 0s"],
    )],
  );
});

clockTest("a comment is the last row of a wait that fails", async () => {
  const comment = "100%d of the mail";
  for (
    const [wait, span] of [[eventually, "within"], [until, "within"], [consistently, "during"]]
  ) {
    const errors = (options, fn) => errorsOf((t) => wait(t, { [span]: 0, ...options }, fn));
    oracle.deepEqual(await errors({ comment }, () => true), []);
    const both = [];
    for (const options of [{}, { comment }]) both.push(...await errors(options, () => false));
    oracle.equal(both[1], `${both[0]}\n   comment: ${comment}`);
    oracle.deepEqual(await errors({ comment }, 1), [
      `misuse: a function is needed:\n    given: 1\n  comment: ${comment}`,
    ]);
  }
});

clockTest("a wait that the test's timeout cuts short shows its last finished attempt", async () => {
  for (const hangs of [false, true]) {
    for (const cleanup of [() => {}, () => sleep(5)]) {
      let count = 0;
      const report = await outcome(async (t) => {
        t.cleanup(cleanup);
        await eventually(t, { within: "1m", every: 20 }, async (t) => {
          if (++count > 2 && hangs) await never();
          assert(t).equal(0, count);
        });
      }, { timeout: 50 });
      oracle.match(report, /the test timed out after 50 ms\n/);
      oracle.equal(report.match(/want: 0\n +have: (\d)/g)?.length, 1, report);
      oracle.match(report, hangs ? /have: 2$/ : /have: 3$/);
    }
  }
});
