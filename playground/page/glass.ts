// The view of the glass.

import { awaiting, byId, picks, showMessages } from "./dom";
import { Lane } from "./lane";
import { draw, saveAsPng } from "./picture";
import { bind, board, state } from "./state";

const lane = new Lane();
const image = byId<HTMLImageElement>("glass-picture");
let photo: { file: File; identity: string } | undefined;
let photosGiven = 0;
let asked = "";

export async function showGlass(): Promise<void> {
  const request = { ...board(), fit: state.fit, rotate: state.rotate, photo: photo?.identity ?? "" };
  if (asked === JSON.stringify(request)) return;
  asked = JSON.stringify(request);
  const answer = await awaiting(byId("glass"), lane.run("preview", request, photo ? [photo.file] : []));
  if (!answer) return;
  showMessages(byId("glass-messages"), answer.failure === undefined ? answer.messages : [answer.failure]);
  image.classList.toggle("stale", answer.failure !== undefined);
  if (answer.failure === undefined) draw(image, answer.picture);
}

export function usePhoto(file: File | undefined): void {
  photosGiven += 1;
  photo = file && { file, identity: String(photosGiven) };
  image.alt = `The glass, showing ${file?.name ?? "the test card"}`;
  byId("test-card").hidden = byId("fit-field").hidden = !file;
  void showGlass();
}

export function setUpGlass(): void {
  bind("fit");
  bind("rotate");
  picks("photo", ([file]) => usePhoto(file));
  byId("test-card").onclick = () => {
    usePhoto(undefined);
    byId("photo").focus();
  };
  byId("save-glass").onclick = () => saveAsPng(image, "glass.png");
}
