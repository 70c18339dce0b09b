import { isPercent } from "cordon/app/units.js";
import { t } from "cordon/app/words.js";
import { chart } from "cordon/chart.js";
import { DAY_MS } from "cordon/format.js";

const HEIGHT = 210;

/**
 * The charts of the chosen place, with the pinned run dashed.
 * @param {RunAnswer} run
 * @param {RunAnswer | null} pinned
 */
export function curves(run, pinned) {
  const { start, spans, zones, tension, variable, compartments } = run;
  const where = run.places.length === 1 ? "" : ` · ${run.places[run.place]?.name ?? t("All places")}`;
  const shift = pinned ? (Date.parse(start) - Date.parse(pinned.start)) / DAY_MS : 0;
  /**
   * @param {string} title
   * @param {Series[]} series
   * @param {Partial<ChartView>} more
   */
  const draw = (title, series, more = {}) =>
    chart(
      {
        title: title[0].toUpperCase() + title.slice(1) + where,
        start,
        series,
        spans: spans.map((span) => ({ ...span, label: t(span.label) })),
        levels: [],
        ...more,
      },
      HEIGHT,
    );
  const single = (/** @type {string} */ name) => {
    const before = pinned?.curves[name];
    const thresholds =
      zones &&
      name === zones.by &&
      (run.indicators.includes(name) || (run.place >= 0 && zones.percent === Boolean(run.sizes)))
        ? /** @type {const} */ (["orange", "red"]).map((zone) => ({ label: t(zone), value: zones[zone] }))
        : [];
    /** @type {Series[]} */
    const series = [{ label: t("simulated"), values: run.curves[name], style: "line" }];
    if (before)
      series.push({
        label: t("Pinned run"),
        values: run.curves[name].map((_, day) => before[day + shift] ?? null),
        style: "dashed",
      });
    return draw(t(name), series, {
      percent: isPercent(run, name),
      levels: [...thresholds, ...(name === tension ? [{ label: t("capacity"), value: 1 }] : [])],
    });
  };
  const dwarfs = (/** @type {string} */ name) => compartments.length > 3 && [compartments[0], "R", "V"].includes(name);
  return [
    single(variable),
    draw(
      t("Compartments"),
      compartments.map((name) => ({ label: name, values: run.curves[name], style: dwarfs(name) ? "hidden" : "line" })),
      { percent: Boolean(run.sizes) },
    ),
    ...(tension && tension !== variable ? [single(tension)] : []),
    ...run.observations.map(({ name, observed, expected }) =>
      draw(name, [
        { label: t("simulated"), values: expected, style: "line" },
        { label: t("observed"), values: observed, style: "points" },
      ]),
    ),
  ];
}
