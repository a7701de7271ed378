// Build tasks: one for each project, one for the open file, and those of tasks.json.
import * as vscode from "vscode";
import type { Tool } from "./tool";

const TYPE = "i750";
const MATCHERS = ["$i750", "$i750-file"];

interface Definition extends vscode.TaskDefinition {
  args?: string[];
}

export function registerTasks(tool: Tool): vscode.Disposable {
  async function task(definition: Definition, scope: vscode.Task["scope"], name: string): Promise<vscode.Task | undefined> {
    const line = await tool.commandLine(...(definition.args ?? []));
    const execution = line && new vscode.ProcessExecution(line.command, line.args);
    return execution && new vscode.Task(definition, scope ?? vscode.TaskScope.Workspace, name, TYPE, execution, MATCHERS);
  }

  async function build(name: string, file: string, scope?: vscode.WorkspaceFolder): Promise<vscode.Task[]> {
    const made = await task({ type: TYPE, args: ["asm", file] }, scope, name);
    if (!made) {
      return [];
    }
    made.group = vscode.TaskGroup.Build;
    made.detail = `i750 asm ${file}`;
    made.presentationOptions = { clear: true, echo: false };
    return [made];
  }

  return vscode.tasks.registerTaskProvider(TYPE, {
    async provideTasks() {
      const projects = await vscode.workspace.findFiles("**/i750.toml", "**/node_modules/**");
      const builds = projects.map((project) => {
        const path = vscode.workspace.asRelativePath(project, false);
        return build(`build ${path}`, `./${path}`, vscode.workspace.getWorkspaceFolder(project));
      });
      return (await Promise.all([...builds, build("build the open file", "${file}")])).flat();
    },
    resolveTask: (given) => task(given.definition, given.scope, given.name),
  });
}
