// The one picture of the Board panel's page, with its zoom and markers.
import { element, part } from "./dom";
import type { Marker } from "./messages";

/** About the room that a marker takes, in pixels of the page. */
const LABEL = { width: 90, height: 16 };

const image = part("picture") as HTMLImageElement;
const zoom = part("zoom") as HTMLSelectElement;

/** Shows a PNG in Base64, or nothing, and gives its size. */
export function showPicture(png: string | undefined, markers: Marker[]): { width: number; height: number } | undefined {
  part("frame").hidden = part("tools").hidden = !png;
  if (!png) {
    return undefined;
  }
  image.src = `data:image/png;base64,${png}`;
  // From the header, as the picture itself is decoded only later.
  const header = new DataView(bytesOf(png.slice(0, 32)).buffer);
  const [width, height] = [header.getUint32(16), header.getUint32(20)];
  const room = part("caption").clientWidth / width;
  // A whole scale keeps the pixels even.
  const fit = Math.min(room, Math.max(1, Math.floor(Math.min(room, innerHeight / 2 / height))));
  const scale = Number(zoom.value) || fit;
  image.width = width * scale;
  part("markers").replaceChildren(
    ...gathered(markers, scale).map(({ names, x, y }) => {
      const marker = element("span", names);
      marker.style.left = `${String((100 * (x + 0.5)) / width)}%`;
      marker.style.top = `${String((100 * (y + 0.5)) / height)}%`;
      marker.classList.toggle("leftwards", x > width / 2);
      marker.classList.toggle("upwards", y > height / 2);
      return marker;
    }),
  );
  return { width, height };
}

/** Labels that would cover each other become one. */
function gathered(markers: Marker[], scale: number): Marker[] {
  const labels: Marker[] = [];
  for (const marker of markers) {
    const near = labels.find(({ x, y }) => Math.abs(x - marker.x) * scale < LABEL.width && Math.abs(y - marker.y) * scale < LABEL.height);
    if (near) {
      near.names += ` ${marker.names}`;
    } else {
      labels.push({ ...marker });
    }
  }
  return labels;
}

export function onPixel(listener: (x: number, y: number) => void): void {
  image.onclick = ({ offsetX, offsetY }) => {
    const scale = image.naturalWidth / image.clientWidth;
    listener(Math.floor(offsetX * scale), Math.floor(offsetY * scale));
  };
}

export function copyPicture(png: string): Promise<void> {
  return navigator.clipboard.write([new ClipboardItem({ "image/png": new Blob([bytesOf(png)], { type: "image/png" }) })]);
}

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(base64).padEnd(24), (byte) => byte.charCodeAt(0));
}
