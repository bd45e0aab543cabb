// Prints how many rows hold for the `expect` of Jest or of Vitest, which cannot share a process.

import process from "node:process";
import { tryDifferences, tryMatchers } from "./rows.mjs";

const isJest = process.argv[2] === "jest";
const { expect, vi } = await import(isJest ? "expect" : "vitest");
const { fn } = vi ?? await import("jest-mock");

const counts = [
  await tryMatchers(0, { expect }, fn),
  await tryMatchers(0, { expect }, fn, "Counting assertions"),
  await tryDifferences(expect),
];
console.log(counts.join(" "));
