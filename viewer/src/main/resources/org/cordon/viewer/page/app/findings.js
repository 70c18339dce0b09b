import { exportable } from "cordon/app/export.js";
import { plain } from "cordon/app/problems.js";
import { render } from "cordon/blocks.js";
import { byId } from "cordon/dom.js";

/**
 * Shows a command's report within the page, less its last section, which lists the assumptions.
 * @param {string} id
 * @param {ReportAnswer | null} report
 */
export function showFindings(id, report) {
  const blocks = report?.blocks.slice(0, report.blocks.map(({ kind }) => kind).lastIndexOf("heading")) ?? [];
  byId(id).replaceChildren(
    ...blocks.map((block) =>
      render(block.kind === "note" ? { ...block, text: plain(block.text) } : block, report?.atlas),
    ),
  );
  byId(id).querySelectorAll("figure").forEach(exportable);
}
