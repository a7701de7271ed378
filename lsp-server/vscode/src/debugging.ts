// Starts the debug adapter, and fills in what a launch leaves out.
import { realpathSync } from "node:fs";
import { basename, dirname, parse, resolve } from "node:path";
import * as vscode from "vscode";
import { isC, type LanguageServer, MICROCODE, openFile } from "./language";
import { outputFolder, type Tool } from "./tool";

export const DEBUG_TYPE = "i750";

/** What a launch that is repeated keeps, besides its program. */
const REPEATED = ["case", "cwd", "out", "maxCycles", "history"];

interface Launch extends vscode.DebugConfiguration {
  program?: string;
  cwd?: string;
  /** Arguments as percent-encoded JSON, which keeps VS Code from expanding a `${...}` in a name. */
  verbatim?: string;
}

export function registerDebugging(tool: Tool, server: LanguageServer): vscode.Disposable {
  /** By the real path of each file that it used. */
  const lastLaunches = new Map<string, Launch>();

  /** A source needs its data, so it is debugged as it last was, or else through a script that loads it. */
  async function forOpenFile(): Promise<Launch | undefined> {
    const document = openFile();
    if (!document) {
      void vscode.window.showErrorMessage("To debug, open a saved .uc or .c source, or a .host script.");
      return undefined;
    }
    const file = document.uri.fsPath;
    if (document.languageId !== MICROCODE && !isC(document)) {
      return launchOf(file);
    }
    const { programs, scripts } = await server.users(document.uri);
    const last = lastLaunches.get(real(file));
    const lastProgram = resolve(last?.cwd ?? "", last?.program ?? "");
    if (last && [file, ...scripts, ...programs.flat()].some((each) => real(each) === real(lastProgram))) {
      return launchOf(lastProgram, Object.fromEntries(REPEATED.filter((key) => key in last).map((key) => [key, last[key] as unknown])));
    }
    // An include is no program, so the one that includes it stands in.
    const alone = programs[0]?.length === 1 && programs[0][0] ? programs[0][0] : file;
    const chosen = await chooseScript(file, scripts, alone);
    return chosen === undefined ? undefined : launchOf(chosen);
  }

  return vscode.Disposable.from(
    vscode.debug.registerDebugConfigurationProvider(DEBUG_TYPE, {
      async resolveDebugConfiguration(_folder, given: Launch) {
        if (!(await tool.commandLine("dap"))) {
          return undefined;
        }
        if (given.program !== undefined || given.verbatim !== undefined) {
          return given;
        }
        const launch = await forOpenFile();
        return launch && { ...launch, ...given, name: given.name || launch.name };
      },
      resolveDebugConfigurationWithSubstitutedVariables: (folder, given: Launch) => completed(folder, given),
    }),
    vscode.debug.registerDebugAdapterDescriptorFactory(DEBUG_TYPE, {
      async createDebugAdapterDescriptor() {
        const line = await tool.commandLine("dap");
        return line && new vscode.DebugAdapterExecutable(line.command, line.args);
      },
    }),
    onAdapterEvent((session, event, body) => {
      const path = event === "loadedSource" ? (body as { source: { path?: string } }).source.path : undefined;
      if (path !== undefined) {
        lastLaunches.set(real(path), session.configuration);
      }
    }),
  );
}

/** Debugs a file as it is, or one case of a script. It tells whether the session started. */
export function debugFile(file: vscode.Uri, name?: string, testRun?: vscode.TestRun): Thenable<boolean> {
  return vscode.debug.startDebugging(vscode.workspace.getWorkspaceFolder(file), launchOf(file.fsPath, { case: name }), { testRun });
}

/** It asks only where several scripts load the source, and none has its name. */
async function chooseScript(source: string, scripts: string[], alone: string): Promise<string | undefined> {
  const own = scripts.find((script) => dirname(script) === dirname(source) && parse(script).name === parse(source).name);
  if (own !== undefined || scripts.length < 2) {
    return own ?? scripts[0] ?? alone;
  }
  const choices = [
    ...scripts.map((path) => ({ label: vscode.workspace.asRelativePath(path), path })),
    { label: "No script", path: alone },
  ];
  return (await vscode.window.showQuickPick(choices, { title: `Debug ${basename(source)} with which script?` }))?.path;
}

function real(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

function launchOf(program: string, more: object = {}): Launch {
  return {
    type: DEBUG_TYPE,
    request: "launch",
    name: basename(program).replaceAll("${", "$ {"),
    // Most runs would otherwise be over before anything could be seen.
    stopOnEntry: "auto",
    verbatim: encodeURIComponent(JSON.stringify({ program, ...more })),
  };
}

function completed(folder: vscode.WorkspaceFolder | undefined, { verbatim, ...given }: Launch): Launch {
  const launch: Launch = { ...given, ...(JSON.parse(decodeURIComponent(verbatim ?? "{}")) as object) };
  const cwd = resolve(folder?.uri.fsPath ?? dirname(launch.program ?? ""), launch.cwd ?? "");
  const noPack = vscode.workspace.getConfiguration("i750", vscode.Uri.file(cwd)).get("debugUnpacked", false);
  return { out: outputFolder(cwd), noPack, ...launch, cwd };
}

/** Calls `listener` for each event that an i750 adapter sends. */
export function onAdapterEvent(
  listener: (session: vscode.DebugSession, event: string, body: unknown) => void,
): vscode.Disposable {
  return vscode.debug.registerDebugAdapterTrackerFactory(DEBUG_TYPE, {
    createDebugAdapterTracker: (session) => ({
      onDidSendMessage({ event, body }: { event?: string; body?: unknown }) {
        if (event !== undefined) {
          listener(session, event, body);
        }
      },
    }),
  });
}
