// The grammars, under VS Code's own tokenizer, and the snippets, under the real command.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { parseRawGrammar, Registry } from "vscode-textmate";
import words from "../packaging/words.json";
import { i750, packaged } from "./packaged";

const registry = new Registry({
  onigLib: loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => ({ createOnigScanner, createOnigString })),
  loadGrammar: () => Promise.resolve(undefined),
});

/** Each coloured part of `line` but its operators, as `text:scope`. */
async function parts(language: string, line: string): Promise<string[]> {
  const name = `languages/${language}.tmLanguage.json`;
  const grammar = await registry.addGrammar(parseRawGrammar(packaged(name), name));
  return grammar.tokenizeLine(line, null).tokens.flatMap(({ startIndex, endIndex, scopes: [, scope] }) =>
    scope && !scope.includes("operator") ? [`${line.slice(startIndex, endIndex)}:${scope.replace(/\..*/, "")}`] : [],
  );
}

void test("every operand is one token, in any spelling", async () => {
  for (const word of words.operands.flatMap((each) => [each, each.toUpperCase().replace(/\b-\b/, "_")])) {
    assert.deepEqual(await parts("microcode", ` ${word} `), [`${word}:variable`]);
  }
});

void test("microcode is coloured", async () => {
  assert.deepEqual(await parts("microcode", "@x: alu = r1x-0x1F, cnt--, if !zero goto @x ; r1"), [
    ...["@x:entity", "alu:variable", "0x1F:constant", "cnt:variable", "if:keyword", "zero:support", "goto:keyword"],
    ...["@x:entity", "; r1:comment"],
  ]);
  assert.deepEqual(await parts("microcode", `.ASSERT ';', "a;b"`), [".ASSERT:keyword", "';':constant", '"a;b":string']);
});

void test("a packed block is coloured, and its words stay free as names", async () => {
  assert.deepEqual(await parts("microcode", ".pack r8"), [".pack:keyword", "r8:variable"]);
  assert.deepEqual(await parts("microcode", "go: call sum, r15"), ["go:entity", "call:keyword", "r15:variable"]);
  assert.deepEqual(await parts("microcode", " RETURN link"), ["RETURN:keyword"]);
  assert.deepEqual(await parts("microcode", "call: return = call"), ["call:entity"]);
  assert.deepEqual(await parts("microcode", "`sign`: nop"), ["`sign`:variable", "nop:keyword"]);
});

void test("scripts are coloured", async () => {
  assert.deepEqual(await parts("host", "test run no#1 # why"), ["test:keyword", "run no#1:entity", "# why:comment"]);
  assert.deepEqual(await parts("host", "Expect *stat#=$FF"), ["Expect:keyword", "*stat#:variable", "$FF:constant"]);
  assert.deepEqual(await parts("host", "save frame a.png"), ["save:keyword", "frame:storage", "a.png:string"]);
});

/** The snippets as they are first inserted. */
function snippets(language: string): [string, string][] {
  const all = JSON.parse(packaged(`languages/${language}.snippets.json`)) as Record<string, { body: string[] }>;
  return Object.entries(all).map(([name, { body }]) => [name, body.join("\n").replace(/\$\{\d:(.*?)\}/g, "$1")]);
}

void test("the snippets assemble and run as they are inserted", () => {
  const source = [...snippets("microcode").map(([, text]) => text.replace(".macro name", ".macro other")), "routine: halt"];
  const script = snippets("host").map(([name, text]) =>
    name === "case" ? text.replace("$TM_FILENAME_BASE", "copy") : `test ${name}\nload copy.uc\n${text}`,
  );
  const files = { "all.uc": source.join("\n"), "copy.uc": "*out1 = *in1\n*out1 = *in1\nhalt", "all.host": script.join("\n") };
  for (const command of ["asm all.uc", "test all.host"]) {
    const { status, stderr } = i750(files, ...command.split(" "));
    assert.equal(status, 0, stderr);
  }
});
