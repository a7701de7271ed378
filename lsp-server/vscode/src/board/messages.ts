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

export type State = "running" | "stopped" | "ended";

export interface Board {
  state: State;
  buses?: Buses;
  displays: Display[];
  /** The paths of the files that the script has written. */
  saved: string[];
  /** The picture among them that was asked for, or else the latest. */
  picture?: { path: string; png: string };
}

export type ToPage = { kind: "board"; board: Board } | { kind: "note"; text: string };

export type FromPage =
  | { kind: "ready" }
  | { kind: "open"; path: string }
  | { kind: "go"; to: "scanLine" | "field" }
  | { kind: "who"; display: string; x: number; y: number };
