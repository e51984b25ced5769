// Sends what is dropped or pasted anywhere on the page to the part that reads it.

import { useCapture } from "./capture";
import type { Editor } from "./editor";
import { usePhoto } from "./glass";
import { openSources } from "./sources";
import { update } from "./state";

const CAPTURE = /\.(vcd|sr|dsl|csv|bin|gz|sal|fst)$/i;
const PICTURE = /\.(png|jpe?g|bmp|gif)$/i;

function isWithin(event: Event, selector: string): boolean {
  return event.composedPath().some((part) => part instanceof Element && part.matches(selector));
}

export function setUpDrops(editor: Editor): void {
  const take = (files: File[], event: Event) => {
    const [first] = files;
    if (!first) return;
    event.preventDefault();
    if (isWithin(event, "#import")) return openSources(editor, files);
    if (first.type.startsWith("image/") || PICTURE.test(first.name)) {
      usePhoto(first);
      update({ view: "glass" });
    } else if (CAPTURE.test(first.name) || isWithin(event, "#capture")) {
      useCapture(first);
      update({ view: "capture" });
    } else {
      openSources(editor, files);
    }
  };
  const showTarget = (isShown: boolean) => document.body.classList.toggle("dragging", isShown);

  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    showTarget(true);
  });
  addEventListener("dragleave", () => showTarget(false));
  addEventListener("drop", (event) => {
    showTarget(false);
    take([...(event.dataTransfer?.files ?? [])], event);
  });
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain");
    if (!text) take([...(event.clipboardData?.files ?? [])], event);
    else if (!isWithin(event, "input, textarea, #editor, #catalogue")) openSources(editor, text);
  });
}
