// Reads a copy of a response's body, so that the body itself stays readable.

import { Deadline, LATE } from "../../internal/deadline.ts";
import { utf8Decoder } from "../../internal/host/utf8.ts";

/** As much of a body as could be read. */
export interface Body {
  readonly text: string;
  /**
   * Why it is not whole: it had been read, took too long, was too large, ended in an error, or was
   * not kept by supertest.
   */
  readonly problem?: "used" | "late" | "long" | "broken" | "dropped";
  readonly error?: unknown;
}

interface Copy {
  readonly body?: Partial<ReadableStream<Uint8Array>> | null;
  text(): Promise<string>;
}

// When a clone is collected, some versions of Node (22.14 for one) cancel the body of its original.
const copies = new WeakMap<object, Copy[]>();

/** Reads for at most `milliseconds`, and stops once it has more than `maxBytes`. */
export async function readBody(
  response: { clone(): unknown },
  milliseconds: number,
  maxBytes: number,
): Promise<Body> {
  let copy: Copy;
  try {
    copy = response.clone() as Copy;
  } catch {
    return { text: "", problem: "used" };
  }
  copies.set(response, [...copies.get(response) ?? [], copy]);
  const deadline = new Deadline(milliseconds);
  const reader = copy.body?.getReader?.();
  const read = { text: "" };
  try {
    const work = reader ? drain(reader, read, deadline, maxBytes) : copy.text().then(whole);
    const body = await deadline.race(work);
    return body === LATE ? { text: read.text, problem: "late" } : body;
  } catch (error) {
    return { text: read.text, problem: "broken", error };
  } finally {
    deadline.stop();
    // Not awaited: a copy's cancellation ends only with that of the original.
    reader?.cancel().catch(() => {});
  }
}

function whole(text: string): Body {
  return { text };
}

async function drain(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  read: { text: string },
  deadline: Deadline,
  maxBytes: number,
): Promise<Body> {
  const decoder = utf8Decoder();
  // A source that is always ready never lets a timer fire, so the clock is read here too. After
  // the deadline a few more reads are allowed, for a body that has arrived and is only buffered.
  for (let bytes = 0, extraReads = 100; extraReads > 0; extraReads -= Number(deadline.passed)) {
    const { done, value } = await reader.read();
    if (done) return whole(read.text + decoder.decode());
    read.text += decoder.decode(value, { stream: true });
    if ((bytes += value.byteLength) > maxBytes) return { text: read.text, problem: "long" };
  }
  return { text: read.text, problem: "late" };
}
