import { render } from "cordon/blocks.js";
import { byId } from "cordon/dom.js";

/** @type {Record<"kind" | "title" | "subtitle" | "version" | "credits", string> & {atlas?: Atlas, blocks: Block[]}} */
const report = JSON.parse(byId("data").textContent ?? "");

document.title = `${report.title} · Cordon`;
for (const key of /** @type {const} */ (["kind", "title", "subtitle", "version", "credits"]))
  byId(key).textContent = report[key];
document.querySelector("main")?.replaceChildren(...report.blocks.map((block) => render(block, report.atlas)));
