// The second half of npm's `prepare`, so plain JavaScript for Node. It turns the modules that tsc
// wrote into dist/mod.js, since loading them one by one would double the start of every test file.
// The other subpaths only re-export from it, so that all share one state. The declarations stay.

import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { rollup } from "rollup";

const root = new URL("..", import.meta.url);
const dist = new URL("dist/", root);
const { exports } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

/** The declarations have them. */
function withoutDocComments(code) {
  return code.replace(/^ *\/\*\*[^]*?\*\/\r?\n/gm, "");
}

/** Rollup renames a second `count` to `count$1`, but messages and stacks show a function's name. */
function withNames(code) {
  const renamed = code.matchAll(
    /^(?:(?:async )?function\*? |const (?=\S+ = (?:async )?\(.*\) =>))((\w+)\$\w+)/gm,
  );
  const restore = ([, id, name]) => `Object.defineProperty(${id}, "name", { value: "${name}" });\n`;
  return code + [...renamed].map(restore).join("");
}

/** One other character makes V8 hold the whole text in two bytes each, and load it more slowly. */
function asAscii(code) {
  const escape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return code.replace(/[\x80-\uffff]/g, escape);
}

async function bundle(entry) {
  const build = await rollup({
    input: fileURLToPath(entry),
    plugins: [{ name: "without-doc-comments", transform: withoutDocComments }],
    // What runs must be what the unit tests ran.
    treeshake: false,
    onwarn({ message }) {
      throw new Error(message);
    },
  });
  const { output } = await build.generate({ generatedCode: { preset: "es2015" } });
  return asAscii(withNames(output[0].code));
}

/** A subpath as re-exports of the root's own names, or of those in its namespace of that name. */
async function facade(name, entry) {
  const library = await import(new URL("mod.js", dist));
  const module = await import(entry);
  const names = Object.keys(module);
  const isIn = (holder) => names.every((key) => holder?.[key] === module[key]);
  if (isIn(library)) return `export { ${names.join(", ")} } from "../mod.js";\n`;
  if (!isIn(library[name])) throw new Error(`mod.ts does not export all that ${name}/mod.ts does`);
  return [
    `import { ${name} } from "../mod.js";`,
    // `true` can name an export, but no variable.
    ...names.map((key) => `const $${key} = ${name}.${key};`),
    `export { ${names.map((key) => `$${key} as ${key}`).join(", ")} };\n`,
  ].join("\n");
}

const built = new Map();
for (const [subpath, path] of Object.entries(exports)) {
  const entry = new URL(path, root);
  const standsAlone = subpath === "." || subpath === "./lint";
  built.set(entry, await (standsAlone ? bundle(entry) : facade(subpath.slice(2), entry)));
}
for (const file of readdirSync(dist, { recursive: true })) {
  if (file.endsWith(".js")) rmSync(new URL(file, dist));
}
for (const [entry, code] of built) writeFileSync(entry, code);
