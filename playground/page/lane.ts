// A worker that answers only the latest request. Each kind of job has its own, so that none waits for another.

import type { Answer, FromWorker, Jobs, ToWorker } from "./jobs";

async function download(name: string): Promise<Response> {
  const response = await fetch(name);
  if (!response.ok) throw new Error(`the server answers ${response.status} for ${name}`);
  return response;
}

const library = Promise.all([
  // Compiling from the stream would need the server to know the MIME type.
  download("panel.wasm").then(async (response) => WebAssembly.compile(await response.arrayBuffer())),
  // A worker inherits the page's Content-Security-Policy only if it is made from a blob.
  download("worker.js").then(async (response) =>
    URL.createObjectURL(new Blob([await response.text()], { type: "text/javascript" })),
  ),
]);

interface Task {
  request: object;
  files: File[];
  settle(answer?: Answer<object>): void;
}

export class Lane {
  /** With the share of a file that has been read. */
  onProgress: (share: number) => void = () => {};
  #worker?: Worker;
  #running?: Task & { since: number };
  #waiting?: Task;
  #timer?: number;

  /** A job that is no longer wanted is stopped after `patience` milliseconds. A shorter one is cheaper to wait for. */
  constructor(private readonly patience = 1000) {}

  /** Gives nothing if another request or `cancel` follows before the answer. */
  async run<Job extends keyof Jobs>(
    job: Job,
    request: Jobs[Job][0],
    files: File[] = [],
  ): Promise<Answer<Jobs[Job][1]> | undefined> {
    const loaded = await library;
    const answer = await new Promise((settle) => {
      this.#running?.settle();
      this.#waiting?.settle();
      this.#waiting = { request: { ...request, job }, files, settle };
      this.#advance(...loaded);
    });
    return answer as Answer<Jobs[Job][1]> | undefined;
  }

  /** Drops every request, and frees the worker's memory. */
  cancel(): void {
    this.#running?.settle();
    this.#waiting?.settle();
    this.#waiting = undefined;
    this.#stop();
  }

  #stop(): void {
    this.#worker?.terminate();
    this.#worker = this.#running = undefined;
  }

  #advance(module: WebAssembly.Module, script: string): void {
    clearTimeout(this.#timer);
    if (!this.#waiting) return;
    if (this.#running) {
      const left = this.#running.since + this.patience - performance.now();
      if (left > 0) {
        this.#timer = window.setTimeout(() => this.#advance(module, script), left);
        return;
      }
      this.#stop();
    }
    const task = this.#waiting;
    [this.#running, this.#waiting] = [{ ...task, since: performance.now() }, undefined];
    const finish = (answer: Answer<object>) => {
      this.#running = undefined;
      task.settle(answer);
      this.#advance(module, script);
    };
    this.#worker ??= new Worker(script);
    this.#worker.onmessage = ({ data }: MessageEvent<FromWorker>) =>
      "answer" in data ? finish(data.answer) : this.onProgress(data.progress);
    this.#worker.onerror = (event) => {
      this.#stop();
      finish({
        failure: `error: the worker stopped: ${event.message}\n  = help: try again, or reload the page`,
      });
    };
    this.#worker.postMessage({ module, request: task.request, files: task.files } satisfies ToWorker);
  }
}
