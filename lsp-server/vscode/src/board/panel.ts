// The Board panel, as the extension sees it: it follows a debugging session and feeds the page.
import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as vscode from "vscode";
import { DEBUG_TYPE, onAdapterEvent } from "../debugging";
import type { Board, Buses, FromPage, MemoryRequest, State, ToPage } from "./messages";

const MOTIONS = new Set(["continue", "reverseContinue", "next", "stepIn", "stepOut", "stepBack", "restart", "i750/go"]);
/** The pause between pictures while the board runs. */
const PAUSE_MS = 100;
const PICTURE = /\.png$/i;

export class BoardPanel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private session: vscode.DebugSession | undefined;
  private board: Board = { state: "ended", displays: [], saved: [] };
  private chosenPicture: string | undefined;
  private memory: MemoryRequest | undefined;
  private timer: NodeJS.Timeout | undefined;
  /** Counts refreshes, so that a slow answer cannot replace a later one. */
  private latest = 0;
  private readonly states = new WeakMap<vscode.DebugSession, State>();
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly folder: string) {
    this.subscriptions = vscode.Disposable.from(
      onAdapterEvent((session, event, body) => {
        if (event === "stopped") {
          this.changed(session, "stopped");
        } else if (event === "exited") {
          this.ended(session, body as Partial<Board>);
        } else if (event === "invalidated") {
          this.changed(session, this.stateOf(session));
        }
      }),
      vscode.debug.registerDebugAdapterTrackerFactory(DEBUG_TYPE, {
        createDebugAdapterTracker: (session) => this.motionsOf(session),
      }),
      vscode.debug.onDidStartDebugSession((session) => {
        if (session.type === DEBUG_TYPE && isWanted()) {
          this.show();
        }
      }),
      vscode.debug.onDidChangeActiveDebugSession((session) => {
        if (session?.type === DEBUG_TYPE) {
          this.follow(session);
        }
      }),
      vscode.debug.onDidTerminateDebugSession((session) => {
        this.ended(session, {});
      }),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
    this.panel?.dispose();
  }

  show(): void {
    if (this.panel) {
      this.panel.reveal(undefined, true);
      return;
    }
    const beside = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    const panel = vscode.window.createWebviewPanel("i750.board", "Board", beside, { enableScripts: true, localResourceRoots: [] });
    panel.webview.html = this.html();
    panel.webview.onDidReceiveMessage((message: FromPage) =>
      this.act(message).catch((error: unknown) => {
        this.post({ kind: "note", text: error instanceof Error ? error.message : String(error) });
      }),
    );
    panel.onDidDispose(() => (this.panel = undefined));
    this.panel = panel;
  }

  /** Shows the pictures of a run that was not debugged, unless a session is using the panel. */
  showSaved(saved: string[]): void {
    if (this.board.state === "ended" && saved.some((path) => PICTURE.test(path)) && isWanted()) {
      this.board = { state: "ended", displays: [], saved };
      this.chosenPicture = undefined;
      this.show();
      this.showState("ended");
    }
  }

  private motionsOf(session: vscode.DebugSession): vscode.DebugAdapterTracker {
    let before: State = "running";
    return {
      onWillStartSession: () => {
        this.follow(session);
      },
      onWillReceiveMessage: ({ command = "" }: { command?: string }) => {
        if (MOTIONS.has(command) || command === "configurationDone") {
          before = this.stateOf(session);
          this.changed(session, "running");
        }
      },
      onDidSendMessage: ({ command = "", success }: { command?: string; success?: boolean }) => {
        if (MOTIONS.has(command) && success === false) {
          this.changed(session, before);
        }
      },
    };
  }

  private stateOf(session: vscode.DebugSession): State {
    return this.states.get(session) ?? "running";
  }

  private follow(session: vscode.DebugSession): void {
    if (session !== this.session) {
      this.session = session;
      this.board = { state: "running", displays: [], saved: [] };
      this.chosenPicture = undefined;
      this.showState("running");
      this.changed(session, this.stateOf(session));
    }
  }

  private changed(session: vscode.DebugSession, state: State): void {
    this.states.set(session, state);
    if (session !== this.session) {
      return;
    }
    if (state === "running") {
      this.latest++;
      this.refreshSoon();
    } else {
      void this.refresh();
    }
  }

  private ended(session: vscode.DebugSession, last: Partial<Board>): void {
    this.states.set(session, "ended");
    if (session === this.session) {
      this.latest++;
      this.board = { ...this.board, ...last };
      this.showState("ended");
    }
  }

  private refreshSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.refresh(), PAUSE_MS);
  }

  private async refresh(): Promise<void> {
    clearTimeout(this.timer);
    const session = this.session;
    // A hidden page asks again when it is shown.
    if (!session || !this.panel?.visible || this.stateOf(session) === "ended") {
      return;
    }
    const turn = ++this.latest;
    const [pictures, buses] = await Promise.all([
      ask<Pick<Board, "displays" | "saved" | "memory">>(session, "i750/pictures", { memory: this.memory }),
      ask<Buses>(session, "i750/buses"),
    ]);
    if (turn === this.latest && session === this.session) {
      this.board = { ...this.board, ...(pictures && { memory: undefined, ...pictures }), ...(buses && { buses }) };
      this.showState(this.stateOf(session));
      if (this.board.state === "running") {
        this.refreshSoon();
      }
    }
  }

  private showState(state: State): void {
    const pictures = this.board.saved.filter((path) => PICTURE.test(path));
    const path = pictures.find((each) => each === this.chosenPicture) ?? pictures.at(-1);
    this.board = { ...this.board, state, picture: path === undefined ? undefined : readPicture(path) };
    this.post({ kind: "board", board: this.board });
  }

  private async act(message: FromPage): Promise<void> {
    if (message.kind === "ready") {
      this.memory = message.memory;
      this.showState(this.board.state);
      await this.refresh();
    } else if (message.kind === "open") {
      if (PICTURE.test(message.path)) {
        this.chosenPicture = message.path;
        this.showState(this.board.state);
      } else {
        await vscode.commands.executeCommand("vscode.open", vscode.Uri.file(message.path), vscode.ViewColumn.One);
      }
    } else if (message.kind === "save") {
      const folder = this.session?.configuration.out as string | undefined;
      this.post({ kind: "note", text: `Wrote ${savePicture(folder ?? dirname(this.board.saved[0] ?? ""), message.png)}` });
    } else if (message.kind === "go") {
      await this.session?.customRequest("i750/go", { to: message.to });
    } else if (this.session) {
      const { display, place, x, y } = message;
      const { text } = (await this.session.customRequest("i750/whoWrote", { display, place, x, y })) as { text: string };
      this.post({ kind: "note", text: `Pixel ${String(x)}, ${String(y)}: ${text}` });
    }
  }

  private post(message: ToPage): void {
    void this.panel?.webview.postMessage(message);
  }

  private html(): string {
    const nonce = randomUUID();
    const read = (name: string) => readFileSync(join(this.folder, name), "utf8");
    return `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'">
      <style nonce="${nonce}">${read("page.css")}</style></head>
      <body>${read("page.html")}<script nonce="${nonce}">${read("page.js")}</script></body></html>`;
  }
}

function isWanted(): boolean {
  return vscode.workspace.getConfiguration("i750").get("showBoard", true);
}

/** It takes a name that is free, so nothing is ever replaced. */
function savePicture(folder: string, png: string): string {
  mkdirSync(folder, { recursive: true });
  for (let number = 1; ; number++) {
    const path = join(folder, `board-${String(number)}.png`);
    if (!existsSync(path)) {
      writeFileSync(path, png, { encoding: "base64", flag: "wx" });
      return path;
    }
  }
}

function readPicture(path: string): Board["picture"] {
  try {
    return { path, png: readFileSync(path, "base64") };
  } catch {
    return undefined;
  }
}

/** A session that is starting or ending refuses, and then the panel keeps what it has. */
async function ask<T>(session: vscode.DebugSession, request: string, given?: object): Promise<T | undefined> {
  try {
    return (await session.customRequest(request, given)) as T;
  } catch {
    return undefined;
  }
}
