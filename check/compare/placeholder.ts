import { isMatcher } from "../../internal/matchers.ts";
import { conditionOf } from "../core/where.ts";

/** Whether `value`, inside `want`, stands for other values: a `where` or an asymmetric matcher. */
export function isPlaceholder(value: unknown): boolean {
  return conditionOf(value) !== undefined || isMatcher(value);
}
