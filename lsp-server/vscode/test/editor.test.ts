// One sitting in a real VS Code. Each step goes on from the last, and leaves a picture in out/screenshots.
import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, before, test } from "node:test";
import { checkout, project } from "../packaging/paths";
import { until, Workbench } from "./workbench";

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "i750-")));
const folder = join(scratch, "my microcode");
const oldJava = join(scratch, "java");
const code = new Workbench(scratch);
const ODD_CASE = "-1 is not ${env:HOME}";

const FILES = {
  "sum.uc": [
    "        .reg total, r1",
    "        cnt = 3",
    "loop:   alu = total + 5",
    "        total = alu",
    "        *out1 = total, cnt--, if cnt != 0 goto loop",
    "        halt",
  ],
  "sum.host": ["test four passes", "load sum.uc", "run", "expect total=20", "", `test ${ODD_CASE}`, "load sum.uc", "run", "expect total=-1"],
  "bars.host": [
    "load colour-bars.uc",
    "set out1=0",
    "db mode 256x240 yvu9",
    "run",
    "run 2 fields",
    "load sum.uc",
    "run",
    "run 3 fields",
  ],
  "broken/i750.toml": ['sources = ["broken.uc"]'],
  "broken/broken.uc": ["nop", "goto nowhere"],
  "c/i750.toml": ['sources = ["copy.c"]'],
  "c/copy.c": [
    "#include <i750.h>",
    "struct tint { int add; char name[5]; } warm = {3, \"warm\"};",
    "static int shade(struct tint *tint, int pixel) {",
    "    int sum = pixel + tint->add;",
    "    return sum;",
    "}",
    "int main(void) {",
    "    for (int i = 0; i < 300; i++) {",
    "        out1(shade(&warm, in1() - 5));",
    "    }",
    "    out2(7);",
    "}",
  ],
  "c/desktop.c": ["#include <stdio.h>", 'int main(void) { printf("%f", 1.5); }'],
  "loose/gives.uc": [".global clean", "clean: halt"],
  "loose/takes.uc": [".extern clean", "goto clean"],
  "linked.host": ["load link/gives.uc", "set pc=clean"],
  "direct.host": ["load loose/gives.uc", "set pc=clean"],
  "pair/i750.toml": ['sources = ["first.uc", "second.uc"]', 'output = "both.bin"'],
  "pair/first.uc": [".extern finish", "goto finish"],
  "pair/second.uc": [".global finish", "finish: halt"],
};

let failed = false;

function step(name: string, action: () => Promise<void>): void {
  void test(name, async (context) => {
    if (failed) {
      context.skip("an earlier step failed");
      return;
    }
    failed = true;
    await action().finally(() => screenshot(name));
    failed = false;
  });
}

async function screenshot(name: string): Promise<void> {
  await code.page.screenshot({ path: join(project, "out", "screenshots", `${name.replace(/\W+/g, "-")}.png`) });
}

before(async () => {
  for (const [name, lines] of Object.entries(FILES)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), lines.join("\n") + "\n");
  }
  symlinkSync("loose", join(folder, "link"));
  cpSync(join(checkout, "samples", "colour-bars", "colour-bars.uc"), join(folder, "colour-bars.uc"));
  cpSync(join(checkout, "samples", "brighten"), join(folder, "brighten"), { recursive: true });
  writeFileSync(oldJava, `#!/bin/sh\ntouch "$0.ran"\necho 'openjdk version "11.0.2"' >&2\n`, { mode: 0o755 });
  code.configure({ "i750.java.path": oldJava });
  await code.start(folder);
});

after(async () => {
  await code.stop();
  rmSync(scratch, { recursive: true, maxRetries: 5 });
});

async function stoppedAt(line: number, file = "sum.uc"): Promise<void> {
  await code.see(".debug-call-stack .monaco-list-row[data-index='0'] .file", new RegExp(`^${file}\\s*${String(line)}\\b`));
  await code.see(".debug-top-stack-frame-line");
}

function brightenLine(command: string): number {
  const script = readFileSync(join(checkout, "samples", "brighten", "brighten.host"), "utf8");
  return script.split("\n").findIndex((line) => line.split(" ")[0] === command) + 1;
}

