// Each way to install the package, tried from an empty folder with the README's first example.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isSource, libraryFiles } from "../scripts/layout.ts";
import { Project } from "../dev/project.ts";
import { bun, executables, node, oldest, root, run, succeed, tool } from "../dev/runtimes.ts";

const { name, version, exports } = JSON.parse(
  readFileSync(`${root}deno.json`, "utf8"),
);
const readme = readFileSync(`${root}README.md`, "utf8");
const example = /^```ts\n([^]*?)^```/m.exec(readme)![1]!;
const sources = libraryFiles().filter(isSource);

/** The README's example, registered with another runner. */
function exampleFor(module: string): string {
  assert.match(example, /Deno\.test\(/);
  return `import { test } from "${module}";\n${example.replaceAll("Deno.test(", "test(")}`;
}

/** Uses every subpath, and compiles only if the types are there and are not `any`. */
function subpaths(prefix: string): string {
  return `
import * as all from "${prefix}";
import { assert, verify } from "${prefix}/assert";
import { equal } from "${prefix}/check";
import { dump } from "${prefix}/dump";
import { stringify } from "${prefix}/jsontype";
import plugin from "${prefix}/lint";
import { Notice } from "${prefix}/notice";
import { record, Spy, type T } from "${prefix}/tester";

export function rejected(t: T, maybe: string | undefined): void {
  // @ts-expect-error: the types differ
  equal(1, "a");
  // @ts-expect-error: the types differ
  verify(t).equal(1, "a");
  // @ts-expect-error: there is no such expectation
  new Spy(t).expectNothing();
  // @ts-expect-error: there is no such option
  dump(1, { flatt: true });
  // @ts-expect-error: there is no such config
  plugin.configs.strict;
  // @ts-expect-error: the value is narrowed to a string
  assert(t).notNil(maybe).toFixed();
  assert(t, maybe !== undefined);
  maybe.trim();
}

const { failed } = await record((t) => assert(t).equal(1, 2));
const shared = equal(1, 2) instanceof Notice && all.Notice === Notice;
console.log(JSON.stringify([failed, shared, dump([1], { flat: true }), stringify([1])]));
`;
}
const SUBPATHS_OUTPUT = '[true,true,"[1]","[1]"]\n';

function assertClean(files: string[], folder: string): void {
  assert.deepEqual(
    files.filter((file) => /(^|[_/.])test\.|_types\.|testdata/.test(file)),
    [],
  );
  for (const file of files) {
    const text = readFileSync(join(folder, file), "utf8");
    assert.doesNotMatch(
      text,
      /^\/\/# sourceMappingURL=data:|wanthave-pack-|git-clone/m,
      file,
    );
    assert.ok(!text.includes(root), `${file} holds the checkout's path`);
  }
}

function installedFiles(project: Project): string[] {
  const installed = join(project.path, "node_modules", name);
  return readdirSync(installed, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(installed, join(entry.parentPath, entry.name)));
}

function checkContents(project: Project): void {
  const files = installedFiles(project);
  const built = [
    ...sources.map((file) => `dist/${file.slice(0, -3)}.d.ts`),
    ...Object.values<string>(exports).map((file) => `dist/${file.slice(2, -3)}.js`),
  ];
  assert.deepEqual(
    files.sort(),
    ["LICENSE", "README.md", "package.json", ...built].sort(),
  );
  assertClean(files, join(project.path, "node_modules", name));
  const lock = JSON.parse(
    readFileSync(join(project.path, "package-lock.json"), "utf8"),
  );
  assert.deepEqual(Object.keys(lock.packages), ["", `node_modules/${name}`]);
}

/** Runs `tsc --strict`, library declarations included, with the oldest and newest compiler. */
async function compile(
  project: Project,
  files: string[],
  compilerOptions: object,
): Promise<void> {
  const options = {
    strict: true,
    module: "nodenext",
    target: "es2022",
    noEmit: true,
  };
  const config = { files, compilerOptions: { ...options, ...compilerOptions } };
  project.write("tsconfig.json", JSON.stringify(config));
  for (const compiler of [oldest("typescript"), tool("typescript-current")]) {
    await project.succeed([executables.node20, `${compiler}/bin/tsc`]);
  }
}

async function checkNpmInstall(
  project: Project,
  t: Deno.TestContext,
): Promise<void> {
  const onNode = project.write("node.test.ts", exampleFor("node:test"));
  const script = project.write("subpaths.ts", subpaths(name));

  await t.step(
    "holds the declarations, a module for each subpath and nothing else",
    () => checkContents(project),
  );
  await t.step("runs on Node 20", async () => {
    assert.match(
      (await project.succeed(node.test(onNode))).stdout,
      /^ℹ pass [1-9]/m,
    );
  });
  await t.step("runs on the current Node", async () => {
    const command = [
      executables.nodeCurrent,
      "--test",
      "--test-reporter=spec",
      onNode,
    ];
    assert.match((await project.succeed(command)).stdout, /^ℹ pass [1-9]/m);
    assert.equal(
      (await project.succeed([executables.nodeCurrent, script])).stdout,
      SUBPATHS_OUTPUT,
    );
  });
  await t.step("runs on Bun", async () => {
    const file = project.write("bun.test.ts", exampleFor("bun:test"));
    assert.match(
      (await project.succeed(bun.test(file))).output,
      /^ [1-9]\d* pass/m,
    );
  });
  await t.step(
    "runs on Deno, type-checked and with no permission",
    async () => {
      const file = project.write("deno.test.ts", example);
      assert.match(
        (await project.succeed([executables.deno, "test", file])).stdout,
        /^ok \| [1-9]/m,
      );
    },
  );
  await t.step("compiles with no typings of any runtime", async () => {
    await compile(project, ["subpaths.ts"], { types: [] });
  });
  await t.step("compiles with Node's typings and no DOM", async () => {
    project.link("@types/node");
    await compile(project, ["node.test.ts", "subpaths.ts"], {
      types: ["node"],
      lib: ["es2022"],
    });
  });
}

Deno.test("the tarball", async (t) => {
  using project = new Project();
  await project.installTarball();
  await checkNpmInstall(project, t);

  await t.step("installs with bun add", async () => {
    using other = new Project();
    const tarball = readdirSync(project.path).find((file) => file.endsWith(".tgz"))!;
    await other.succeed([
      executables.bun,
      "add",
      "-d",
      join(project.path, tarball),
    ]);
    other.write("example.test.ts", exampleFor("bun:test"));
    assert.match(
      (await other.succeed([executables.bun, "test"])).output,
      /^ [1-9]\d* pass/m,
    );
  });
});

Deno.test("a clone in the imports of deno.json, as the README says", async (t) => {
  const setting = /`("imports": .*?)`/.exec(readme)![1]!;
  using project = new Project();
  project.write("deno.json", `{ ${setting.replace("<clone>/", root)} }`);
  project.write("example_test.ts", example);
  const versions = { oldest: oldest("deno/deno"), current: executables.deno };
  for (const [version, deno] of Object.entries(versions)) {
    await t.step(`runs on the ${version} Deno, type-checked`, async () => {
      assert.match((await project.succeed([deno, "test", "-R"])).stdout, /^ok \| [1-9]/m);
    });
  }
});

Deno.test("a clone in the links of deno.json", async () => {
  using project = new Project();
  project.write("deno.json", JSON.stringify({ links: [root] }));
  project.write("example_test.ts", example);
  assert.match(
    (await project.succeed([executables.deno, "test"])).stdout,
    /^ok \| [1-9]/m,
  );
});

Deno.test("npm install of a git URL gives the same files as the tarball", async () => {
  // A repository of the work tree as it is, so that uncommitted changes are tested too.
  using repository = new Project();
  const listing = await succeed([
    "git",
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  ]);
  for (const file of listing.stdout.split("\0")) {
    if (file && existsSync(root + file)) {
      cpSync(root + file, join(repository.path, file));
    }
  }
  const identity = [
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
  ];
  await repository.succeed(["git", "init", "--quiet"]);
  await repository.succeed(["git", "add", "."]);
  await repository.succeed([
    "git",
    ...identity,
    "commit",
    "--no-gpg-sign",
    "--message=Snapshot",
  ]);

  using project = new Project();
  await project.install(`git+${pathToFileURL(repository.path)}`);
  checkContents(project);
  using fromTarball = new Project();
  await fromTarball.installTarball();
  for (const file of installedFiles(project)) {
    const read = ({ path }: Project) => {
      const text = readFileSync(join(path, "node_modules", name, file), "utf8");
      if (file !== "package.json") return text;
      // The tarball's manifest leaves out what only the build needs.
      const { scripts: _, devDependencies: __, ...manifest } = JSON.parse(text);
      return JSON.stringify(manifest);
    };
    assert.ok(read(project) === read(fromTarball), `${file} differs`);
  }
});

async function publishedFiles(): Promise<string[]> {
  const { output } = await succeed([
    executables.deno,
    "publish",
    "--dry-run",
    "--allow-dirty",
  ]);
  return [...output.matchAll(/^ +(file:\S+) \(/gm)].map(([, url]) =>
    relative(root, fileURLToPath(url!))
  );
}

/** Serves `files` on loopback the way jsr.io serves a package. */
function serveRegistry(files: string[]): Deno.HttpServer<Deno.NetAddr> {
  const bodies = new Map<string, BodyInit>();
  const manifest: Record<string, object> = {};
  for (const file of files) {
    const bytes = Deno.readFileSync(root + file);
    const checksum = `sha256-${createHash("sha256").update(bytes).digest("hex")}`;
    manifest[`/${file}`] = { size: bytes.length, checksum };
    bodies.set(`/${name}/${version}/${file}`, bytes);
  }
  const versions = { [version]: { createdAt: "2020-01-01T00:00:00Z" } };
  bodies.set(
    `/${name}/meta.json`,
    JSON.stringify({ latest: version, versions }),
  );
  bodies.set(
    `/${name}/${version}_meta.json`,
    JSON.stringify({ manifest, exports }),
  );
  return Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    (request) => {
      const body = bodies.get(new URL(request.url).pathname);
      return new Response(body, { status: body === undefined ? 404 : 200 });
    },
  );
}

Deno.test("jsr:@wanthave/testing", async (t) => {
  const files = await publishedFiles();
  await using registry = serveRegistry(files);
  using project = new Project();
  using cache = new Project();
  const env = {
    JSR_URL: `http://127.0.0.1:${registry.addr.port}/`,
    DENO_DIR: cache.path,
  };
  const deno = (...args: string[]) => project.succeed([executables.deno, ...args], env);

  await t.step("holds the source and nothing else", () => {
    assert.deepEqual(
      [...files].sort(),
      ["LICENSE", "README.md", "deno.json", ...sources].sort(),
    );
    assertClean(files, root);
  });
  await t.step("serves every subpath, with types", async () => {
    project.write("subpaths.ts", subpaths(`jsr:${name}`));
    assert.equal(
      (await deno("run", "--check", "subpaths.ts")).stdout,
      SUBPATHS_OUTPUT,
    );
  });
  await t.step(
    "runs after deno add, type-checked and with no permission",
    async () => {
      await deno("add", `jsr:${name}`);
      project.write("example_test.ts", example);
      assert.match(
        (await deno("test", "example_test.ts")).stdout,
        /^ok \| [1-9]/m,
      );
    },
  );
  await t.step(
    "blames the user's line, although the library's frames are URLs",
    async () => {
      project.write(
        "failing_test.ts",
        `import { assert, withT } from "${name}";\n` +
          `Deno.test("fails", withT((t) => {\n  assert(t).equal(1, 2);\n}));\n`,
      );
      const command = [executables.deno, "test", "failing_test.ts"];
      const { code, stdout } = await run(command, { cwd: project.path, env });
      assert.equal(code, 1);
      assert.match(
        stdout,
        /failing_test\.ts:3:13:\n +expected values to be equal:/,
      );
    },
  );
});
