/** Errors and warnings, in the page's own terms. */
import { byId, html } from "cordon/dom.js";
import { capitalised, t } from "cordon/words.js";

/**
 * The control that makes a setting, as the page calls it.
 * @param {string} name
 */
function control(name) {
  const input = document.querySelector(`input[name="${CSS.escape(name)}"]`);
  const group = input?.closest("details")?.querySelector("summary")?.textContent;
  const label = input instanceof HTMLInputElement ? input.labels?.[0]?.textContent : "";
  return capitalised(
    label ? [group, label].filter(Boolean).join(", ") : name.replace(/^measures\./, "").replace(/[.*+].*/, ""),
  );
}

/** A refusal by the server. */
export class Problem extends Error {
  /** @param {Message} said */
  constructor(said) {
    super(said.text);
    this.said = said;
  }
}

/**
 * Its text, after the control or the file where it arose. Any other option of the command line means nothing here.
 * @param {Message | string} message a string is one of the page's own
 */
export function located(message) {
  if (typeof message === "string") return message;
  const { text, file, line, setting } = message;
  if (setting) return `${control(setting)} – ${text}`;
  if (!isFile(file)) return text;
  const name = file.replace(/.*[/\\]/, "");
  return line ? t("{0}, line {1}: {2}", name, String(line), text) : `${name} – ${text}`;
}

/** @param {string} source */
const isFile = (source) => !source.startsWith("--") && source.includes(".");

/**
 * Shows what a scenario says of itself.
 * @param {string} description
 */
export function describe(description) {
  byId("description").textContent = description;
  byId("about").classList.toggle("empty", !description);
}

/** @param {unknown} problem an error, or null once all is well */
export function report(problem) {
  byId("error").hidden = !problem;
  const own = problem instanceof Error ? problem.message : "";
  byId("error").textContent = located(problem instanceof Problem ? problem.said : own);
}

/**
 * The first is in view, and the others a click away. Those about a table come last.
 * @param {string} id
 * @param {(Message | string)[]} warnings
 */
export function warn(id, warnings) {
  const ofTable = (/** @type {Message | string} */ warning) =>
    Number(typeof warning !== "string" && isFile(warning.file) && !/\.(ya?ml|json)$/i.test(warning.file));
  const [first, ...others] = new Set([...warnings].sort((a, b) => ofTable(a) - ofTable(b)).map(located));
  const summary = html("summary", {}, first, " ", html("b", {}, t("({0} more)", others.length)));
  const all = html("details", { class: "note" }, summary, ...others.map((warning) => html("p", {}, warning)));
  byId(id).replaceChildren(...(first ? [others.length ? all : html("p", { class: "note" }, first)] : []));
}

/**
 * A warning, if nothing happens in a run.
 * @param {RunAnswer} run
 */
export function unseeded({ origins }) {
  return origins.length
    ? []
    : [
        t(
          "This scenario has no first cases, so nothing happens in it. Only its forecast, which follows the observations, means anything.",
        ),
      ];
}
