// The Board panel's page. All that it is sent is shown as text, never as markup.
import { element, hex, part } from "./dom";
import { onMemoryRequest, placeOf, showMemoryForm } from "./memory";
import type { Board, Display, FromPage, MemoryRequest, Step, ToPage } from "./messages";
import { copyPicture, onPixel, showPicture } from "./picture";

/** It outlasts the page, which is made anew each time that the panel is shown. */
interface Choice {
  display?: string;
  memory: MemoryRequest;
}

declare function acquireVsCodeApi(): {
  postMessage(message: FromPage): void;
  getState(): Choice | undefined;
  setState(choice: Choice): void;
};

const STATES = { running: "Running", stopped: "Stopped", ended: "Ended" };
/** The ids under which a picture in memory, and one that the script saved, stand beside the displays. */
const MEMORY = "memory";
const SAVED = "saved";
const MOTIONS = ["scanLine", "field"] as const;

const host = acquireVsCodeApi();
let choice = host.getState() ?? { memory: {} };
let board: Board = { state: "ended", displays: [], saved: [] };
let listed = "";

function choose(change: Partial<Choice>): void {
  choice = { ...choice, ...change };
  host.setState(choice);
  host.postMessage({ kind: "ready", memory: choice.display === MEMORY ? choice.memory : undefined });
}

function choices(): Display[] {
  const { displays, memory, picture } = board;
  const others = [
    ...(memory ?? (displays.length > 0 && board.state !== "ended") ? [{ id: MEMORY, title: "Memory", png: memory?.png, whyStopped: memory?.problem }] : []),
    ...(picture ? [{ id: SAVED, title: "Saved", png: picture.png }] : []),
  ];
  return [...displays, ...others.map((other) => ({ output: false, fields: 0, ...other }))];
}

/** The user's choice, or else the monitor's picture, or else any. */
function chosen(): Display | undefined {
  const displays = choices();
  return (
    displays.find(({ id }) => id === choice.display) ??
    displays.find(({ output, png }) => output && png) ??
    displays.filter(({ id, png }) => png && id !== MEMORY).at(-1) ??
    displays.find(({ output }) => output) ??
    displays[0]
  );
}

function drawChoices(shown: Display | undefined): void {
  for (const button of Array.from(part("displays").children)) {
    if (!choices().some(({ id }) => button.id === `show-${id}`)) {
      button.remove();
    }
  }
  for (const { id, title } of choices()) {
    // The buttons stay, so that a click is not lost while pictures arrive.
    const button = document.getElementById(`show-${id}`) ?? part("displays").appendChild(element("button", title));
    button.id = `show-${id}`;
    button.ariaPressed = String(id === shown?.id);
    button.onclick = () => {
      choose({ display: id });
    };
  }
}

function drawPicture(display: Display | undefined): void {
  const memory = display?.id === MEMORY ? board.memory : undefined;
  part("memory").hidden = !memory;
  if (memory) {
    showMemoryForm(memory, choice.memory);
  }
  const size = showPicture(display?.png, memory?.pointers ?? []);
  const sources: Record<string, string | undefined> = {
    [MEMORY]: [memory?.title, memory?.layouts.find(({ id }) => id === memory.shape?.layout)?.title].filter(Boolean).join(", "),
    [SAVED]: board.picture?.path.replace(/.*[/\\]/, ""),
  };
  const source = sources[display?.id ?? ""] ?? `field ${String(display?.fields)}`;
  const what = size ? `${String(size.width)} × ${String(size.height)}, ${source}` : display && "No picture yet";
  part("caption").textContent = [what, display?.whyStopped].filter(Boolean).join(": ");
}

function drawSaved(): void {
  const paths = board.saved.join("\0");
  if (paths === listed) {
    return;
  }
  listed = paths;
  const links = board.saved.map((path) => {
    const link = element("a", path);
    link.setAttribute("href", "#");
    link.onclick = () => {
      choose({ display: SAVED });
      host.postMessage({ kind: "open", path });
      return false;
    };
    return link;
  });
  part("saved").replaceChildren(...(links.length > 0 ? [element("h2", "The script wrote"), element("div", ...links)] : []));
}

function drawStep(id: string, title: string, step: Step | undefined): void {
  if (!step) {
    part(id).replaceChildren();
    return;
  }
  const rows = Object.entries({
    Word: step.word,
    "A bus": step.a,
    "B bus": step.b,
    ALU: step.alu,
    Branch: step.branch,
    Changes: step.changes.join("\n"),
    Board: step.transfers.join("\n"),
  }).flatMap(([name, value]) => (value ? [element("tr", element("th", name), element("td", value))] : []));
  const at = step.address === undefined ? "command" : `word, ${hex(step.address, 3)}`;
  part(id).replaceChildren(element("h2", `${title} ${at}: ${step.text}`), element("table", ...rows));
}

function draw(): void {
  const { state, buses } = board;
  const idle = state === "ended" ? "Press F5 in a source or script to debug it." : "Starting";
  part("status").textContent = buses ? `${STATES[state]} at cycle ${buses.cycle.toLocaleString("en")}` : idle;
  for (const to of MOTIONS) {
    part(to).toggleAttribute("disabled", state !== "stopped");
  }
  const display = chosen();
  drawChoices(display);
  drawPicture(display);
  drawSaved();
  drawStep("next", "This", state === "running" ? undefined : buses?.next);
  drawStep("last", "Last", state === "running" ? undefined : buses?.last);
}

for (const to of MOTIONS) {
  part(to).onclick = () => {
    host.postMessage({ kind: "go", to });
  };
}
onPixel((x, y) => {
  const display = chosen()?.id;
  if (board.state === "stopped" && display !== SAVED) {
    host.postMessage({ kind: "who", x, y, ...(display === MEMORY && board.memory ? { place: placeOf(board.memory, x, y) } : { display }) });
  }
});
onMemoryRequest((memory) => {
  choose({ memory });
});
part("zoom").onchange = draw;
part("save").onclick = () => {
  host.postMessage({ kind: "save", png: chosen()?.png ?? "" });
};
part("copy").onclick = () =>
  copyPicture(chosen()?.png ?? "")
    .then(() => "Copied", String)
    .then((note) => (part("note").textContent = note));
addEventListener("resize", draw);
addEventListener("message", ({ data }: MessageEvent<ToPage>) => {
  part("note").textContent = data.kind === "note" ? data.text : "";
  if (data.kind === "board") {
    const isNewPicture = data.board.picture && !board.picture && board.displays.length > 0;
    board = data.board;
    if (isNewPicture && !chosen()?.png) {
      choice.display = undefined;
    }
    // A new session may use another display, or none. Memory is always there.
    if (board.displays.length === 0 && choice.display !== MEMORY) {
      choice.display = undefined;
    }
    draw();
  }
});
choose({});
