// Writes compiled_classes.mjs into the folder given, as each compiler builds it, minified and not.
// It also writes a minified bundle of the libraries' pairs, which verdicts.mjs can take.
// Rolldown, with the oxc that Vitest uses, and TypeScript come from ../node_modules.

import babel from "@babel/core";
import swc from "@swc/core";
import esbuild from "esbuild";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { build } from "rolldown";
import { minifySync } from "rolldown/experimental";
import ts from "typescript";

const source = readFileSync("compiled_classes.mjs", "utf8"), folder = process.argv[2];

const byTsc = (target, useDefineForClassFields) =>
  ts.transpileModule(source, {
    compilerOptions: { target, module: "esnext", useDefineForClassFields },
  }).outputText;
const bySwc = (target) => swc.transformSync(source, { jsc: { target } }).code;
const byBabel = (names, options) =>
  babel.transformSync(source, {
    plugins: names.map((name) => [`@babel/plugin-transform-${name}`, options]),
  }).code;
const FIELDS = ["class-properties", "private-methods"];

const MINIFIERS = {
  esbuild: (code) => esbuild.transformSync(code, { minify: true, format: "esm" }).code,
  swc: (code) => swc.minifySync(code, { module: true, compress: true, mangle: true }).code,
  oxc: (code) => minifySync("a.mjs", code).code,
};

const builds = {
  native: source,
  tsc: byTsc("es2020", false),
  "tsc-define": byTsc("es2020", true),
  esbuild: esbuild.transformSync(source, { target: "es2020" }).code,
  swc: bySwc("es2020"),
  "swc-es5": bySwc("es5"),
  babel: byBabel(FIELDS, {}),
  "babel-loose": byBabel(FIELDS, { loose: true }),
  "babel-es5": byBabel([...FIELDS, "classes"], {}),
  oxc:
    (await build({ input: "compiled_classes.mjs", transform: { target: "es2020" }, write: false }))
      .output[0].code,
};

mkdirSync(`${folder}/classes`, { recursive: true });
for (const [name, code] of Object.entries(builds)) {
  writeFileSync(`${folder}/classes/${name}.mjs`, code);
  for (const [minifier, minify] of Object.entries(MINIFIERS)) {
    writeFileSync(`${folder}/classes/${name}.min-${minifier}.mjs`, minify(code));
  }
}

esbuild.buildSync({
  entryPoints: ["library_pairs.mjs"],
  outfile: `${folder}/library_pairs.mjs`,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  supported: { "class-private-field": false, "class-private-method": false },
  // The development builds, which the other runs load too.
  define: { "process.env.NODE_ENV": '"test"' },
});
