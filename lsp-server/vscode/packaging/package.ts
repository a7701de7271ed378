// Gathers the extension in out/vsix and packs it. I750_JARS names a folder of jars to use instead of building them.
import { createVSIX } from "@vscode/vsce";
import { buildSync } from "esbuild";
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import manifest from "../package.json";
import { host, microcode } from "./grammars";
import { checkout, project, stage, vsix } from "./paths";

const IDE_ONLY = "i750-ide|javafx|richtextfx|reactfx|flowless|undofx|wellbehavedfx|atlantafx|ikonli|commonmark|eclipse.(elk|emf|xtext)|guava";
const IDE_JARS = new RegExp(`[/\\\\]javafx$|(${IDE_ONLY})[^/\\\\]*\\.jar$`);

function jars(): string {
  if (process.env.I750_JARS) {
    return process.env.I750_JARS;
  }
  execFileSync("sh", [join(checkout, "i750"), "--version"], { stdio: ["ignore", "ignore", "inherit"] });
  return join(checkout, "cli", "target", "quick", "lib");
}

function copy(from: string, to: string, without?: RegExp): void {
  cpSync(from, join(stage, to), { recursive: true, dereference: true, filter: (path) => !without?.test(path) });
}

/** The licences of the npm packages that `inputs` come from. */
function notices(inputs: string[]): string {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  return [...folders]
    .flatMap((folder) =>
      readdirSync(join(project, folder))
        .filter((name) => /^licen[cs]e/i.test(name))
        .map((name) => `${folder.replace(/.*node_modules\//, "")}\n\n${readFileSync(join(project, folder, name), "utf8")}`),
    )
    .join("\n\n");
}

for (const old of [stage, ...readdirSync(project).filter((name) => name.endsWith(".vsix"))]) {
  rmSync(resolve(project, old), { recursive: true, force: true });
}
copy(jars(), "server/lib", IDE_JARS);
// Debugging an .avi clip or a .jpg runs these samples' decoders.
copy(join(checkout, "samples", "indeo2"), "server/samples/indeo2", /\.(avi|crc|host)$/);
copy(join(checkout, "samples", "jpeg"), "server/samples/jpeg", /\.(jpg|host)$/);
copy(join(checkout, "LICENSE"), "LICENSE");
copy(join(project, "README.md"), "README.md");
copy(join(project, "languages"), "languages");
copy(join(project, "src", "board"), "board", /\.ts$/);

const bundle = { absWorkingDir: project, bundle: true, minify: true, target: "es2022" };
buildSync({ ...bundle, entryPoints: ["src/board/page.ts"], outdir: join(stage, "board") });
const { metafile } = buildSync({
  ...bundle,
  entryPoints: ["src/extension.ts"],
  outdir: stage,
  platform: "node",
  external: ["vscode"],
  metafile: true,
});

const written = {
  "package.json": JSON.stringify({ ...manifest, scripts: undefined, devDependencies: undefined }, null, 2),
  "languages/microcode.tmLanguage.json": JSON.stringify(microcode),
  "languages/host.tmLanguage.json": JSON.stringify(host),
  "THIRD-PARTY.txt": notices(Object.keys(metafile.inputs)),
  ".vscodeignore": "",
};
for (const [name, text] of Object.entries(written)) {
  writeFileSync(join(stage, name), text);
}
void createVSIX({ cwd: stage, packagePath: vsix, dependencies: false, allowMissingRepository: true });
