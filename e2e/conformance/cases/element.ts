/** @jest-environment jsdom */

import { must } from "@wanthave/testing";
import { test } from "./runner.mjs";

test("shows the element whose property differs", () => {
  document.body.innerHTML = '<button type="submit">Pay</button>';
  must.subset({ disabled: true }, document.querySelector("button"));
});
