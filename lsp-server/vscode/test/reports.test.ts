// What the real command prints and writes, as the extension reads it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import manifest from "../package.json";
import { readOutcomes } from "../src/reports";
import { i750, scratch } from "./packaged";

function problems(printed: string): (string | undefined)[][] {
  return printed.split("\n").flatMap((line) =>
    manifest.contributes.problemMatchers.flatMap(({ pattern }) => {
      const match = new RegExp(pattern.regexp).exec(line);
      return match ? [[pattern.file, pattern.line, pattern.severity, pattern.code].map((group) => match[group ?? -1])] : [];
    }),
  );
}

void test("the problem matchers find errors and warnings, and nothing in excerpts or notes", () => {
  const macro = ".macro bad\nr1 = r99 ; x.uc:1:1: error: not this\n.endm\nbad\nhalt\n";
  assert.deepEqual(problems(i750({ "a b.uc": macro }, "asm", "a b.uc").stderr), [["a b.uc", "2", "error", undefined]]);
  assert.deepEqual(problems(i750({ "w.uc": "nop\nidle: halt\n" }, "asm", "w.uc").stderr), [["w.uc", "2", "warning", "unused-label"]]);
  assert.deepEqual(problems(i750({}, "asm", "gone.uc").stderr), [["gone.uc", undefined, "error", undefined]]);
});

void test("a report names the files that a case wrote", () => {
  i750({ "s.host": "save picture 0 4 4 grey a.png\nsave picture 0 4 4 grey b.png\n" }, "test", "s.host", "--junit=s.xml", "--out=.");
  const [outcome] = readOutcomes(readFileSync(join(scratch, "s.xml"), "utf8"));
  assert.deepEqual(outcome?.written.map((path) => basename(path)), ["a.png", "b.png"]);
});

void test("a report gives each case's name as written, and the place of its failure", () => {
  const odd = `<b> & "é" &amp; \${x}`;
  i750({ "t.host": `set r1=1\ntest ${odd}\nexpect r1=0\ntest 007\n\nexpect r1=2\n` }, "test", "t.host", "--junit=t.xml");
  const outcomes = readOutcomes(readFileSync(join(scratch, "t.xml"), "utf8"));
  assert.deepEqual(
    outcomes.map(({ name, failure }) => [name, failure?.place?.file, failure?.place?.line]),
    [
      ["", undefined, undefined],
      [odd, undefined, undefined],
      ["007", "t.host", 6],
    ],
  );
});
