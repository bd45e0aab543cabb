import { builtin } from "./builtin.ts";

/** A value that follows a call through its awaits, timers and callbacks. */
export interface AsyncContext<Value> {
  run<Result>(value: Value, fn: () => Result): Result;
  getStore(): Value | undefined;
  /** Ends its use. Until then it slows every promise on Node 20. */
  disable(): void;
}

/** Makes a context that holds nothing outside its `run`. */
export function createContext<Value>(): AsyncContext<Value> {
  type Hooks = { AsyncLocalStorage: new () => AsyncContext<Value> };
  return new (builtin<Hooks>("node:async_hooks").AsyncLocalStorage)();
}
