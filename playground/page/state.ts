// All that a link holds. The controls write it, and the views follow it.

import { byId } from "./dom";
import type { Board } from "./jobs";

export const NO_CHOICES = { mode: "", standard: "", host: "", wiring: "", clock: "", flags: "" };

export const DEFAULTS = {
  text: "",
  ...NO_CHOICES,
  view: "glass",
  fit: "contain",
  rotate: "0",
  target: "c-header",
  analysis: "decode",
  pins: "",
  captureFlags: "",
};

export type State = typeof DEFAULTS;
export type Key = keyof State;

export const BOARD_KEYS = ["text", ...Object.keys(NO_CHOICES)] as Key[];

const current = { ...DEFAULTS };
const watchers: { keys: Key[]; react(): void }[] = [];

export const state: Readonly<State> = current;

export function update(change: Partial<State>): void {
  const changed = (Object.keys(change) as Key[]).filter((key) => change[key] !== current[key]);
  Object.assign(current, change);
  for (const { keys, react } of watchers) {
    if (keys.some((key) => changed.includes(key))) react();
  }
}

export function watch(keys: Key[], react: () => void): void {
  watchers.push({ keys, react });
}

export function board(): Board {
  const { text, mode, standard, host, wiring, clock, flags } = current;
  return { text, mode, standard, host, wiring, clock, flags };
}

/** Keeps the control with a key's name and that key equal. */
export function bind(key: Key): void {
  const control = byId<HTMLInputElement | HTMLSelectElement>(key);
  const show = () => {
    const isMissing = control instanceof HTMLSelectElement && ![...control].some(hasValue(current[key]));
    if (isMissing) control.add(new Option(current[key], current[key]));
    if (control.value !== current[key]) control.value = current[key];
  };
  control.oninput = () => update({ [key]: control.value });
  watch([key], show);
  show();
}

export function hasValue(value: string): (option: { value: string }) => boolean {
  return (option) => option.value === value;
}
