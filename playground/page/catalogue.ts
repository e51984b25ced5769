// The dialog that searches the bundled panels and boards.

import { awaiting, byId, element, notify } from "./dom";
import type { Editor } from "./editor";
import { Lane } from "./lane";

export function setUpCatalogue(editor: Editor, blank: string): void {
  // The first search reads every profile, which the later ones need.
  const lane = new Lane(60_000);
  const dialog = byId<HTMLDialogElement>("catalogue");
  const [field, list] = [byId<HTMLInputElement>("words"), byId("found")];
  let searched = Promise.resolve();

  const take = (text: string) => {
    notify();
    editor.open(text);
    dialog.close();
  };
  const open = async (name: string) => {
    const answer = await awaiting(list, lane.run("bundled", { name }));
    if (answer?.failure !== undefined) notify(answer.failure);
    else if (answer) take(answer.text);
  };
  const search = async () => {
    const answer = await awaiting(list, lane.run("search", { words: field.value }));
    if (!answer) return;
    const { found, note } = answer.failure === undefined ? answer : { found: [], note: answer.failure };
    byId("found-note").textContent = note ?? `${found.length} found`;
    const rows = found.map(({ name, about, facts }) => {
      const parts = [
        element("b", "", name),
        element("span", "", facts.join(" · ")),
        element("span", "help", about),
      ];
      return element("li", "", Object.assign(element("button", "", ...parts), { onclick: () => open(name) }));
    });
    list.replaceChildren(...rows);
  };

  field.oninput = () => {
    searched = search();
  };
  byId("find").onclick = () => {
    dialog.showModal();
    field.select();
    searched = search();
  };
  byId("blank").onclick = () => take(blank);
  dialog.onkeydown = (event) => {
    if (event.key === "Enter" && event.target === field) {
      event.preventDefault();
      void searched.then(() => list.querySelector("button")?.click());
    }
    if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    event.preventDefault();
    const stops: HTMLElement[] = [field, ...list.querySelectorAll("button")];
    stops[stops.indexOf(event.target as HTMLElement) + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
  };
}
