// One spelling for the file of a stack frame, whichever runtime and system printed it.

import { unlessThrows } from "../../try.ts";
import { host } from "../runtime.ts";

/** A path with forward slashes and an upper-case drive letter. Any other URL stays as it is. */
export function framePath(file: string): string {
  const path = /^file:\/\//i.test(file) ? fromUrl(file) : file;
  if (!/^(?:[A-Za-z]:[\\/]|\\\\)/.test(path)) return path;
  return path.replaceAll("\\", "/")
    .replace(/^\/\/\?\/UNC\//, "//").replace(/^\/\/\?\//, "")
    .replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

function fromUrl(url: string): string {
  // A URL with a host names a share: file://server/a is //server/a.
  const path = url.replace(/\?.*/, "").replace(/^file:(?:\/\/(?:localhost)?(?=\/))?/i, "");
  // Deno prints some URLs already decoded, so a "%" may be just that.
  return (unlessThrows(() => decodeURIComponent(path)) ?? path).replace(/^\/(?=[A-Za-z]:\/)/, "");
}

/** `file`, relative to the working directory if it is inside it. */
export function shortPath(file: string): string {
  try {
    const root = host.__vitest_browser_runner__?.config?.root;
    return relativeTo(root ?? (host.Deno ?? host.process)!.cwd!(), file);
  } catch {
    return file; // The working directory has been removed, or there is none.
  }
}

/** `file`, a result of {@linkcode framePath}, relative to `directory` if it is inside it. */
export function relativeTo(directory: string, file: string): string {
  const inside = framePath(directory).replace(/\/?$/, "/");
  const start = file.slice(0, inside.length);
  const onWindows = /^(?:[A-Z]:|\/\/)/.test(inside);
  const hasPrefix = onWindows ? start.toLowerCase() === inside.toLowerCase() : start === inside;
  return hasPrefix ? file.slice(inside.length) : file;
}
