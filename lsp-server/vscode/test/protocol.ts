// Holds an adapter's messages to the Debug Adapter Protocol's own type declarations, by compiling them as values.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

interface Message {
  event?: string;
  command?: string;
  success?: boolean;
}

/** What the compiler finds wrong with `messages`, which are JSON. More fields than the protocol has are allowed. */
export function protocolFaults(messages: string[]): string[] {
  // As the compiler sees a constant, with its arrays mutable again.
  const lines = [
    'import type { DebugProtocol } from "@vscode/debugprotocol";',
    "declare function sent<const T>(message: T): Mutable<T>;",
    "type Mutable<T> = { -readonly [K in keyof T]: Mutable<T[K]> };",
    ...messages.map((text, at) => `export const m${String(at)}: DebugProtocol.${typeOf(JSON.parse(text) as Message)} = sent(${text});`),
  ];
  const file = join(__dirname, "messages-heard.ts");
  writeFileSync(file, lines.join("\n"));
  const program = ts.createProgram([file], { strict: true, noEmit: true, skipLibCheck: true, types: [], lib: ["lib.es5.d.ts"] });
  return ts.getPreEmitDiagnostics(program).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
}

function typeOf({ event, command = "", success }: Message): string {
  if (success === false) {
    return "ErrorResponse";
  }
  const name = event ?? command;
  return (name.startsWith("i750/") ? "" : name.replace(/^./, (first) => first.toUpperCase())) + (event ? "Event" : "Response");
}
