// Starts the debug adapter, and fills in what a launch leaves out.
import { basename, dirname, resolve } from "node:path";
import * as vscode from "vscode";
import { MICROCODE, SCRIPT } from "./language";
import { outputFolder, type Tool } from "./tool";

export const DEBUG_TYPE = "i750";

interface Launch extends vscode.DebugConfiguration {
  program?: string;
  cwd?: string;
  noDebug?: boolean;
  /** Arguments as percent-encoded JSON, which keeps VS Code from expanding a `${...}` in a name. */
  verbatim?: string;
}

export function registerDebugging(tool: Tool): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.debug.registerDebugConfigurationProvider(DEBUG_TYPE, {
      async resolveDebugConfiguration(_folder, given: Launch) {
        if (!(await tool.commandLine("dap"))) {
          return undefined;
        }
        return given.request ? given : forOpenFile(given);
      },
      resolveDebugConfigurationWithSubstitutedVariables: (folder, given: Launch) => completed(folder, given),
    }),
    vscode.debug.registerDebugAdapterDescriptorFactory(DEBUG_TYPE, {
      async createDebugAdapterDescriptor() {
        const line = await tool.commandLine("dap");
        return line && new vscode.DebugAdapterExecutable(line.command, line.args);
      },
    }),
  );
}

/** Debugs a script, or one of its cases. It tells whether the session started. */
export function debugScript(script: vscode.Uri, name?: string, testRun?: vscode.TestRun): Thenable<boolean> {
  const folder = vscode.workspace.getWorkspaceFolder(script);
  return vscode.debug.startDebugging(folder, launchOf(script, name), { testRun });
}

function forOpenFile(given: Launch): Launch | undefined {
  // The Board panel may have the focus, and then no editor is active.
  const editor = vscode.window.activeTextEditor ?? vscode.window.visibleTextEditors[0];
  const document = editor?.document;
  if (document?.uri.scheme !== "file" || ![MICROCODE, SCRIPT].includes(document.languageId)) {
    void vscode.window.showErrorMessage("To debug, open a saved .uc source or .host script.");
    return undefined;
  }
  return { ...given, ...launchOf(document.uri) };
}

function launchOf(file: vscode.Uri, name?: string): Launch {
  const hasBreakpoint = vscode.debug.breakpoints.some(
    (each) => each.enabled && (!(each instanceof vscode.SourceBreakpoint) || /\.(uc|inc|host)$/i.test(each.location.uri.path)),
  );
  return {
    type: DEBUG_TYPE,
    request: "launch",
    name: basename(file.fsPath).replaceAll("${", "$ {"),
    // Most runs would otherwise be over before anything could be seen.
    stopOnEntry: !hasBreakpoint,
    verbatim: encodeURIComponent(JSON.stringify({ program: file.fsPath, case: name })),
  };
}

function completed(folder: vscode.WorkspaceFolder | undefined, { verbatim, ...given }: Launch): Launch {
  const launch: Launch = { ...given, ...(JSON.parse(decodeURIComponent(verbatim ?? "{}")) as object) };
  const cwd = resolve(folder?.uri.fsPath ?? dirname(launch.program ?? ""), launch.cwd ?? "");
  return { out: outputFolder(cwd), ...launch, cwd };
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
