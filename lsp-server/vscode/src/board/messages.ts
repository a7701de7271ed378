// What passes between the Board panel's page and the extension. docs/editors.md describes Step and Display.

export interface Step {
  cycle: number;
  text: string;
  changes: string[];
  transfers: string[];
  address?: number;
  word?: string;
  a?: string;
  b?: string;
  alu?: string;
  branch?: string;
}

export interface Buses {
  cycle: number;
  last?: Step;
  next?: Step;
}

export interface Display {
  id: string;
  title: string;
  output: boolean;
  whyStopped?: string;
  fields: number;
  width?: number;
  height?: number;
  png?: string;
}

/** A preset's title or, with a layout, the expressions of a picture of the user's own. */
export type MemoryRequest = Record<string, string>;

export interface MemoryPicture {
  presets: string[];
  layouts: { id: string; title: string; bits: number; hasChroma: boolean }[];
  problem?: string;
  title?: string;
  shape?: { layout: string; address: number; width: number; height: number; pitch: number; chroma: number; chromaPitch: number };
  png?: string;
  pointers?: Marker[];
}

export interface Marker {
  names: string;
  x: number;
  y: number;
}

export type State = "running" | "stopped" | "ended";

export interface Board {
  state: State;
  buses?: Buses;
  displays: Display[];
  /** The paths of the files that the script has written. */
  saved: string[];
  memory?: MemoryPicture;
  /** The picture among them that was asked for, or else the latest. */
  picture?: { path: string; png: string };
}

export type ToPage = { kind: "board"; board: Board } | { kind: "note"; text: string };

/** `ready` asks for the board afresh, with the picture in memory that the page now wants. */
export type FromPage =
  | { kind: "ready"; memory?: MemoryRequest }
  | { kind: "save"; png: string }
  | { kind: "open"; path: string }
  | { kind: "go"; to: "scanLine" | "field" }
  | { kind: "who"; display?: string; place?: string; x: number; y: number };
