import { exportable } from "cordon/app/export.js";
import { isPercent } from "cordon/app/units.js";
import { t } from "cordon/words.js";
import { byId, html } from "cordon/dom.js";
import { DAY_MS, date, number } from "cordon/format.js";
import { PlaceMap } from "cordon/map.js";

/** @type {Record<string, string>} */
const LETTERS = { g: "green", o: "orange", r: "red" };

/**
 * A run on one day: its zones, unless a variable was chosen.
 * @param {RunAnswer} run
 * @param {number} day
 * @param {State} state
 * @param {number} most
 * @returns {MapView}
 */
function viewOf(run, day, state, most) {
  const { zones } = run;
  const view = { values: run.values[day], percent: isPercent(run, run.variable), most, selected: run.place };
  if (!zones || state.variable) return view;
  const limit = (/** @type {number} */ value) => number(value, zones.percent);
  const legend = [
    ["green", t("below {0}", limit(zones.orange))],
    ["orange", t("from {0}", limit(zones.orange))],
    ["red", t("from {0}", limit(zones.red))],
  ];
  return {
    ...view,
    zones: zonesOf(run, day),
    legend: legend.filter(([zone]) => zone !== "orange" || zones.orange < zones.red),
  };
}

/**
 * @param {RunAnswer} run
 * @param {number} day
 */
function zonesOf(run, day) {
  return [...(run.zones?.letters[day] ?? "")].map((letter) => LETTERS[letter]);
}

/**
 * @param {string[]} one
 * @param {string[]} other
 */
function differing(one, other) {
  return other.flatMap((zone, place) =>
    zone && one[place] && (zone === "red") !== (one[place] === "red") ? [place] : [],
  );
}

/**
 * Fills a figure with a map whose places can be picked.
 * @param {HTMLElement} figure
 * @param {Atlas} atlas
 * @param {(place: number) => void} pick
 */
export function panel(figure, atlas, pick) {
  const map = new PlaceMap(atlas, t("Place"));
  const caption = html("figcaption");
  map.drawing.addEventListener("click", (event) => map.placeAt(event) >= 0 && pick(map.placeAt(event)));
  figure.replaceChildren(caption, map.element);
  exportable(figure);
  return {
    show(/** @type {string} */ title, /** @type {MapView} */ view) {
      caption.textContent = title;
      map.drawing.setAttribute("aria-label", title);
      map.paint(view);
    },
  };
}

/**
 * A reference map is of one day, and is scored on red or not red alone.
 * @param {RunAnswer} run
 */
function agreement({ zones, start }) {
  if (!zones?.reference) return "";
  const { agreeing, pairScore } = zones.reference;
  const day = date(Date.parse(start) + zones.day * DAY_MS, { day: "numeric", month: "long" });
  const pairs = pairScore ? ` · ${t("{0} of pairs in order", number(pairScore, true))}` : "";
  return (
    t("{0} of {1} agree on red or not red on {2}", agreeing, zones.reference.zones.filter(Boolean).length, day) + pairs
  );
}

/** The simulated map, beside the pinned run or the reference map. */
export class Maps {
  /**
   * @param {Layout} layout
   * @param {(place: number) => void} pick
   */
  constructor(layout, pick) {
    const { atlas } = layout;
    this.layout = layout;
    byId("maps").hidden = !atlas;
    this.panels = atlas ? ["simulated", "beside"].map((id) => panel(byId(id), atlas, pick)) : [];
  }

  /**
   * @param {RunAnswer} run
   * @param {RunAnswer | null} pinned
   * @param {number} day
   * @param {State} state
   */
  paint(run, pinned, day, state) {
    const reference = run.zones?.reference;
    const scored = day === run.zones?.day;
    const wrong = scored ? differing(zonesOf(run, day), reference?.zones ?? []) : [];
    byId("agreement").textContent = scored ? agreement(run) : "";
    if (!this.panels.length) return;

    const pinnedDay = pinned ? day + (Date.parse(run.start) - Date.parse(pinned.start)) / DAY_MS : -1;
    const other = pinned?.places.length === run.places.length && pinned.values[pinnedDay] ? pinned : null;
    const most = [...run.values, ...(other?.values ?? [])].reduce(
      (top, row) => Math.max(top, ...row.map((value) => value ?? 0)),
      0,
    );
    const marked = state.variable ? [] : other ? differing(zonesOf(run, day), zonesOf(other, pinnedDay)) : wrong;
    const origins = run.origins.length <= run.places.length / 2 ? run.origins : [];
    const meaning = run.meanings[run.variable];
    this.panels[0].show(run.sizes || !run.counts.includes(run.variable) ? meaning : t("{0} per 100,000", meaning), {
      ...viewOf(run, day, state, most),
      marked,
      origins,
      links: state.flows ? this.layout.links : [],
    });
    byId("beside").hidden = !other && !reference;
    if (other) {
      this.panels[1].show(state.pin?.name || t("Pinned run"), { ...viewOf(other, pinnedDay, state, most), marked });
    } else if (reference) {
      const legend = Object.values(LETTERS)
        .filter((zone) => reference.zones.includes(zone))
        .map((zone) => [zone, t(zone)]);
      this.panels[1].show(reference.title, { zones: reference.zones, legend, marked, selected: run.place });
    }
  }
}
