// Shows what failures look like, by running failing.ts under the real `deno test`.

console.log("The two tests of examples/failing.ts fail on purpose:\n");

const { stdout, stderr } = await new Deno.Command(Deno.execPath(), {
  args: ["test", "--quiet", `${import.meta.dirname}/failing.ts`],
  env: { NO_COLOR: "1" },
}).output();
const output = new TextDecoder().decode(stdout) + new TextDecoder().decode(stderr);

const report = /^ ERRORS \n\n([^]*)^ FAILURES \n[^]*^FAILED \| 0 passed \| 2 failed/m.exec(output);
if (report === null) throw new Error(`expected two failed tests, but got:\n${output}`);
console.log(`${report[1]}Both failed, as they should.`);
