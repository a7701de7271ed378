// One sitting in a real VS Code. Each step goes on from the last, and leaves a picture in out/screenshots.
import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { checkout, project } from "../packaging/paths";
import { Workbench } from "./workbench";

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
  mkdirSync(join(folder, "broken"), { recursive: true });
  for (const [name, lines] of Object.entries(FILES)) {
    writeFileSync(join(folder, name), lines.join("\n") + "\n");
  }
  cpSync(join(checkout, "samples", "colour-bars", "colour-bars.uc"), join(folder, "colour-bars.uc"));
  writeFileSync(oldJava, `#!/bin/sh\ntouch "$0.ran"\necho 'openjdk version "11.0.2"' >&2\n`, { mode: 0o755 });
  code.configure({ "i750.java.path": oldJava });
  await code.start(folder);
});

after(async () => {
  await code.stop();
  rmSync(scratch, { recursive: true, maxRetries: 5 });
});

async function stoppedAt(line: number): Promise<void> {
  await code.see(".debug-call-stack .line-number", new RegExp(`^${String(line)}\\b`));
  await code.see(".debug-top-stack-frame-line");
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

step("stops at a breakpoint, steps, steps back and reads a register", async () => {
  await code.open("sum.uc", 4);
  await code.press("F9");
  await code.see(".codicon-debug-breakpoint");
  await code.press("F5");
  await stoppedAt(4);
  await register("total", "0x0000");
  await board("#next", "0x0005 alu -> r1");
  await code.find('.debug-toolbar [aria-label^="Step Over"]').click();
  await stoppedAt(5);
  await register("total", "0x0005");
  await board("#last", "r1 0x0000 -> 0x0005");
  await code.find('.debug-toolbar [aria-label^="Step Back"]').click();
  await stoppedAt(4);
  await register("total", "0x0000");
  await board("#status", "Stopped at cycle 2");
  await code.find('.debug-toolbar [aria-label^="Stop"]').click();
  await code.miss(".debug-toolbar");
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
  await code.command("Remove All Breakpoints");
  await code.find('.debug-toolbar [aria-label^="Continue"]').click();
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
  await result(ODD_CASE, "failed");
});

step("debugs a case from the Test Explorer", async () => {
  const row = code.find(".test-explorer .monaco-list-row", ODD_CASE);
  await row.hover();
  await row.locator('[aria-label^="Debug Test"]').click();
  await code.see(".debug-top-stack-frame-line");
  await code.atLine(7);
  await code.find('.debug-toolbar [aria-label^="Continue"]').click();
  await code.see(".exception-widget", /total.*20/);
  await code.find('.debug-toolbar [aria-label^="Continue"]').click();
  await code.miss(".debug-toolbar");
  await result(ODD_CASE, "failed");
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
