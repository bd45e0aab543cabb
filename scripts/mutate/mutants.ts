// Stryker's mutants: listing, sampling and applying them.

import { succeed } from "../../dev/runtimes.ts";

/** Both count from zero. */
interface Position {
  line: number;
  column: number;
}

export interface Mutant {
  id: string;
  fileName: string;
  mutatorName: string;
  replacement: string;
  location: { start: Position; end: Position };
  /** Set where a `Stryker disable` comment covers the mutant. */
  status?: "Ignored";
}

export interface Instrumented {
  mutants: Mutant[];
  files: { name: string; content: string }[];
}

export async function instrument(files: string[], cwd: string): Promise<Instrumented> {
  const script = `${import.meta.dirname}/instrument.mjs`;
  return JSON.parse((await succeed(["node", script, ...files], { cwd })).stdout);
}

/** Picks `count` mutants, the same ones for the same seed and source. */
export function sample(mutants: Mutant[], count: number, seed: number): Mutant[] {
  let state = seed >>> 0;
  const next = () => state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  const ranked = mutants.map((mutant) => ({ mutant, rank: next() }));
  const chosen = new Set(
    ranked.sort((a, b) => a.rank - b.rank).slice(0, count).map(({ mutant }) => mutant),
  );
  return mutants.filter((mutant) => chosen.has(mutant));
}

function span(source: string, { location }: Mutant): [number, number] {
  const lines = source.split("\n");
  const offset = ({ line, column }: Position) =>
    lines.slice(0, line).reduce((sum, text) => sum + text.length + 1, column);
  return [offset(location.start), offset(location.end)];
}

/** The source with this one change. */
export function apply(source: string, mutant: Mutant): string {
  const [start, end] = span(source, mutant);
  const { mutatorName, replacement } = mutant;
  const statement = mutatorName === "BlockStatement" ||
    /^(case |default:|for \()/.test(source.slice(start, end));
  // An expression may bind more loosely than the one it replaces.
  return source.slice(0, start) + (statement ? replacement : `(${replacement})`) +
    source.slice(end);
}

export function describe(source: string, mutant: Mutant): string {
  const { line, column } = mutant.location.start;
  const brief = (code: string) => code.replace(/\s+/g, " ").slice(0, 110);
  return `${mutant.fileName}:${line + 1}:${column + 1} ${mutant.mutatorName}\n` +
    `  - ${brief(source.slice(...span(source, mutant)))}\n  + ${brief(mutant.replacement)}`;
}
