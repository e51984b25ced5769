// The view of the exports and the derive.

import { awaiting, byId, copies, showMessages } from "./dom";
import type { Start } from "./jobs";
import { Lane } from "./lane";
import { bind, board, state } from "./state";

const lane = new Lane();
let targets: Start["targets"] = [];

export async function showExport(): Promise<void> {
  byId("export-about").textContent = targets.find(({ name }) => name === state.target)?.about ?? "";
  const answer = await awaiting(byId("export"), lane.run("export", { ...board(), target: state.target }));
  if (!answer) return;
  const { text, messages } = answer.failure === undefined ? answer : { text: "", messages: [answer.failure] };
  showMessages(byId("export-messages"), messages);
  byId("export-text").textContent = text;
  byId<HTMLButtonElement>("copy-export").disabled = !text;
}

export function setUpExports(start: Start): void {
  targets = [...start.targets, { name: "derive", about: "A Rust type with a checked driver and encoder" }];
  const label = (name: string) => (name === "derive" ? "Rust derive" : name);
  byId("target").append(...targets.map(({ name }) => new Option(label(name), name)));
  bind("target");
  copies("copy-export", () => byId("export-text").textContent);
}
