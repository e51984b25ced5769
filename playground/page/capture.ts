// The view of a capture, as `decode` or `identify` reports it.

import { awaiting, byId, notify, picks, showMessages } from "./dom";
import type { Editor } from "./editor";
import type { Findings } from "./jobs";
import { Lane } from "./lane";
import { draw, saveAsPng } from "./picture";
import { BOARD_KEYS, bind, board, state, update, watch } from "./state";

const lane = new Lane();
const image = byId<HTMLImageElement>("capture-picture");
let capture: File | undefined;
let draft: Findings["draft"];

function show(found: Findings & { picture?: Blob }): void {
  draft = found.draft;
  showMessages(byId("capture-messages"), found.messages);
  draw(image, found.picture);
  byId("capture-report").textContent = found.report;
  byId("open-draft").hidden = !draft;
  byId("save-capture").hidden = !found.picture;
  byId("capture-progress").hidden = true;
}

async function analyse(): Promise<void> {
  if (!capture) return;
  lane.cancel();
  show({ report: "", messages: [] });
  byId("capture-changed").hidden = true;
  byId("capture-progress").hidden = false;
  const request = { ...board(), pins: state.pins, captureFlags: state.captureFlags };
  const job = lane.run(state.analysis === "identify" ? "identify" : "decode", request, [capture]);
  const answer = await awaiting(byId("capture"), job);
  if (!answer) return;
  lane.cancel();
  show(answer.failure === undefined ? answer : { report: "", messages: [answer.failure] });
}

export function useCapture(file: File | undefined): void {
  capture = file;
  byId("capture-name").textContent = file?.name ?? "";
  byId("capture-hint").hidden = Boolean(file);
  byId<HTMLButtonElement>("analyse").disabled = !file;
  void analyse();
}

export function setUpCapture(editor: Editor): void {
  for (const key of ["analysis", "pins", "captureFlags"] as const) bind(key);
  picks("capture-file", ([file]) => useCapture(file));
  lane.onProgress = (share) => {
    byId<HTMLProgressElement>("capture-share").value = share;
  };
  watch([...BOARD_KEYS, "pins", "captureFlags"], () => {
    byId("capture-changed").hidden = !capture || state.analysis === "identify";
  });
  watch(["analysis"], () => {
    byId("pins-field").hidden = state.analysis === "identify";
    void analyse();
  });
  byId("capture-form").onsubmit = (event) => {
    event.preventDefault();
    void analyse();
  };
  byId("stop-capture").onclick = () => {
    lane.cancel();
    byId("capture").ariaBusy = "false";
    show({ report: "", messages: ["Stopped."] });
    byId("analyse").focus();
  };
  byId("open-draft").onclick = () => {
    if (!draft || !editor.open(draft.text)) return;
    update({ pins: draft.pins });
    notify("Opened the draft, and gave decode its pins. Undo brings your profile back.");
  };
  byId("save-capture").onclick = () => saveAsPng(image, "capture.png");
}
