/** The form that asks for the best plan. */
import { checkbox, choice, input, labelled, onClick } from "cordon/app/fields.js";
import { html } from "cordon/dom.js";
import { DAY_MS, isoDate } from "cordon/format.js";
import { t } from "cordon/words.js";

/** A restriction takes this long to show in the hospitals, so a ceiling counts from then. */
const GRACE_DAYS = 28;

/**
 * A ceiling is at first the usual beds, or half of the plan's peak.
 * @param {PlanAnswer} plan
 * @param {string} from
 * @param {(set: Record<string, string>) => void} search given the settings that pose the problem
 */
export function bestForm({ abilities, figures, tolls, start, days, everyone }, from, search) {
  const button = (/** @type {() => Record<string, string>} */ settings) =>
    onClick(html("button", { id: "search", class: "primary" }, t("Search")), () => search(settings()));
  const { transmission, tension, parents, optimise } = abilities;
  if (optimise)
    return [
      html("p", { class: "muted" }, t("This scenario says what to choose, and within which limits.")),
      button(() => ({})),
    ];
  if (!transmission) return [html("p", { class: "muted" }, t("This model has no transmission called beta."))];

  const usual = (/** @type {number} */ peak) => Number(((everyone ? 100 / everyone : 1) * (peak / 2)).toPrecision(2));
  const scale = everyone ? everyone / 100 : 1;
  const ceilings = [
    ...(tolls.hospital
      ? [
          {
            figure: "peak.hospital",
            label: everyone ? "People in hospital, %" : "People in hospital",
            first: usual(figures.hospitalPeak ?? 0),
            scale,
          },
        ]
      : []),
    ...(tension
      ? [{ figure: `peakAnywhere.${tension}`, label: "Tension everywhere, %", first: 100, scale: 0.01 }]
      : []),
    {
      figure: "infections",
      label: everyone ? "All infections, %" : "All infections",
      first: usual(figures.infections ?? 0),
      scale,
    },
  ];
  const begin = input("date", "best-from", from || isoDate(start, Math.floor(days / 4)));
  const most = input("number", "best-most", String(ceilings[0].first));
  const which = choice(
    "best-figure",
    ceilings.map(({ label }, n) => [String(n), t(label)]),
    "0",
    (n) => (most.value = String(ceilings[Number(n)].first)),
  );
  let local = false;
  const settings = () => {
    const { figure, scale: unit } = ceilings[Number(which.value)];
    const first = (Date.parse(begin.value) - Date.parse(start)) / DAY_MS;
    const name = t("restriction");
    const limit = {
      max: most.valueAsNumber * unit,
      // Infections count as they do in the table of plans.
      from: figure === "infections" ? from || start : isoDate(start, Math.min(days, first + GRACE_DAYS)),
      per: parents && figure.startsWith("peakAnywhere") ? "parent" : undefined,
    };
    const lever = { min: 0.2, max: 1, varies: "weekly", by: local ? (parents ? "parent" : "place") : "all" };
    return {
      [`measures.${name}+`]: JSON.stringify({
        from: begin.value,
        multiply: { [transmission]: 1 },
        cost: `((1 - ${transmission}) / 0.7)^2`,
      }),
      optimise: JSON.stringify({
        vary: { [`${name}.${transmission}`]: lever },
        minimise: "cost",
        subject: { [figure]: limit },
      }),
    };
  };
  return [
    html(
      "p",
      { class: "muted" },
      t(
        "Adds to this plan the cheapest weekly cuts in transmission that keep a ceiling. A cut is assumed to cost its square, and a peak counts from four weeks on.",
      ),
    ),
    labelled(t("From"), begin),
    labelled(t("Keep"), which),
    labelled(t("At most"), most),
    checkbox(t("Let regions differ"), false, (checked) => (local = checked)),
    html("div", { class: "actions" }, button(settings)),
  ];
}
