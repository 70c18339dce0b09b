import { exportable } from "cordon/app/export.js";
import { onClick } from "cordon/app/fields.js";
import { Job } from "cordon/app/job.js";
import { field } from "cordon/app/lists.js";
import { panel } from "cordon/app/maps.js";
import { report, warn } from "cordon/app/problems.js";
import { PER_HEAD } from "cordon/app/units.js";
import { tidyTable } from "cordon/blocks.js";
import { chart } from "cordon/chart.js";
import { byId, html } from "cordon/dom.js";
import { DAY_MS, date, isoDate, number } from "cordon/format.js";
import { t } from "cordon/words.js";

const DAYS_SHOWN = 70;
const FEWEST_DAYS = 14;
const [HEIGHT, ALONE] = [170, 230];

/** @param {number[]} values */
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** @param {ForecastAnswer["series"][0]} series */
function inHindsight({ hindsight }) {
  if (!hindsight) return "";
  const { error, unchanged, within, rows } = hindsight;
  const text = "Error {0}, against {1} for “no change”. {2} of {3} values fell in the 95% band.";
  return t(text, number(error, true), number(unchanged, true), within, rows);
}

/** Fan charts over the observations, a map, and a cut-off that can be moved back. */
export class Forecast {
  /** @type {ForecastAnswer | null} */
  answer = null;

  /** What the answer is for. */
  key = "";

  /** The same without the cut-off. */
  settings = "";
  job = new Job("predict", "Forecast");

  /** @param {import("cordon/app/explorer.js").Explorer} explorer */
  constructor(explorer) {
    this.explorer = explorer;
    const slider = field("until");
    slider.addEventListener("input", () => this.showCutOff(slider.valueAsNumber));
    slider.addEventListener("change", () => {
      explorer.update({ until: isoDate(this.answer?.start ?? "", slider.valueAsNumber) });
      this.load();
    });
  }

  reset() {
    [this.answer, this.key, byId("cut").hidden] = [null, "", true];
    this.job.cancel();
    for (const id of ["fans", "forecast-maps", "forecast-warnings"]) byId(id).replaceChildren();
  }

  async load() {
    const { state, shown } = this.explorer;
    if (!shown?.run.observed) {
      return warn("forecast-warnings", [
        t(
          "A forecast needs observations, and this scenario has none here. Put the official files in the served folder, or start from “My own data”.",
        ),
      ]);
    }
    const key = JSON.stringify([state.scenario, state.set, state.until]);
    if (key === this.key) return this.draw();
    const settings = JSON.stringify([state.scenario, state.set]);
    if (settings !== this.settings) this.reset();
    [this.key, this.settings] = [key, settings];
    if (!this.answer)
      byId("fans").replaceChildren(
        html("p", { class: "muted" }, t("Following the observations, then carrying them forward…")),
      );
    byId("forecast").classList.add("stale");
    const answer = await this.job.run(state, { date: state.until }).catch(report);
    if (key !== this.key) return;
    if (answer) report(null);
    [this.answer, this.key] = [answer ?? this.answer, answer ? key : ""];
    if (!answer && this.answer) this.explorer.update({ until: isoDate(this.answer.start, this.answer.cutOff) });
    byId("forecast").classList.remove("stale");
    if (this.answer) return this.draw();
    byId("fans").replaceChildren(
      html(
        "p",
        {},
        onClick(html("button", { id: "retry" }, t("Start the forecast")), () => this.load()),
      ),
    );
  }

  /** @param {number} day */
  showCutOff(day) {
    field("until").ariaValueText = byId("until-date").textContent = date(
      Date.parse(this.answer?.start ?? "") + day * DAY_MS,
    );
  }

