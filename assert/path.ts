import { pathOfUrl } from "../internal/host/files.ts";
import { kindOf } from "../internal/kind.ts";

/** The path that a string or a `file:` URL names, or `undefined` if it names none. */
export function toPath(given: unknown): string | undefined {
  const text = kindOf(given) === "url" ? String(given) : given;
  if (typeof text !== "string" || text === "" || text.includes("\0")) return;
  if (text === given && !/^[a-z]{2,}:\/\//i.test(text)) return text;
  // A file has no query or fragment. Dropping them would cut `a?.txt` and `case#1.txt` short.
  return pathOfUrl(text.replace(/[?#]/g, encodeURIComponent));
}
