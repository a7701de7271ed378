// Runs and debugs what is chosen in the Test Explorer.
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import * as vscode from "vscode";
import { debugFile, onAdapterEvent } from "./debugging";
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

/** The body of the event `i750/case`. The fields after `passed` are those of a failure. */
interface CaseEnd {
  name: string;
  passed: boolean;
  message: string;
  report: string;
  source?: { path?: string };
  line: number;
}

type Way = (batch: Batch, run: vscode.TestRun) => Promise<void>;

/** Enough to share Java's start and use every core, and few enough that results keep coming. */
const SCRIPTS_A_PROCESS = 32;

export class TestRuns {
  private readonly profile: vscode.TestRunProfile;
  private written: string[] = [];

  constructor(
    private readonly tool: Tool,
    private readonly tree: TestTree,
  ) {
    const { Run, Debug } = vscode.TestRunProfileKind;
    this.profile = tree.controller.createRunProfile("Run", Run, (request) => this.perform(request, this.test), true);
    tree.controller.createRunProfile("Debug", Debug, (request) => this.perform(request, this.debug), true);
  }

  /** Gives the files that it wrote. */
  async runScript(file: vscode.Uri, name?: string): Promise<string[]> {
    this.written = [];
    await vscode.workspace.saveAll();
    const script = this.tree.script(file);
    const item = name ? this.tree.case(script, name) : script;
    await this.perform(new vscode.TestRunRequest([item], [], this.profile), this.test);
    await vscode.commands.executeCommand("testing.showMostRecentOutput");
    return this.written;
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
    this.written = outcomes.flatMap(({ written }) => written);
    run.appendOutput(this.written.map((path) => `wrote ${path}\r\n`).join(""));
    for (const job of batch) {
      const own = outcomes.filter(({ script }) => relative(resolve(cwd, script), job.file.fsPath) === "");
      if (own.length === 0) {
        run.skipped(job.item);
      }
      // Cases that share a title share an item.
      for (const item of new Set(own.map(({ name }) => this.itemOf(job, name)))) {
        const same = own.filter(({ name }) => this.itemOf(job, name) === item);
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
      let ending = "";
      const print = (text: string) => {
        ending = (ending + text).slice(-4000);
        run.appendOutput(text, undefined, batch.length === 1 ? batch[0].item : undefined);
      };
      await this.tool.run(["test", `--junit=${report}`, `--out=${outputFolder(cwd)}`, ...chosen], cwd, print, run.token);
      return readOutcomes(await readFile(report, "utf8").catch(() => Promise.reject(new Error(ending))));
    } finally {
      await rm(scratch, { recursive: true, force: true });
    }
  }

  /** The adapter tells how each case ends. Those that the user stops short of get no result. */
  private readonly debug: Way = async ([job], run) => {
    let ours: vscode.DebugSession | undefined;
    const subscriptions = [
      onAdapterEvent((session, event, body) => {
        if (session.configuration.program === job.file.fsPath && session === (ours ??= session) && event === "i750/case") {
          const { name, passed, message, report, source, line } = body as CaseEnd;
          const item = this.itemOf(job, name);
          const place = source?.path === undefined ? undefined : { file: source.path, line, column: 1 };
          if (passed) {
            run.passed(item);
          } else {
            run.failed(item, messageOf({ message, report, place }, ""));
          }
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
      if (!(await debugFile(job.file, job.name, run))) {
        throw new Error("The debugging session did not start.");
      }
      await ended;
    } finally {
      vscode.Disposable.from(...subscriptions).dispose();
    }
  };

  private itemOf(job: Job, name: string): vscode.TestItem {
    const script = job.item.parent ?? job.item;
    // A `for` adds its values to the title: `clamps (GAIN=3)`.
    const title = script.children.get(name) ? name : name.replace(/ ?\(\w+=.*\)$/, "");
    return title === "" ? job.item : this.tree.case(script, title);
  }
}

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
