// Runs and debugs what is chosen in the Test Explorer.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import * as vscode from "vscode";
import { debugScript, onAdapterEvent } from "./debugging";
import { type Failure, type Outcome, readOutcomes } from "./reports";
import type { TestTree } from "./test-tree";
import { outputFolder, type Tool, workingFolder } from "./tool";

/** A whole script, or one case of it. */
interface Job {
  item: vscode.TestItem;
  file: vscode.Uri;
  name?: string;
}

/** One process's work: a case, or whole scripts of one workspace folder. */
type Batch = [Job, ...Job[]];

type Way = (batch: Batch, run: vscode.TestRun) => Promise<void>;

/** Enough to share Java's start and use every core, and few enough that results keep coming. */
const SCRIPTS_A_PROCESS = 32;

export class TestRuns {
  private readonly profile: vscode.TestRunProfile;

  constructor(
    private readonly tool: Tool,
    private readonly tree: TestTree,
  ) {
    const { Run, Debug } = vscode.TestRunProfileKind;
    this.profile = tree.controller.createRunProfile("Run", Run, (request) => this.perform(request, this.test), true);
    tree.controller.createRunProfile("Debug", Debug, (request) => this.perform(request, debug), true);
  }

  async runScript(file: vscode.Uri, name?: string): Promise<void> {
    await vscode.workspace.saveAll();
    const script = this.tree.script(file);
    const item = name ? this.tree.case(script, name) : script;
    await this.perform(new vscode.TestRunRequest([item], [], this.profile), this.test);
    await vscode.commands.executeCommand("testing.showMostRecentOutput");
  }

  private async perform(request: vscode.TestRunRequest, way: Way): Promise<void> {
    const run = this.tree.controller.createTestRun(request);
    const chosen = request.include ?? listed(this.tree.controller.items);
    const jobs = chosen.flatMap((item) => jobsOf(item, request.exclude ?? []));
    for (const item of jobs.flatMap(leaves)) {
      run.enqueued(item);
    }
    for (const batch of batches(jobs, way === this.test ? SCRIPTS_A_PROCESS : 1)) {
      if (run.token.isCancellationRequested) {
        break;
      }
      for (const item of batch.flatMap(leaves)) {
        run.started(item);
      }
      await way(batch, run).catch((error: unknown) => {
        for (const { item } of run.token.isCancellationRequested ? [] : batch) {
          run.errored(item, new vscode.TestMessage(error instanceof Error ? error.message : String(error)));
        }
      });
    }
    run.end();
  }

  private readonly test: Way = async (batch, run) => {
    const cwd = workingFolder(batch[0].file);
    const outcomes = await this.outcomes(batch, cwd, run);
    for (const job of batch) {
      const own = outcomes.filter(({ script }) => relative(resolve(cwd, script), job.file.fsPath) === "");
      if (own.length === 0) {
        run.skipped(job.item);
      }
      // Cases that share a name share an item.
      for (const name of new Set(own.map((outcome) => outcome.name))) {
        const item = name === "" ? job.item : this.tree.case(job.item.parent ?? job.item, name);
        const same = own.filter((outcome) => outcome.name === name);
        const messages = same.flatMap(({ failure }) => (failure ? [messageOf(failure, cwd)] : []));
        const milliseconds = same.reduce((sum, outcome) => sum + outcome.milliseconds, 0);
        if (messages.length > 0) {
          run.failed(item, messages, milliseconds);
        } else {
          run.passed(item, milliseconds);
        }
      }
    }
  };

  private async outcomes(batch: Batch, cwd: string, run: vscode.TestRun): Promise<Outcome[]> {
    const scratch = await mkdtemp(join(tmpdir(), "i750-test-"));
    const report = join(scratch, "report.xml");
    try {
      const chosen = batch.flatMap(({ file, name }) => (name === undefined ? [file.fsPath] : [`--case=${name}`, file.fsPath]));
      const line = await this.tool.commandLine("test", `--junit=${report}`, `--out=${outputFolder(cwd)}`, ...chosen);
      if (!line) {
        throw new Error("There is no usable Java: see the setting i750.java.path.");
      }
      const child = spawn(line.command, line.args, { cwd, stdio: ["ignore", "pipe", "pipe"], windowsHide: true });
      const cancelling = run.token.onCancellationRequested(() => child.kill());
      let ending = "";
      for (const stream of [child.stdout, child.stderr]) {
        stream.setEncoding("utf8").on("data", (text: string) => {
          ending = (ending + text).slice(-4000);
          run.appendOutput(text.replace(/\r?\n/g, "\r\n"), undefined, batch.length === 1 ? batch[0].item : undefined);
        });
      }
      await once(child, "close").finally(() => void cancelling.dispose());
      return readOutcomes(await readFile(report, "utf8").catch(() => Promise.reject(new Error(ending))));
    } finally {
      await rm(scratch, { recursive: true, force: true });
    }
  }
}

/** A session tells only whether all of it passed. One that is ended early gives no result. */
const debug: Way = async ([job], run) => {
  let ours: vscode.DebugSession | undefined;
  let exitCode: number | undefined;
  const subscriptions = [
    onAdapterEvent((session, event, body) => {
      if (session.configuration.program === job.file.fsPath && session === (ours ??= session) && event === "exited") {
        exitCode = (body as { exitCode: number }).exitCode;
      }
    }),
    run.token.onCancellationRequested(() => ours && vscode.debug.stopDebugging(ours)),
  ];
  const ended = new Promise<void>((done) => {
    subscriptions.push(
      vscode.debug.onDidTerminateDebugSession((session) => {
        if (session === ours) {
          done();
        }
      }),
    );
  });
  try {
    if (!(await debugScript(job.file, job.name, run))) {
      throw new Error("The debugging session did not start.");
    }
    await ended;
  } finally {
    vscode.Disposable.from(...subscriptions).dispose();
  }
  if (exitCode === 0) {
    for (const item of leaves(job)) {
      run.passed(item);
    }
  } else if (exitCode !== undefined) {
    run.failed(job.item, new vscode.TestMessage("A command of the script failed: see the Debug Console."));
  }
};

function listed(items: vscode.TestItemCollection): vscode.TestItem[] {
  return [...items].map(([, item]) => item);
}

function leaves({ item }: Job): vscode.TestItem[] {
  return item.children.size > 0 ? listed(item.children) : [item];
}

function jobsOf(item: vscode.TestItem, excluded: readonly vscode.TestItem[]): Job[] {
  if (!item.uri || excluded.includes(item)) {
    return [];
  }
  if (excluded.some((each) => each.parent === item)) {
    return listed(item.children).flatMap((child) => jobsOf(child, excluded));
  }
  return [{ item, file: item.uri, name: item.parent ? item.id : undefined }];
}

function batches(jobs: Job[], most: number): Batch[] {
  const made: Batch[] = [];
  for (const job of jobs) {
    const last = made.at(-1);
    const fits = last && last.length < most && workingFolder(last[0].file) === workingFolder(job.file);
    if (fits && last[0].name === undefined && job.name === undefined) {
      last.push(job);
    } else {
      made.push([job]);
    }
  }
  return made;
}

function messageOf({ message, report, place }: Failure, cwd: string): vscode.TestMessage {
  const shown = new vscode.TestMessage(`${message}\n\n${report}`);
  if (place) {
    const position = new vscode.Position(place.line - 1, Math.max(0, place.column - 1));
    shown.location = new vscode.Location(vscode.Uri.file(resolve(cwd, place.file)), position);
  }
  return shown;
}
