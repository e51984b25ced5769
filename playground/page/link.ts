// The state as a link's fragment, which a browser sends to no server: deflated JSON in base64url.

import { DEFAULTS, type Key, type State } from "./state";

const VERSION = "v1.";
const LONGEST_FIELD = 4096;

export async function toFragment(state: State): Promise<string> {
  const changed = Object.entries(state).filter(([key, value]) => value !== DEFAULTS[key as Key]);
  const json = new Blob([JSON.stringify(Object.fromEntries(changed))]);
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  return `#${VERSION}${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** `largest` is the most bytes in a profile. Throws an error that says what is wrong with the link. */
export async function fromFragment(fragment: string, largest: number): Promise<State> {
  if (!fragment.startsWith(`#${VERSION}`)) throw new Error("it is not in a form that this page knows");
  // JSON doubles some characters of the profile.
  const given = await unpack(fragment.slice(1 + VERSION.length), 2 * largest + 16 * LONGEST_FIELD);
  const state = { ...DEFAULTS };
  for (const key of Object.keys(state) as Key[]) {
    const value = given[key] ?? state[key];
    if (typeof value !== "string") throw new Error(`its \`${key}\` is not text`);
    const most = key === "text" ? largest : LONGEST_FIELD;
    if (value.length > most) throw new Error(`its \`${key}\` is too large`);
    state[key] = value;
  }
  return state;
}

async function unpack(base64: string, most: number): Promise<Record<string, unknown>> {
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  try {
    const packed = Uint8Array.from(atob(base64.replaceAll("-", "+").replaceAll("_", "/")), (c) =>
      c.charCodeAt(0),
    );
    let offset = 0;
    // Each piece is inflated whole, and can grow a thousandfold.
    const pieces = new ReadableStream<BufferSource>({
      pull(stream) {
        if (offset >= packed.length) return stream.close();
        stream.enqueue(packed.subarray(offset, offset + 1024));
        offset += 1024;
      },
    });
    const reader = pieces.pipeThrough(new DecompressionStream("deflate")).getReader();
    for (let part = await reader.read(); !part.done && size <= most; part = await reader.read()) {
      parts.push(part.value);
      size += part.value.length;
    }
    if (size <= most) return { ...JSON.parse(await new Blob(parts).text()) };
    await reader.cancel();
  } catch {
    throw new Error("it is damaged or cut short");
  }
  throw new Error("it unpacks to something too large");
}
