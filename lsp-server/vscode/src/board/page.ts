// The Board panel's page. All that it is sent is shown as text, never as markup.
import type { Board, Display, FromPage, Step, ToPage } from "./messages";

declare function acquireVsCodeApi(): {
  postMessage(message: FromPage): void;
  getState(): string | undefined;
  setState(display: string): void;
};

const STATES = { running: "Running", stopped: "Stopped", ended: "Ended" };
/** The id under which a picture that the script saved stands beside the displays. */
const SAVED = "saved";
const MOTIONS = ["scanLine", "field"] as const;

const host = acquireVsCodeApi();
const picture = part("picture") as HTMLImageElement;
let board: Board = { state: "ended", displays: [], saved: [] };
let listed = "";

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

function choices(): Display[] {
  const saved = board.picture && { id: SAVED, title: "Saved", output: false, fields: 0, png: board.picture.png };
  return saved ? [...board.displays, saved] : board.displays;
}

/** The user's choice, or else the monitor's picture, or else any. */
function chosen(): Display | undefined {
  const displays = choices();
  return (
    displays.find(({ id }) => id === host.getState()) ??
    displays.find(({ output, png }) => output && png) ??
    displays.filter(({ png }) => png).at(-1) ??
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
    const { width, height } = sizeOf(display.png);
    // A whole scale keeps the pixels even; the style sheet shrinks what is too wide.
    picture.width = width * Math.max(1, Math.floor(Math.min(part("caption").clientWidth / width, innerHeight / 2 / height)));
    const source = display.id === SAVED ? board.picture?.path.replace(/.*[/\\]/, "") : `field ${String(display.fields)}`;
    facts.push(`${String(width)} × ${String(height)}, ${source ?? ""}`);
  } else if (display) {
    facts.push("No picture yet");
  }
  if (display?.whyStopped) {
    facts.push(display.whyStopped);
  }
  part("caption").textContent = facts.join(": ");
}

/** From a PNG's header, as the picture itself is decoded only later. */
function sizeOf(png: string): { width: number; height: number } {
  const header = new DataView(Uint8Array.from(atob(png.slice(0, 32)).padEnd(24), (byte) => byte.charCodeAt(0)).buffer);
  return { width: header.getUint32(16), height: header.getUint32(20) };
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
      host.setState(SAVED);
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
  drawSaved();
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
  if (display && display.id !== SAVED && board.state === "stopped") {
    host.postMessage({ kind: "who", display: display.id, x: Math.floor(offsetX * scale), y: Math.floor(offsetY * scale) });
  }
};
addEventListener("resize", draw);
addEventListener("message", ({ data }: MessageEvent<ToPage>) => {
  part("note").textContent = data.kind === "note" ? data.text : "";
  if (data.kind === "board") {
    board = data.board;
    if (board.displays.length === 0) {
      // A new session starts with no choice made.
      host.setState("");
    }
    draw();
  }
});
host.postMessage({ kind: "ready" });
