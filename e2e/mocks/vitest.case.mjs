import { test, vi } from "vitest";
import { exercise } from "./cases.mjs";

const clear = (mock) => mock.mockClear();

test("a function", () => exercise((object, name) => object[name] = vi.fn(), clear));
test("a method", () => exercise((object, name) => vi.spyOn(object, name), clear));
