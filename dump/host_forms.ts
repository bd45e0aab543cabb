// Runtimes differ in what their own classes expose, and in what order, so a dump shows only what
// all of them have. A subclass has the form of the runtime's class that it extends.

import type { Profile } from "../internal/exposure.ts";

const EVENT = ["type", "bubbles", "cancelable", "composed", "defaultPrevented", "isTrusted"];

const FORMS: Record<string, string[] | undefined> = {
  AbortController: ["signal"],
  AbortSignal: ["aborted", "reason"],
  Blob: ["size", "type"],
  CustomEvent: [...EVENT, "detail"],
  Event: EVENT,
  EventTarget: [],
  File: ["name", "size", "type"],
  MessageEvent: [...EVENT, "data", "origin", "lastEventId", "ports"],
  Request: ["method", "url", "headers", "body"],
  Response: ["status", "statusText", "url", "headers", "body"],
};

/** The keys that show an instance of a runtime's class, or `undefined` if it has no common form. */
export function hostForm(value: object, { host }: Profile): readonly string[] | undefined {
  if (host === undefined) return [];
  // Bun's File has no prototype of its own.
  return FORMS[host === "Blob" && value instanceof File ? "File" : host];
}
