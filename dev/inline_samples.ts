// A value for every form that an update writes into `inline()`. assert/inline/testdata has the text
// of each, and the end-to-end test has them written, formatted and type-checked.

import { Buffer } from "node:buffer";

interface Order {
  state: "open" | "paid";
  pair: [number, string];
  lines: { sku: string; note?: string | null }[];
  tags: Set<"new" | "gift">;
  none: Set<string>;
  byName: Map<string, { n: number } | string>;
}

const order: Order = {
  state: "paid",
  pair: [1, "a"],
  lines: [{ sku: "a-long-name-for-an-article" }, {
    sku: "another-long-name-for-one",
    note: null,
  }],
  tags: new Set(["gift"]),
  none: new Set(),
  byName: new Map<string, { n: number } | string>([["a", { n: 1 }], ["b", "x"]]),
};

export const samples = {
  constants: [true, false, null, undefined],
  numbers: [0, -0, -1.5, 1e21, 1e-7, NaN, Infinity, -Infinity],
  bigints: [0n, -12345678901234567890n],
  strings: ["", "é😀", 'a "b"', "it's", `"'"'\\`, "line\n"],
  invisible: "\t\r\0\u2028\ufeff\ud800e\u0301",
  lines: "first\n  `${second}` \\ \r\n\nends in a space \n",
  nestedLines: { text: "one\ntwo", more: ["three\nfour"] },
  keys: { a: 1, "b-c": 2, 3: 3, "": 4, ["__proto__"]: 5 },
  empty: [{}, [], new Map(), new Set(), new Uint8Array()],
  dates: [new Date(Date.UTC(2025, 0, 2)), new Date(NaN)],
  regexps: [/a\/[b"]+/gi, new RegExp("é", "u")],
  url: new URL("https://example.com/a b?c=1#d"),
  map: new Map([["a", 1], ["b", 2]]),
  set: new Set([1, "a", [2]]),
  bytes: Uint8Array.from({ length: 40 }, (_, i) => i * 6),
  buffers: [Buffer.from("hi"), new Uint8Array([1, 2]).buffer],
  typedArrays: [new Float64Array([0.5, NaN]), new BigInt64Array([-1n])],
  order,
};
