// Jest prints a file's console output on stdout, with nothing that names the file. This names it.

const { relative } = require("node:path");
const process = require("node:process");

process.stdout.write(`START ${relative(process.cwd(), globalThis.expect.getState().testPath)}\n`);
