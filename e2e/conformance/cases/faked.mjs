import { fakeTimers } from "./runner.mjs";

export const clock = fakeTimers();
