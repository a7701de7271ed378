// The microcode that a source becomes, in a read-only editor beside it. The cursor in either lights its match in the other.
import * as vscode from "vscode";
import { type LanguageServer, MICROCODE, openFile } from "./language";

const SCHEME = "i750-microcode";
const WAITING = "; The words appear here once the program builds.";

interface Row {
  text: string;
  /** The source's lines that it works for, counted from 1. */
  lines: number[];
}

export class MicrocodeView implements vscode.Disposable {
  /** By the view's URI. They are empty while the text is out of date, so that nothing wrong is lit. */
  private readonly rows = new Map<string, Row[]>();
  private readonly texts = new Map<string, string>();
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  private readonly lit = vscode.window.createTextEditorDecorationType({
    isWholeLine: true,
    backgroundColor: new vscode.ThemeColor("editor.findMatchHighlightBackground"),
    overviewRulerColor: new vscode.ThemeColor("editorOverviewRuler.findMatchForeground"),
  });
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly server: LanguageServer) {
    this.subscriptions = vscode.Disposable.from(
      this.lit,
      vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
        onDidChange: this.changed.event,
        provideTextDocumentContent: (view) => this.text(view),
      }),
      server.onDidBuild(() => {
        for (const { uri } of vscode.workspace.textDocuments.filter(({ uri }) => uri.scheme === SCHEME)) {
          this.changed.fire(uri);
        }
      }),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (textEditor === vscode.window.activeTextEditor) {
          this.light();
        }
      }),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (document.uri.scheme === SCHEME) {
          this.light();
        }
      }),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  async show(): Promise<void> {
    const source = openFile()?.uri;
    if (source) {
      const view = await vscode.workspace.openTextDocument(viewOf(source));
      await vscode.languages.setTextDocumentLanguage(view, MICROCODE);
      await vscode.window.showTextDocument(view.uri, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true, preview: false });
      this.light();
    }
  }

  /** The last words stay in view while the program is being typed or packed. */
  private async text(view: vscode.Uri): Promise<string> {
    const client = await this.server.started();
    const uri = client?.code2ProtocolConverter.asUri(sourceOf(view));
    const rows = (await client?.sendRequest<Row[]>("i750/microcode", { uri })) ?? [];
    const key = view.toString();
    this.rows.set(key, rows);
    const stale = this.texts.get(key)?.replace(/.*/, "; Out of date: the program has changed, and has not been built yet.");
    this.texts.set(key, rows.length > 0 ? rows.map(({ text }) => text).join("\n") : (stale ?? WAITING));
    return this.texts.get(key) ?? "";
  }

  private light(): void {
    const active = vscode.window.activeTextEditor;
    const inView = active?.document.uri.scheme === SCHEME;
    const editors = vscode.window.visibleTextEditors;
    for (const editor of editors) {
      editor.setDecorations(this.lit, []);
    }
    if (!active) {
      return;
    }
    const { start, end } = active.selection;
    const other = inView ? sourceOf(active.document.uri) : viewOf(active.document.uri);
    const rows = this.rows.get((inView ? active.document.uri : other).toString()) ?? [];
    const lines = inView
      ? rows.slice(start.line, end.line + 1).flatMap((row) => row.lines.map((line) => line - 1))
      : rows.flatMap((row, at) => (row.lines.some((line) => line > start.line && line <= end.line + 1) ? [at] : []));
    const ranges = lines.map((line) => new vscode.Range(line, 0, line, 0));
    for (const editor of editors.filter(({ document }) => document.uri.toString() === other.toString())) {
      editor.setDecorations(this.lit, ranges);
      if (ranges[0]) {
        editor.revealRange(ranges[0], vscode.TextEditorRevealType.InCenterIfOutsideViewport);
      }
    }
  }
}

function viewOf(source: vscode.Uri): vscode.Uri {
  return source.with({ scheme: SCHEME, path: `${source.path}.uc` });
}

function sourceOf(view: vscode.Uri): vscode.Uri {
  return view.with({ scheme: "file", path: view.path.replace(/\.uc$/, "") });
}
