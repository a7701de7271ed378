// Drives the packaged `i750 dap` with the client that VS Code's own adapters are tested with.
import { DebugClient } from "@vscode/debugadapter-testsupport";
import type { DebugProtocol } from "@vscode/debugprotocol";
import assert from "node:assert/strict";
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable, Writable } from "node:stream";
import { after, afterEach, beforeEach, test } from "node:test";
import { stage } from "../packaging/paths";
import { protocolFaults } from "./protocol";

const folder = realpathSync(mkdtempSync(join(tmpdir(), "i750 dap é-")));
const thread = { threadId: 1 };

function file(name: string, ...lines: string[]): string {
  const path = join(folder, name);
  writeFileSync(path, lines.join("\r\n") + "\r\n");
  return path;
}

const program = file(
  "sum.uc",
  "        .reg total, r1",
  "        .macro add X",
  "        alu = total + X",
  "        total = alu",
  "        .endm",
  "start:  cnt = 3",
  "        ; Four passes.",
  "loop:   add 5",
  "        *out1 = total, cnt--, if cnt != 0 goto loop",
  "        halt",
);

const launcher = join(folder, "dap.sh");
writeFileSync(launcher, 'exec java -XX:TieredStopAtLevel=1 -cp "$JARS" i750.cli.Main dap\n');
process.env.JARS = join(stage, "server", "lib", "*");

let client: DebugClient;
/** All that each adapter has written. */
const transcripts: Buffer[][] = [];

class RecordingClient extends DebugClient {
  protected override connect(readable: Readable, writable: Writable): void {
    const chunks: Buffer[] = [];
    readable.on("data", (chunk: Buffer) => chunks.push(chunk));
    transcripts.push(chunks);
    super.connect(readable, writable);
  }
}

after(() => {
  rmSync(folder, { recursive: true });
});
beforeEach(async () => {
  client = new RecordingClient("sh", launcher, "i750");
  client.defaultTimeout = 60_000;
  await client.start();
});
afterEach(() => client.stop());

async function stopAfter(request: () => Promise<unknown>, reason: string, line: number): Promise<void> {
  await Promise.all([client.assertStoppedLocation(reason, { line }), request()]);
}

async function enter(path: string, line: number): Promise<void> {
  await stopAfter(
    () => Promise.all([client.configurationSequence(), client.launch({ program: path, stopOnEntry: true })]),
    "entry",
    line,
  );
}

async function value(expression: string): Promise<number> {
  return Number((await client.evaluateRequest({ expression })).body.result);
}

async function scope(name: string): Promise<{ reference: number; values: Map<string, string> }> {
  const found = (await client.scopesRequest({ frameId: 1 })).body.scopes.find((each) => each.name === name);
  assert.ok(found, name);
  const { variables } = (await client.variablesRequest(found)).body;
  return { reference: found.variablesReference, values: new Map(variables.map((each) => [each.name, each.value])) };
}

void test("stops in a macro, explains a step, and goes backwards", async () => {
  await client.hitBreakpoint({ program }, { path: program, line: 4 });
  const { stackFrames } = (await client.stackTraceRequest(thread)).body;
  assert.deepEqual(
    stackFrames.map((frame) => [frame.name, frame.line]),
    [
      ["macro add", 4],
      ["loop", 8],
    ],
  );
  await stopAfter(() => client.stepInRequest(thread), "step", 9);
  assert.equal((await scope("Registers")).values.get("total"), "0x0005");
  assert.equal((await scope("Buses")).values.get("A bus"), "0x0005 alu -> r1");
  await stopAfter(() => client.continueRequest(thread), "breakpoint", 4);
  await stopAfter(() => client.stepBackRequest(thread), "step", 3);
  await stopAfter(() => client.reverseContinueRequest(thread), "breakpoint", 4);
  assert.deepEqual([await value("total"), await value("vram16[0]"), await value("cycles")], [0, 0, 2]);
});

void test("watches memory, and edits registers and memory", async () => {
  await enter(program, 6);
  const { dataId } = (await client.dataBreakpointInfoRequest({ name: "vram16[2]" })).body;
  assert.ok(dataId);
  await client.setDataBreakpointsRequest({ breakpoints: [{ dataId, accessType: "write" }] });
  await client.setVariableRequest({ variablesReference: (await scope("Registers")).reference, name: "r1", value: "0x100" });
  await stopAfter(() => client.continueRequest(thread), "data breakpoint", 3);
  await client.customRequest("writeMemory", { memoryReference: "0x4", data: "qg==" });
  const read: DebugProtocol.ReadMemoryResponse = await client.customRequest("readMemory", {
    memoryReference: "0x0",
    count: 5,
  });
  assert.equal(Buffer.from(read.body?.data ?? "", "base64").toString("hex"), "05010a01aa");
});

void test("stops on a failed expect, and ends with a failure", async () => {
  const script = file("wrong.host", "load sum.uc", "run", "expect total=21");
  await stopAfter(() => Promise.all([client.configurationSequence(), client.launch({ program: script })]), "exception", 3);
  assert.match((await client.exceptionInfoRequest(thread)).body.description ?? "", /total.*20.*21/);
  const [exited] = await Promise.all([
    client.waitForEvent("exited"),
    client.waitForEvent("terminated"),
    client.continueRequest(thread),
  ]);
  assert.equal((exited as DebugProtocol.ExitedEvent).body.exitCode, 1);
});

void test("fails a launch with the build's diagnostic", async () => {
  await assert.rejects(client.launch({ program: file("bad.uc", "nop", "goto nowhere") }), /bad\.uc:2.*nowhere/s);
});

void test("pauses an endless loop, and restarts", async () => {
  await enter(file("spin.uc", "nop", "spin: alu = r1 + 1, r1 = alu, goto spin"), 1);
  await stopAfter(() => client.nextRequest(thread), "step", 2);
  await client.continueRequest(thread);
  await stopAfter(() => client.pauseRequest(thread), "pause", 2);
  await stopAfter(() => client.restartRequest({}), "entry", 1);
  assert.equal(await value("cycles"), 0);
});

void test("answers the other requests", async () => {
  await client.initializeRequest();
  await client.setExceptionBreakpointsRequest({ filters: ["int", "end"] });
  await client.setFunctionBreakpointsRequest({ breakpoints: [{ name: "loop" }, { name: "nowhere" }] });
  await stopAfter(() => Promise.all([client.launchRequest({ program } as object), client.configurationDoneRequest()]), "function breakpoint", 8);
  assert.equal((await client.dataBreakpointInfoRequest({ name: "nothing" })).body.dataId, null);
  await client.threadsRequest();
  await client.completionsRequest({ text: "r1*tot", column: 7 });
  await client.disassembleRequest({ memoryReference: "0", instructionOffset: -2, instructionCount: 5 });
  await client.customRequest("setExpression", { expression: "r2", value: "3" });
  await client.customRequest("setInstructionBreakpoints", { breakpoints: [{ instructionReference: "0x002" }] });
  await client.customRequest("readMemory", { memoryReference: "0", offset: -4, count: 8 });
  await assert.rejects(client.sourceRequest({ sourceReference: 9 }));
  await client.terminateRequest({});
});

void test("every message above has the fields that the protocol requires", () => {
  const messages = transcripts.flatMap((chunks) => Buffer.concat(chunks).toString().split(/Content-Length: \d+\r\n\r\n/).slice(1));
  assert.ok(messages.length > 100);
  assert.deepEqual(protocolFaults(messages), []);
  const lacking = { seq: 1, type: "event", event: "stopped", body: {} };
  assert.match(protocolFaults([JSON.stringify(lacking)]).join(), /reason/);
});
