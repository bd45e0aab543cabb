import { defineRule, type Rule } from "./rule.ts";
import { droppedChecks } from "./rules/dropped_check.ts";
import { missingAwaits } from "./rules/missing_await.ts";
import { missingHelpers } from "./rules/missing_helper.ts";
import { outerTs } from "./rules/outer_t.ts";
import { swappedArguments } from "./rules/swapped_arguments.ts";
import { unclosedSpies } from "./rules/unclosed_spy.ts";
import { vacuousTests } from "./rules/vacuous.ts";

/** The plugin, with the fields that each of the three linters looks for. */
export interface Plugin {
  /** What `deno lint` puts before the name of a rule. */
  readonly name: string;
  /** The same, for oxlint. */
  readonly meta: { name: string };
  /** The rules by name. */
  readonly rules: Record<string, Rule>;
  /** For ESLint: `recommended` makes every rule an error. */
  readonly configs: {
    recommended: { name: string; plugins: Record<string, Plugin>; rules: Record<string, "error"> };
  };
}

const name = "wanthave";

/** The plugin. Its rules are named `wanthave/no-dropped-check` and so on. */
const plugin: Plugin = {
  name,
  meta: { name },
  rules: {
    "no-dropped-check": defineRule("The result of a check is used", droppedChecks),
    "no-swapped-arguments": defineRule("The expected value comes first", swappedArguments),
    "no-missing-helper": defineRule("A function that can fail a T calls helper()", missingHelpers),
    "no-missing-await": defineRule("What is async is awaited", missingAwaits, { fixable: "code" }),
    "no-outer-t": defineRule("A subtest, an attempt or a stage uses its own T", outerTs),
    "no-vacuous-test": defineRule("An attempt or a search can fail", vacuousTests),
    "no-unclosed-spy": defineRule("A spy is closed", unclosedSpies),
  },
  get configs(): Plugin["configs"] {
    const rules = Object.keys(plugin.rules).map((rule) => [`${name}/${rule}`, "error" as const]);
    return {
      recommended: {
        name: `${name}/recommended`,
        plugins: { [name]: plugin },
        rules: Object.fromEntries(rules),
      },
    };
  },
};

export default plugin;
