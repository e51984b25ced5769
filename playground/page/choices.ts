// The lists of modes, standards, hosts, wirings and clocks.

import { awaiting, byId } from "./dom";
import type { Lists, Offer } from "./jobs";
import { Lane } from "./lane";
import { bind, board, hasValue, state, update, watch } from "./state";

const LISTED = ["mode", "standard", "host", "wiring"] as const;
const TYPED = "typed";

const lane = new Lane();
const clockList = byId<HTMLSelectElement>("clock-list");
const clockField = byId<HTMLInputElement>("clock");
let clocks: Offer[] = [{ value: "", label: "Default" }];

function fill(select: HTMLSelectElement, offers: Offer[], value: string): void {
  // Replacing the options would close an open list.
  const isSame = (offer: Offer, index: number) =>
    select.options[index]?.value === offer.value && select.options[index]?.text === offer.label;
  if (offers.length !== select.length || !offers.every(isSame)) {
    select.replaceChildren(...offers.map((offer) => new Option(offer.label, offer.value)));
  }
  select.value = value;
}

function showClock(): void {
  const isTyped = document.activeElement === clockField || !clocks.some(hasValue(state.clock));
  fill(clockList, [...clocks, { value: TYPED, label: "Another…" }], isTyped ? TYPED : state.clock);
  byId("clock-field").hidden = !isTyped;
}

export function setUpChoices(): void {
  for (const key of [...LISTED, "clock", "flags"] as const) bind(key);
  watch(["clock"], showClock);
  clockList.oninput = () => {
    if (clockList.value !== TYPED) return update({ clock: clockList.value });
    byId("clock-field").hidden = false;
    clockField.focus();
  };
  showClock();
}

export async function showLists(lists: Lists): Promise<void> {
  for (const key of LISTED) {
    const { names, default: otherwise } = lists[key];
    // A choice that no longer suits stays, beside the message that says so.
    const all = new Set([...names, state[key]].filter(Boolean));
    const offers = [...all].map((value) => ({ value, label: value }));
    const select = byId<HTMLSelectElement>(key);
    fill(
      select,
      [{ value: "", label: otherwise === "default" ? "Default" : `${otherwise} (default)` }, ...offers],
      state[key],
    );
    select.disabled = state[key] === "" && names.length <= Number(key === "mode");
  }
  byId("standard-field").hidden = byId<HTMLSelectElement>("standard").disabled;

  const answer = await awaiting(clockList, lane.run("clocks", board()));
  if (!answer || answer.failure !== undefined) return;
  clocks = [
    { value: "", label: answer.default ? `${answer.default} (default)` : "Default" },
    ...answer.offers,
  ];
  showClock();
}
