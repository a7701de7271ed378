// Finds a Java that can run the toolchain.
import { execFile } from "node:child_process";
import { statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, isAbsolute, join } from "node:path";

const OLDEST = 17;
const PROGRAM = process.platform === "win32" ? "java.exe" : "java";

export type Search = { java: string } | { problem: string };

/** `setting` is the only place tried if it is not empty. The result is an absolute path. */
export async function findJava(setting: string, environment: NodeJS.ProcessEnv): Promise<Search> {
  const named = setting.trim().replace(/^"(.*)"$/, "$1");
  const places = named === "" ? usualPlaces(environment) : placesIn(named.replace(/^~(?=[/\\])/, homedir()));
  let found: string | undefined;
  // A relative path would let the folder being edited supply the program.
  for (const java of new Set(places.filter((place) => isAbsolute(place) && isFile(place)))) {
    const version = await versionOf(java);
    if (version !== undefined && version >= OLDEST) {
      return { java };
    }
    found ??= version === undefined ? `${java} does not run as Java` : `${java} is Java ${String(version)}`;
  }
  found ??= named === "" ? "there is none in JAVA_HOME or on PATH" : `there is none at ${named}`;
  return {
    problem: `i750 needs Java ${String(OLDEST)} or later, but ${found}. Install one, or give its full path in the setting i750.java.path.`,
  };
}

function placesIn(path: string): string[] {
  return [path, join(path, PROGRAM), join(path, "bin", PROGRAM), join(path, "Contents", "Home", "bin", PROGRAM)];
}

function usualPlaces({ JAVA_HOME, PATH }: NodeJS.ProcessEnv): string[] {
  const folders = [join(JAVA_HOME ?? "", "bin"), ...(PATH ?? "").split(delimiter)];
  return folders.map((folder) => join(folder, PROGRAM));
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

async function versionOf(java: string): Promise<number | undefined> {
  const printed = await new Promise<string>((resolve) => {
    execFile(java, ["-version"], { timeout: 60_000, windowsHide: true }, (error, out, err) => {
      resolve(error ? "" : err + out);
    });
  }).catch(() => "");
  // Java 8 calls itself 1.8.
  const major = /version "(?:1\.)?(\d+)/.exec(printed)?.[1];
  return major === undefined ? undefined : Number(major);
}
