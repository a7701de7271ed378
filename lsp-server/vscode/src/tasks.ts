// Build tasks: one for each project, one for the open file, and those of tasks.json.
import * as vscode from "vscode";
import { type LanguageServer, openFile } from "./language";
import { type Tool, workingFolder } from "./tool";

const TYPE = "i750";
const MATCHERS = ["$i750", "$i750-file"];

interface Definition extends vscode.TaskDefinition {
  args?: string[];
}

export function registerTasks(tool: Tool, server: LanguageServer): vscode.Disposable {
  async function task(definition: Definition, scope: vscode.Task["scope"], name: string): Promise<vscode.Task | undefined> {
    const line = await tool.commandLine(...(definition.args ?? []));
    const execution = definition.args
      ? line && new vscode.ProcessExecution(line.command, line.args)
      : new vscode.CustomExecution(() => Promise.resolve(openFileBuild(tool, server)));
    return execution && new vscode.Task(definition, scope ?? vscode.TaskScope.Workspace, name, TYPE, execution, MATCHERS);
  }

  async function build(name: string, detail: string, args?: string[], scope?: vscode.WorkspaceFolder): Promise<vscode.Task[]> {
    const made = await task({ type: TYPE, args }, scope, name);
    if (!made) {
      return [];
    }
    made.group = vscode.TaskGroup.Build;
    made.detail = detail;
    made.presentationOptions = { clear: true, echo: false };
    return [made];
  }

  return vscode.tasks.registerTaskProvider(TYPE, {
    async provideTasks() {
      const projects = await vscode.workspace.findFiles("**/i750.toml", "**/node_modules/**");
      const builds = projects.map((project) => {
        const path = vscode.workspace.asRelativePath(project, false);
        return build(`build ${path}`, `i750 asm ${path}`, ["asm", "-v", `./${path}`], vscode.workspace.getWorkspaceFolder(project));
      });
      return (await Promise.all([build("build the open file", "With its project, if it has one"), ...builds])).flat();
    },
    resolveTask: (given) => task(given.definition, given.scope, given.name),
  });
}

/** What the open file is built with is known only once the task runs, so the task has a terminal of its own. */
function openFileBuild(tool: Tool, server: LanguageServer): vscode.Pseudoterminal {
  const output = new vscode.EventEmitter<string>();
  const ended = new vscode.EventEmitter<number>();
  const closing = new vscode.CancellationTokenSource();
  const print = output.fire.bind(output);
  async function build(): Promise<number> {
    const file = openFile()?.uri;
    const programs = file ? (await server.users(file)).programs : [];
    if (!file || programs.length === 0) {
      throw new Error("The open file is no part of a program. Open a saved .uc or .c source.");
    }
    let status = 0;
    // What was written comes last, where warnings cannot push it out of sight.
    let written = "";
    const sort = (text: string, isError: boolean) => {
      if (isError) {
        print(text);
      } else {
        written += text;
      }
    };
    for (const files of programs) {
      status ||= await tool.run(["asm", "-v", ...files], workingFolder(file), sort, closing.token);
    }
    print(written);
    return status;
  }
  return {
    onDidWrite: output.event,
    onDidClose: ended.event,
    open: () =>
      void build()
        .catch((error: unknown) => {
          print(`${error instanceof Error ? error.message : String(error)}\r\n`);
          return 1;
        })
        .then(ended.fire.bind(ended)),
    close: closing.cancel.bind(closing),
  };
}
