// The tabs of the views, with the keys that ARIA's pattern gives them.

import { byId } from "./dom";
import { state, update, watch } from "./state";

export function setUpTabs(): void {
  const tabs = [...byId("tabs").querySelectorAll("button")];
  const viewOf = (tab: HTMLElement) => tab.getAttribute("aria-controls") ?? "";
  const show = () => {
    const chosen = tabs.find((tab) => viewOf(tab) === state.view) ?? tabs[0];
    for (const tab of tabs) {
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      byId(viewOf(tab)).hidden = tab !== chosen;
    }
    if (chosen) update({ view: viewOf(chosen) });
  };
  tabs.forEach((tab, index) => {
    tab.onclick = () => update({ view: viewOf(tab) });
    tab.onkeydown = (event) => {
      const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      tabs.at(next % tabs.length)?.focus();
      tabs.at(next % tabs.length)?.click();
    };
  });
  watch(["view"], show);
  show();
}
