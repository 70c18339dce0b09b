import { isPercent } from "cordon/app/units.js";
import { t } from "cordon/app/words.js";
import { byId, html } from "cordon/dom.js";
import { DAY_MS, number } from "cordon/format.js";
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
    this.panels = (atlas ? ["simulated", "beside"] : []).map((id) => {
      const map = new PlaceMap(/** @type {Atlas} */ (atlas), t("Place"), t);
      const caption = html("figcaption");
      map.drawing.addEventListener("click", (event) => map.placeAt(event) >= 0 && pick(map.placeAt(event)));
      byId(id).replaceChildren(caption, map.element);
      return { map, caption };
    });
  }

  /**
   * @param {RunAnswer} run
   * @param {RunAnswer | null} pinned
   * @param {number} day
   * @param {State} state
   */
  paint(run, pinned, day, state) {
    const reference = run.zones?.reference;
    const wrong = differing(zonesOf(run, day), reference?.zones ?? []);
    const compared = reference?.zones.filter(Boolean).length ?? 0;
    const pairs =
      day === run.zones?.day && reference?.pairScore
        ? ` · ${t("{0} of pairs in order", number(reference.pairScore, true))}`
        : "";
    byId("agreement").textContent = reference
      ? t("{0} of {1} agree with the reference map", compared - wrong.length, compared) + pairs
      : "";
    if (!this.panels.length) return;

    const pinnedDay = pinned ? day + (Date.parse(run.start) - Date.parse(pinned.start)) / DAY_MS : -1;
    const other = pinned?.places.length === run.places.length && pinned.values[pinnedDay] ? pinned : null;
    const most = [...run.values, ...(other?.values ?? [])].reduce(
      (top, row) => Math.max(top, ...row.map((value) => value ?? 0)),
      0,
    );
    const marked = state.variable ? [] : other ? differing(zonesOf(run, day), zonesOf(other, pinnedDay)) : wrong;
    const origins = run.origins.length <= run.places.length / 2 ? run.origins : [];
    this.show(0, t("Simulated {0}", t(run.variable)), {
      ...viewOf(run, day, state, most),
      marked,
      origins,
      links: state.flows ? this.layout.links : [],
    });
    byId("beside").hidden = !other && !reference;
    if (other) {
      this.show(1, t("Pinned run"), { ...viewOf(other, pinnedDay, state, most), marked });
    } else if (reference) {
      const legend = Object.values(LETTERS)
        .filter((zone) => reference.zones.includes(zone))
        .map((zone) => [zone, t(zone)]);
      this.show(1, t(reference.title), { zones: reference.zones, legend, marked, selected: run.place });
    }
  }

  /**
   * @param {number} panel
   * @param {string} title
   * @param {MapView} view
   */
  show(panel, title, view) {
    const { map, caption } = this.panels[panel];
    caption.textContent = title;
    map.drawing.setAttribute("aria-label", title);
    map.paint(view);
  }
}
