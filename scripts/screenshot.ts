// Draws docs/failure.svg, which the README shows, from what `deno test` really prints.

import { root } from "./layout.ts";

const [CELL, LINE, MARGIN] = [8.4, 19, 14];
const [BACKGROUND, FOREGROUND] = ["#16181d", "#d7dae0"];
const COLOURS: Record<string, string> = {
  31: "#ff7b72",
  32: "#7ee787",
  33: "#e3b341",
  36: "#79c0ff",
};

interface Style {
  colour: string;
  dim: boolean;
  inverse: boolean;
}

const PLAIN: Style = { colour: FOREGROUND, dim: false, inverse: false };

async function report(): Promise<string[]> {
  const { stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["test", "--no-check", "--filter=an unequal order", "examples/failing.ts"],
    cwd: root,
    env: { NO_COLOR: "", FORCE_COLOR: "1" },
  }).output();
  const lines = new TextDecoder().decode(stdout).split("\n");
  // The frame that follows has this machine's path.
  const start = lines.findIndex((line) => line.includes("TestFailure"));
  return lines.slice(start, lines.findIndex((line, i) => i > start && line.includes("^")) + 1);
}

function restyle(style: Style, code: string): Style {
  if (code === "0") return PLAIN;
  if (code === "2") return { ...style, dim: true };
  if (code === "7" || code === "27") return { ...style, inverse: code === "7" };
  return { ...style, colour: COLOURS[code] ?? style.colour };
}

/** The elements for one line, and its width in cells. */
function draw(line: string, row: number): [svg: string, width: number] {
  let svg = "", style = PLAIN, column = 0;
  // deno-lint-ignore no-control-regex
  for (const [i, part] of line.split(/\x1b\[([\d;]*)m/).entries()) {
    if (i % 2 === 1) style = restyle(style, part);
    if (i % 2 === 1 || part === "") continue;
    const [x, y, width] = [MARGIN + column * CELL, MARGIN + row * LINE, part.length * CELL]
      .map((n) => Number(n.toFixed(1)));
    const text = part.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);
    const fill = `fill="${style.inverse ? BACKGROUND : style.colour}"${
      style.dim ? ' opacity=".6"' : ""
    }`;
    if (style.inverse) {
      svg += `<rect x="${x}" y="${y}" width="${width}" height="${LINE}" fill="${style.colour}"/>`;
    }
    if (part.trim()) {
      svg += `<text x="${x}" y="${y! + 14}" textLength="${width}" ${fill}>${text}</text>`;
    }
    column += part.length;
  }
  return [svg, column];
}

/** The picture of one failure of examples/failing.ts. */
export async function screenshot(): Promise<string> {
  const lines = (await report()).map(draw);
  const width = Math.ceil(2 * MARGIN + CELL * Math.max(...lines.map(([, cells]) => cells)));
  const size = `width="${width}" height="${2 * MARGIN + LINE * lines.length}"`;
  const font = 'font-family="Menlo, Consolas, DejaVu Sans Mono, monospace" font-size="14"';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${font} xml:space="preserve">`,
    `<rect ${size} rx="6" fill="${BACKGROUND}"/>`,
    ...lines.map(([svg]) => svg),
    "</svg>\n",
  ].join("\n");
}

if (import.meta.main) Deno.writeTextFileSync(`${root}docs/failure.svg`, await screenshot());
