import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import fc from "fast-check";
import { test } from "../dev/test.ts";
import { asBytes, cleanText, decodeText } from "./decode.ts";

const utf8 = (text: string) => Buffer.from(text);
const little = (text: string) => Buffer.from(text, "utf16le");
const big = (text: string) => little(text).swap16();

test("cleanText drops one leading mark and CRLF, and nothing else", () => {
  assert.equal(cleanText("\ufeff\ufeffa\r\nb\rc\r\n"), "\ufeffa\nb\rc\n");
  assert.deepEqual(decodeText("\ufeffa\r\n"), { text: "a\n" });
});

test("decodeText reads every encoding, with and without a mark", () => {
  for (const encode of [utf8, little, big]) {
    for (const text of ["", "1", "a\nż 😀\n", '"日本語のテキスト"', "привет, é", "\ufffd \ufffd"]) {
      for (const mark of ["", "\ufeff"]) {
        assert.deepEqual(decodeText(encode(mark + text.replaceAll("\n", "\r\n"))), { text });
      }
    }
  }
});

test("decodeText round-trips any marked text", () => {
  const texts = fc.string({ unit: "binary" }).filter((text) => !/^\0|\r\n/.test(text));
  fc.assert(
    fc.property(texts, fc.constantFrom(utf8, little, big), (text, encode) => {
      assert.deepEqual(decodeText(encode("\ufeff" + text)), { text });
    }),
    { seed: 1 },
  );
});

test("decodeText does not take UTF-8 with zeros for UTF-16", () => {
  for (const text of ["abc\0defgh\0", "a\0\0b", "\0\0", "a\0b", "\x01\0\x02\0", "a\0bc"]) {
    assert.deepEqual(decodeText(utf8(text)), { text });
  }
  assert.deepEqual(decodeText(utf8("\ufeffa\0b")), { text: "a\0b" });
});

test("decodeText says which byte cannot be decoded", () => {
  const problem = (...bytes: number[]) => decodeText(Uint8Array.from(bytes)).problem;
  assert.equal(problem(0x61, 0xe9, 0x62), "invalid UTF-8 at byte 1 (0xe9)");
  assert.equal(problem(...utf8("\ufeffż\ufffd"), 0xff), "invalid UTF-8 at byte 8 (0xff)");
  assert.equal(problem(0xef, 0xbf), "invalid UTF-8 at byte 0 (0xef)");
  assert.equal(problem(0x89, 0, 1, 0), "invalid UTF-8 at byte 0 (0x89)");
  assert.equal(problem(0x61, 0, 0x61, 0xd8), "invalid UTF-8 at byte 3 (0xd8)");
  assert.equal(problem(0xff, 0xfe, 0x61), "invalid UTF-16LE at byte 2 (half a code unit)");
  assert.equal(problem(...big("\ufeffa\ud800")), "invalid UTF-16BE at byte 4 (a lone surrogate)");
  assert.equal(problem(0xff, 0xfe, 0, 0), "UTF-32 is not supported");
  assert.equal(problem(0, 0, 0xfe, 0xff), "UTF-32 is not supported");
});

test("asBytes views buffers and windows on them, and nothing else", () => {
  const { buffer } = Uint8Array.of(1, 2, 3);
  assert.deepEqual(asBytes(buffer), Uint8Array.of(1, 2, 3));
  assert.deepEqual(asBytes(new DataView(buffer, 1, 1)), Uint8Array.of(2));
  assert.equal(asBytes([1]), undefined);
});
