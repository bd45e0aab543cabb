// Preloaded into a test file that runs on instrumented code: saves which mutants it reached.

globalThis.addEventListener("unload", () => {
  const reached = Object.keys(globalThis.__stryker__?.mutantCoverage?.static ?? {});
  Deno.writeTextFileSync("reached.json", JSON.stringify(reached));
});
