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

// What a form leaves out because it is nearly always as in a new instance.
const SETTINGS = "cache credentials destination integrity keepalive mode redirect referrer";
const EVENT_STATE = ["target", "currentTarget", "eventPhase", "cancelBubble"];
const UNUSUAL: Record<string, readonly [sample: () => object, keys: string[]] | undefined> = {
  CustomEvent: [() => new Event("a"), EVENT_STATE],
  Event: [() => new Event("a"), EVENT_STATE],
  File: [() => ({}), ["lastModified"]],
  MessageEvent: [() => new MessageEvent("a"), [...EVENT_STATE, "source"]],
  Request: [() => new Request("https://example.com/"), [...SETTINGS.split(" "), "referrerPolicy"]],
  Response: [() => new Response(), ["type", "redirected"]],
};

/**
 * The keys that show an instance of a runtime's class, or `undefined` if it has no common form.
 * `isExact` adds those that set this one apart.
 */
export function hostForm(
  value: object,
  { host }: Profile,
  isExact: boolean,
): readonly string[] | undefined {
  if (host === undefined) return [];
  // Bun's File has no prototype of its own.
  const name = host === "Blob" && value instanceof File ? "File" : host;
  const form = FORMS[name], unusual = isExact ? UNUSUAL[name] : undefined;
  if (unusual === undefined) return form;
  const sample = unusual[0]();
  const keys = unusual[1].filter((key) => Reflect.get(value, key) !== Reflect.get(sample, key));
  const isAborted = name === "Request" && (value as Request).signal.aborted;
  return form!.concat(keys, isAborted ? "signal" : []);
}
