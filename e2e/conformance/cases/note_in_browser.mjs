// A page has no files, so its notes go through the runner's output.

export function note(value) {
  console.log(`noted ${JSON.stringify(value)}`);
}
