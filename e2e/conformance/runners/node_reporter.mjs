// For cases that share a process: Node's own spec report, made once for each case, under a line
// that names the case and a line for the verdict of each of its tests.

import { Readable } from "node:stream";
import { spec } from "node:test/reporters";

const render = (events) => Readable.from(events).pipe(new spec());

function verdict({ type, data }) {
  if (data.details?.type === "suite") return "";
  if (type === "test:fail") return "VERDICT failed\n";
  if (type === "test:pass") return data.skip ? "VERDICT skipped\n" : "VERDICT passed\n";
  return "";
}

export default async function* (source) {
  const ofNoCase = [];
  const byCase = new Map();
  let current = ofNoCase;
  for await (const event of source) {
    const { type, data } = event;
    // A subtest's file is the library's, so it goes with the top-level test that started last.
    if (type === "test:start" && data.nesting === 0) {
      const name = /(\w+)\/[\w.]+$/.exec(data.file)[1];
      if (!byCase.has(name)) byCase.set(name, []);
      current = byCase.get(name);
    }
    const isOfTest = ["test:start", "test:pass", "test:fail"].includes(type) ||
      (type === "test:diagnostic" && data.file !== undefined);
    (isOfTest ? current : ofNoCase).push(event);
  }
  yield* render(ofNoCase);
  for (const [name, events] of byCase) {
    yield `CASE ${name}\n${events.map(verdict).join("")}`;
    yield* render(events);
  }
}
