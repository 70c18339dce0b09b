/** Fills the page's lists. */
import { files } from "cordon/app/api.js";
import { t } from "cordon/words.js";
import { byId, html } from "cordon/dom.js";
import { number } from "cordon/format.js";

/** @param {string} id */
export const field = (id) => /** @type {HTMLInputElement} */ (byId(id));

/** @param {string[][]} choices values and labels */
const options = (choices) => choices.map(([value, label = value]) => html("option", { value }, label));

/**
 * @param {Catalogue} catalogue
 * @param {string} chosen
 */
export function listScenarios(catalogue, chosen) {
  const dropped = Object.keys(files).filter((name) => /\.(ya?ml|json)$/i.test(name));
  const groups = {
    Opened: dropped.map((name) => [name]),
    "In the folder": catalogue.files.map((name) => [name]),
    Bundled: catalogue.bundled.map(({ name, title }) => [name, title]),
  };
  const all = () =>
    Object.entries(groups).flatMap(([label, choices]) =>
      choices.length ? [html("optgroup", { label: t(label) }, ...options(choices))] : [],
    );
  byId("scenario").replaceChildren(...all());
  byId("borrow").replaceChildren(...options([["", "–"]]), ...all());
  field("scenario").value = chosen;
}

/** @param {RunAnswer} run */
export function listChoices({ places, columns, zones, meanings }) {
  const named = places.map(({ code, name }) => [code, name]).sort((a, b) => a[1].localeCompare(b[1]));
  byId("place").replaceChildren(...options([["", t("All places")], ...named]));
  byId("origin").replaceChildren(...options([["", t("As in the scenario")], ...named]));
  byId("variable").replaceChildren(
    ...options([["", zones ? "Zone" : "–"], ...columns.map((name) => [name, meanings[name]])]),
  );
}

/**
 * @param {OriginAnswer} answer
 * @param {(code: string) => void} pick
 */
export function listOrigins({ against, origins }, pick) {
  const rows = origins.map(({ rank, tied, place, name, score }) => {
    const cells = [`${rank}${tied ? "=" : ""}`, name, number(score, against === "map")];
    const button = html("button", { title: name }, ...cells.map((cell) => html("span", {}, cell)));
    button.addEventListener("click", () => pick(place));
    return html("li", {}, button);
  });
  const basis =
    against === "map"
      ? "By the share of red and green pairs in the right order. = marks a tie."
      : "By the log-likelihood of the observations. = marks a tie.";
  const caveat = t(
    "This is where sustained spread began, and not a person. It holds only if the model and its links are right.",
  );
  byId("ranking").replaceChildren(
    html("p", { class: "note" }, caveat),
    html("p", { class: "muted" }, t(basis)),
    html("ol", {}, ...rows),
  );
}
