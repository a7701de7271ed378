// What passes between the Board panel's page and the extension. docs/debug-adapter.md describes Step and Display.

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
}

export type ToPage = { kind: "board"; board: Board } | { kind: "note"; text: string };

export type FromPage =
  | { kind: "ready" }
  | { kind: "go"; to: "scanLine" | "field" }
  | { kind: "who"; display: string; x: number; y: number };
