import { call, forget, latestOnly } from "cordon/app/api.js";
import { controls, followDates } from "cordon/app/controls.js";
import { CHARTS_MS, curves } from "cordon/app/curves.js";
import { saveFilm } from "cordon/app/export.js";
import { field, listChoices } from "cordon/app/lists.js";
import { Maps } from "cordon/app/maps.js";
import { describe, report, unseeded, warn } from "cordon/app/problems.js";
import { readAddress, writeAddress } from "cordon/app/state.js";
import { inShares } from "cordon/app/units.js";
import { t } from "cordon/words.js";
import { byId } from "cordon/dom.js";
import { DAY_MS, date } from "cordon/format.js";

/** @param {Response | null | undefined} answer */
async function readRun(answer) {
  return answer ? inShares(await answer.json()) : undefined;
}

/** The state, and the last good answers of the server. A failed call leaves them as they are. */
export class Explorer {
  state = readAddress();

  /** @type {{layout: Layout, run: RunAnswer, pinned: RunAnswer | null, maps: Maps} | null} */
  shown = null;

  /** Counts the calls, so that a late answer never overwrites a newer one. */
  calls = 0;

  /** What the pinned answer was computed for. */
  pinKey = "";

  /** The timer of the charts, if they are behind the map. */
  charting = 0;

  /** Computes the run again, as often as the server can follow. */
  refresh = latestOnly(async () => void (await this.load({}, false)));

  /** @param {Partial<State>} changes that need no new run */
  update(changes) {
    Object.assign(this.state, changes);
    this.draw();
  }

  /** @param {Partial<State>} changes that need a new run */
  rerun(changes) {
    Object.assign(this.state, changes);
    this.refresh();
  }

  /** @param {Partial<State>} changes that need a new layout too, and hold only if they work */
  open(changes) {
    forget();
    return this.load(changes, true);
  }

  /**
   * Says whether it worked.
   * @param {Partial<State>} changes
   * @param {boolean} anew
   */
  async load(changes, anew) {
    const state = { ...this.state, ...changes };
    const view = { variable: state.variable, place: state.place };
    const pinKey = JSON.stringify([state.pin, view, state.lang]);
    const number = ++this.calls;
    try {
      /** @type {[RunAnswer?, Layout?, (RunAnswer | null)?]} */
      const [run, layout, pinned = null] = await Promise.all([
        call("run", state, view).then(readRun),
        anew || !this.shown ? call("layout", state).then((answer) => answer?.json()) : this.shown.layout,
        !state.pin
          ? null
          : pinKey === this.pinKey
            ? this.shown?.pinned
            : call("run", state.pin, view, "pin").then(readRun),
      ]);
      if (!run || !layout || (number !== this.calls && !anew)) return false;
      Object.assign(this.state, changes);
      this.pinKey = pinned ? pinKey : "";
      const maps = this.shown?.layout === layout ? this.shown.maps : this.build(layout, run);
      this.shown = { layout, run, pinned, maps };
      report(null);
      followDates(run, this.state.set);
      this.draw();
      warn("warnings", [
        ...unseeded(run),
        ...(state.plans.length ? [t("This tab shows the baseline, and none of your plans.")] : []),
        ...run.messages,
      ]);
      if (anew) this.drawCharts();
      else this.charting ||= setTimeout(() => this.drawCharts(), CHARTS_MS);
      dispatchEvent(new Event("drawn"));
      return true;
    } catch (problem) {
      if (number === this.calls) report(problem);
      return false;
    }
  }

  /**
   * @param {Layout} layout
   * @param {RunAnswer} run
   */
  build(layout, run) {
    listChoices(run);
    byId("ranking").replaceChildren();
    byId("controls").replaceChildren(
      ...controls(layout, run, this.state.set, (name, value) => {
        this.state.set[name] = value;
        this.refresh();
      }),
    );
    return new Maps(layout, (place) => {
      const { code } = run.places[place];
      if (this.state.tab === "origin") this.moveOrigin(code);
      else this.rerun({ place: code === this.state.place ? "" : code });
    });
  }

  /** @param {string} code a place, or nothing for the scenario's own seeds */
  moveOrigin(code) {
    if (code) this.state.set.seeds = JSON.stringify([{ place: code, ...this.shown?.layout.controls.seed }]);
    else delete this.state.set.seeds;
    this.refresh();
  }

  drawCharts() {
    const { shown, state } = this;
    this.charting = 0;
    byId("charts").replaceChildren(
      ...(!shown || byId("explorer").hidden ? [] : curves(shown.run, shown.pinned, state.pin?.name || t("Pinned run"))),
    );
  }

  /** Saves the map through all its days. */
  film() {
    if (!this.shown) return;
    const { run, maps } = this.shown;
    saveFilm(byId("simulated"), run.days, (day) => {
      maps.paint(run, null, day, this.state);
      return date(Date.parse(run.start) + day * DAY_MS);
    });
    this.draw();
  }

  get day() {
    const run = this.shown?.run;
    return run ? Math.min(this.state.day ?? run.zones?.day ?? run.days, run.days) : 0;
  }

  /** Shows the state: everything but the charts, which do not depend on the day. */
  draw() {
    const { state, shown, day } = this;
    writeAddress(state);
    for (const button of document.querySelectorAll("nav > button"))
      button.ariaPressed = String(button.getAttribute("data-tab") === state.tab);
    for (const part of document.querySelectorAll("[data-in]"))
      part.toggleAttribute("hidden", !part.getAttribute("data-in")?.split(" ").includes(state.tab));
    byId("pin-field").hidden = !state.pin;
    field("pin-name").value = state.pin?.name ?? "";
    byId("pin").textContent = t(state.pin ? "Unpin" : "Pin this run");
    if (!shown) return;
    const { run, pinned, maps, layout } = shown;
    maps.paint(run, pinned, day, state);
    byId("title").textContent = run.title;
    describe(run.description);
    byId("simulated").dataset.date = byId("date").textContent = date(Date.parse(run.start) + day * DAY_MS);
    byId("time").hidden = !layout.atlas;
    Object.assign(field("day"), { max: run.days, value: day, ariaValueText: byId("date").textContent });
    field("place").value = state.place;
    field("variable").value = state.variable;
    field("origin").value = state.set.seeds ? run.places[run.origins[0]]?.code : "";
    field("flows").checked = state.flows;
    field("download-map").disabled = !run.zones || !layout.atlas;
    field("download-film").disabled = !layout.atlas || state.tab === "plans" || state.tab === "forecast";
    field("clusters").hidden = !run.observed || !layout.controls.seed;
    field("origin").disabled = field("rank").disabled = !layout.controls.seed;
  }
}
