// Runs the module, one job at a time. `src/browser.rs` declares what it is given here.

import type { Answer, FromWorker, ToWorker } from "./jobs";
import { toBmp } from "./picture";

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

interface Exports {
  memory: WebAssembly.Memory;
  run_job(length: number): void;
}

/** The module leaks each profile that it reads, so it is replaced once it has grown this much since its first job. */
const MOST_GROWTH = 8 << 20;
const SLICE = 4 << 20;

let instance: Exports | undefined;
let firstSize = 0;
let job: { read: Reader[]; answer?: Answer<object>; picture?: Blob; panic?: string };

type Reader = (offset: number) => Uint8Array;

function send(message: FromWorker): void {
  postMessage(message);
}

/** Gives the bytes from an offset to the end of the one slice that it keeps. */
function sliced(file: File): Reader {
  let start = 0;
  let slice = new Uint8Array();
  return (offset) => {
    if (offset < start || offset >= start + slice.length) {
      slice = new Uint8Array(new FileReaderSync().readAsArrayBuffer(file.slice(offset, offset + SLICE)));
      start = offset;
      send({ progress: Math.min(1, offset / (file.size || 1)) });
    }
    return slice.subarray(offset - start);
  };
}

function bytes(pointer: number, length: number): Uint8Array {
  if (!instance) throw new Error("the module is not running");
  return new Uint8Array(instance.memory.buffer, pointer >>> 0, length >>> 0);
}

const page = {
  read(input: number, offset: number, into: number, length: number): number {
    try {
      const found = job.read[input]?.(offset).subarray(0, length >>> 0);
      if (found) bytes(into, length).set(found);
      return found?.length ?? -1;
    } catch {
      return -1;
    }
  },
  answer(json: number, length: number): void {
    job.answer = JSON.parse(new TextDecoder().decode(bytes(json, length)));
  },
  panicked(text: number, length: number): void {
    job.panic = new TextDecoder().decode(bytes(text, length));
  },
  picture(pointer: number, width: number, height: number): void {
    job.picture = toBmp(bytes(pointer, 3 * width * height), width, height);
  },
};

function instantiate(module: WebAssembly.Module): Exports {
  const imports: WebAssembly.Imports = { page };
  // The zip crate links wasm-bindgen for the random numbers of encryption, which no job reaches.
  for (const { module: from, name } of WebAssembly.Module.imports(module)) {
    const missing = () => {
      throw new Error(`${name} is not provided`);
    };
    imports[from] = { [name]: missing, ...imports[from] };
  }
  return new WebAssembly.Instance(module, imports).exports as unknown as Exports;
}

function run({ module, request, files }: ToWorker): Answer<object> {
  const listed = files.map(({ name, size }) => ({ name: name.toWellFormed(), size }));
  const whole = (_: string, value: unknown) => (typeof value === "string" ? value.toWellFormed() : value);
  const json = new TextEncoder().encode(JSON.stringify({ ...request, files: listed }, whole));
  job = { read: [(offset) => json.subarray(offset), ...files.map(sliced)] };
  try {
    instance ??= instantiate(module);
    instance.run_job(json.length);
    const size = instance.memory.buffer.byteLength;
    firstSize ||= size;
    if (size > firstSize + MOST_GROWTH) [instance, firstSize] = [undefined, 0];
    return Object.assign(job.answer ?? {}, { picture: job.picture });
  } catch (error) {
    [instance, firstSize] = [undefined, 0];
    const help =
      "it may have run out of memory, so try a smaller input; otherwise please report this as a bug";
    return {
      failure: `error: the library stopped, and is started afresh: ${job.panic ?? error}\n  = help: ${help}`,
    };
  }
}

self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
  const answer = run(data);
  send({ answer, memory: instance?.memory.buffer.byteLength ?? 0 });
  job = { read: [] };
};
