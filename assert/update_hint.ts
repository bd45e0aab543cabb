// Tells the reader of a failure how to update a golden file or an inline want.

import { updateSwitch } from "../internal/host/update_switch.ts";
import type { Notice } from "../notice/mod.ts";
import { addReportDetail } from "../notice/report_detail.ts";

/** The hint in a message, which is the same under every runner. */
export const UPDATE = "run with WANTHAVE_UPDATE=1 (on Deno, with -A), or deno test -A -- --update";

/** Appends the row `update`. In a report it names the command for the runner at hand. */
export function withUpdateHint(notice: Notice): Notice {
  return addReportDetail(notice.append("update", UPDATE), () => {
    if (!notice.message.includes(UPDATE)) return; // The row has been removed.
    const command = updateSwitch()?.command ?? "with WANTHAVE_UPDATE=1";
    return { rows: [{ name: "update", value: `run ${command}` }] };
  });
}
