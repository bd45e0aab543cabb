// Whether the person who runs the tests sees colour. Asking needs no permission.

import { unlessThrows } from "../../try.ts";
import type { DenoApi, Host } from "../api.ts";
import { host } from "../runtime.ts";

/** Whether a report is to have colour: on a terminal or under `FORCE_COLOR`, never `NO_COLOR`. */
export function wantsColour(global: Host = host): boolean {
  const { Deno, process } = global;
  if (variable(global, "NO_COLOR")) return false;
  const forced = variable(global, "FORCE_COLOR");
  if (forced !== undefined) return forced !== "0" && forced !== "false";
  if (Deno) return Deno.stdout.isTerminal() || consoleHasColour(Deno);
  // Vitest's workers write to a pipe, and get FORCE_TTY if the runner is on a terminal.
  const isTerminal = process?.stdout?.isTTY === true || process?.env?.FORCE_TTY === "true";
  return isTerminal && process?.env?.TERM !== "dumb";
}

// `deno test` replaces stdout with a pipe. Only its console knows if the original was a terminal.
function consoleHasColour(Deno: DenoApi): boolean {
  let text = "";
  try {
    const { Console } = Reflect.get(Deno, Deno.internal!);
    new Console((part: string) => text += part).log(0);
  } catch {
    // This Deno keeps its console elsewhere, and the report is plain.
  }
  return text.includes("\x1b[");
}

// Deno allows reading these two without permission, though `querySync` does not say so.
function variable({ Deno, process }: Host, key: "NO_COLOR" | "FORCE_COLOR"): string | undefined {
  return unlessThrows(() => Deno ? Deno.env.get(key) : process?.env?.[key]);
}
