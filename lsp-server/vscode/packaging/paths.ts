import { join, resolve } from "node:path";
import { version } from "../package.json";

/** This is compiled to out/packaging. */
export const project = resolve(__dirname, "../..");
export const checkout = resolve(project, "../..");
export const stage = join(project, "out", "vsix");
export const vsix = join(project, `i750-${version}.vsix`);
