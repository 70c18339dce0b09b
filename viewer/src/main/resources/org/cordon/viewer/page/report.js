import { render } from "cordon/blocks.js";
import { byId } from "cordon/dom.js";
import { translatePage } from "cordon/words.js";

/** @type {Record<"eyebrow" | "title" | "subtitle" | "version" | "credits", string> & {atlas?: Atlas, blocks: Block[]}} */
const report = JSON.parse(byId("data").textContent ?? "");

translatePage(document.documentElement.lang);
document.title = `${report.title} · Cordon`;
for (const key of /** @type {const} */ (["eyebrow", "title", "subtitle", "version", "credits"]))
  byId(key).textContent = report[key];
document.querySelector("main")?.replaceChildren(...report.blocks.map((block) => render(block, report.atlas)));
