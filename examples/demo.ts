// Shows what failures look like, by running tests that fail on purpose under the real `deno test`.

/** What `deno test` says of the failures in `file`, all of whose `count` tests must fail. */
async function failures(file: string, count: number): Promise<string> {
  const { stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["test", "--quiet", `${import.meta.dirname}/${file}`],
    env: { NO_COLOR: "1" },
  }).output();
  const output = new TextDecoder().decode(stdout) +
    new TextDecoder().decode(stderr);
  const report = /^ ERRORS \n\n([^]*)^ FAILURES \n[^]*^FAILED \| 0 passed \| (\d+) failed/m
    .exec(output);
  if (Number(report?.[2]) === count) return report![1]!;
  throw new Error(
    `expected ${count} failed tests in ${file}, but got:\n${output}`,
  );
}

console.log("The two tests of examples/failing.ts fail on purpose:\n");
console.log(`${await failures("failing.ts", 2)}Both failed, as they should.`);

console.log(
  "\nThe helper of examples/omission.ts forgets a field, and noBlindSpots finds it:\n",
);
const omission = await failures("omission.ts", 1);
if (!omission.includes("trail: Order.items[0].sku")) {
  throw new Error(`it was missed:\n${omission}`);
}
console.log(omission.trimEnd());

console.log("\nAn update fills the inline want in a temporary copy of examples/inline_want.ts:\n");
const folder = Deno.makeTempDirSync();
try {
  for (const file of ["inline_want.ts", "is_odd.ts"]) {
    Deno.copyFileSync(`${import.meta.dirname}/${file}`, `${folder}/${file}`);
  }
  const copy = `${folder}/inline_want.ts`, config = `--config=${import.meta.dirname}/../deno.json`;
  const line = (): string => /const spy.*/.exec(Deno.readTextFileSync(copy))![0];
  const before = line();
  const { success, stdout, stderr } = new Deno.Command(Deno.execPath(), {
    args: ["test", "-A", "--no-check", config, copy, "--", "--update"],
  }).outputSync();
  if (!success || line() === before) {
    throw new Error(`it was not updated:\n${await new Blob([stdout, stderr]).text()}`);
  }
  console.log(`- ${before}\n+ ${line()}`);
} finally {
  Deno.removeSync(folder, { recursive: true });
}
