// Starts the page, and has each change reviewed.

import { setUpCapture } from "./capture";
import { setUpCatalogue } from "./catalogue";
import { setUpChoices, showLists } from "./choices";
import { awaiting, byId, copies, notify, showMessages } from "./dom";
import { setUpDrops } from "./drops";
import { Editor } from "./editor";
import { setUpExports, showExport } from "./exports";
import { setUpGlass, showGlass } from "./glass";
import type { Review } from "./jobs";
import { Lane } from "./lane";
import { fromFragment, toFragment } from "./link";
import { setUpSources } from "./sources";
import { BOARD_KEYS, board, DEFAULTS, type Key, state, update, watch } from "./state";
import { showTiming, showWords } from "./tables";
import { setUpTabs } from "./tabs";

const lane = new Lane();
/** What the profile and the choices come to, if they are sound. */
let chosen: Review["chosen"];

function showView(): void {
  if (!chosen) return;
  if (state.view === "glass") void showGlass();
  if (state.view === "timing") showTiming(chosen.timing);
  if (state.view === "start-up") showWords(chosen.words);
  if (state.view === "export") void showExport();
}

async function review(editor: Editor): Promise<void> {
  const answer = await awaiting(byId("profile"), lane.run("review", board()));
  if (!answer) return;
  const found: Review = answer.failure === undefined ? answer : { problems: [], messages: [answer.failure] };
  editor.showProblems(found.problems);
  if (answer.failure !== undefined)
    Object.assign(byId("verdict"), { textContent: "Not checked", className: "error" });
  showMessages(byId("choice-messages"), found.messages);
  chosen = found.chosen;
  // The last sound results stay, dimmed, so that the page does not jump at each keystroke.
  for (const view of document.querySelectorAll<HTMLElement>(".result")) view.inert = !chosen;
  const waiting = found.lists ? "Waiting for choices that the panel takes" : "Waiting for a sound profile";
  byId("summary").textContent = chosen ? `${chosen.name}: ${chosen.summary}` : waiting;
  showView();
  if (found.lists) await showLists(found.lists);
}

/** Gives whether the address had a state to take. */
async function followLink(largest: number): Promise<boolean> {
  if (!location.hash) return false;
  try {
    update(await fromFragment(location.hash, largest));
    return true;
  } catch (error) {
    const reason = error instanceof Error ? error.message : error;
    notify(`error: cannot open this link: ${reason}\n  = help: copy the whole of it, or ask for it again`);
    return false;
  }
}

function keepLink(): void {
  const link = async () => new URL(await toFragment(state), location.href).href;
  let timer = 0;
  // So that a reload loses nothing.
  watch(Object.keys(DEFAULTS) as Key[], () => {
    clearTimeout(timer);
    timer = window.setTimeout(async () => history.replaceState(null, "", await link()), 400);
  });
  copies("copy-link", link, () =>
    notify("The link holds the profile, the choices and the open view. It holds no photograph or capture."),
  );
}

async function main(): Promise<void> {
  const start = await lane.run("start", {});
  if (!start || start.failure !== undefined) throw new Error(start?.failure);
  const editor = new Editor(start);
  setUpTabs();
  setUpChoices();
  setUpGlass();
  setUpExports(start);
  setUpCapture(editor);
  setUpCatalogue(editor, start.blank);
  setUpSources(editor, start.forms);
  setUpDrops(editor);
  copies("copy-words", () => chosen?.words ?? "");

  if (!(await followLink(start.largest))) update({ text: start.example });
  watch(BOARD_KEYS, () => review(editor));
  watch(["view", "fit", "rotate", "target"], showView);
  addEventListener("hashchange", () => followLink(start.largest));
  keepLink();
  document.body.classList.remove("loading");
  await review(editor);
}

byId("dismiss").onclick = () => notify();
main().catch((error) => {
  const help = "serve the whole folder over HTTP, and open it in a browser of 2024 or later";
  notify(`error: the page cannot start: ${error}\n  = help: ${help}`);
});
