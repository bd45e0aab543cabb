import { mock, spyOn, test } from "bun:test";
import { exercise } from "./cases.mjs";

const clear = (mock) => mock.mockClear();

test("a function", () => exercise((object, name) => object[name] = mock(), clear));
test("a method", () => exercise((object, name) => spyOn(object, name), clear));
