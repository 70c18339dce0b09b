import { exportable } from "cordon/app/export.js";
import { TOLLS, isPercent } from "cordon/app/units.js";
import { chart } from "cordon/chart.js";
import { DAY_MS } from "cordon/format.js";
import { t } from "cordon/words.js";

const HEIGHT = 150;

/** Charts take longer to draw than a map, so while a control moves they follow only this often. */
export const CHARTS_MS = 300;

/**
 * The charts of the chosen place, with the pinned run dashed.
 * @param {RunAnswer} run
 * @param {RunAnswer | null} pinned
 * @param {string} pinName
 */
export function curves(run, pinned, pinName) {
  const { start, spans, zones, tension, variable, compartments, meanings } = run;
  const where = run.place < 0 ? "" : ` · ${run.places[run.place].name}`;
  const shift = pinned ? (Date.parse(start) - Date.parse(pinned.start)) / DAY_MS : 0;
  const percent = Boolean(run.sizes);
  // Only the first chart names the measures.
  let drawn = 0;
  const shades = () => (drawn++ ? spans.map((span) => ({ ...span, label: "" })) : spans);
  /**
   * @param {string} title
   * @param {Series[]} series
   * @param {Partial<ChartView>} more
   */
  const draw = (title, series, more = {}) =>
    exportable(chart({ title: title + where, start, series, spans: shades(), levels: [], ...more }, HEIGHT));
  /**
   * @param {Values} values
   * @param {Values | undefined} before
   * @returns {Series[]}
   */
  const beside = (values, before) => [
    { label: t("simulated"), values, style: "line" },
    ...(before
      ? [
          {
            label: pinName,
            values: values.map((_, day) => before[day + shift] ?? null),
            style: /** @type {const} */ ("dashed"),
          },
        ]
      : []),
  ];
  const single = (/** @type {string} */ name) => {
    const thresholds =
      zones && name === zones.by && (!run.counts.includes(name) || (run.place >= 0 && zones.percent === percent))
        ? /** @type {const} */ (["orange", "red"]).map((zone) => ({ label: t(zone), value: zones[zone] }))
        : [];
    return draw(meanings[name], beside(run.curves[name], pinned?.curves[name]), {
      percent: isPercent(run, name),
      levels: [...thresholds, ...(name === tension ? [{ label: t("capacity"), value: 1 }] : [])],
    });
  };
  const dwarfs = (/** @type {string} */ name) => compartments.length > 3 && run.bulk.includes(name);
  return [
    ...Object.entries(run.tolls).map(([name, values]) =>
      draw(t(TOLLS[name]), beside(values, pinned?.tolls[name]), { percent }),
    ),
    single(variable),
    ...(tension && tension !== variable ? [single(tension)] : []),
    ...run.observations.map(({ label, observed, expected }) =>
      draw(label, [
        { label: t("simulated"), values: expected, style: "line" },
        { label: t("observed"), values: observed, style: "points" },
      ]),
    ),
    draw(
      t("Compartments"),
      compartments.map((name) => ({
        label: meanings[name],
        values: run.curves[name],
        style: dwarfs(name) ? "hidden" : "line",
      })),
      { percent },
    ),
  ];
}
