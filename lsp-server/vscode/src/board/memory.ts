// The form that says which part of memory the Board panel shows as a picture.
import { hex, part } from "./dom";
import type { MemoryPicture, MemoryRequest } from "./messages";

const AUTOMATIC = "Automatic";
const CUSTOM = "Custom";

const preset = part("preset") as HTMLSelectElement;
const layout = part("layout") as HTMLSelectElement;
const shape = part("shape") as HTMLFormElement;

/** `listener` hears each thing that the user asks for. To change the shape is to leave the preset. */
export function onMemoryRequest(listener: (request: MemoryRequest) => void): void {
  const ask = () => {
    listener(preset.value === CUSTOM ? typed() : { preset: preset.value });
  };
  preset.onchange = ask;
  shape.onchange = () => {
    preset.value = CUSTOM;
    ask();
  };
}

export function showMemoryForm({ presets, layouts, shape: shown }: MemoryPicture, request: MemoryRequest): void {
  const chosen = request.layout === undefined ? (request.preset ?? AUTOMATIC) : CUSTOM;
  offer(preset, [...new Set([AUTOMATIC, ...presets, chosen, CUSTOM])].map((title) => ({ id: title, title })));
  offer(layout, layouts);
  preset.value = chosen;
  // What the user is typing stays.
  if (!(document.activeElement instanceof HTMLInputElement)) {
    const values = chosen === CUSTOM || !shown ? request : fieldsOf(shown, layouts);
    for (const [name, value] of Object.entries(values)) {
      const field = shape.elements.namedItem(name) as HTMLInputElement | null;
      if (field) {
        field.value = value;
      }
    }
  }
  for (const name of ["chroma", "chromaPitch"]) {
    (shape.elements.namedItem(name) as HTMLInputElement).disabled = !layouts.find(({ id }) => id === layout.value)?.hasChroma;
  }
}

function typed(): MemoryRequest {
  const fields = Array.from(shape.elements) as HTMLInputElement[];
  return Object.fromEntries(fields.map(({ name, value }) => [name, value]));
}

/** The bytes of a pixel, as the debugger names a place. */
export function placeOf({ shape: shown, layouts }: MemoryPicture, x: number, y: number): string | undefined {
  const bits = layouts.find(({ id }) => id === shown?.layout)?.bits ?? 8;
  return shown && `vram[${hex(shown.address + y * shown.pitch + Math.floor((x * bits) / 8), 6)}], ${String(Math.ceil(bits / 8))}`;
}

/** What follows from the width is left blank, so that it goes on following when the user changes that. */
function fieldsOf(shown: NonNullable<MemoryPicture["shape"]>, layouts: MemoryPicture["layouts"]): MemoryRequest {
  const { bits = 8, hasChroma = false } = layouts.find(({ id }) => id === shown.layout) ?? {};
  return {
    layout: shown.layout,
    address: hex(shown.address, 6),
    width: String(shown.width),
    height: String(shown.height),
    pitch: shown.pitch === Math.ceil((shown.width * bits) / 8) ? "" : String(shown.pitch),
    chroma: hasChroma ? hex(shown.chroma, 6) : "",
    chromaPitch: hasChroma ? String(shown.chromaPitch) : "",
  };
}

/** The options stay if they can, so that an open list is not closed while pictures arrive. */
function offer(list: HTMLSelectElement, choices: { id: string; title: string }[]): void {
  if (Array.from(list.options, ({ value }) => value).join() !== choices.map(({ id }) => id).join()) {
    list.replaceChildren(...choices.map(({ id, title }) => new Option(title, id)));
  }
}
