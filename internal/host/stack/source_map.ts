// A browser leaves a stack as the engine wrote it, with the positions of compiled code. The module
// that a development server such as Vite's sent has its source map inline.

import type { Host } from "../api.ts";
import { host } from "../runtime.ts";
import { utf8Decoder } from "../utf8.ts";

/** A place in a file, counted from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

interface SourceMap {
  readonly mappings: string;
  readonly sources: readonly string[];
  readonly sourcesContent?: readonly string[];
}

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

const maps = new Map<string, SourceMap | undefined>();

/** In a browser, where the page came from. */
export function pageOrigin(global: Host = host): string | undefined {
  const { location, XMLHttpRequest } = global;
  return XMLHttpRequest && location?.origin;
}

/** For a module of this page's own server: its path, its source, and where `at` is in that. */
export function served(
  url: string,
  at: Position,
  global: Host = host,
): Position & { file: string; source?: string } | undefined {
  const origin = pageOrigin(global);
  if (origin === undefined || !url.startsWith(`${origin}/`)) return;
  if (!maps.has(url)) maps.set(url, load(global, url));
  const map = maps.get(url);
  const { line, column } = (map && original(map.mappings, at)) ?? at;
  const file = decodeURI(url.slice(origin.length).replace(/^\/@fs(?=\/)|\?.*/g, ""));
  return { file, line, column, source: map?.sourcesContent?.[0] };
}

function load(global: Host, url: string): SourceMap | undefined {
  try {
    const request = new global.XMLHttpRequest!();
    request.open("GET", url, false);
    request.send();
    const map = inlineMap(/sourceMappingURL=(data:\S+)\s*$/.exec(request.responseText)![1]!);
    return map.sources.length === 1 ? map : undefined;
  } catch {
    return; // The compiled position is then all there is.
  }
}

/** The source map in a `data:` URL. Throws if there is none. */
export function inlineMap(url: string): SourceMap {
  const encoded = /^data:[^,]*;base64,(.+)/.exec(url)![1]!;
  return JSON.parse(utf8Decoder().decode(Uint8Array.from(atob(encoded), (c) => c.charCodeAt(0))));
}

/** The source position of the last segment that starts at or before `at` on its line. */
function original(mappings: string, at: Position): Position | undefined {
  let line = 1, column = 1, found: Position | undefined;
  for (const [index, segments] of mappings.split(";", at.line).entries()) {
    let start = 1;
    for (const fields of segments.split(",").map(decode)) {
      start += fields[0] ?? 0;
      if (fields.length < 4) continue;
      line += fields[2]!;
      column += fields[3]!;
      if (index === at.line - 1 && (start <= at.column || !found)) found = { line, column };
    }
  }
  return found;
}

/** Base64 VLQ: five bits to a digit, the sixth for "more follow", and the sign in the lowest. */
function decode(segment: string): number[] {
  const numbers: number[] = [];
  let value = 0, shift = 0;
  for (const char of segment) {
    const digit = DIGITS.indexOf(char);
    value |= (digit & 31) << shift;
    shift += 5;
    if (digit & 32) continue;
    numbers.push(value & 1 ? -(value >> 1) : value >> 1);
    value = shift = 0;
  }
  return numbers;
}
