import { call, forget, latestOnly } from "cordon/app/api.js";
import { controls, followDates } from "cordon/app/controls.js";
import { curves } from "cordon/app/curves.js";
import { field, listChoices } from "cordon/app/lists.js";
import { Maps } from "cordon/app/maps.js";
import { readAddress, writeAddress } from "cordon/app/state.js";
import { inShares } from "cordon/app/units.js";
import { t } from "cordon/app/words.js";
import { byId, html } from "cordon/dom.js";
import { DAY_MS, date } from "cordon/format.js";

/** @param {unknown} problem an error, or null once all is well */
export function report(problem) {
  byId("error").hidden = !problem;
  byId("error").textContent = problem instanceof Error ? problem.message : "";
}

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

  /** Computes the run again, as often as the server can follow. */
  refresh = latestOnly(() => this.load({}, false));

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
   * @param {Partial<State>} changes
   * @param {boolean} anew
   */
  async load(changes, anew) {
    const state = { ...this.state, ...changes };
    const view = { variable: state.variable, place: state.place };
    const pinKey = JSON.stringify([state.pin, view]);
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
      if (!run || !layout || (number !== this.calls && !anew)) return;
      Object.assign(this.state, changes);
      this.pinKey = pinned ? pinKey : "";
      const maps = this.shown?.layout === layout ? this.shown.maps : this.build(layout, run);
      this.shown = { layout, run, pinned, maps };
      report(null);
      followDates(run, this.state.set);
      this.draw();
      byId("warnings").replaceChildren(...run.warnings.map((warning) => html("p", { class: "note" }, warning)));
      byId("charts").replaceChildren(...curves(run, pinned));
      dispatchEvent(new Event("drawn"));
    } catch (problem) {
      if (number === this.calls) report(problem);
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

  get day() {
    const run = this.shown?.run;
    return run ? Math.min(this.state.day ?? run.zones?.day ?? run.days, run.days) : 0;
  }

  /** Shows the state: everything but the charts, which do not depend on the day. */
  draw() {
    const { state, shown, day } = this;
    writeAddress(state);
    for (const button of document.querySelectorAll("nav button")) {
      const { tab } = /** @type {HTMLElement} */ (button).dataset;
      button.setAttribute("aria-pressed", String(tab === state.tab));
      byId(`tab-${tab}`).hidden = tab !== state.tab;
    }
    byId("pin").textContent = t(state.pin ? "Unpin" : "Pin this run");
    if (!shown) return;
    const { run, pinned, maps, layout } = shown;
    maps.paint(run, pinned, day, state);
    byId("title").textContent = run.title;
    byId("description").textContent = run.description;
    byId("date").textContent = date(Date.parse(run.start) + day * DAY_MS);
    byId("time").hidden = !layout.atlas;
    Object.assign(field("day"), { max: run.days, value: day, ariaValueText: byId("date").textContent });
    field("place").value = state.place;
    field("variable").value = state.variable;
    field("origin").value = state.set.seeds ? run.places[run.origins[0]]?.code : "";
    field("flows").checked = state.flows;
    field("download-map").disabled = !run.zones || !layout.atlas;
    field("origin").disabled = field("rank").disabled = !layout.controls.seed;
  }
}
