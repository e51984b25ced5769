// What the page asks of the module, and what it answers. `src/lib.rs` is the other side.

export interface Board {
  text: string;
  mode: string;
  standard: string;
  host: string;
  wiring: string;
  clock: string;
  flags: string;
}

export interface Schema {
  $ref?: string;
  description?: string;
  enum?: unknown[];
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema;
  anyOf?: Schema[];
  allOf?: Schema[];
  else?: Schema;
  definitions?: Record<string, Schema>;
}

export interface Start {
  example: string;
  blank: string;
  /** The most bytes in a profile. */
  largest: number;
  schema: Schema;
  bases: string[];
  hosts: string[];
  targets: { name: string; about: string }[];
  forms: string[];
}

export interface Problem {
  severity: "error" | "warning";
  /** As the command prints it. */
  text: string;
  message: string;
  help: string;
  /** In characters, from 1. */
  places: { line: number; column: number; length: number }[];
}

export type Limit = "min" | "typ" | "max" | "host";
export type TimingRow = Record<Limit | "symbol", string | null> &
  Record<"key" | "about" | "value", string> & { outside: boolean };
export type Lists = Record<"mode" | "standard" | "host" | "wiring", { default: string; names: string[] }>;

export interface Review {
  problems: Problem[];
  /** About the choices. */
  messages: string[];
  lists?: Lists;
  chosen?: { name: string; summary: string; timing: TimingRow[]; words: string } | null;
}

export interface Offer {
  value: string;
  label: string;
}

export interface Findings {
  report: string;
  messages: string[];
  draft?: { text: string; pins: string };
}

type CaptureRequest = Board & { pins: string; captureFlags: string };

/** Each job's request and answer. */
export interface Jobs {
  start: [object, Start];
  search: [
    { words: string },
    { found: { name: string; about: string; facts: string[] }[]; note: string | null },
  ];
  bundled: [{ name: string }, { text: string }];
  open: [{ flags: string }, { text: string; imported: boolean; messages: string[] }];
  review: [Board, Review];
  clocks: [Board, { default: string | null; offers: Offer[] }];
  export: [Board & { target: string }, { text: string; messages: string[] }];
  preview: [Board & { fit: string; rotate: string; photo: string }, { messages: string[] }];
  decode: [CaptureRequest, Findings];
  identify: [CaptureRequest, Findings];
}

export type Answer<T> = { failure: string } | (T & { failure?: undefined; picture?: Blob });

export type ToWorker = { module: WebAssembly.Module; request: object; files: File[] };
/** `memory` is the module's size in bytes after the job, which the tests watch; 0 if it was let go. */
export type FromWorker = { progress: number } | { answer: Answer<object>; memory: number };
