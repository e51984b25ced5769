// Profiles and other tools' sources, from a paste, a drop or the dialog. What fails waits in the dialog for flags.

import { awaiting, byId, notify, picks, showMessages } from "./dom";
import type { Editor } from "./editor";
import { Lane } from "./lane";

/** A text field is slow with more. */
const LONGEST_SHOWN = 200_000;

const lane = new Lane();
const dialog = byId<HTMLDialogElement>("import");
const pasted = byId<HTMLTextAreaElement>("import-text");
const flags = byId<HTMLInputElement>("import-flags");
let files: File[] = [];

function hold(given: File[]): void {
  files = given;
  byId("import-names").textContent = files.map((file) => file.name).join(", ");
}

function asFile(text: string): File {
  return new File([text], "pasted.txt");
}

async function open(editor: Editor): Promise<void> {
  const all = pasted.value || files.length === 0 ? [...files, asFile(pasted.value)] : files;
  const answer = await awaiting(dialog, lane.run("open", { flags: flags.value }, all));
  if (!answer) return;
  lane.cancel();
  if (answer.failure !== undefined) {
    showMessages(byId("import-messages"), [answer.failure]);
    byId("import-as-is").hidden = !pasted.value;
    if (!dialog.open) dialog.showModal();
    return;
  }
  dialog.close();
  if (!editor.open(answer.text)) return;
  const names = all.map((file) => file.name).join(", ");
  notify(
    ...(answer.imported ? [`Imported ${names}. Undo brings your profile back.`] : []),
    ...answer.messages,
  );
}

function clear(): void {
  hold([]);
  pasted.value = flags.value = "";
  byId("import-as-is").hidden = true;
  showMessages(byId("import-messages"), []);
}

export function openSources(editor: Editor, source: File[] | string): void {
  if (!dialog.open) clear();
  if (typeof source !== "string") hold(source);
  else if (source.length > LONGEST_SHOWN) hold([asFile(source)]);
  else pasted.value = source;
  void open(editor);
}

export function setUpSources(editor: Editor, forms: string[]): void {
  byId("import-forms").textContent = forms.join(", ");
  editor.onPasteOver = (text) => openSources(editor, text);
  picks("source-files", (chosen) => openSources(editor, chosen));
  byId("open-import").onclick = () => {
    clear();
    dialog.showModal();
  };
  pasted.onpaste = (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (text.length <= LONGEST_SHOWN) return;
    event.preventDefault();
    hold([asFile(text)]);
  };
  byId("import-form").onsubmit = (event) => {
    event.preventDefault();
    void open(editor);
  };
  byId("import-as-is").onclick = () => {
    dialog.close();
    editor.open(pasted.value);
  };
}