function register(name: string, value: string): Promise<void> {
  return code.see(".debug-variables .expression", new RegExp(`^${name}\\W+${value}`));
}

function board(selector: string, hasText: string | RegExp): Promise<void> {
  return code.webview().locator(selector, { hasText }).waitFor();
}

function result(label: string, state: string): Promise<void> {
  return code.see(`.test-explorer .monaco-list-row:has(.codicon-testing-${state}-icon)`, label);
}

step("only highlights until the folder is trusted", async () => {
  await code.open("sum.uc");
  await code.page.locator(".view-line span span:not(.mtk1)", { hasText: /^\s*goto\s*$/ }).waitFor();
  await code.find(".statusbar-item", "i750: highlighting only").click();
  await code.see(".workspace-trust-editor");
  assert.ok(!existsSync(`${oldJava}.ran`));
  await code.find(".workspace-trust-editor .monaco-button", /^Trust/).click();
});

step("says that Java is too old", async () => {
  await code.see(".notification-list-item", /needs Java 17 or later.*is Java 11.*i750\.java\.path/);
  assert.ok(existsSync(`${oldJava}.ran`));
  await code.find(".notification-list-item .monaco-button", "Set the Java Path").click();
  const path = code.find('.settings-editor input[aria-label="i750.java.path"]');
  await path.fill("");
  await code.miss(".settings-editor .setting-item-contents.is-configured");
  await code.find('.modal-editor-header [aria-label^="Close"]').click();
  await code.command("Notifications: Clear All Notifications");
});

step("shows a squiggle, completes a name and clears it", async () => {
  await code.open("sum.uc", 6);
  await code.press("End", "Enter");
  await code.page.keyboard.type("r2 = tot");
  await code.see(".squiggly-error");
  await code.press("Control+Space");
  await code.see(".suggest-widget .monaco-list-row.focused", "total");
  await screenshot("completion");
  await code.press("Tab");
  await code.see(".view-line", /r2\s=\stotal/);
  await code.miss(".squiggly-error");
  await code.command("File: Revert File");
});

/** Types as a person does: where a line ends in a word, its suggestions have come up before Enter is pressed. */
async function typeFile(name: string, lines: [text: string, suggestion?: string][]): Promise<void> {
  await code.create(name);
  for (const [text, suggestion] of lines) {
    await (suggestion === undefined ? code.page.keyboard.type(text) : code.typeUntilSuggested(text, suggestion));
    await code.press("Enter");
    await code.miss(".suggest-widget.visible");
  }
  await code.press("Control+s");
  const saved = () => readFileSync(join(folder, name), "utf8");
  await until(`${name} is saved`, () => saved() !== "");
  assert.equal(saved(), lines.map(([text]) => `${text}\n`).join(""));
}

async function buildOpenFile(wrote: RegExp): Promise<void> {
  await code.press("Control+Shift+B");
  await code.pick("i750: build the open file");
  await code.see(".xterm-rows", wrote);
}

step("types a program key by key, and builds it", async () => {
  await typeFile("typed.uc", [
    ["nop", "nop"],
    ["run1: r1 = 7"],
    ["r2 = r1", "r10"],
    ["if zero goto run", "run1"],
    ["run: halt", "halt"],
  ]);
  await buildOpenFile(/wrote.*typed\.bin/);
  assert.ok(existsSync(join(folder, "typed.bin")));
  await code.see(".explorer-item", "typed.dbg");
  await typeFile("typed.host", [["load typed.bin"], ["set r3=1"], ["run 3 cycles", "cycles"], ["expect r2=7"], ["run", "run"]]);
});

step("shows a packed block's words and cycles, and its budget", async () => {
  await typeFile("packed.uc", [
    [".pack r8, r9"],
    [".var pixels"],
    [".apart in1, out1"],
    ["cnt = r1"],
    ["@loop: pixels = *in1"],
    ["*out1 = r2 +] pixels", "pixels"],
    ["cnt--, if cnt != 0 goto @loop"],
    ["halt"],
    [".endpack"],
  ]);
  await code.see(".view-line", /@loop:.*cycles?\sper\spass;\slower\sbound\s\d.*\)/);
  await code.see(".view-line", /\*out1\s=.*words?\s\d/);
  await code.open("packed.uc", 6);
  await code.command("Show or Focus Hover");
  await code.see(".monaco-hover", /Packed into words? \d/);
  await screenshot("packed");
  await code.press("Escape");
  await code.open("packed.uc", 5);
  await code.page.keyboard.type(".budget 1\n@more: *out1 = r3\n*out1 = r4\nif lsb goto @more\n");
  await code.command("Problems: Focus on Problems View");
  await code.see(".markers-panel .monaco-list-row", /budget/);
  await code.command("File: Revert File");
  await code.miss(".squiggly-error");
  await code.command("View: Toggle Panel Visibility");
});

