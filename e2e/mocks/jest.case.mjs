import { jest, test } from "@jest/globals";
import { exercise } from "./cases.mjs";

const clear = (mock) => mock.mockClear();

test("a function", () => exercise((object, name) => object[name] = jest.fn(), clear));
test("a method", () => exercise((object, name) => jest.spyOn(object, name), clear));
