// The views of the timing and of the start-up words.

import { byId, element } from "./dom";
import type { Limit, TimingRow } from "./jobs";

const HEADINGS: Record<Limit, string> = { min: "Min", typ: "Typical", max: "Max", host: "Host's max" };

export function showTiming(rows: TimingRow[]): void {
  const limits = (Object.keys(HEADINGS) as Limit[]).filter((limit) => rows.some((row) => row[limit]));
  const headings = ["", "Chosen", ...limits.map((limit) => HEADINGS[limit])];
  const line = (row: TimingRow) => {
    const name = element("th", "", row.key, element("span", "symbol", row.symbol ?? ""));
    Object.assign(name, { scope: "row", title: row.about });
    const value = element(
      "td",
      "value",
      row.value,
      ...(row.outside ? [element("span", "flag", "outside")] : []),
    );
    return element(
      "tr",
      row.outside ? "outside" : "",
      name,
      value,
      ...limits.map((limit) => element("td", "", row[limit] ?? "–")),
    );
  };
  byId("timing-table").replaceChildren(
    element("thead", "", element("tr", "", ...headings.map((text) => element(text ? "th" : "td", "", text)))),
    element("tbody", "", ...rows.map(line)),
  );
}

export function showWords(text: string): void {
  const runs = text.split(/^(#.*\n)/m).filter(Boolean);
  const parts = runs.map((run) => element("span", run.startsWith("#") ? "step" : "run", run));
  byId("words-text").replaceChildren(...parts);
}
