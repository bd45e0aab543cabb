// Random graphs for property tests: values with cycles, shared parts, holes and stray properties.
// As with a recipe, any number of equal values can be built from one.

import fc from "fast-check";
import { Purse, Thing } from "./values.ts";

class Link extends URL {}

const SHELLS = {
  object: () => ({}),
  bare: () => Object.create(null),
  instance: () => new Thing(),
  array: () => [],
  // Costly enough for a comparison to remember.
  wide: () => ({ pad: Array(300).fill(0) }),
  map: () => new Map(),
  set: () => new Set(),
  purse: () => new Purse(1),
  date: () => new Date(1),
  url: () => new URL("a:b"),
  otherUrl: () => new URL("a:b#c"),
  link: () => new Link("a:b"),
  regexp: () => /a/g,
  otherSource: () => /b/g,
  otherFlags: () => /a/gi,
  otherIndex: () => Object.assign(/a/g, { lastIndex: 1 }),
};

/** A place in an object, and what it holds: a node by its number, or a leaf. */
interface Edge {
  key: string | symbol;
  to: number | { leaf: unknown };
}

interface Node {
  shell: keyof typeof SHELLS;
  edges: readonly Edge[];
}

/** The first node is the root. */
export type Graph = Node[];

const SIZE = 5;
const MARK = Symbol("mark");
const COMMON = ["object", "object", "object", "array", "array", "instance", "map", "wide"] as const;

/** Two graphs that differ in one node at most, which hold `leaves` among others. */
export function nearGraphs(...leaves: unknown[]): fc.Arbitrary<[Graph, Graph]> {
  const nodeIndex = fc.nat(SIZE - 1);
  const leaf = fc.record({ leaf: fc.constantFrom(0, 1, NaN, "a", null, undefined, ...leaves) });
  const key = fc.oneof(
    { weight: 20, arbitrary: fc.constantFrom("a", "b", "0", "1") },
    { weight: 1, arbitrary: fc.constant(MARK) },
  );
  const edge = fc.record({ key, to: fc.oneof(nodeIndex, leaf) });
  const shell = fc.constantFrom(...Object.keys(SHELLS) as Node["shell"][]);
  const node: fc.Arbitrary<Node> = fc.oneof(
    {
      weight: 3,
      arbitrary: fc.record({
        shell: fc.constantFrom(...COMMON),
        edges: fc.array(edge, { minLength: 1, maxLength: 3 }),
      }),
    },
    { weight: 1, arbitrary: fc.record({ shell, edges: fc.constant([]) }) },
  );
  const graph = fc.array(node, { minLength: SIZE, maxLength: SIZE });
  return fc.tuple(graph, nodeIndex, shell, edge, fc.nat(4)).map(
    ([graph, at, shell, edge, change]) => {
      const old = graph[at]!;
      const changed = [
        old,
        { ...old, shell },
        { ...old, edges: [...old.edges, edge] },
        { ...old, edges: old.edges.slice(1) },
        { ...old, edges: old.edges.map((other, i) => i === 0 ? { ...other, to: edge.to } : other) },
      ];
      return [graph, graph.with(at, changed[change]!)];
    },
  );
}

/** Builds the value of a graph. In an array, a name is a stray property, and an index may leave a hole. */
export function buildGraph(graph: Graph): unknown {
  const objects = graph.map(({ shell }) => SHELLS[shell]());
  graph.forEach(({ edges }, i) => {
    const object = objects[i];
    for (const { key, to } of edges) {
      const value = typeof to === "number" ? objects[to] : to.leaf;
      if (object instanceof Map && key !== "b") object.set(key, value);
      else if (object instanceof Set) object.add(value);
      else if (Array.isArray(object) && (key === "a" || key === "0")) object.push(value);
      else object[key] = value;
    }
  });
  return objects[0];
}
