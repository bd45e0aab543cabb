import { expect } from "@std/expect";
import { tryMatchers } from "../values/matcher_cases.mjs";

Deno.test("the asymmetric matchers of @std/expect decide", () => tryMatchers(expect));
