// The profile's editor, and the list of its problems. Tab is left to the browser, so that it moves the focus.

import { autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory, undo } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, Transaction } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { completeFrom } from "./completion";
import { byId, element, notify, save } from "./dom";
import type { Problem, Start } from "./jobs";
import { NO_CHOICES, state, update, watch } from "./state";

export class Editor {
  /** Takes a paste that would replace the whole text. */
  onPasteOver: (text: string) => void = () => {};
  readonly #view: EditorView;
  readonly #largest: number;

  constructor(start: Start) {
    this.#largest = start.largest;
    this.#view = new EditorView({
      parent: byId("editor"),
      extensions: [
        lintGutter(),
        lineNumbers(),
        highlightSpecialChars(),
        history(),
        yaml(),
        syntaxHighlighting(classHighlighter),
        bracketMatching(),
        autocompletion({ override: [completeFrom(start)], icons: false }),
        keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": "Profile, in YAML" }),
        EditorState.transactionFilter.of((change) => (this.#fits(change.newDoc.length) ? change : [])),
        EditorView.updateListener.of((change) => {
          if (change.docChanged) update({ text: change.state.doc.toString() });
        }),
        EditorView.domEventHandlers({
          paste: (event) => this.#paste(event),
          // The page takes dropped files, wherever they land.
          drop: (event) => Boolean(event.dataTransfer?.files.length),
        }),
      ],
    });
    watch(["text"], () => this.#show(state.text));
    byId("undo").onclick = () => undo(this.#view);
    byId("save-profile").onclick = () => save("panel.yaml", new Blob([state.text]));
  }

  /** Takes another profile, with no choices, as one step to undo. Gives whether it fits. */
  open(text: string): boolean {
    if (!this.#fits(new Blob([text]).size)) return false;
    update({ text, ...NO_CHOICES });
    return true;
  }

  showProblems(problems: Problem[]): void {
    const marks = problems.flatMap(({ severity, message, help, places }) =>
      places.map((place) => ({ ...this.#range(place), severity, message: `${message}\n${help}` })),
    );
    this.#view.dispatch(setDiagnostics(this.#view.state, marks));
    byId("problems").replaceChildren(...problems.map((problem) => this.#item(problem)));
    const counts = ["error", "warning"].flatMap((severity) => {
      const count = problems.filter((problem) => problem.severity === severity).length;
      return count === 0 ? [] : `${count} ${severity}${count === 1 ? "" : "s"}`;
    });
    const [verdict, text] = [byId("verdict"), counts.join(", ") || "No problems"];
    if (verdict.textContent !== text) verdict.textContent = text;
    verdict.className = problems[0]?.severity ?? "sound";
  }

  #item({ severity, text, message, help, places: [place] }: Problem): HTMLElement {
    // One that lies in a base needs its excerpt, as the editor cannot show it.
    if (!place) return element("li", severity, element("pre", "", text));
    const at = element("span", "place", `${place.line}:${place.column}`);
    const button = element("button", "", at, element("span", "", message, element("span", "help", help)));
    button.title = text;
    button.onclick = () => {
      const { from, to } = this.#range(place);
      this.#view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
      this.#view.focus();
    };
    return element("li", severity, button);
  }

  #range({ line, column, length }: Problem["places"][0]): { from: number; to: number } {
    const { doc } = this.#view.state;
    const { from, text } = doc.line(Math.min(line, doc.lines));
    const offset = (characters: number) => from + [...text].slice(0, characters).join("").length;
    return { from: offset(column - 1), to: offset(column - 1 + length) };
  }

  #show(text: string): void {
    const { doc } = this.#view.state;
    if (text === doc.toString()) return;
    const isFirst = doc.length === 0;
    this.#view.dispatch({
      changes: { from: 0, to: doc.length, insert: text },
      selection: { anchor: 0 },
      scrollIntoView: !isFirst,
      annotations: [isolateHistory.of("full"), Transaction.addToHistory.of(!isFirst)],
    });
  }

  #fits(size: number): boolean {
    if (size <= this.#largest) return true;
    const help = "a vendor's source goes through Import, which takes more";
    notify(`error: that is too large: a profile may have ${this.#largest >> 10} KiB\n  = help: ${help}`);
    return false;
  }

  #paste(event: ClipboardEvent): boolean {
    const { doc, selection } = this.#view.state;
    const text = event.clipboardData?.getData("text/plain");
    if (!text) return Boolean(event.clipboardData?.files.length);
    if (selection.main.to - selection.main.from < doc.length) return false;
    this.onPasteOver(text);
    return true;
  }
}
