// The search for Java, among stand-ins that only print a version.
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, relative } from "node:path";
import { after, test } from "node:test";
import { findJava } from "../src/java";

const folder = mkdtempSync(join(tmpdir(), "i750 java-"));
after(() => {
  rmSync(folder, { recursive: true });
});

function installed(name: string, script: string): { home: string; bin: string; java: string } {
  const home = join(folder, name);
  const bin = join(home, "bin");
  mkdirSync(bin, { recursive: true });
  writeFileSync(join(bin, "java"), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return { home, bin, java: join(bin, "java") };
}

const eight = installed("8", `echo 'java version "1.8.0_402"' >&2`);
const recent = installed("25", `echo 'Picked up JAVA_TOOL_OPTIONS: -Xmx1g' >&2; echo 'openjdk version "25-ea" 2025-09-16' >&2`);
const broken = installed("broken", "exit 1");

async function problem(setting: string, environment: NodeJS.ProcessEnv): Promise<string> {
  const search = await findJava(setting, environment);
  assert.ok("problem" in search);
  assert.match(search.problem, /Java 17 or later.*i750\.java\.path/);
  return search.problem;
}

void test("takes the program, its folder or its home from the setting", async () => {
  for (const setting of [recent.java, recent.bin, recent.home, ` "${recent.home}" `]) {
    assert.deepEqual(await findJava(setting, {}), { java: recent.java });
  }
});

void test("passes over a Java that is too old or broken", async () => {
  const environment = { JAVA_HOME: eight.home, PATH: broken.bin + delimiter + recent.bin };
  assert.deepEqual(await findJava("", environment), { java: recent.java });
});

void test("says what it found instead", async () => {
  assert.match(await problem("", {}), /none in JAVA_HOME or on PATH/);
  assert.match(await problem("", { PATH: eight.bin }), /java is Java 8\./);
  assert.match(await problem(broken.home, {}), /does not run as Java/);
  assert.match(await problem(join(folder, "gone"), { PATH: recent.bin }), /none at .*gone/);
});

void test("takes no program from a relative path", async () => {
  await problem("", { PATH: relative(".", recent.bin) });
});
