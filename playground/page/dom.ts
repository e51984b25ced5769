// Builds the page's elements. Whatever a user gave reaches them only as text nodes.

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found as Kind;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** Lists messages as the command words them, each coloured by its first word. */
export function showMessages(list: HTMLElement, messages: string[]): void {
  const kind = (text: string) =>
    /^(error|violation)/.test(text) ? "error" : /^(warning|likely)/.test(text) ? "warning" : "note";
  // A screen reader would read an unchanged list again after each keystroke.
  if (list.textContent === messages.join("")) return;
  list.replaceChildren(...messages.map((text) => element("li", kind(text), text)));
}

/** Says how the last action went, at the top of the page. */
export function notify(...messages: string[]): void {
  showMessages(byId("notices"), messages);
  byId("notice").classList.toggle("empty", messages.length === 0);
}

/** Marks a part as busy until a job has answered. A job that was overtaken leaves that to the later one. */
export async function awaiting<T>(part: HTMLElement, job: Promise<T | undefined>): Promise<T | undefined> {
  part.ariaBusy = "true";
  const answer = await job;
  if (answer) part.ariaBusy = "false";
  return answer;
}

export function save(name: string, content: Blob | null): void {
  if (!content) return;
  const link = Object.assign(element("a", ""), { download: name, href: URL.createObjectURL(content) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}

/** Makes a button copy text. Where the clipboard is closed, as on plain HTTP, the text is shown selected. */
export function copies(id: string, text: () => string | Promise<string>, then?: () => void): void {
  const button = byId(id);
  const label = button.textContent;
  button.onclick = async () => {
    const copied = await text();
    try {
      await navigator.clipboard.writeText(copied);
      button.textContent = "Copied";
      setTimeout(() => button.replaceChildren(label), 1500);
    } catch {
      byId<HTMLDialogElement>("by-hand").showModal();
      Object.assign(byId<HTMLTextAreaElement>("by-hand-text"), { value: copied }).select();
    }
    then?.();
  };
}

/** Makes a button ask for files, with the hidden input whose id follows from its own. */
export function picks(id: string, take: (files: File[]) => void): void {
  const input = byId<HTMLInputElement>(`${id}-input`);
  byId(id).onclick = () => input.click();
  input.onchange = () => {
    const files = [...(input.files ?? [])];
    input.value = "";
    if (files.length > 0) take(files);
  };
}
