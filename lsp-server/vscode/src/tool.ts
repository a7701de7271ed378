// The i750 command inside the extension. Every process that the extension starts gets its command line here.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { dirname, join, resolve } from "node:path";
import * as vscode from "vscode";
import { findJava, type Search } from "./java";

export interface CommandLine {
  command: string;
  args: string[];
}

export class Tool {
  private search: Promise<Search> | undefined;

  constructor(private readonly home: string) {}

  /** Has Java looked for again, after the settings change. */
  forget(): void {
    this.search = undefined;
  }

  /** Gives nothing if there is no usable Java, and then tells the user what to do. */
  async commandLine(...args: string[]): Promise<CommandLine | undefined> {
    const settings = vscode.workspace.getConfiguration("i750.java");
    const search = await (this.search ??= findJava(settings.get("path", ""), process.env));
    if ("problem" in search) {
      this.forget();
      void offerSetting(search.problem);
      return undefined;
    }
    const options = [
      "-XX:+UseSerialGC",
      // Java's own warnings must stay out of the protocol on standard output.
      "-Xlog:disable",
      "-Xlog:all=warning:stderr",
      // Compiled microcode runs faster with its spare variables on the stack.
      "-XX:+IgnoreUnrecognizedVMOptions",
      "-XX:-UseFPUForSpilling",
      "-Djava.awt.headless=true",
      `-Di750.root=${this.home}`,
      ...settings.get<string[]>("options", []),
    ];
    return { command: search.java, args: [...options, "-cp", join(this.home, "lib", "*"), "i750.cli.Main", ...args] };
  }

  /** Runs a command to its end, and gives its exit status. `print` hears its output, with a terminal's line ends. */
  async run(args: string[], cwd: string, print: (text: string, isError: boolean) => void, token: vscode.CancellationToken): Promise<number> {
    const line = await this.commandLine(...args);
    if (!line) {
      throw new Error("There is no usable Java: see the setting i750.java.path.");
    }
    const child = spawn(line.command, line.args, { cwd, stdio: ["ignore", "pipe", "pipe"], windowsHide: true });
    const cancelling = token.onCancellationRequested(() => child.kill());
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => {
        print(text.replace(/\r?\n/g, "\r\n"), stream === child.stderr);
      });
    }
    await once(child, "close").finally(() => void cancelling.dispose());
    return child.exitCode ?? 1;
  }
}

async function offerSetting(problem: string): Promise<void> {
  if (await vscode.window.showErrorMessage(problem, "Set the Java Path")) {
    // The setting belongs to the machine that runs the extension.
    const page = vscode.env.remoteName ? "openRemoteSettings" : "openSettings";
    await vscode.commands.executeCommand(`workbench.action.${page}`, { query: "i750.java.path" });
  }
}

/** Where commands about `file` run. */
export function workingFolder(file: vscode.Uri): string {
  return vscode.workspace.getWorkspaceFolder(file)?.uri.fsPath ?? dirname(file.fsPath);
}

/** Where a script that runs in `folder` saves its files. */
export function outputFolder(folder: string): string {
  return resolve(folder, vscode.workspace.getConfiguration("i750", vscode.Uri.file(folder)).get("outputFolder", ""));
}
