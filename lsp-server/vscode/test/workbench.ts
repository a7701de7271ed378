// A real VS Code with the .vsix installed: code-server on loopback, seen through Chromium.
// CODE_SERVER and CHROMIUM name the programs if they are not on PATH.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Browser, chromium, type FrameLocator, type Locator, type Page } from "playwright-core";
import { vsix } from "../packaging/paths";

/** Only a failing test waits this long. */
const PATIENCE_MS = Number(process.env.I750_PATIENCE_MS ?? 180_000);
const RETRY_MS = 3000;

/** Nothing here touches how the editor types or suggests: the tests must meet what a new user does. */
const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.reduceMotion": "on",
  "workbench.hover.delay": 1_000_000,
  "remote.autoForwardPorts": false,
  "chat.disableAIFeatures": true,
  // As on the desktop.
  "files.autoSave": "off",
  "git.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
  // The built-in extensions heed this, and not --disable-telemetry.
  "telemetry.telemetryLevel": "off",
  // The terminal's text is then in the page.
  "terminal.integrated.gpuAcceleration": "off",
};

function program(variable: string, name: string): string {
  const places = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name));
  const found = process.env[variable] ?? places.find((place) => existsSync(place));
  if (found === undefined) {
    throw new Error(`This test needs ${name}: put it on PATH, or name it in ${variable}.`);
  }
  return found;
}

export class Workbench {
  private server: ChildProcess | undefined;
  private browser: Browser | undefined;
  private opened: Page | undefined;

  /** All of VS Code's own files go in `home`. */
  constructor(private readonly home: string) {}

  get page(): Page {
    if (!this.opened) {
      throw new Error("VS Code has not started.");
    }
    return this.opened;
  }

  /** Opens `folder`, which is not yet trusted. */
  async start(folder: string): Promise<void> {
    const codeServer = program("CODE_SERVER", "code-server");
    const env = {
      ...process.env,
      PATH: dirname(codeServer) + delimiter + (process.env.PATH ?? ""),
      EXTENSIONS_GALLERY: "{}",
      XDG_CONFIG_HOME: this.home,
      XDG_DATA_HOME: this.home,
      XDG_CACHE_HOME: this.home,
    };
    this.write("User", SETTINGS);
    execFileSync(codeServer, ["--install-extension", vsix], { env, timeout: PATIENCE_MS });
    const options = "--bind-addr 127.0.0.1:0 --auth none --disable-telemetry --disable-update-check --disable-proxy";
    this.server = spawn(codeServer, options.split(" "), { env, detached: true, stdio: ["ignore", "pipe", "inherit"] });
    const url = await address(this.server);
    this.browser = await chromium.launch({
      executablePath: program("CHROMIUM", "chromium"),
      args: ["--disable-gpu", "--disable-quic"],
      timeout: PATIENCE_MS,
    });
    this.opened = await this.browser.newPage({ viewport: { width: 1400, height: 860 } });
    this.page.setDefaultTimeout(PATIENCE_MS);
    await this.page.goto(`${url}?folder=${encodeURIComponent(folder)}`);
    await this.see(".explorer-item");
  }

  async stop(): Promise<void> {
    await this.browser?.close();
    if (this.server?.pid !== undefined && this.server.exitCode === null) {
      // The whole group, which holds the extension host and Java.
      process.kill(-this.server.pid, "SIGKILL");
      await once(this.server, "exit");
    }
  }

  /** Replaces the settings of the machine that the extension runs on. */
  configure(settings: object): void {
    this.write("Machine", settings);
  }

  find(selector: string, hasText?: string | RegExp): Locator {
    return this.page.locator(selector, { hasText }).filter({ visible: true }).first();
  }

  see(selector: string, hasText?: string | RegExp): Promise<void> {
    return this.find(selector, hasText).waitFor();
  }

  miss(selector: string, hasText?: string | RegExp): Promise<void> {
    return this.find(selector, hasText).waitFor({ state: "hidden" });
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) {
      await this.page.keyboard.press(key);
    }
  }

  /** Makes an empty file from the Explorer, and leaves the cursor in it. The name's box can fail to stay open, so it is asked for again. */
  async create(name: string): Promise<void> {
    await this.command("File: Focus on Files Explorer");
    await this.see(".explorer-folders-view :focus");
    await until("the Explorer asks for a name", async () => {
      await this.command("File: New File");
      return this.find(".explorer-item input")
        .fill(name, { timeout: RETRY_MS })
        .then(
          () => true,
          () => false,
        );
    });
    await this.press("Enter");
    await this.see(`.monaco-editor.focused[data-uri$="${name}"]`);
  }

  /** Types `text`, and waits for `label` to be suggested. Keys can outrun the suggestions, so the last is typed again. */
  async typeUntilSuggested(text: string, label: string): Promise<void> {
    const row = this.find(".suggest-widget.visible .monaco-list-row", label);
    await this.page.keyboard.type(text);
    await until(`${label} is suggested`, () =>
      row.waitFor({ timeout: RETRY_MS }).then(
        () => true,
        () => this.press("Backspace", text.slice(-1)).then(() => false),
      ),
    );
  }

  /** Presses a button of the debug toolbar, once it can be. */
  debug(button: string): Promise<void> {
    return this.find(`.debug-toolbar [aria-label^="${button}"]:not(.disabled)`).click();
  }

  /** Chooses from the list that is open. */
  async pick(label: string): Promise<void> {
    await this.find(".quick-input-list").getByText(label, { exact: true }).first().click();
  }

  async command(title: string): Promise<void> {
    await this.quickOpen(`>${title}`);
    await this.pick(title);
  }

  /** Opens a file, with the cursor at the start of a line. */
  async open(name: string, line = 1): Promise<void> {
    await this.quickOpen(`${name}:${String(line)}`);
    await this.pick(name);
    await this.see(`.monaco-editor.focused[data-uri$="${name}"]`);
    await this.atLine(line);
  }

  atLine(line: number): Promise<void> {
    return this.see(".statusbar-item", `Ln ${String(line)},`);
  }

  webview(): FrameLocator {
    return this.page.frameLocator("iframe.webview.ready").frameLocator("#active-frame");
  }

  private async quickOpen(text: string): Promise<void> {
    await this.find(".command-center-center").click();
    await this.find(".quick-input-box input").fill(text);
  }

  private write(scope: string, settings: object): void {
    const folder = join(this.home, "code-server", scope);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "settings.json"), JSON.stringify(settings));
  }
}

/** Waits for what no selector can tell, such as a file. */
export async function until(what: string, holds: () => boolean | Promise<boolean>): Promise<void> {
  const end = Date.now() + PATIENCE_MS;
  while (!(await holds())) {
    if (Date.now() > end) {
      throw new Error(`It never came true that ${what}.`);
    }
    await sleep(50);
  }
}

function address(server: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let log = "";
    server.stdout?.on("data", (text: Buffer) => {
      log += text.toString();
      const found = /listening on (http:\/\/127\.0\.0\.1:\d+\/)/.exec(log)?.[1];
      if (found) {
        resolve(found);
      }
    });
    server.on("exit", () => {
      reject(new Error(`code-server ended:\n${log}`));
    });
  });
}
