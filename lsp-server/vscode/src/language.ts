// The language server's life: it starts when first needed.
import * as vscode from "vscode";
import { DocumentSymbolRequest, LanguageClient, type StaticFeature } from "vscode-languageclient/node";
import type { Tool } from "./tool";

export const MICROCODE = "i750";
export const SCRIPT = "i750-host";

const SELECTOR = [
  ...["file", "untitled"].flatMap((scheme) => [MICROCODE, SCRIPT].map((language) => ({ scheme, language }))),
  { scheme: "file", pattern: "**/i750.toml" },
];

/** Asks for `i750/built`, which says that any answer may have changed. */
const BUILT: StaticFeature = {
  fillClientCapabilities: (capabilities) => (capabilities.experimental = { i750Built: true }),
  initialize: () => undefined,
  getState: () => ({ kind: "static" }),
  clear: () => undefined,
};

export function isC(document: vscode.TextDocument): boolean {
  return document.uri.scheme === "file" && /\.[ch]$/i.test(document.uri.path);
}

/** What a file is part of. */
export interface Users {
  /** Each as the paths that `i750 asm` takes for it. */
  programs: string[][];
  /** The scripts that load one of those. */
  scripts: string[];
}

/** The saved source or script in front. The Board panel may have the focus, and then no editor is active. */
export function openFile(): vscode.TextDocument | undefined {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  const document = editors.find((editor) => editor?.viewColumn !== undefined && editor.document.uri.scheme !== "i750-microcode")?.document;
  return document?.uri.scheme === "file" && (isC(document) || vscode.languages.match(SELECTOR, document) > 0) ? document : undefined;
}

export class LanguageServer {
  private client: Promise<LanguageClient | undefined> | undefined;
  private readonly log = vscode.window.createOutputChannel("i750", { log: true });

  private readonly built = new vscode.EventEmitter<void>();
  readonly onDidBuild = this.built.event;

  constructor(private readonly tool: Tool) {}

  async opened(document: vscode.TextDocument): Promise<void> {
    // Many languages use .inc, so it is taken only where no other extension has.
    if (document.languageId === "plaintext" && /\.inc$/i.test(document.uri.path)) {
      await vscode.languages.setTextDocumentLanguage(document, MICROCODE);
    } else if (vscode.languages.match(SELECTOR, document) > 0) {
      await this.started();
    }
  }

  /** The cases of a script, which need not be open. */
  async cases(script: vscode.Uri): Promise<vscode.DocumentSymbol[]> {
    const client = await this.started();
    if (!client) {
      return [];
    }
    const textDocument = { uri: client.code2ProtocolConverter.asUri(script) };
    const outline = (await client.sendRequest(DocumentSymbolRequest.type, { textDocument })) ?? [];
    const symbols = await client.protocol2CodeConverter.asDocumentSymbols(outline.filter((each) => "range" in each));
    return symbols.filter(({ kind }) => kind === vscode.SymbolKind.Method);
  }

  async users(file: vscode.Uri): Promise<Users> {
    const client = await this.started();
    return client ? client.sendRequest("i750/users", { uri: client.code2ProtocolConverter.asUri(file) }) : { programs: [], scripts: [] };
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.started();
  }

  async stop(): Promise<void> {
    const stopping = this.client;
    this.client = undefined;
    // A server that does not answer is killed, which is as good.
    await (await stopping)?.dispose().catch(() => undefined);
  }

  started(): Promise<LanguageClient | undefined> {
    return (this.client ??= this.start());
  }

  private async start(): Promise<LanguageClient | undefined> {
    const line = await this.tool.commandLine("lsp");
    if (!line) {
      return undefined;
    }
    const client = new LanguageClient("i750", "i750", line, {
      documentSelector: SELECTOR,
      outputChannel: this.log,
      middleware: { provideInlayHints: async (document, range, token, next) => (await next(document, range, token))?.map(setApart) },
      initializationOptions: () => ({ inlayHints: vscode.workspace.getConfiguration("i750").get("inlayHints") }),
      // The problem matchers have the same owner, so a problem is listed once.
      diagnosticCollectionName: "i750",
    });
    client.registerFeature(BUILT);
    client.onNotification("i750/built", () => {
      this.built.fire();
    });
    // The client reports its own failure to start.
    return client.start().then(
      () => client,
      () => undefined,
    );
  }
}

/** VS Code's own padding is so narrow that `WIDTH - 1` and `3 words` would read as one. */
export function setApart(hint: vscode.InlayHint): vscode.InlayHint {
  if (typeof hint.label === "string") {
    hint.label = `  ${hint.label}`;
  }
  return hint;
}
