// A fixture: a temporary directory, an environment variable and a cleanup.

import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { T } from "@wanthave/testing";

/**
 * Puts the application in test mode, and returns a new home directory for it that holds `config`.
 * The test fails if the application leaves its lock file there.
 */
export function appHome(t: T, config: Record<string, unknown>): string {
  t.helper();
  const home = t.tempDir();
  writeFileSync(join(home, "config.json"), JSON.stringify(config));
  t.setenv("APP_MODE", "test");
  // Cleanups run last in, first out, so the directory is still there.
  t.cleanup(() => {
    if (existsSync(join(home, "app.lock"))) t.error("the application did not release app.lock");
  });
  return home;
}
