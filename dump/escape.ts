export { escapeInvisible, quote } from "../internal/escape.ts";
