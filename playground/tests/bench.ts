// Times the page as a user meets it, and watches its memory. Nothing here fails on a figure.

import { readFileSync } from "node:fs";
import { launch, Visit } from "./harness";

const site = await launch();

function report(what: string, times: number[]): void {
  times.sort((one, other) => one - other);
  const at = (share: number) => times[Math.round(share * (times.length - 1))]?.toFixed(0);
  console.log(`${what}: median ${at(0.5)} ms, 95 % within ${at(0.95)} ms, worst ${at(1)} ms`);
}

/** The resident memory of the browser's largest renderer, which holds the page and its workers. */
async function residentMegabytes(): Promise<number> {
  const session = await site.browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const size = ({ id }: { id: number }) =>
    Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]);
  return Math.round(Math.max(...processInfo.filter(({ type }) => type === "renderer").map(size)) / 1000);
}

const visit = await Visit.open(site);
const files = [...site.served].map(([name, size]) => `${name} ${size}`).join(", ");
console.log(
  `Download, gzipped: ${[...site.served.values()].reduce((sum, size) => sum + size)} bytes (${files})`,
);

async function editComment(name: string): Promise<void> {
  await visit.find(name);
  await visit.paste("# ", "after");
}

for (const name of ["sunton-8048s043", "guition-4848s040", "stm32h735g-dk", "a024cn02"]) {
  await editComment(name);
  report(`Key to diagnostics beside a preview, ${name}`, await visit.edit(60));
}
for (const name of ["sunton-8048s043", "nl8048hl11", "hd40015c40", "aa084xe01", "a024cn02"]) {
  await editComment(name);
  report(`Key to glass, ${await visit.text("summary")}`, await visit.edit(10, "glass"));
}

for (let edits = 0; edits <= 1000; edits += 250) {
  if (edits > 0) await visit.edit(250);
  const answered = await visit.page.evaluate(() => window.answered.splice(0));
  const most = Math.max(...answered.filter(({ job }) => job === "review").map(({ memory }) => memory));
  console.log(
    `After ${edits} edits: the checker's module at most ${(most / 1e6).toFixed(1)} MB, the tab ${await residentMegabytes()} MB`,
  );
}

const capture = process.argv[2];
if (capture) {
  await visit.click("capture-tab");
  const [began, sizes] = [performance.now(), [await residentMegabytes()]];
  const watcher = setInterval(async () => sizes.push(await residentMegabytes()), 500);
  await visit.choose("capture-file", capture);
  clearInterval(watcher);
  console.log(
    `Decoding: ${((performance.now() - began) / 1000).toFixed(1)} s, the tab from ${sizes[0]} to at most ${Math.max(...sizes)} MB`,
  );
  console.log((await visit.text("capture-report")).slice(0, 400));
}
await site.close();
