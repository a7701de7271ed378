// C in an i750 project. The language client would claim every C file for formatting, colours and the rest, against the C
// extensions that the user has. So the text goes to the server from here, and only diagnostics and hints come back.
import * as vscode from "vscode";
import { InlayHintRequest, type LanguageClient } from "vscode-languageclient/node";
import { isC, type LanguageServer, openFile, setApart } from "./language";

export class CFiles implements vscode.Disposable {
  /** The version of each document that each server has. */
  private readonly sent = new WeakMap<LanguageClient, Map<string, number>>();
  private readonly subscriptions: vscode.Disposable;
  private hasProject = false;

  constructor(private readonly server: LanguageServer) {
    const send = () => this.send();
    this.subscriptions = vscode.Disposable.from(
      vscode.workspace.onDidOpenTextDocument(send),
      vscode.workspace.onDidCloseTextDocument(send),
      vscode.workspace.onDidChangeTextDocument(({ document }) => (isC(document) ? send() : undefined)),
      vscode.window.onDidChangeActiveTextEditor(() => this.mark()),
      server.onDidBuild(() => this.mark()),
      vscode.languages.registerInlayHintsProvider(
        { scheme: "file", pattern: "**/*.[ch]" },
        { onDidChangeInlayHints: server.onDidBuild, provideInlayHints: (document, range) => this.hints(document, range) },
      ),
    );
    void this.send();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  /** Brings the server up to date with the open C files. Without a project or a script, no server is started for them. */
  async send(): Promise<LanguageClient | undefined> {
    if (!this.hasProject && vscode.workspace.textDocuments.some(isC)) {
      this.hasProject = (await vscode.workspace.findFiles("**/{i750.toml,*.host}", "**/node_modules/**", 1)).length > 0;
    }
    const client = this.hasProject ? await this.server.started() : undefined;
    if (!client) {
      return undefined;
    }
    const before = this.sent.get(client) ?? new Map<string, number>();
    const now = new Map<string, number>();
    this.sent.set(client, now);
    for (const document of vscode.workspace.textDocuments.filter(isC)) {
      const textDocument = { uri: client.code2ProtocolConverter.asUri(document.uri), version: document.version };
      now.set(textDocument.uri, document.version);
      if (!before.has(textDocument.uri)) {
        void client.sendNotification("textDocument/didOpen", { textDocument: { ...textDocument, languageId: "c", text: document.getText() } });
      } else if (before.get(textDocument.uri) !== document.version) {
        void client.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text: document.getText() }] });
      }
    }
    for (const uri of [...before.keys()].filter((each) => !now.has(each))) {
      void client.sendNotification("textDocument/didClose", { textDocument: { uri } });
    }
    return client;
  }

  /** Tells the menus and F5 whether the file in front is this chip's C. */
  private async mark(): Promise<void> {
    const document = openFile();
    const isOurs = document && isC(document) && (await this.send()) && (await this.server.users(document.uri)).programs.length > 0;
    if (document === openFile()) {
      await vscode.commands.executeCommand("setContext", "i750.isProjectC", Boolean(isOurs));
    }
  }

  private async hints(document: vscode.TextDocument, range: vscode.Range): Promise<vscode.InlayHint[] | undefined> {
    const client = await this.send();
    const found = await client?.sendRequest(InlayHintRequest.type, {
      textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document),
      range: client.code2ProtocolConverter.asRange(range),
    });
    // VS Code cuts a line's hints short, and for C the limit is not ours to lift.
    return (await client?.protocol2CodeConverter.asInlayHints(found))?.map((hint) =>
      setApart(Object.assign(hint, typeof hint.label === "string" ? { tooltip: hint.label, label: hint.label.replace(/ \(.*/, "") } : {})),
    );
  }
}
