import { capitalised, t } from "cordon/words.js";
import { html } from "cordon/dom.js";
import { DAY_MS, isoDate } from "cordon/format.js";

/** @type {Record<string, string>} */
const WORDS = {
  mobility: "travel",
  contacts: "all contacts",
  "contacts.home": "contacts at home",
  "contacts.school": "contacts at school",
  "contacts.work": "contacts at work",
  "contacts.other": "contacts elsewhere",
};

let count = 0;

/**
 * A slider with a box for the exact value.
 * @param {Control} control
 * @param {Record<string, string>} meanings
 * @param {{start: string, days: number}} run
 * @param {Record<string, string>} set
 * @param {(name: string, value: string) => void} change
 */
export function slider({ name, label, kind, value, most }, meanings, { start, days }, set, change) {
  const isDate = kind === "date";
  const text = (/** @type {number} */ number) =>
    isDate ? isoDate(start, number) : String(Number(number.toPrecision(6)));
  const position = (/** @type {string} */ typed) =>
    isDate ? (Date.parse(typed) - Date.parse(start)) / DAY_MS : Number(typed);
  const step = isDate ? 1 : 10 ** Math.floor(Math.log10(most / 100));
  const [min, max] = isDate
    ? [name === "end" ? 1 : Math.min(0, value), Math.max(value, days) + 180]
    : [Math.min(0, 2 * value), most];
  const id = `control${count++}`;
  const symbol = name.replace(/^.*?\.(set|multiply)\.|^parameters\./, "").replace("*", "");
  const words = meanings[symbol] || (symbol in WORDS && capitalised(t(WORDS[symbol])));
  const factor = kind === "factor" ? "{0}, scaled by" : name.includes(".multiply.") ? "{0}, multiplied by" : "{0}";
  const title = t(factor, words || label.replace(" ×", ""));
  const range = html("input", { type: "range", id, name, min, max, step });
  const exact = html("input", { type: isDate ? "date" : "number", step: "any", class: "exact", "aria-label": title });
  const row = html("div", { class: "control" }, html("label", { for: id, title: symbol }, title), exact, range);
  const show = (/** @type {string} */ typed) => {
    exact.value = typed;
    range.value = String(position(typed));
    range.setAttribute("aria-valuetext", typed);
    row.classList.toggle("changed", name in set);
  };
  const move = (/** @type {string} */ typed) => {
    change(name, typed);
    show(typed);
  };
  range.addEventListener("input", () => move(text(range.valueAsNumber)));
  exact.addEventListener("change", () => exact.value && move(exact.value));
  show(set[name] ?? text(value));
  return row;
}

/**
 * Moves the dates that follow another, unless the user has chosen them.
 * @param {RunAnswer} run
 * @param {Record<string, string>} set
 */
export function followDates(run, set) {
  for (const range of document.querySelectorAll("#controls input[type=range]")) {
    if (range instanceof HTMLInputElement && range.name in run.dates && !(range.name in set)) {
      const typed = isoDate(run.start, run.dates[range.name]);
      const exact = range.parentElement?.querySelector(".exact");
      range.value = String(run.dates[range.name]);
      range.setAttribute("aria-valuetext", typed);
      if (exact instanceof HTMLInputElement) exact.value = typed;
    }
  }
}

/**
 * @param {Layout} layout
 * @param {RunAnswer} run
 * @param {Record<string, string>} set
 * @param {(name: string, value: string) => void} change
 */
export function controls(layout, run, set, change) {
  return layout.controls.groups.map((group) =>
    html(
      "details",
      { open: "" },
      html("summary", {}, group.title),
      ...group.controls.map((each) => slider(each, layout.controls.meanings, run, set, change)),
    ),
  );
}
