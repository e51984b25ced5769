// A browser, a server and the page's controls, for the tests and the benchmark. They run from the repository's root.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { gzipSync } from "node:zlib";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";

declare global {
  interface Window {
    /** Each job that a worker has answered, with the module's size after it. */
    answered: { job: string; memory: number }[];
  }
}

export interface Site {
  browser: Browser;
  url: string;
  /** The gzipped size of each file that was asked for. */
  served: Map<string, number>;
  close(): Promise<void>;
}

/** Serves the page as a careless server would: from a subfolder, and with no MIME type for the module. */
export async function launch(): Promise<Site> {
  const types: Record<string, string> = {
    html: "text/html",
    js: "text/javascript",
    css: "text/css",
    svg: "image/svg+xml",
  };
  const served = new Map<string, number>();
  const server = createServer((request, response) => {
    const name = /^\/some\/folder\/([\w.]*)$/.exec(request.url ?? "")?.[1]?.replace(/^$/, "index.html");
    if (!name) return void response.writeHead(404).end();
    const content = readFileSync(`playground/dist/${name}`);
    if (!served.has(name)) served.set(name, gzipSync(content).length);
    response.writeHead(200, { "content-type": types[name.split(".")[1] ?? ""] ?? "text/plain" }).end(content);
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  const executablePath = execFileSync("which", [process.env.CHROMIUM ?? "chromium"], {
    encoding: "utf8",
  }).trim();
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/some/folder/`;
  return { browser, url, served, close: () => browser.close().finally(() => server.close()) };
}

function watchWorkers(): void {
  window.answered = [];
  window.Worker = class extends Worker {
    override postMessage(message: { request: { job: string } }): void {
      const note = ({ data }: MessageEvent) => {
        if (!("answer" in data)) return;
        window.answered.push({ job: message.request.job, memory: data.memory });
        this.removeEventListener("message", note);
      };
      this.addEventListener("message", note);
      super.postMessage(message);
    }
  };
}

export class Visit {
  /** Script errors, breaches of the page's policy, and requests that leave its folder. */
  readonly mishaps: string[] = [];

  private constructor(readonly page: Page) {}

  static async open(site: Site, fragment = "", options: BrowserContextOptions = {}): Promise<Visit> {
    const permissions = ["clipboard-read", "clipboard-write"];
    const context = await site.browser.newContext({ permissions, ...options });
    context.setDefaultTimeout(40_000);
    const visit = new Visit(await context.newPage());
    const { page, mishaps } = visit;
    page.on("pageerror", (error) => mishaps.push(String(error)));
    page.on("console", (message) => message.type() === "error" && mishaps.push(message.text()));
    context.on("request", (request) => {
      const isOwn = request.url().startsWith(site.url) || /^(blob|data):/.test(request.url());
      if (!isOwn || request.method() !== "GET") mishaps.push(request.url());
    });
    await page.addInitScript(watchWorkers);
    await page.goto(site.url + fragment);
    await visit.settled();
    return visit;
  }

  async settled(): Promise<void> {
    await this.page.waitForFunction(() => !document.querySelector('[aria-busy="true"]'));
  }

  async click(id: string): Promise<void> {
    await this.page.click(`#${id}`);
    await this.settled();
  }

  /** Gives each list or field its value. */
  async set(values: Record<string, string>): Promise<void> {
    for (const [id, value] of Object.entries(values)) {
      const isList = await this.page.locator(`select#${id}`).count();
      await (isList ? this.page.selectOption(`#${id}`, value) : this.page.fill(`#${id}`, value));
      await this.settled();
    }
  }

  async find(name: string): Promise<void> {
    await this.click("find");
    await this.set({ words: name });
    await this.page.locator("#found").getByText(name, { exact: true }).click();
    await this.settled();
  }

  /** Pastes in the editor, over all of it or at its end. */
  async paste(text: string, where: "over" | "after" = "over"): Promise<void> {
    await this.page.focus(".cm-content");
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.page.keyboard.press(where === "over" ? "Control+a" : "Control+End");
    await this.page.keyboard.press("Control+v");
    await this.settled();
  }

  async choose(button: string, ...paths: string[]): Promise<void> {
    const [chooser] = await Promise.all([
      this.page.waitForEvent("filechooser"),
      this.page.click(`#${button}`),
    ]);
    await chooser.setFiles(paths);
    await this.settled();
  }

  /** Drags files from the disk onto the editor. */
  async drop(...files: string[]): Promise<void> {
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    const { x = 0, y = 0 } = (await this.page.locator("#editor").boundingBox()) ?? {};
    for (const type of ["dragEnter", "dragOver", "drop"] as const) {
      await session.send("Input.dispatchDragEvent", { type, x: x + 150, y: y + 50, data });
    }
    await this.page.waitForFunction(() => !document.body.classList.contains("dragging"));
    await this.settled();
  }

  async text(id: string): Promise<string> {
    return (await this.page.textContent(`#${id}`)) ?? "";
  }

  items(id: string): Promise<string[]> {
    return this.page.locator(`#${id} > *`).allTextContents();
  }

  /** The editor draws only the lines in view, so its text is taken as a user would. */
  async profile(): Promise<string> {
    await this.page.focus(".cm-content");
    await this.page.keyboard.press("Control+a");
    await this.page.keyboard.press("Control+c");
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async copied(button: string): Promise<string> {
    await this.page.evaluate(() => navigator.clipboard.writeText(""));
    await this.page.click(`#${button}`);
    for (let tries = 0; tries < 200; tries++) {
      const text = await this.page.evaluate(() => navigator.clipboard.readText());
      if (text) return text;
      await this.page.waitForTimeout(25);
    }
    throw new Error(`#${button} copied nothing`);
  }

  /** How many bytes of a picture differ from a PNG file's pixels. */
  differences(picture: string, path: string): Promise<number> {
    const compare = async ([id, base64]: string[]) => {
      const png = new Blob([Uint8Array.from(atob(base64 ?? ""), (c) => c.charCodeAt(0))]);
      const pixels = (image: ImageBitmap) => {
        const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
        context?.drawImage(image, 0, 0);
        return context?.getImageData(0, 0, image.width, image.height).data ?? new Uint8ClampedArray();
      };
      const image = document.querySelector(`#${id}:not([hidden])`) as HTMLImageElement;
      await image.decode();
      const shown = pixels(await createImageBitmap(image));
      const wanted = pixels(await createImageBitmap(png, { colorSpaceConversion: "none" }));
      if (wanted.length === 0 || shown.length !== wanted.length) return Number.POSITIVE_INFINITY;
      return wanted.reduce((count, byte, at) => count + Number(byte !== shown[at]), 0);
    };
    return this.page.evaluate(compare, [picture, readFileSync(path, "base64")]);
  }

  /**
   * Types a letter at the editor's cursor and deletes it in turn.
   * Gives the milliseconds from each key until `part` has its answer.
   */
  async edit(count: number, part = "profile"): Promise<number[]> {
    const times: number[] = [];
    const listen = (id: string) => ({
      time: new Promise<number>((done) => {
        let pressed = 0;
        addEventListener("keydown", (event) => (pressed = event.timeStamp), { once: true, capture: true });
        const watched = document.getElementById(id) as HTMLElement;
        const observer = new MutationObserver(() => {
          if (!pressed || watched.ariaBusy !== "false") return;
          observer.disconnect();
          done(performance.now() - pressed);
        });
        observer.observe(watched, { attributeFilter: ["aria-busy"] });
      }),
    });
    for (let edit = 0; edit < count; edit++) {
      const pending = await this.page.evaluateHandle(listen, part);
      await this.page.keyboard.press(edit % 2 ? "Backspace" : "x");
      times.push(await pending.evaluate(({ time }) => time));
      await pending.dispose();
    }
    return times;
  }
}