  draw() {
    const { answer } = this;
    const { state, shown } = this.explorer;
    if (!answer || !shown) return;
    const { start, cutOff, first, last, series } = answer;
    byId("cut").hidden = false;
    Object.assign(field("until"), {
      min: Math.min(cutOff, first + FEWEST_DAYS),
      max: Math.max(cutOff, last + 1),
      value: cutOff,
    });
    this.showCutOff(cutOff);
    warn("forecast-warnings", answer.messages);
    const begin = Math.max(first, cutOff - DAYS_SHOWN);
    const wanted = series.some(({ code }) => code === state.place)
      ? state.place
      : series.some(({ code }) => code === "all")
        ? "all"
        : series[0].code;
    const own = series.filter(({ code }) => code === wanted);
    const fans = own.map((each) => {
      const [low, lower, median, upper, high] = each.quantiles.map((values) => [
        ...Array(cutOff - begin).fill(null),
        ...values,
      ]);
      const view = {
        title: `${each.label}${each.counts ? t(", per day") : ""}${wanted === "all" ? "" : ` · ${each.name}`}`,
        start: isoDate(start, begin),
        series: /** @type {Series[]} */ ([
          { label: t("median, 50% and 95%"), values: median, edges: [low, high, lower, upper], style: "line" },
          { label: t("observed"), values: each.observed.slice(begin), style: "points" },
        ]),
        spans: [{ label: t("predicted"), from: cutOff - begin, until: median.length }],
        levels: [],
        most: 2.5 * Math.max(...median, ...each.observed.slice(begin).map((value) => value ?? 0)),
      };
      const figure = exportable(chart(view, own.length > 1 ? HEIGHT : ALONE));
      figure.append(html("p", { class: "muted hindsight" }, inHindsight(each)));
      return figure;
    });
    byId("fans").replaceChildren(...fans);
    this.drawMaps(answer, shown);
    dispatchEvent(new Event("drawn"));
  }

  /**
   * The chance of red if there are zones, and otherwise the first series per head, now and in the last week predicted.
   * @param {ForecastAnswer} answer
   * @param {{run: RunAnswer, layout: Layout}} shown
   */
  drawMaps({ red, series, start, cutOff }, { run, layout: { atlas } }) {
    byId("forecast-maps").replaceChildren();
    if (!atlas) return;
    const selected = run.places.findIndex(({ code }) => code === this.explorer.state.place);
    const add = (/** @type {string} */ title, /** @type {MapView} */ view) => {
      const figure = byId("forecast-maps").appendChild(html("figure"));
      panel(figure, atlas, (place) => {
        this.explorer.update({ place: place === selected ? "" : run.places[place].code });
        this.draw();
      }).show(title, { ...view, selected });
    };
    const when = (/** @type {number} */ day) => date(Date.parse(start) + day * DAY_MS).replaceAll(" ", "\u00a0");
    if (red) {
      add(t("Chance of red on {0}", when(red.day)), { values: red.chances, percent: true, most: 1, warm: true });
      if (!red.rows.length) return;
      add(run.zones?.reference?.title ?? "", {
        zones: red.reference,
        legend: ["green", "red"].map((zone) => [zone, t(zone)]),
      });
      byId("forecast-maps").append(tidyTable({ header: red.rows[0], rows: red.rows.slice(1) }));
      return;
    }
    const { label, counts, quantiles } = series[0];
    const perHead = (/** @type {(each: ForecastAnswer["series"][0]) => Values} */ days) =>
      run.places.map(({ code }, place) => {
        const own = series.find((each) => each.code === code && each.label === label);
        const known = own ? days(own).filter((value) => value !== null) : [];
        return known.length ? (PER_HEAD * sum(known)) / known.length / run.populations[place] : null;
      });
    const maps = [
      perHead(({ observed }) => observed.slice(Math.max(0, cutOff - 7), cutOff)),
      perHead((each) => each.quantiles[2].slice(-7)),
    ];
    const most = Math.max(...maps.flat().map((value) => value ?? 0));
    const what = t("{0} per 100,000", label) + (counts ? t(", per day") : "");
    byId("forecast-maps").append(html("h2", {}, what));
    add(t("Observed, week to {0}", when(cutOff - 1)), { values: maps[0], most });
    add(t("Predicted, week to {0}", when(cutOff + quantiles[2].length - 1)), { values: maps[1], most });
  }
}
