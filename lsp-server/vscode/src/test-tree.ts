// The Test Explorer's tree: each host script, with its cases.
import { existsSync, statSync } from "node:fs";
import { basename, dirname, sep } from "node:path";
import * as vscode from "vscode";
import { type LanguageServer, SCRIPT } from "./language";

const SCRIPTS = "**/*.[hH][oO][sS][tT]";
const SKIPPED = /\/(node_modules|target)\//;

export class TestTree implements vscode.Disposable {
  readonly controller = vscode.tests.createTestController("i750", "i750");
  private readonly subscriptions: { dispose(): unknown }[];

  constructor(private readonly server: LanguageServer) {
    // A folder that is renamed, made or deleted is one event, with none for the scripts in it.
    const watcher = vscode.workspace.createFileSystemWatcher("**/*");
    const changed = (uri: vscode.Uri) => (/\.host$/i.test(uri.path) && isListed(uri) ? this.read(uri) : undefined);
    const edited = (document: vscode.TextDocument) => (isScript(document) ? this.read(document.uri) : undefined);
    this.controller.resolveHandler = (item) => (item ? undefined : this.discover());
    this.controller.refreshHandler = () => this.discover();
    this.subscriptions = [
      this.controller,
      watcher,
      watcher.onDidCreate((uri) => changed(uri) ?? this.folderMade(uri)),
      watcher.onDidChange(changed),
      watcher.onDidDelete(({ fsPath }) => {
        for (const [id] of [...this.controller.items].filter(([path]) => (path + sep).startsWith(fsPath + sep))) {
          this.controller.items.delete(id);
        }
      }),
      vscode.workspace.onDidOpenTextDocument(edited),
      vscode.workspace.onDidChangeWorkspaceFolders(() => this.discover()),
    ];
    vscode.workspace.textDocuments.forEach((document) => void edited(document));
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  async discover(): Promise<void> {
    const open = vscode.workspace.textDocuments.filter(isScript).map((document) => document.uri);
    const found = [...(await vscode.workspace.findFiles(SCRIPTS)).filter(isListed), ...open];
    this.controller.items.replace([...new Set(found.map((uri) => this.script(uri)))]);
    await Promise.all(found.map((uri) => this.read(uri)));
  }

  script(uri: vscode.Uri): vscode.TestItem {
    const item = this.child(this.controller.items, uri.fsPath, basename(uri.fsPath), uri);
    const folder = dirname(vscode.workspace.asRelativePath(uri));
    item.description = folder === "." ? undefined : folder;
    return item;
  }

  /** The id of a case is its name. */
  case(script: vscode.TestItem, name: string): vscode.TestItem {
    // A label would show `$(name)` as an icon.
    return this.child(script.children, name, name.replaceAll("$(", "\\$("), script.uri);
  }

  private async folderMade(uri: vscode.Uri): Promise<void> {
    if (isListed(uri) && statSync(uri.fsPath, { throwIfNoEntry: false })?.isDirectory()) {
      const found = await vscode.workspace.findFiles(new vscode.RelativePattern(uri, SCRIPTS));
      await Promise.all(found.filter(isListed).map((script) => this.read(script)));
    }
  }

  private child(items: vscode.TestItemCollection, id: string, label: string, uri?: vscode.Uri): vscode.TestItem {
    let item = items.get(id);
    if (!item) {
      item = this.controller.createTestItem(id, label, uri);
      items.add(item);
    }
    return item;
  }

  private async read(uri: vscode.Uri): Promise<void> {
    const script = this.script(uri);
    try {
      const cases = (await this.server.cases(uri)).map(({ name, range }) => {
        const item = this.case(script, name);
        item.range = range;
        return item;
      });
      script.children.replace([...new Set(cases)]);
      script.error = undefined;
    } catch (error) {
      script.error = String(error);
    }
  }
}

function isListed(uri: vscode.Uri): boolean {
  return !SKIPPED.test(`/${vscode.workspace.asRelativePath(uri, false)}`);
}

function isScript(document: vscode.TextDocument): boolean {
  return document.languageId === SCRIPT && document.uri.scheme === "file" && existsSync(document.uri.fsPath);
}
