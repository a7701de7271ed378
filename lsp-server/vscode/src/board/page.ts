// The Board panel's page. All that it is sent is shown as text, never as markup.
import type { Board, Display, FromPage, Step, ToPage } from "./messages";

declare function acquireVsCodeApi(): {
  postMessage(message: FromPage): void;
  getState(): string | undefined;
  setState(display: string): void;
};

const STATES = { running: "Running", stopped: "Stopped", ended: "Ended" };
const MOTIONS = ["scanLine", "field"] as const;

const host = acquireVsCodeApi();
const picture = part("picture") as HTMLImageElement;
let board: Board = { state: "ended", displays: [] };

function part(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) {
    throw new Error(`The page has no ${id}.`);
  }
  return found;
}

function element(tag: string, ...content: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...content);
  return made;
}

/** The user's choice, or else the one that the monitor shows. */
function chosen(): Display | undefined {
  const { displays } = board;
  return (
    displays.find(({ id }) => id === host.getState()) ??
    displays.find(({ output }) => output) ??
    displays.find(({ png }) => png) ??
    displays[0]
  );
}

function drawChoices(shown: Display | undefined): void {
  for (const { id, title } of board.displays) {
    // The buttons stay, so that a click is not lost while pictures arrive.
    const button = document.getElementById(`show-${id}`) ?? part("displays").appendChild(element("button", title));
    button.id = `show-${id}`;
    button.ariaPressed = String(id === shown?.id);
    button.onclick = () => {
      host.setState(id);
      draw();
    };
  }
}

function drawPicture(display: Display | undefined): void {
  picture.hidden = !display?.png;
  const facts: string[] = [];
  if (display?.png) {
    picture.src = `data:image/png;base64,${display.png}`;
    const width = display.width ?? 1;
    // A whole scale keeps the pixels even; the style sheet shrinks what is too wide.
    picture.width = width * Math.max(1, Math.floor(Math.min(part("caption").clientWidth / width, innerHeight / 2 / (display.height ?? 1))));
    facts.push(`${String(width)} × ${String(display.height)}, field ${String(display.fields)}`);
  } else if (display) {
    facts.push("No picture yet");
  }
  if (display?.whyStopped) {
    facts.push(display.whyStopped);
  }
  part("caption").textContent = facts.join(": ");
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
  const at = step.address === undefined ? "command" : `word, 0x${step.address.toString(16).toUpperCase().padStart(3, "0")}`;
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
  drawStep("next", "This", state === "running" ? undefined : buses?.next);
  drawStep("last", "Last", state === "running" ? undefined : buses?.last);
}

for (const to of MOTIONS) {
  part(to).onclick = () => {
    host.postMessage({ kind: "go", to });
  };
}
picture.onclick = ({ offsetX, offsetY }) => {
  const display = chosen();
  const scale = picture.naturalWidth / picture.clientWidth;
  if (display && board.state === "stopped") {
    host.postMessage({ kind: "who", display: display.id, x: Math.floor(offsetX * scale), y: Math.floor(offsetY * scale) });
  }
};
addEventListener("resize", draw);
addEventListener("message", ({ data }: MessageEvent<ToPage>) => {
  part("note").textContent = data.kind === "note" ? data.text : "";
  if (data.kind === "board") {
    board = data.board;
    draw();
  }
});
host.postMessage({ kind: "ready" });
