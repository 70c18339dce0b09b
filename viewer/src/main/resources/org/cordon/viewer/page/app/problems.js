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

/**
 * Names a control in place of its setting, and a file without its folders. Advice for the command line is left out.
 * @param {string} message
 */
export function plain(message) {
  const named = message
    .replace(/^--set ([^=]+)=(?:[{[].*?[}\]]|.*?)\s?: (?=\p{Lu}|['«])/u, (_, name) => `${control(name)} – `)
    .replace(/^(--\S+ \S+?|date)\s?: /, "")
    .replace(/^(\S*[/\\]|bundled )/, "");
  const [first, ...others] = named.split(/(?<=\.) /);
  return [first, ...others.filter(suitsPage)].join(" ");
}

/** @param {string} sentence */
function suitsPage(sentence) {
  return !/ --[a-z]|'uncertain'|« uncertain|until: |final\.\w/u.test(sentence.replaceAll("\u00a0", " "));
}

/**
 * Shows what a scenario says of itself, less its advice for the command line.
 * @param {string} description
 */
export function describe(description) {
  const sentences = description.split(/(?<=\.) /).filter((sentence) => !/ --[a-z]/.test(sentence));
  byId("description").textContent = sentences.join(" ");
  byId("about").classList.toggle("empty", !description);
}

/** @param {unknown} problem an error, or null once all is well */
export function report(problem) {
  byId("error").hidden = !problem;
  byId("error").textContent = problem instanceof Error ? plain(problem.message) : "";
}

/**
 * The first is in view, and the others a click away.
 * @param {string} id
 * @param {string[]} warnings
 */
export function warn(id, warnings) {
  const [first, ...others] = [...new Set(warnings.map(plain))].sort(
    (a, b) => Number(/\.(csv|xlsx)/.test(a)) - Number(/\.(csv|xlsx)/.test(b)),
  );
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
