// The parts of Deno, Node, Bun and browsers that the library uses. They are declared here so that
// the package compiles without any runtime's own type definitions.

/** The globals that only some runtimes have. */
export interface Host {
  Deno?: DenoApi;
  Bun?: {
    env: Variables;
    version: string;
    main: string;
    inspect(value: unknown, options?: object): string;
  };
  /** A bundler may define a `process` with little or nothing in it. */
  process?: Partial<Process>;
  MessageChannel?: Modules["node:worker_threads"]["MessageChannel"];
  TextEncoder?: Modules["node:util"]["TextEncoder"];
  TextDecoder?: Modules["node:util"]["TextDecoder"];
  Temporal?: {
    ZonedDateTime: new (instant: bigint, zone: string) => { equals(other: unknown): boolean };
  };
  navigator?: { userAgent?: string };
  location?: { origin: string };
  XMLHttpRequest?: new () => {
    open(method: string, url: string, isAsync: false): void;
    send(): void;
    readonly responseText: string;
  };
  // Test runners define these.
  __vitest_browser_runner__?: { config?: { root: string } };
  __vitest_worker__?: unknown;
  describe?: unknown;
  suite?: unknown;
  after?: unknown;
  suiteTeardown?: unknown;
}

/** Environment variables, in the form of `process.env`. */
export type Variables = Record<string, string | undefined>;

/** Something Deno may refuse: reading or writing a path, or using an environment variable. */
export type Access =
  | { name: "read" | "write"; path?: string | URL }
  | { name: "env"; variable?: string };

/** What `Deno` and `process` have in common. */
export interface Runtime {
  pid: number;
  exitCode?: unknown;
  exit(code?: unknown): never;
  cwd(): string;
  chdir(path: string): void;
}

/** The global `Deno`. */
export interface DenoApi extends Runtime {
  args: string[];
  mainModule: string;
  build: { os: string };
  version: { deno: string };
  internal?: symbol;
  stdout: { isTerminal(): boolean };
  permissions: { querySync(access: Access): { state: string } };
  env: {
    get(key: string): string | undefined;
    set(key: string, value: string): void;
    delete(key: string): void;
  };
  readTextFileSync(path: string): string;
  makeTempDirSync(options: { prefix: string }): string;
  removeSync(path: string, options: { recursive: true }): void;
}

/** Node's `process`, which Deno and Bun have too. */
export interface Process extends Runtime {
  env: Variables;
  platform: string;
  version: string;
  argv: string[];
  execArgv: string[];
  stdout: { isTTY?: boolean };
  stderr: { write(text: string): unknown };
  send?: unknown;
  uptime(): number;
  getBuiltinModule(id: string): unknown;
  emit(event: string, ...args: unknown[]): boolean;
  on(event: string, listener: () => void): Process;
  off(event: string, listener: (message: never) => void): Process;
  listeners(event: string): unknown[];
  prependListener(event: string, listener: (message: never) => void): Process;
}

/** What `stat` tells of a directory entry. */
export interface Stats {
  mode: number;
  mtimeMs: number;
  isFile(): boolean;
  isDirectory(): boolean;
}

/** A value that follows a call through its awaits, timers and callbacks. */
export interface AsyncLocalStorage<Value> {
  run<Result>(value: Value, fn: () => Result): Result;
  getStore(): Value | undefined;
  /** Ends its use. Until then it slows every promise on Node 20. */
  disable(): void;
}

/** A `TextDecoder` for UTF-8. */
export interface Utf8Decoder {
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

/** A console's methods, by name. */
export type ConsoleMethods = Record<string, ((...args: unknown[]) => unknown) | undefined>;

/** What `expect.getState()` tells of the running test, in Jest, Vitest and Bun. */
export interface ExpectState {
  currentTestName?: string;
  currentConcurrentTestName?(): string | undefined;
}

/** The built-in modules, by specifier. */
export interface Modules {
  "bun:test": {
    expect: {
      /** From Bun 1.5. */
      getState?(): ExpectState;
      extend(matchers: object): void;
      /** Added by `askBunMatcher`. */
      wanthaveAsks?(matcher: object): { asymmetricMatch(have: unknown): boolean };
    };
    afterAll(fn: () => unknown): void;
    onTestFinished?(fn: () => unknown): void;
  };
  "node:async_hooks": { AsyncLocalStorage: new <Value>() => AsyncLocalStorage<Value> };
  "node:buffer": {
    Buffer: {
      prototype: object;
      from(buffer: ArrayBuffer): object;
      compare(a: Uint8Array, b: Uint8Array): number;
    };
  };
  "node:console": { Console: new (options: object) => ConsoleMethods };
  "node:events": {
    new (): object;
    on(emitter: object, name: string, options: { signal: object }): unknown;
  };
  "node:fs": {
    accessSync(path: string, mode: number): void;
    chmodSync(path: string, mode: number): void;
    existsSync(path: string): boolean;
    lstatSync(path: string): Stats;
    mkdirSync(path: string, options: { recursive: true }): void;
    mkdtempSync(prefix: string): string;
    readdirSync(path: string): string[];
    readFileSync(path: string): Uint8Array;
    realpathSync: { (path: string): string; native(path: string): string };
    renameSync(from: string, to: string): void;
    rmSync(path: string, options: { recursive: true; force: true; maxRetries: number }): void;
    statSync(path: string): Stats;
    unlinkSync(path: string): void;
    writeFileSync(path: string, bytes: Uint8Array, options: { flag: string }): void;
  };
  "node:inspector": {
    Session: new () => {
      connect(): void;
      disconnect(): void;
      post(method: string, params?: object): void;
      on(
        event: "Debugger.scriptParsed",
        listener: (message: { params: { hash: string; sourceMapURL?: string } }) => void,
      ): void;
    };
  };
  "node:module": {
    syncBuiltinESMExports?(): void;
    createRequire(from: string): (id: string) => unknown;
  };
  "node:os": { tmpdir(): string };
  "node:path": {
    sep: string;
    basename(path: string): string;
    dirname(path: string): string;
    join(...parts: string[]): string;
    resolve(...parts: string[]): string;
  };
  "node:perf_hooks": { performance: { timeOrigin: number; now(): number } };
  "node:process": Process;
  "node:url": { fileURLToPath(url: string): string };
  "node:timers": {
    setTimeout(fn: () => void, ms: number): { unref(): unknown };
    clearTimeout(timer: unknown): void;
  };
  "node:test": { test(name: string, fn: () => void): void; getTestContext?(): unknown };
  "node:util": {
    TextEncoder: new () => { encode(text: string): Uint8Array };
    TextDecoder: new (label: string, options?: object) => Utf8Decoder;
    inspect(value: unknown, options: object): string;
    isDeepStrictEqual(a: unknown, b: unknown): boolean;
    types: { isProxy(value: unknown): boolean };
  };
  "node:vm": {
    createContext<Globals>(globals: Globals): Globals;
    runInThisContext<Value>(
      code: string,
      options?: { filename: string; lineOffset: number },
    ): Value;
    Script: new (code: string, options: { filename: string }) => {
      runInContext(context: object, options: { timeout: number }): void;
    };
  };
  "node:worker_threads": {
    isMainThread: boolean;
    MessageChannel: new () => Record<"port1" | "port2", { onmessage: unknown; close(): void }>;
  };
}
