import { assert, Spy, withT } from "@wanthave/testing";
import { serve } from "./serve.ts";

Deno.test(
  "serve answers until its test ends",
  withT(async (t) => {
    const spy = new Spy(t).expectCleanups(1).close();
    const url = await serve(spy, () => new Response("hello"));

    const response = await fetch(url);
    assert(t).status(200, response);
    assert(t).equal("hello", await response.text());

    await spy.finish();
    await assert(t).rejects(TypeError, fetch(url));
  }),
);

Deno.test(
  "serve stops the test when the server is not healthy",
  withT(async (t) => {
    const spy = new Spy(t)
      .expectCleanups(1)
      .expectFatal()
      .expectLogEqual("the server is not healthy: GET /health gave 503")
      .close();

    const url = await spy.capture(() => serve(spy, () => new Response(null, { status: 503 })));

    assert(t).nil(url);
  }),
);
