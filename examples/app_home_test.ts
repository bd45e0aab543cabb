import { assert, record, Spy, withT } from "@wanthave/testing";
import { appHome } from "./app_home.ts";

Deno.test(
  "appHome writes the configuration and sets the mode",
  withT((t) => {
    const home = appHome(t, { port: 8080 });
    assert(t).equal("test", Deno.env.get("APP_MODE"));
    assert(t).json('{ "port": 8080 }', Deno.readTextFileSync(`${home}/config.json`));
  }),
);

Deno.test(
  "appHome leaves nothing behind",
  withT(async (t) => {
    const before = Deno.env.get("APP_MODE");
    let home = "";
    const { failed } = await record((t) => home = appHome(t, {}));
    assert(t).false(failed);
    assert(t).noDirExist(home);
    assert(t).equal(before, Deno.env.get("APP_MODE"));
  }),
);

Deno.test(
  "appHome reports a lock that is still held",
  withT(async (t) => {
    const spy = new Spy(t)
      .expectTempDir(1)
      .expectSetenv("APP_MODE", "test")
      .expectCleanups(1)
      .expectError()
      .expectLogEqual("the application did not release app.lock")
      .close();

    Deno.writeTextFileSync(`${appHome(spy, {})}/app.lock`, "");

    assert(t).false(spy.failed());
    await spy.finish(); // Runs the helper's cleanup.
    assert(t).true(spy.failed());
  }),
);
