// The entry point. Until the workspace is trusted it registers nothing that could run a program.
import * as vscode from "vscode";
import { BoardPanel } from "./board/panel";
import { CFiles } from "./c-files";
import { DEBUG_TYPE, debugFile, registerDebugging } from "./debugging";
import { LanguageServer, openFile } from "./language";
import { MicrocodeView } from "./microcode-view";
import { registerTasks } from "./tasks";
import { TestRuns } from "./test-runs";
import { TestTree } from "./test-tree";
import { Tool } from "./tool";

let stop: (() => Promise<void>) | undefined;

export function activate(context: vscode.ExtensionContext): void {
  if (vscode.workspace.isTrusted) {
    start(context);
    return;
  }
  const notice = vscode.window.createStatusBarItem();
  notice.text = "i750: highlighting only";
  notice.tooltip = "Trust this workspace to check, build, test and debug microcode.";
  notice.command = "workbench.trust.manage";
  notice.show();
  context.subscriptions.push(
    notice,
    vscode.workspace.onDidGrantWorkspaceTrust(() => {
      notice.hide();
      start(context);
    }),
  );
}

export async function deactivate(): Promise<void> {
  await stop?.();
}

function start(context: vscode.ExtensionContext): void {
  const tool = new Tool(context.asAbsolutePath("server"));
  const server = new LanguageServer(tool);
  const tree = new TestTree(server);
  const runs = new TestRuns(tool, tree);
  const board = new BoardPanel(context.asAbsolutePath("board"));
  const cFiles = new CFiles(server);
  const microcode = new MicrocodeView(server);
  const restart = async () => {
    tool.forget();
    await server.restart();
    await cFiles.send();
    await tree.discover();
  };
  stop = () => server.stop();
  context.subscriptions.push(
    tree,
    board,
    cFiles,
    microcode,
    vscode.commands.registerCommand("i750.showMicrocode", () => microcode.show()),
    vscode.commands.registerCommand("i750.debugOpenFile", () => {
      const file = openFile()?.uri;
      return vscode.debug.startDebugging(file && vscode.workspace.getWorkspaceFolder(file), { type: DEBUG_TYPE, request: "launch", name: "" });
    }),
    registerDebugging(tool, server),
    registerTasks(tool, server),
    fileCommand("i750.runScript", async (file, name) => {
      board.showSaved(await runs.runScript(file, name));
    }),
    fileCommand("i750.debugScript", debugFile),
    fileCommand("i750.debugAlone", debugFile),
    vscode.commands.registerCommand("i750.showBoard", () => {
      board.show();
    }),
    vscode.commands.registerCommand("i750.restartServer", restart),
    vscode.workspace.onDidChangeConfiguration((change) =>
      ["i750.java", "i750.inlayHints"].some((section) => change.affectsConfiguration(section)) ? restart() : undefined,
    ),
    vscode.workspace.onDidOpenTextDocument((document) => server.opened(document)),
  );
  vscode.workspace.textDocuments.forEach((document) => void server.opened(document));
}

/** A code lens passes a URI as text and a case's name or null, a menu passes a Uri, and the palette nothing. */
function fileCommand(id: string, action: (file: vscode.Uri, name?: string) => Thenable<unknown>): vscode.Disposable {
  return vscode.commands.registerCommand(id, async (given?: string | vscode.Uri, name?: unknown) => {
    const file = typeof given === "string" ? vscode.Uri.parse(given) : (given ?? vscode.window.activeTextEditor?.document.uri);
    if (file?.scheme === "file") {
      await action(file, typeof name === "string" ? name : undefined);
    } else {
      void vscode.window.showErrorMessage("Save the file first.");
    }
  });
}
