// Drives each path through the page, and holds what it shows to what the command prints.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, before, test } from "node:test";
import { deflateSync } from "node:zlib";
import type { BrowserContextOptions } from "playwright-core";
import { launch, type Site, Visit } from "./harness";

const COMMAND = resolve(process.env.CARGO_TARGET_DIR ?? "target", "debug/panel");
const SAMPLES = resolve("panel-cli/tests/describe/import/samples");
const DELTA = readFileSync("profiles/panels/auo/a024cn02.yaml", "utf8");
const MARKUP = `<img src=x onerror="document.title=1"><b id="planted">`;

const ON_DELTA = fragment({ text: DELTA, view: "timing" });

const scratch = mkdtempSync(join(tmpdir(), "playground-"));
let site: Site;

before(async () => {
  site = await launch();
});
after(async () => {
  await site.close();
  rmSync(scratch, { recursive: true });
});

function file(name: string, content?: string | Buffer): string {
  if (content !== undefined) writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

/** Runs the command in the scratch folder. Its words are split at spaces. */
function panel(line: string, cwd = scratch): { out: string; err: string } {
  const { stdout, stderr, error } = spawnSync(COMMAND, line.split(" "), { cwd, encoding: "utf8" });
  assert.ifError(error);
  assert.doesNotMatch(stderr, /Usage:/);
  return { out: stdout, err: stderr };
}

function lines(messages: string[]): string {
  return messages.map((message) => `${message}\n`).join("");
}

function fragment(state: unknown): string {
  return `#v1.${deflateSync(JSON.stringify(state)).toString("base64url")}`;
}

function path(
  name: string,
  body: (visit: Visit) => Promise<void>,
  start = ON_DELTA,
  options?: BrowserContextOptions,
) {
  test(name, async () => {
    const visit = await Visit.open(site, start, options);
    try {
      await body(visit);
      assert.deepEqual(visit.mishaps, []);
    } finally {
      await visit.page.context().close();
    }
  });
}

path(
  "the first screen is a working example, from a small download",
  async (visit) => {
    const [saved] = await Promise.all([visit.page.waitForEvent("download"), visit.click("save-profile")]);
    await saved.saveAs(file(saved.suggestedFilename()));
    assert.equal(await visit.text("verdict"), "No problems");
    panel("preview panel.yaml -o first.png");
    assert.equal(await visit.differences("glass-picture", file("first.png")), 0);
    const [png] = await Promise.all([visit.page.waitForEvent("download"), visit.click("save-glass")]);
    assert.equal(await visit.differences("glass-picture", await png.path()), 0);
    const size = [...site.served.values()].reduce((sum, bytes) => sum + bytes);
    console.log(`The download is ${size} bytes, gzipped.`);
    assert.ok(site.served.has("panel.wasm") && size < 1_500_000);
  },
  "",
);

path("the catalogue finds what `list` finds, and opens a board as its own YAML", async (visit) => {
  await visit.click("find");
  for (const words of ["480x480 round", "sunton", "datasheet"]) {
    await visit.set({ words });
    const listed = JSON.parse(panel(`list --json ${words}`).out).map((row: { name: string }) => row.name);
    assert.ok(listed.length > 1);
    assert.deepEqual(await visit.page.locator("#found b").allTextContents(), listed);
  }
  await visit.set({ words: "hyperpixle4" });
  assert.equal(`note: ${await visit.text("found-note")}\n`, panel("list hyperpixle4").err);
  await visit.page.keyboard.press("Escape");
  await visit.find("qualia-round21");
  assert.equal(await visit.profile(), readFileSync("profiles/boards/qualia-round21.yaml", "utf8"));
  await visit.click("start-up-tab");
  assert.equal(await visit.copied("copy-words"), panel("words qualia-round21").out);
});

path("every form that `import` reads is taken from a drop, a paste or the dialog", async (visit) => {
  for (const name of readdirSync(SAMPLES)) {
    let { out, err } = panel(`import ${name}`, SAMPLES);
    await visit.drop(join(SAMPLES, name));
    if (!out) {
      assert.equal(lines(await visit.items("import-messages")), err, name);
      const entry = /`(--entry \S+)`/.exec(err)?.[1] ?? assert.fail(err);
      await visit.set({ "import-flags": entry });
      await visit.click("run-import");
      ({ out, err } = panel(`import ${name} ${entry}`, SAMPLES));
    }
    assert.equal(await visit.profile(), out, name);
    assert.equal(lines((await visit.items("notices")).slice(1)), err, name);
  }
  await visit.click("open-import");
  await visit.choose("source-files", join(SAMPLES, "vendor.txt"), join(SAMPLES, "xorg.conf"));
  assert.equal(await visit.profile(), panel("import vendor.txt xorg.conf", SAMPLES).out);

  await visit.drop(file("windows.yaml", Buffer.from(`\ufeff${DELTA.replaceAll("\n", "\r\n")}`, "utf16le")));
  assert.equal(await visit.profile(), DELTA);

  const two = ["one", "two"].map(
    (name, more) => `Modeline "${name}" ${9 + more} 480 482 523 525 272 274 284 286\n`,
  );
  file("pasted.txt", two.join(""));
  await visit.paste(two.join(""));
  assert.equal(lines(await visit.items("import-messages")), panel("import pasted.txt").err);
  await visit.set({ "import-flags": "--entry two" });
  await visit.click("run-import");
  assert.equal(await visit.profile(), panel("import pasted.txt --entry two").out);
  await visit.click("undo");
  assert.equal(await visit.profile(), DELTA);
});

path("diagnostics are those of `check`, and lie under the wrong text", async (visit) => {
  const wrong = panel("new Mine").out.replace("bits: 24", "bits: 2𝟺").replace("active_area", "activ_area");
  await visit.paste(wrong);
  file("panel.yaml", wrong);
  const shown = await visit.page
    .locator("#problems button")
    .evaluateAll((all) => all.map((one) => one.getAttribute("title")));
  assert.equal(`${shown.join("\n\n")}\n`, panel("check panel.yaml").err);
  assert.deepEqual(await visit.page.locator(".cm-lintRange-error").allTextContents(), ["activ_area", "2𝟺"]);
  for (const cure of ["active_area", "24"]) {
    await visit.page.locator("#problems button").first().click();
    await visit.page.keyboard.type(cure);
    await visit.settled();
  }
  assert.equal(await visit.text("verdict"), "No problems");
  assert.equal(await visit.profile(), panel("new Mine").out);
});

path("completion offers the schema's keys and values", async (visit) => {
  const hosts = readdirSync("profiles/hosts").map((name) => name.replace(".yaml", ""));
  const cases: [string, string[], string][] = [
    ["gla", ["glass"], "pixels"],
    ["video:\n  bus: parallel\n\n  sample_e", ["sample_edge"], "serial"],
    ["video:\n  sample_edge: ", ["falling", "rising"], "bus"],
    ["video:\n  clock: { min: 5 MHz, ", ["max", "typ"], "bus"],
    ["glass: { pixels: 8 x 8, hidden: { ", ["left", "right"], "pixels"],
    ["sequences:\n  power_on:\n  - wait: 1 ms\n  - ", ["write", "wait"], "power_off"],
    ["board:\n  host: ", hosts, "wiring"],
    ["extends: st77", ["st7701"], "glass"],
  ];
  for (const [text, wanted, unwanted] of cases) {
    await visit.paste(`format: 1\n${text}`);
    await visit.page.keyboard.press("Control+End");
    await visit.page.keyboard.press("Control+Space");
    await visit.page.waitForSelector(".cm-completionLabel");
    const offered = await visit.page.locator(".cm-completionLabel").allTextContents();
    assert.ok(
      wanted.every((label) => offered.includes(label)) && !offered.includes(unwanted),
      `${text}: ${offered}`,
    );
  }
  await visit.page.locator(".cm-completionLabel").getByText("st7701", { exact: true }).click();
  assert.equal(await visit.profile(), "format: 1\nextends: st7701");
});

path("the choices give the command's words, timing, glass and refusals", async (visit) => {
  const flags = "--mode ups051 --standard pal-288 --clock 125MHz/13 --set VSCL=5.4V";
  await visit.set({ mode: "ups051", standard: "pal-288", "clock-list": "typed", clock: "125 MHz / 13" });
  await visit.set({ flags: '--set "VSCL=5.4 V"' });
  const header = panel(`export a024cn02 ${flags} --to c-header`).out;
  const cells = (key: string) =>
    visit.page.locator(`#timing-table tr:has(th:text-is("${key}")) td`).allTextContents();
  for (const [key, name] of Object.entries({
    line_clocks: "H_TOTAL",
    h_sync: "H_SYNC",
    frame_lines: "V_TOTAL",
  })) {
    assert.match(header, new RegExp(`_${name} ${Number.parseInt((await cells(key))[0] ?? "", 10)}\\b`));
  }
  await visit.click("start-up-tab");
  assert.equal(await visit.text("words-text"), panel(`words a024cn02 ${flags}`).out);

  await visit.click("glass-tab");
  panel(`preview a024cn02 ${flags} -o card.png`);
  assert.equal(await visit.differences("glass-picture", file("card.png")), 0);
  const jpeg = file("photo.jpg", await visit.page.screenshot({ type: "jpeg" }));
  await visit.drop(jpeg);
  await visit.set({ fit: "cover", rotate: "90" });
  panel(`preview a024cn02 ${flags} photo.jpg --fit cover --rotate 90 -o photo.png`);
  // The scaling filter's floats round differently in a few of the million dots.
  assert.ok((await visit.differences("glass-picture", file("photo.png"))) < 300);

  await visit.set({ clock: "90MHz" });
  const refusal = panel(`words a024cn02 ${flags.replace("125MHz/13", "90MHz")}`).err;
  assert.match(refusal, /^error/);
  assert.equal(lines(await visit.items("choice-messages")), refusal);

  await visit.click("timing-tab");
  await visit.paste(panel("new Mine").out);
  await visit.set({ host: "esp32-s3", wiring: "rgb565" });
  assert.deepEqual(await cells("clock"), ["9 MHz", "5 MHz", "9 MHz", "12 MHz", "40 MHz"]);
  assert.deepEqual(await visit.items("wiring"), ["all pins (default)", "rgb565", "bgr565"]);
});

path("each clock in the list is one that the host makes", async (visit) => {
  await visit.paste(readFileSync(file("panel.yaml", panel("new Mine").out), "utf8"));
  await visit.set({ host: "stm32f429" });
  const offers = (await visit.items("clock-list")).slice(1, -1);
  assert.match(offers.join("\n"), /minimum.*typical.*maximum/s);
  for (const megahertz of offers.map(Number.parseFloat)) {
    const { out } = panel(`export panel.yaml --host stm32f429 --clock ${megahertz}MHz --to c-header`);
    assert.match(out, new RegExp(`_CLOCK_HZ ${Math.round(megahertz * 1e6)}\\n`));
  }
});

path("every export is the command's, and the derive compiles to the same timing", async (visit) => {
  await visit.find("guition-4848s040");
  await visit.click("export-tab");
  await visit.set({ flags: "--h-back 20 --dither" });
  const targets = (await visit.items("target")).slice(0, -1);
  assert.deepEqual(
    targets,
    [...panel("export --help").out.matchAll(/^ +- ([\w-]+):/gm)].map((found) => found[1]),
  );
  for (const target of targets) {
    await visit.set({ target });
    const { out, err } = panel(`export guition-4848s040 --h-back 20 --dither --to ${target}`);
    assert.equal(out ? await visit.copied("copy-export") : await visit.text("export-text"), out, target);
    assert.equal(lines(await visit.items("export-messages")), err, target);
  }

  await visit.set({ target: "derive" });
  const bundled = await visit.copied("copy-export");
  assert.match(bundled, /profile = "guition-4848s040"/);
  await visit.paste(readFileSync(file("panel.yaml", `${DELTA}# Edited.\n`), "utf8"));
  await visit.set({ mode: "ups051", flags: "--clock 125MHz/13 --set VSCL=5.4V,U/D=up" });
  const holds = (derive: string, choices: string) => {
    const total = /_H_TOTAL (\d+)/.exec(panel(`export ${choices} --to c-header`).out)?.[1];
    return `${derive}const _: () = assert!(${/struct (\w+)/.exec(derive)?.[1]}::LINE_CLOCKS == ${total});\n`;
  };
  const own = holds(await visit.copied("copy-export"), "panel.yaml --mode ups051 --clock 125MHz/13");
  const source = file("derive.rs", holds(bundled, "guition-4848s040 --h-back 20") + own);
  const flags = ["--edition=2024", "--crate-type=lib", "--emit=metadata", "--out-dir", scratch];
  const env = { ...process.env, CARGO_MANIFEST_DIR: scratch };
  const compiled = spawnSync("rustc", [source, ...flags, ...process.argv.slice(2)], {
    env,
    encoding: "utf8",
  });
  assert.equal(compiled.status, 0, compiled.stderr);
});

path("a link holds the text, the choices and the view", async (visit) => {
  await visit.paste("# µs, 液晶\n", "after");
  await visit.click("export-tab");
  const values = { mode: "ups051", host: "rp2040", flags: "--set VSCL=5.4V", target: "verilog" };
  await visit.set(values);
  const other = await Visit.open(site, new URL(await visit.copied("copy-link")).hash);
  assert.equal(await other.profile(), `${DELTA}# µs, 液晶\n`);
  for (const [id, value] of Object.entries(values))
    assert.equal(await other.page.inputValue(`#${id}`), value);
  const { out } = panel("export a024cn02 --mode ups051 --host rp2040 --set VSCL=5.4V --to verilog");
  assert.equal(await other.copied("copy-export"), out);
  await other.page.context().close();
});

path("a capture gets the report and the picture of `decode` and of `identify`", async (visit) => {
  panel("encode a024cn02 --mode ups051 -o whole.vcd");
  file("bench.vcd", readFileSync(file("whole.vcd"), "utf8").replace(" DCLK $end", " probe7 $end"));
  await visit.drop(file("bench.vcd"));
  assert.equal(lines(await visit.items("capture-messages")), panel("decode a024cn02 bench.vcd").err);
  await visit.set({ pins: "DCLK=probe7" });
  await visit.click("analyse");
  assert.equal(
    await visit.text("capture-report"),
    panel("decode a024cn02 bench.vcd --pin DCLK=probe7 -o decoded.png").out,
  );
  assert.equal(await visit.differences("capture-picture", file("decoded.png")), 0);

  await visit.set({ analysis: "identify" });
  const { out, err } = panel("identify bench.vcd -o identified.png");
  assert.ok(err.startsWith(`${await visit.text("capture-report")}\nTo hold the capture`));
  assert.equal(await visit.differences("capture-picture", file("identified.png")), 0);
  await visit.click("open-draft");
  assert.equal(await visit.profile(), out);
  assert.ok(err.includes(`--pin '${await visit.page.inputValue("#pins")}'`));
  await visit.click("undo");
  assert.equal(await visit.profile(), DELTA);
});

const MARKED = {
  text: `${DELTA}'${MARKUP}': 1\n`,
  mode: MARKUP,
  clock: MARKUP,
  view: MARKUP,
  target: MARKUP,
  pins: MARKUP,
};

path(
  "markup in a link, a paste or a file's name stays text",
  async (visit) => {
    assert.ok((await visit.text("problems")).includes(MARKUP));
    await visit.paste(DELTA.replace(/^name: .*/m, `name: '<b id="planted">'`));
    assert.match(await visit.text("summary"), /^<b id="planted">/);
    await visit.set({ flags: `--mode '<b id="planted">'` });
    assert.match(await visit.text("choice-messages"), /<b id="planted">/);
    await visit.drop(file(`${MARKUP}.c`, MARKUP));
    assert.ok((await visit.text("import-messages")).includes(MARKUP));
    assert.equal(await visit.page.locator("#planted, img[onerror]").count(), 0);
    assert.equal(await visit.page.title(), "panel playground");
  },
  fragment(MARKED),
);

path("bad or huge input gives a message, and leaves the editor alone", async (visit) => {
  const huge = (name: string) => {
    truncateSync(file(name, ""), 5 * 2 ** 30);
    return file(name);
  };
  const drops: [string, string, RegExp][] = [
    [huge("huge.c"), "import-messages", /`huge.c` is too much/],
    [file("noise.txt", deflateSync(DELTA)), "import-messages", /found no timing/],
    [file("long.yaml", DELTA + "# more\n".repeat(100_000)), "notices", /too large/],
    [huge("huge.png"), "glass-messages", /too large/],
    [file("text.png", "text"), "glass-messages", /not a PNG/],
    [huge("huge.vcd"), "capture-messages", /^error: huge.vcd/],
    [file("empty.sr", ""), "capture-messages", /empty/],
  ];
  for (const [dropped, where, message] of drops) {
    await visit.drop(dropped);
    assert.match(await visit.page.innerText(`#${where}`), message);
    await visit.page.keyboard.press("Escape");
  }
  await visit.click("dismiss");
  await visit.paste("x".repeat(2 << 20), "after");
  assert.match(await visit.text("notices"), /too large/);

  const links: [string, RegExp][] = [
    [fragment({ text: "0".repeat(50 << 20) }), /unpacks to something too large/],
    [ON_DELTA.slice(0, -20), /cut short/],
    [fragment({ text: [1] }), /`text` is not text/],
    ["#other", /not in a form/],
  ];
  for (const [link, message] of links) {
    await visit.page.evaluate((link) => location.assign(link), link);
    await visit.page.locator("#notices").getByText(message).waitFor();
  }
  const flags = {
    "--h-back": /has no value/,
    "--colck 9MHz": /`clock`/,
    '--set "A': /not closed/,
    "40": /not a flag/,
  };
  for (const [typed, message] of Object.entries(flags)) {
    await visit.set({ flags: typed });
    assert.match(await visit.text("choice-messages"), message);
  }
  assert.equal(await visit.profile(), DELTA);
});

path("memory stays bounded over many edits, and a trap is survived", async (visit) => {
  await visit.paste("# ", "after");
  await visit.edit(300);
  const answered = await visit.page.evaluate(() => window.answered);
  const sizes = answered.filter(({ job }) => job === "review").map(({ memory }) => memory);
  assert.ok(sizes.includes(0), "the edits did not leak enough to have the module replaced");
  assert.ok(answered.every(({ memory }) => memory < 24 << 20));

  await visit.page.workers()[0]?.evaluate(() => {
    const { decode } = TextDecoder.prototype;
    TextDecoder.prototype.decode = () => {
      TextDecoder.prototype.decode = decode;
      throw new WebAssembly.RuntimeError("unreachable");
    };
  });
  await visit.edit(1);
  assert.match(await visit.text("choice-messages"), /the library stopped.*unreachable/);
  await visit.edit(1);
  assert.equal(await visit.text("verdict"), "No problems");
});

path("the keyboard alone finds a panel and copies its export", async (visit) => {
  const { keyboard } = visit.page;
  const press = async (...keys: string[]) => {
    for (const key of keys) await keyboard.press(key).then(() => visit.settled());
  };
  const tabTo = async (selector: string) => {
    for (let presses = 0; presses < 30; presses++) {
      await press("Tab");
      if (await visit.page.locator(`${selector}:focus-visible`).count()) return;
    }
    assert.fail(`Tab does not reach ${selector}`);
  };
  await tabTo("#find");
  await press("Enter");
  await keyboard.type("8048s043");
  await visit.settled();
  await press("ArrowDown", "Enter");
  await tabTo(".cm-content");
  await tabTo("#wiring");
  await press("End");
  await tabTo("#timing-tab");
  await press("ArrowRight", "ArrowRight");
  await tabTo("#copy-export");
  await press("Enter");
  await visit.page.getByText("Copied").waitFor();
  const copied = await visit.page.evaluate(() => navigator.clipboard.readText());
  assert.equal(copied, panel("export sunton-8048s043 --wiring bgr565 --to c-header").out);
  const unnamed = (all: HTMLInputElement[]) => all.filter((one) => !one.labels?.length).map((one) => one.id);
  assert.deepEqual(
    await visit.page.locator("input:not([hidden]), select, textarea").evaluateAll(unnamed),
    [],
  );
});

path(
  "at a phone's width, no control lies off the side",
  async (visit) => {
    const strays = (all: HTMLElement[]) =>
      all.filter((one) => one.getBoundingClientRect().right > 375).map((one) => one.id || one.tagName);
    await visit.set({ mode: "ups051" });
    for (const button of [
      "glass-tab",
      "timing-tab",
      "start-up-tab",
      "export-tab",
      "capture-tab",
      "find",
      "open-import",
    ]) {
      await visit.click(button);
      assert.equal(await visit.page.evaluate(() => document.documentElement.scrollWidth), 375, button);
      assert.deepEqual(
        await visit.page.locator("button, input, select, img, table, pre, dialog").evaluateAll(strays),
        [],
      );
      await visit.page.keyboard.press("Escape");
    }
  },
  ON_DELTA,
  { viewport: { width: 375, height: 667 }, isMobile: true, hasTouch: true, colorScheme: "dark" },
);