step("builds the open file with its project", async () => {
  await code.open("second.uc");
  await buildOpenFile(/wrote.*both\.bin/);
  assert.deepEqual([existsSync(join(folder, "pair/both.bin")), existsSync(join(folder, "pair/second.bin"))], [true, false]);
  await code.command("View: Toggle Panel Visibility");
});

step("stops at a breakpoint, steps, steps back and reads a register", async () => {
  await code.open("sum.uc", 4);
  await code.press("F9");
  await code.see(".codicon-debug-breakpoint");
  await code.press("F5");
  await stoppedAt(4);
  await register("total", "0x0000");
  await board("#next", "0x0005 alu -> r1");
  await code.debug("Step Over");
  await stoppedAt(5);
  await register("total", "0x0005");
  await board("#last", "r1 0x0000 -> 0x0005");
  await code.debug("Step Back");
  await stoppedAt(4);
  await register("total", "0x0000");
  await board("#status", "Stopped at cycle 2");
  await code.debug("Stop");
  await code.miss(".debug-toolbar");
});

step("steps into brighten", async () => {
  // The breakpoint that is left in sum.uc must not keep this from stopping at the start.
  await code.open("brighten.uc");
  await code.press("F5");
  for (const command of ["load", "vram", "set"]) {
    await stoppedAt(brightenLine(command), "brighten.host");
    await code.debug("Step Over");
  }
  await stoppedAt(brightenLine("run"), "brighten.host");
  await code.debug("Step Into");
  const status = code.webview().locator("#status");
  await board("#status", "Stopped at cycle 0");
  for (let steps = 0; steps < 3; steps++) {
    await code.see(".debug-call-stack .monaco-list-row[data-index='0'] .file", "brighten.uc");
    const before = await status.innerText();
    await code.debug("Step Over");
    await status.filter({ hasText: "Stopped", hasNotText: new RegExp(`^${before}$`) }).waitFor();
  }
  await register("r1", "0xC8C8");
});

step("shows memory as a picture while it is written", async () => {
  const page = code.webview();
  await page.getByRole("button", { name: "Memory" }).click();
  await board("#caption", "240 × 180, Saved as brighten.png, RGB planes");
  await board("#markers span", "out1");
  await page.locator("#preset").selectOption("Read through in1");
  await board("#markers span", "in1");
  await page.locator("#picture").click({ position: { x: 100, y: 50 } });
  await board("#note", /Pixel \d+, \d+: .*host wrote/);
  await page.getByText("Shape").click();
  await page.getByLabel("Height").fill("2 * 30");
  await page.getByLabel("Height").press("Tab");
  await board("#caption", "240 × 60");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await board("#note", "board-1.png");
  assert.equal(readFileSync(join(folder, "build", "board-1.png")).readUInt32BE(20), 60);
  await page.getByRole("button", { name: "Copy" }).click();
  await board("#note", "Copied");
  await screenshot("memory");
  await page.getByRole("button", { name: "82750DB" }).click();
});

step("runs brighten on to its picture", async () => {
  await code.debug("Continue");
  await code.miss(".debug-toolbar");
  await board("#caption", "240 × 180, brighten.png");
  await board("#saved a", join(folder, "build", "brighten.png"));
  const shown = await code.webview().locator("#picture").getAttribute("src");
  assert.equal(shown, `data:image/png;base64,${readFileSync(join(folder, "build", "brighten.png"), "base64")}`);
  await code.see(".repl .value", /wrote.*brighten\.png/);
});

