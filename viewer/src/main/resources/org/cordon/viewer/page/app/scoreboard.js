/** What plans give, side by side: their headline figures, their curves, and a map of the difference. */
import { exportable } from "cordon/app/export.js";
import { input, onClick } from "cordon/app/fields.js";
import { PER_HEAD, TOLLS } from "cordon/app/units.js";
import { chart } from "cordon/chart.js";
import { seriesColour } from "cordon/colours.js";
import { html } from "cordon/dom.js";
import { DAY_MS, isoDate, number } from "cordon/format.js";
import { t } from "cordon/words.js";

const HEIGHT = 130;
const FIGURES = {
  deaths: "Deaths",
  hospitalPeak: "Hospital peak",
  daysOverCapacity: "Days over capacity",
  infections: "Infections",
  cost: "Cost per person",
};

/** @typedef {{name: string, answer: PlanAnswer}} Entry */

/**
 * @param {Entry[]} entries the baseline first
 * @param {number} selected
 * @param {Record<string, number[]>[]} intervals for each after the first, once they are known
 * @param {{select: (n: number) => void, rename: (name: string) => void, remove: (n: number) => void}} actions
 */
export function figures(entries, selected, intervals, actions) {
  const first = entries[0].answer;
  const known = Object.entries(FIGURES).filter(([key]) => first.figures[key] !== null);
  const rows = entries.map(({ name, answer }, n) => {
    const cells = known.map(([key]) => {
      const everyone = key === "cost" || key === "daysOverCapacity" ? undefined : answer.everyone;
      const text = (/** @type {number} */ value) => number(value / (everyone ?? 1), Boolean(everyone));
      const signed = (/** @type {number} */ value) =>
        (value > 0 ? "+" : "") + text(Math.abs(value) < 1e-9 ? 0 : value).replace("-", "−");
      const [own, base, interval] = [answer.figures[key], first.figures[key] ?? 0, intervals[n - 1]?.[key]];
      if (own === null || answer.everyone !== first.everyone)
        return html("td", { class: "number" }, own === null ? "–" : text(own));
      const range =
        interval && signed(interval[0]) !== signed(interval[1]) ? t("{0} to {1}", ...interval.map(signed)) : "";
      const sure = Math.abs(own - base) > 1e-9 && !(range && interval[0] <= 0 && interval[1] >= 0);
      return html(
        "td",
        { class: "number", "data-figure": key, "data-value": own },
        html("strong", {}, text(own)),
        n && own !== base
          ? html("span", { class: sure ? (own < base ? "better" : "worse") : "muted" }, ` ${signed(own - base)}`)
          : "",
        html("small", { class: "muted" }, range),
      );
    });
    const pick = onClick(
      html("input", { type: "radio", name: "plan", "aria-label": name, style: `accent-color:${seriesColour(n)}` }),
      () => actions.select(n),
    );
    pick.checked = n === selected;
    const title =
      n && n === selected
        ? input("text", "plan-name", name, actions.rename)
        : onClick(html("span", {}, name), () => actions.select(n));
    if (title instanceof HTMLInputElement) title.ariaLabel = t("Name of the plan");
    const last = n
      ? onClick(html("button", { "aria-label": t("Remove {0}", name) }, "×"), () => actions.remove(n))
      : html("small", { class: "muted" }, t("baseline"));
    return html(
      "tr",
      { class: n === selected ? "selected" : "" },
      html("th", { scope: "row" }, html("div", { style: `border-color:${seriesColour(n)}` }, pick, title, last)),
      ...cells,
    );
  });
  const head = html(
    "tr",
    {},
    html(
      "th",
      { scope: "col" },
      t(
        intervals.some((each) => each.infections)
          ? "Difference from the baseline, with its 90% interval"
          : entries.length > 1
            ? "Difference from the baseline"
            : "Scenario",
      ),
    ),
    ...known.map(([, label]) => html("th", { scope: "col", class: "number" }, t(label))),
  );
  return html("table", {}, html("thead", {}, head), html("tbody", {}, ...rows));
}

/**
 * @param {Entry[]} entries
 * @param {string} from a date, or nothing for the start
 */
export function tolls(entries, from) {
  const first = entries[0].answer;
  const start = from || isoDate(first.start, 1);
  return Object.keys(first.tolls).map((key) => {
    const series = entries.map(({ name, answer }) => ({
      label: name,
      values: (answer.tolls[key] ?? [])
        .slice((Date.parse(start) - Date.parse(answer.start)) / DAY_MS)
        .map((value) => (value ?? 0) / (answer.everyone ?? 1)),
      style: /** @type {const} */ ("line"),
    }));
    return exportable(
      chart({ title: t(TOLLS[key]), start, series, spans: [], levels: [], percent: Boolean(first.everyone) }, HEIGHT),
    );
  });
}

/**
 * Of deaths, or else of infections, per head: a plan's less the baseline's, or the baseline's own.
 * @param {PlanAnswer} plan
 * @param {PlanAnswer} first
 * @param {number[]} populations
 * @returns {{title: string, view: MapView}}
 */
export function difference(plan, first, populations) {
  const key = first.figures.deaths === null || plan.figures.deaths === null ? "infections" : "deaths";
  const what = t(key === "deaths" ? "Deaths per 100,000" : "Infections per 100,000");
  if (plan.figures[key] === null || first.figures[key] === null) return { title: what, view: {} };
  if (plan.codes.join() !== first.codes.join())
    return { title: t("This plan has other places than the baseline"), view: {} };
  const values = populations.map(
    (people, place) =>
      (PER_HEAD * (plan.byPlace[key][place] - (plan === first ? 0 : first.byPlace[key][place]))) / people,
  );
  return plan === first
    ? { title: what, view: { values } }
    : { title: t("{0}, less the baseline’s", what), view: { values, range: Math.max(...values.map(Math.abs)) || 1 } };
}
