const assert = require("node:assert/strict");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { after, test } = require("node:test");
const { findLauncher } = require("../launcher");

const root = fs.mkdtempSync(path.join(os.tmpdir(), "chip8 launcher "));
after(() => fs.rmSync(root, { recursive: true }));

function program(name) {
  const file = path.join(root, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, "", { mode: 0o755 });
  return file;
}

const launcher = program("bin/chip8");
const java = program("jdk/bin/java");
const jar = program("chip8.jar");
const consoleLauncher = program("chip8/chip8-console.exe");
const PATH = [root, path.dirname(launcher)].join(path.delimiter);

test("finds chip8 on PATH, past a folder of that name", () => {
  assert.deepEqual(findLauncher("", { PATH }, "linux"), { command: launcher, args: [] });
});

test("the setting beats PATH, and may be in quotes", () => {
  const other = program("other/chip8");
  assert.equal(findLauncher(` "${other}" `, { PATH }, "linux").command, other);
});

test("runs a jar with the Java of PATH or of JAVA_HOME", () => {
  for (const env of [{ PATH: path.dirname(java) }, { JAVA_HOME: path.join(root, "jdk") }]) {
    assert.deepEqual(findLauncher(jar, env, "linux"), { command: java, args: ["-jar", jar] });
  }
});

test("takes the console launcher on Windows", () => {
  assert.equal(findLauncher("", { LOCALAPPDATA: root }, "win32").command, consoleLauncher);
  assert.equal(findLauncher(program("chip8/chip8.exe"), {}, "win32").command, consoleLauncher);
});

test("says what to do when something is missing", () => {
  assert.throws(() => findLauncher("", {}, "linux"), /Install it, or set chip8\.path/);
  assert.throws(() => findLauncher(path.join(root, "gone.jar"), { PATH }, "linux"), /gone\.jar is not a program/);
  assert.throws(() => findLauncher(jar, {}, "linux"), /needs Java 17/);
});
