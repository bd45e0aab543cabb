// Vitest and Playwright learn which fixtures a test wants from the text of its parameters, and the
// function that `withT` gives them has none. So its `toString` gives those of the body.

const NOISE = /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`(?:[^`\\]|\\[^])*`/g;

// For a target without async functions, esbuild and TypeScript move the parameters to a generator:
// `(_0, _1) => __async(null, [_0, _1], function* (t, { db }) { … })`.
const LOWERED =
  /^[^(]*\([\w$,\s]*\)\s*(?:=>|\{\s*return)\s*[\w$.]+\((?:this|null|void 0),\s*(?:arguments|\[[\w$,\s]+\]),\s*(?:void 0,\s*)?(?=function\s*\*\s*\((?!\)))/;

// Babel and Oxc move them out of the function: `function (_x, _x2) { return _ref.apply(this, arguments); }`.
const FORWARDING = /^[^(]*\([\w$,\s]*\)\s*\{\s*return [\w$]+\.apply\(this,\s*arguments\);?\s*\}$/;

/** A runner that looks for fixtures in this parameter refuses it, and quotes its name. */
const HIDDEN = "parameter_hidden_by_a_compile_target_below_es2017";

/** The source of a function whose parameters destructure what those of `body` after `t` do. */
export function sourceWithFixtures(body: unknown): string {
  const source = Function.prototype.toString.call(body).replace(NOISE, " ").replace(LOWERED, "");
  const list = /^[^(=]*\(/.exec(source);
  const parameters = (list ? splitList(source.slice(list[0].length)) : []).slice(1);
  if (FORWARDING.test(source)) return `function (${parameters.map(() => HIDDEN).join(", ")}) {}`;
  const patterns = parameters.map(keysOf);
  // A runner refuses any other parameter where it looks for fixtures, so those are left out.
  while (patterns.length > 0 && patterns.at(-1) === undefined) patterns.pop();
  return `function (${patterns.map((keys) => `{ ${keys?.join(", ") ?? ""} }`).join(", ")}) {}`;
}

function keysOf(parameter: string): string[] | undefined {
  if (!parameter.startsWith("{")) return;
  return splitList(parameter.slice(1)).flatMap((entry) => /^[\p{L}\p{N}_$]+/u.exec(entry) ?? []);
}

/** Splits at the commas outside brackets, up to the bracket that closes the list. */
function splitList(text: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const char of text) {
    if (")]}".includes(char) && --depth < 0) break;
    if ("([{".includes(char)) depth++;
    if (char === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += char;
  }
  return parts.map((part) => part.trim());
}
