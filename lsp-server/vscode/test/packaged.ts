// The files of the extension as it was last packaged, and the i750 command among them.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { stage } from "../packaging/paths";

export const scratch = mkdtempSync(join(tmpdir(), "i750 parts-"));
after(() => {
  rmSync(scratch, { recursive: true });
});

export function packaged(name: string): string {
  return readFileSync(join(stage, name), "utf8");
}

/** Writes `files` to the scratch folder and runs the command there. */
export function i750(files: Record<string, string>, ...args: string[]): { status: number | null; stderr: string } {
  for (const [name, text] of Object.entries(files)) {
    writeFileSync(join(scratch, name), text);
  }
  const jars = join(stage, "server", "lib", "*");
  return spawnSync("java", ["-XX:TieredStopAtLevel=1", "-cp", jars, "i750.cli.Main", ...args], { cwd: scratch, encoding: "utf8" });
}
