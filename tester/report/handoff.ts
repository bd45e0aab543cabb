// Reports through the public methods of a `T`, so that a spy or a user's own `T` sees the call.
//
// Those methods take only a message. The site and the subject of the report cannot be further
// arguments, since a user's `T` would print or drop them. So they are set aside during that one
// call, and the test's own method picks them up. Released copies of the package use the same keys.

import { shared } from "../../internal/shared.ts";
import type { Notice } from "../../notice/notice.ts";
import type { T } from "../t.ts";
import type { Subject } from "./shown.ts";
import type { Site } from "./site.ts";

/** What the final report needs to know besides the text of a message. */
export interface Context {
  /** Where to place the message. The default is the current call. */
  site?: Site;
  /** What the text was made from, which the report shows in more detail. */
  subject?: Subject;
}

const slot = (key: "blamed" | "subject"): Context => shared(key, () => ({}));

/** Calls `t[method](message)`, and hands `context` to the test that ends up recording it. */
export function reportTo(
  t: T,
  method: "error" | "fatal" | "failNow" | "log" | "skip",
  message: string | Notice | undefined,
  context: Context,
): void {
  const outer = handedOver();
  handOver({ site: context.site ?? outer.site, subject: context.subject ?? outer.subject });
  try {
    if (message === undefined) t[method]();
    else t[method](message);
  } finally {
    handOver(outer);
  }
}

/** The context of the {@linkcode reportTo} call that is under way, if any. */
export function handedOver(): Context {
  return { site: slot("blamed").site, subject: slot("subject").subject };
}

function handOver({ site, subject }: Context): void {
  slot("blamed").site = site;
  slot("subject").subject = subject;
}
