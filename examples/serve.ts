// An async fixture: an HTTP server on loopback that lives as long as the test.

import type { T } from "@wanthave/testing";

/** Starts a server and returns its URL. The test stops unless `/health` answers well. */
export async function serve(t: T, handler: (request: Request) => Response): Promise<URL> {
  t.helper();
  const options = { hostname: "127.0.0.1", port: 0, signal: t.signal(), onListen() {} };
  const server = Deno.serve(options, handler);
  // The signal aborts just before the cleanups run, so this only waits for the server to close.
  t.cleanup(() => server.finished);

  const url = new URL(`http://127.0.0.1:${server.addr.port}/`);
  const health = await fetch(new URL("health", url));
  await health.body?.cancel();
  if (!health.ok) t.fatalf("the server is not healthy: GET /health gave %d", health.status);
  return url;
}
