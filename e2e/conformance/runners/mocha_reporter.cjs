// For cases that share a process: Mocha's own spec report, with a line that names the case before
// each test and each failure, and a line for each verdict.

const { basename, dirname } = require("node:path");
const process = require("node:process");

// The Mocha that is running, which the launch has linked into its folder.
const { Base, Spec } = require(require.resolve("mocha", { paths: [process.cwd()] })).reporters;

const print = (line) => process.stdout.write(`${line}\n`);
const nameCase = (test) => print(`CASE ${basename(dirname(test.file))}`);

const { list } = Base;
Base.list = (failures) => {
  for (const test of failures) {
    nameCase(test);
    list([test]);
  }
};

module.exports = class extends Spec {
  constructor(runner, options) {
    super(runner, options);
    runner.on("test", nameCase);
    runner.on("pass", () => print("VERDICT passed"));
    runner.on("fail", () => print("VERDICT failed"));
    runner.on("pending", () => print("VERDICT skipped"));
  }
};