step("goes on after a restart that does not build", async () => {
  await code.open("brighten.uc");
  await code.press("F5");
  await stoppedAt(brightenLine("load"), "brighten.host");
  await code.open("brighten.uc");
  await code.page.keyboard.type("oops!");
  await code.debug("Restart");
  await code.see(".notification-list-item", /Not restarted.*brighten\.uc:1/);
  await code.command("Notifications: Clear All Notifications");
  await code.debug("Step Over");
  await stoppedAt(brightenLine("vram"), "brighten.host");
  await code.open("brighten.uc");
  await code.press(...Array<string>("oops!".length).fill("Delete"));
  await code.debug("Restart");
  await stoppedAt(brightenLine("load"), "brighten.host");
});

step("completes in the console, and disassembles from address 0", async () => {
  await code.command("Debug Console: Focus on Debug Console View");
  await code.see(".repl-input-wrapper .monaco-editor.focused");
  await code.typeUntilSuggested("2*in1-l", "in1-lo");
  await code.press("Tab");
  await code.see(".repl-input-wrapper .view-line", /^2\*in1-lo$/);
  await code.find(".debug-call-stack .stack-frame").click({ button: "right" });
  await code.find(".monaco-menu .action-label", "Open Disassembly View").hover();
  await code.press("Enter");
  await code.see(".disassembly-view .monaco-list-row[data-index='0']", "0x000");
  await screenshot("disassembly");
  await code.debug("Stop");
  await code.miss(".debug-toolbar");
  await code.command("View: Close All Editors");
});

step("shows the picture of each display", async () => {
  await code.open("bars.host");
  await code.press("F5");
  await board("#caption", "256 × 240");
  await stoppedAt(4);
  await board("#next", "alu -> r1");
  const picture = code.webview().locator("#picture");
  assert.equal(await picture.evaluate((image: HTMLImageElement) => image.decode().then(() => image.naturalWidth)), 256);
  await picture.click({ position: { x: 100, y: 50 } });
  await board("#note", /Pixel \d+, \d+: .*wrote/);
  await screenshot("board");
  await code.webview().getByRole("button", { name: "G332" }).click();
  await board("#caption", "No picture yet");
  await code.webview().getByRole("button", { name: "82750DB" }).click();
  await code.debug("Stop");
  await code.miss(".debug-toolbar");
  // F5 in a source repeats the last launch that used it, not the script of its own name.
  await code.open("sum.uc");
  await code.press("F5");
  await stoppedAt(4);
  await code.see(".debug-call-stack .file-name", "bars.host");
  await code.command("Remove All Breakpoints");
  await code.debug("Continue");
  await code.miss(".debug-toolbar");
  await board("#status", "Ended");
  await board("#caption", "256 × 240, field 5");
  await code.command("View: Close All Editors");
});

step("runs cases from a code lens and the Test Explorer", async () => {
  await code.open("sum.host");
  // VS Code asks for lenses only while the editor has the focus.
  await code.see(".codelens-decoration", "Run case");
  await code.command("Testing: Focus on Test Explorer View");
  await code.find(".test-explorer .monaco-list-row", "sum.host").locator(".monaco-tl-twistie").click();
  await code.page.locator(".codelens-decoration a", { hasText: /Run/ }).last().click();
  await result(ODD_CASE, "failed");
  await result("four passes", "unset");
  await code.command("Test: Run All Tests");
  await result("four passes", "passed");
  await result("bars.host", "passed");
  await result("typed.host", "passed");
  await result(ODD_CASE, "failed");
});

step("debugs a case from the Test Explorer", async () => {
  const row = code.find(".test-explorer .monaco-list-row", ODD_CASE);
  await row.hover();
  await row.locator('[aria-label^="Debug Test"]').click();
  await code.see(".debug-top-stack-frame-line");
  await code.atLine(7);
  await code.debug("Continue");
  await code.see(".exception-widget", /total.*20/);
  await code.debug("Continue");
  await code.miss(".debug-toolbar");
  await result(ODD_CASE, "failed");
});

step("gives each case of a debugged script its own result", async () => {
  await code.command("Test: Clear All Results");
  await result("four passes", "unset");
  const row = code.find(".test-explorer .monaco-list-row", "sum.host");
  await row.hover();
  await row.locator('[aria-label^="Debug Test"]').click();
  await code.see(".debug-top-stack-frame-line");
  await code.debug("Continue");
  await code.see(".exception-widget", /total.*20/);
  await code.debug("Stop");
  await code.miss(".debug-toolbar");
  await code.command("Testing: Focus on Test Explorer View");
  await result("four passes", "passed");
  await result(ODD_CASE, "failed");
});

