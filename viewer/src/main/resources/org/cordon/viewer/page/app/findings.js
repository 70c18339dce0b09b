import { exportable } from "cordon/app/export.js";

import { render } from "cordon/blocks.js";
import { byId, html } from "cordon/dom.js";

/**
 * Shows a command's report within the page. Its last section, which lists the assumptions, is folded.
 * @param {string} id
 * @param {ReportAnswer | null} report
 */
export function showFindings(id, report) {
  const blocks = report?.blocks ?? [];
  const parts = blocks.map((block) => render(block, report?.atlas));
  const [heading, ...assumptions] = parts.splice(blocks.map(({ kind }) => kind).lastIndexOf("heading"));
  if (heading) parts.push(html("details", {}, html("summary", {}, heading), ...assumptions));
  byId(id).replaceChildren(...parts);
  byId(id).querySelectorAll("figure").forEach(exportable);
}
