// What a golden file holds for a value, and how a file differs from that. Users keep these files
// for years, so the form must not change:
//
// - bytes are stored and compared as they are;
// - text is stored as UTF-8 with nothing added, so a final newline is content;
// - any other value is stored as its whole dump and one newline, which may be missing.

import { ignoreRejection, refuse } from "../../check/core/arguments.ts";
import { failure, misuse } from "../../check/core/failure.ts";
import type { Result } from "../../check/core/options.ts";
import { conditionOf } from "../../check/core/where.ts";
import { readableDiff } from "../../dump/diff.ts";
import { render } from "../../dump/dump.ts";
import type { Manner } from "../../dump/printer.ts";
import type { Masking } from "../../dump/masking.ts";
import { commonEnds } from "../../internal/align.ts";
import { asBytes, decodeText } from "../../internal/decode.ts";
import { sameBytes } from "../../internal/host/bytes.ts";
import { encodeUtf8, utf8Decoder } from "../../internal/host/utf8.ts";
import { Notice } from "../../notice/mod.ts";
import { earlierManner } from "./earlier_form.ts";
import { masked, scrubbed, unmatched } from "./masks/masked.ts";
import { type GoldenOptions, refuseOptions } from "./options.ts";

/** What a golden file should hold. */
export interface Content {
  /** `exact text` would not survive the cleaning of a file: it has CRLF or a byte-order mark. */
  readonly form: "bytes" | "text" | "exact text" | "dump";
  readonly bytes: Uint8Array;
  readonly text?: string;
  /** Whether a dump that differs from `text` is what an earlier release wrote for the value. */
  readonly isEarlierForm?: (stored: string) => boolean;
}

const HEADER = "expected the golden file to match";
const BYTES_SHOWN = 16;

const EXACT: Manner = {
  exact: true,
  instead: (value, out) => conditionOf(value) && out.omit("", "a where stands for many values"),
};

const TODAY = (masking?: Masking): Manner => ({ masking });

/** The content for `have`, or a misuse if no file could tell it from a different value. */
export function contentOf(have: unknown, options: GoldenOptions = {}): Content | Notice {
  ignoreRejection(have);
  const wrong = refuseOptions(options);
  if (wrong) return wrong;
  const { mask = [], scrub = [] } = options, bytes = asBytes(have);
  if (mask.length > 0 && (bytes || typeof have === "string")) return unmatched(mask[0]!);
  if (bytes && scrub.length > 0) return misuse("bytes cannot be scrubbed: decode them first");
  if (bytes) return { form: "bytes", bytes };
  if (typeof have === "string") {
    const plain = encode("text", have);
    if (plain instanceof Notice || scrub.length === 0) return plain;
    return encode("text", scrubbed(have, options));
  }
  if (typeof have === "function") {
    return refuse("a golden file cannot hold a function", have, undefined);
  }
  const content = dumpContent(have, options, TODAY);
  if (content instanceof Notice) return content;
  const dumpsAs = (text: string, manner = TODAY): boolean => {
    const again = dumpContent(have, options, manner);
    return !(again instanceof Notice) && (again.text === text || again.text === `${text}\n`);
  };
  // Reading a value can change it, as it does a one-time iterator, so it must still be the same.
  const isEarlierForm = (stored: string) =>
    dumpsAs(stored, (masking) => earlierManner(stored, masking)) && dumpsAs(content.text!);
  return { ...content, isEarlierForm };
}

function dumpContent(
  have: unknown,
  options: GoldenOptions,
  manner: (masking?: Masking) => Manner,
): Content | Notice {
  const { mask = [], scrub = [], sortKeys } = options;
  const write = (masking?: Masking) =>
    render(have, { maxDepth: Infinity, maxLength: Infinity, sortKeys }, {
      ...EXACT,
      ...manner(masking),
    });
  const rendering = mask.length + scrub.length > 0 ? masked(have, options, write) : write();
  if (rendering instanceof Notice) return rendering;
  const { text, omission } = rendering;
  if (omission === undefined) return encode("dump", `${text}\n`);
  return refuse(`a golden file cannot hold the whole value: ${omission}`, have, undefined);
}

function encode(form: "text" | "dump", text: string): Content | Notice {
  const lone = text.search(/\p{Surrogate}/u);
  if (lone >= 0) {
    return misuse(`UTF-8 cannot hold the lone surrogate at index ${lone}; pass [text] to dump it`);
  }
  const bytes = encodeUtf8(text);
  return { form: decodeText(bytes).text === text ? form : "exact text", bytes, text };
}

/** How a file's bytes differ from `content`, if they do. */
export function differenceFrom(file: Uint8Array, content: Content): Result {
  const { form, bytes, text } = content;
  if (sameBytes(file, bytes)) return;
  if (form === "bytes") return bytesDifference(file, bytes);
  if (form === "exact text") {
    return bytesDifference(file, bytes)
      .append("note", "text with CRLF, a byte-order mark or NULs is compared byte for byte");
  }
  const { text: want, problem } = decodeText(file);
  if (want === undefined) return misuse(`the golden file cannot be decoded: ${problem}`);
  if (want === text || (form === "dump" && `${want}\n` === text)) return;
  if (content.isEarlierForm?.(want)) return;
  return failure(HEADER).append("diff", readableDiff(want, text!));
}

function bytesDifference(want: Uint8Array, have: Uint8Array): Notice {
  const notice = failure(HEADER);
  const [wantText, haveText] = [want, have].map(plainText);
  if (wantText !== undefined && haveText !== undefined) {
    return notice.append("diff", readableDiff(wantText, haveText));
  }
  const [offset] = commonEnds(want, have);
  return notice.append("offset", offset).want(hex(want, offset)).have(hex(have, offset))
    .append("want len", want.length).append("have len", have.length);
}

/** The bytes as text with nothing cleaned away, if they are text. */
function plainText(bytes: Uint8Array): string | undefined {
  const text = utf8Decoder({ ignoreBOM: true }).decode(bytes);
  return text.includes("\ufffd") || text.includes("\0") ? undefined : text;
}

function hex(bytes: Uint8Array, offset: number): string {
  const shown = bytes.subarray(offset, offset + BYTES_SHOWN);
  const digits = Array.from(shown, (byte) => byte.toString(16).padStart(2, "0"));
  return [...digits, offset + BYTES_SHOWN < bytes.length ? "…" : "<end>"].join(" ");
}