step("follows a folder that is renamed", async () => {
  await code.see(".test-explorer .monaco-list-row", /brighten\.host\s*brighten/);
  renameSync(join(folder, "brighten"), join(folder, "lighten"));
  await code.see(".test-explorer .monaco-list-row", /brighten\.host\s*lighten/);
  await code.miss(".test-explorer .monaco-list-row", /brighten\.host\s*brighten/);
});

/** F5 is ours once the server has said that the file is, which the button shows. */
async function debugC(line: number): Promise<void> {
  await code.open("copy.c", line);
  await code.see('.editor-actions [aria-label^="Show Microcode"]');
  await code.press("F9", "F5");
}

step("shows the microcode beside a project's C, and leaves other C alone", async () => {
  await code.command("View: Close All Editors");
  await code.open("desktop.c");
  await code.open("copy.c", 11);
  await code.see(".view-line", /for.*cycles?\sper\spass/);
  await code.find('.editor-actions [aria-label^="Show Microcode"]').click();
  const view = '.monaco-editor[data-uri$="copy.c.uc"]';
  await code.see(`${view} .view-line`, /\*out2\s=/);
  await code.open("copy.c", 9);
  await code.see(`${view} .view-overlays [class*="TextEditorDecorationType"]`);
  await screenshot("c");
  await code.page.keyboard.type("oops ");
  await code.see('.monaco-editor[data-uri$="copy.c"] .squiggly-error');
  await code.see(`${view} .view-line`, /Out\sof\sdate/);
  await code.command("Problems: Focus on Problems View");
  await code.see(".markers-panel .monaco-list-row", "copy.c");
  await code.miss(".markers-panel .monaco-list-row", "desktop.c");
  await code.open("copy.c", 11);
  await code.command("File: Revert File");
  await code.miss(`${view} .view-line`, /Out\sof\sdate/);
  await debugC(11);
  await stoppedAt(11, "copy.c");
  await screenshot("c-debugging");
  await code.debug("Stop");
  await code.miss(".debug-toolbar");
});

step("debugs C by frames and variables", async () => {
  await code.command("Remove All Breakpoints");
  await code.command("View: Close All Editors");
  writeFileSync(join(folder, "c/i750.toml"), 'sources = ["copy.c"]\noptimise = "0"\n');
  await debugC(4);
  await stoppedAt(4, "copy.c");
  await register("pixel", "-5");
  await code.debug("Step Over");
  await stoppedAt(5, "copy.c");
  await register("sum", "-2");
  await code.find(".debug-variables .expression", /^tint/).click();
  await register("name", 'warm"');
  await screenshot("c-variables");
  await code.debug("Step Back");
  await stoppedAt(4, "copy.c");
  await code.find(".debug-call-stack .stack-frame", "main").click();
  await register("i", "0");
  await code.debug("Stop");
  await code.miss(".debug-toolbar");
  await code.command("View: Close All Editors");
});

step("renames through a linked folder, and into a loose .extern", async () => {
  await code.open("gives.uc", 2);
  await code.command("Rename Symbol");
  await code.find(".rename-input").fill("tidy");
  await code.press("Enter");
  await code.see(".view-line", /tidy:/);
  await code.command("File: Save All Files");
  for (const user of ["loose/takes.uc", "linked.host", "direct.host"]) {
    await until(`${user} is renamed`, () => readFileSync(join(folder, user), "utf8").includes("tidy"));
  }
  await code.command("View: Close All Editors");
});

step("builds a project and lists its problem", async () => {
  await code.command("Problems: Focus on Problems View");
  await code.see(".markers-panel", "No problems");
  await code.command("Tasks: Run Build Task");
  await code.pick("i750: build broken/i750.toml");
  await code.see(".xterm-rows", "broken.uc:2");
  await code.command("Problems: Focus on Problems View");
  await code.find(".markers-panel .monaco-list-row", "nowhere").dblclick();
  await code.see('.monaco-editor[data-uri$="broken.uc"] .squiggly-error');
});
