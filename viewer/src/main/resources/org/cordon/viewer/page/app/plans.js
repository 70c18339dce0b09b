import { addFiles, call, files, latestOnly } from "cordon/app/api.js";
import { bestForm } from "cordon/app/best.js";
import { CHARTS_MS } from "cordon/app/curves.js";
import { editor, kinds } from "cordon/app/editor.js";
import { onClick } from "cordon/app/fields.js";
import { showFindings } from "cordon/app/findings.js";
import { Job } from "cordon/app/job.js";
import { field } from "cordon/app/lists.js";
import { panel } from "cordon/app/maps.js";
import { describe, report, unseeded, warn } from "cordon/app/problems.js";
import { difference, figures, tolls } from "cordon/app/scoreboard.js";
import { writeAddress } from "cordon/app/state.js";
import { Timeline, keyOf } from "cordon/app/timeline.js";
import { byId, html } from "cordon/dom.js";
import { DAY_MS, isoDate } from "cordon/format.js";
import { capitalised, t } from "cordon/words.js";

/** Intervals wait until the user pauses, so that they never slow a drag. */
const PAUSE_MS = 700;
const NEW_MEASURE_DAYS = 42;
const BEST = "best-plan-";

/** Plans beside a baseline, which is the open scenario. A plan is a scenario and some settings. Changing the baseline makes one. */
export class Plans {
  /**
   * By what was asked.
   * @type {Map<string, PlanAnswer>}
   */
  answers = new Map();

  /** @type {import("cordon/app/scoreboard.js").Entry[]} */
  entries = [];

  /** @type {{intervals: Record<string, number[]>[], remarks: string[], messages: Message[]} | null} */
  compared = null;

  /** @type {{layout: Layout, panel: ReturnType<typeof panel>} | null} */
  map = null;

  /** The key of the selected measure. */
  measure = "";

  /** What the forms were last built for. */
  forms = { editor: "", best: "" };
  /**
   * By file of a best plan, the baseline's settings that it was found with.
   * @type {Record<string, string>}
   */
  found = {};

  /** Whether the address named a best plan, which it cannot hold. */
  lost = false;
  pause = 0;

  /** The timer of the charts, if they are behind the figures. */
  charting = 0;
  calls = 0;
  comparing = new Job("compare", "Intervals");
  searching = new Job("optimise", "Best plan");
  refresh = latestOnly(() => this.load());
  timeline = new Timeline(byId("timeline"), {
    select: (row) => this.select(keyOf(row)),
    move: (row) =>
      this.change({ [`${keyOf(row)}.from`]: this.date(row.from), [`${keyOf(row)}.until`]: this.date(row.until) }),
    remove: (row) => this.remove(keyOf(row)),
  });

  /** @param {import("cordon/app/explorer.js").Explorer} explorer */
  constructor(explorer) {
    this.explorer = explorer;
    this.state = explorer.state;
    byId("background").addEventListener("change", () => this.draw());
  }

  /** Among the entries, of which the baseline is the first. */
  get selected() {
    return Math.min(this.state.plan + 1, this.state.plans.length);
  }

  /** The baseline, then each plan, which has its end, and its settings if it is of the same scenario. */
  get variants() {
    const { scenario, set, plans } = this.state;
    const run = this.explorer.shown?.run;
    const end = run && { end: isoDate(run.start, run.days) };
    return [
      { scenario, set },
      ...plans.map((plan) => ({
        scenario: plan.scenario,
        set: { ...(plan.scenario === scenario && set), ...end, ...plan.set },
      })),
    ];
  }

  /** The same, under the names that the page shows. */
  get named() {
    return this.variants.map((each, n) =>
      n && this.entries[n] ? { ...each, set: { ...each.set, title: this.entries[n].name } } : each,
    );
  }

  /** @param {number | null} day */
  date(day) {
    return day === null ? "" : isoDate(this.entries[this.selected].answer.start, day);
  }

  /** Forgets everything, for another scenario or language. */
  reset() {
    this.answers.clear();
    [this.entries, this.measure, this.forms] = [[], "", { editor: "", best: "" }];
    this.comparing.cancel();
    this.searching.cancel();
    if (!this.state.plans.some(({ scenario }) => scenario in this.found)) showFindings("optimum", null);
    this.drawTolls();
  }

  async load() {
    const { state } = this;
    const kept = state.plans.filter(({ scenario }) => !scenario.startsWith(BEST) || scenario in files);
    this.lost = kept.length < state.plans.length;
    if (this.lost) Object.assign(state, { plans: kept, plan: kept.length - 1 });
    const { variants } = this;
    const number = ++this.calls;
    clearTimeout(this.pause);
    this.comparing.cancel();
    const keys = variants.map((each) => JSON.stringify([each, state.from]));
    try {
      /** @type {(PlanAnswer | undefined)[]} */
      const answers = await Promise.all(
        variants.map(
          async (each, n) =>
            this.answers.get(keys[n]) ?? (await call("plan", each, { date: state.from }, `plan${n}`))?.json(),
        ),
      );
      if (
        number !== this.calls ||
        answers.length !== state.plans.length + 1 ||
        !answers.every((answer) => answer !== undefined)
      )
        return;
      this.answers = new Map(answers.map((answer, n) => [keys[n], answer]));
      this.entries = answers.map((answer, n) => ({ name: state.plans[n - 1]?.name || answer.title, answer }));
      this.compared = null;
      report(null);
      this.draw();
      this.charting ||= setTimeout(() => this.drawTolls(), byId("tolls").firstChild ? CHARTS_MS : 0);
      dispatchEvent(new Event("drawn"));
      if (answers.length > 1) this.pause = setTimeout(() => this.compare().catch(report), PAUSE_MS);
    } catch (problem) {
      if (number === this.calls) report(problem);
    }
  }

  async compare() {
    const [baseline, ...plans] = this.named;
    this.compared = await this.comparing.run(baseline, { plans, date: this.state.from });
    if (this.compared) this.draw();
  }

  /** @param {Plan} plan */
  add(plan) {
    this.state.plan = this.state.plans.push(plan) - 1;
    this.refresh();
  }

  /** @param {Record<string, string>} settings */
  change(settings) {
    const { answer } = this.entries[Math.min(this.selected, this.entries.length - 1)];
    if (this.selected === 0) {
      this.state.plan =
        this.state.plans.push({
          name: t("Plan {0}", this.state.plans.length + 1),
          scenario: this.state.scenario,
          set: {},
        }) - 1;
      this.entries.push({ name: this.state.plans[this.state.plan].name, answer });
    }
    const plan = this.state.plans[this.state.plan];
    const { set } = plan;
    plan.name ||= t("{0}, changed", answer.title);
    if (plan.scenario in this.found && !Object.keys(set).length) {
      plan.name = t("{0}, changed", plan.name);
      showFindings("optimum", null);
    }
    for (const row of answer.measures) if (!row.name) set[`measures.${row.number}.name`] = keyOf(row);
    Object.assign(set, settings);
    this.refresh();
  }

  /** @param {string} key */
  remove(key) {
    this.measure = "";
    byId("kinds").querySelector("button")?.focus();
    const set = this.state.plans[this.state.plan]?.set ?? {};
    const added = `measures.${key}+` in set;
    for (const name of Object.keys(set))
      if (added && (name === `measures.${key}+` || name.startsWith(`${key}.`))) delete set[name];
    this.change(added ? {} : { [`${key}.remove`]: "true" });
  }

  /** @param {string} key */
  select(key) {
    if (key === this.measure) return;
    this.measure = key;
    this.draw();
  }

  /**
   * @param {string} kind
   * @param {object} keys
   */
  addMeasure(kind, keys) {
    const { measures, start, days } = this.entries[this.selected].answer;
    const taken = [...measures.map(keyOf), ...Object.keys(this.state.plans[this.state.plan]?.set ?? {})];
    let name = t(kind);
    for (let n = 2; taken.some((key) => key === name || key === `measures.${name}+`); n++) name = `${t(kind)} ${n}`;
    const counted = this.state.from ? (Date.parse(this.state.from) - Date.parse(start)) / DAY_MS : 0;
    const from = Math.floor(counted + (days - counted) / 3);
    this.measure = name;
    this.change({
      [`measures.${name}+`]: JSON.stringify({
        from: this.date(from),
        until: "trigger" in keys ? undefined : this.date(from + NEW_MEASURE_DAYS),
        ...keys,
      }),
    });
  }

  /**
   * Adds a place to the selected measure's, or takes it out.
   * @param {number} place
   */
  aim(place) {
    const { measures, codes } = this.entries[this.selected].answer;
    const row = measures.find((each) => keyOf(each) === this.measure);
    if (!row || codes.join() !== this.entries[0].answer.codes.join()) return;
    const given = this.state.plans[this.state.plan]?.set[`${this.measure}.places`];
    /** @type {string[]} */
    const before = given === undefined ? row.places.map((each) => codes[each]) : JSON.parse(given || "[]");
    const after = before.includes(codes[place])
      ? before.filter((code) => code !== codes[place])
      : [...before, codes[place]];
    this.change({ [`${this.measure}.places`]: after.length ? JSON.stringify(after) : "" });
  }

  /** @param {Record<string, string>} problem */
  async search(problem) {
    const { scenario, set } = this.variants[this.selected];
    const settings = this.found[scenario] ?? (scenario === this.state.scenario ? JSON.stringify(this.state.set) : "{}");
    const best = await this.searching.run({ scenario, set: { ...set, ...problem } });
    if (!best) return;
    const file = new File([best.scenario], `${BEST}${Date.now()}.yaml`);
    this.found[file.name] = settings;
    await addFiles([file]);
    if (this.state.from) {
      const text = "The figures of this search count from the start of the run, and those of the table above from {0}.";
      best.report.blocks.splice(1, 0, { kind: "text", text: t(text, this.state.from) });
    }
    showFindings("optimum", best.report);
    this.add({
      name: t(best.feasible ? "Best plan" : "Nearest plan, which breaks a limit"),
      scenario: file.name,
      set: {},
    });
  }

  draw() {
    const { state, entries, selected, compared } = this;
    const { shown } = this.explorer;
    writeAddress(state);
    if (!shown || entries.length !== state.plans.length + 1) return;
    const { name, answer } = entries[selected];
    const set = state.plans[state.plan]?.set ?? {};
    const row = answer.measures.find((each) => keyOf(each) === this.measure && !each.weekly);
    field("from").value = state.from || answer.start;
    byId("editing").textContent = name;
    describe(answer.description);
    const apart = state.plans.flatMap(({ scenario }, n) =>
      scenario === state.scenario || (this.found[scenario] ?? "{}") === JSON.stringify(state.set)
        ? []
        : [
            t(
              "“{0}” lacks the changes that you made to the baseline under “All settings”, so its difference includes them.",
              entries[n + 1].name,
            ),
          ],
    );
    warn("plan-warnings", [
      ...(this.lost
        ? [t("An address cannot hold a best plan. Search again, or open the file that you downloaded.")]
        : []),
      ...unseeded(shown.run),
      ...apart,
      ...(compared?.messages ?? []),
      ...entries.flatMap((entry) => entry.answer.messages),
    ]);
    byId("remarks").replaceChildren(
      ...(compared
        ? [
            html("h2", {}, t("What this tells")),
            html("ul", {}, ...compared.remarks.map((remark) => html("li", {}, remark))),
          ]
        : []),
    );
    this.drawFigures();

    const asSet = (/** @type {MeasureRow} */ each, /** @type {"from" | "until"} */ end) => {
      const given = set[`${keyOf(each)}.${end}`];
      return given ? (Date.parse(given) - Date.parse(answer.start)) / DAY_MS : each[end];
    };
    const rows = answer.measures
      .filter(
        (each) =>
          each.restrictive ||
          field("background").checked ||
          (!each.weekly && !entries[0].answer.measures.some(({ label }) => label === each.label)),
      )
      .map((each) => ({ ...each, from: asSet(each, "from"), until: asSet(each, "until") }));
    this.timeline.show(answer, rows, this.measure);
    this.drawForms(row, answer, set, shown);

    if (this.map?.layout !== shown.layout && shown.layout.atlas)
      this.map = {
        layout: shown.layout,
        panel: panel(byId("difference"), shown.layout.atlas, (place) => this.aim(place)),
      };
    byId("difference").hidden = !shown.layout.atlas;
    const { title, view } = difference(answer, entries[0].answer, shown.run.populations);
    if (shown.layout.atlas) this.map?.panel.show(title, { ...view, outlined: view.values && row?.places });
  }

  drawTolls() {
    this.charting = 0;
    byId("tolls").replaceChildren(...(this.entries.length ? tolls(this.entries, this.state.from) : []));
  }

  /** A name that is being typed is left alone. */
  drawFigures() {
    const { state } = this;
    if (document.activeElement?.getAttribute("name") === "plan-name") return;
    const focused = document.activeElement?.getAttribute("name") === "plan";
    const table = figures(this.entries, this.selected, this.compared?.intervals ?? [], {
      select: (n) => {
        [state.plan, this.measure] = [n - 1, ""];
        this.draw();
      },
      rename: (name) => {
        state.plans[state.plan].name = name;
        /** @type {HTMLElement} */ (document.activeElement).blur();
        this.refresh();
      },
      remove: (n) => {
        if (state.plans.splice(n - 1, 1)[0].scenario in this.found) showFindings("optimum", null);
        state.plan = Math.min(state.plan, state.plans.length - 1);
        this.refresh();
      },
    });
    byId("figures").replaceChildren(table);
    if (focused) /** @type {HTMLElement} */ (table.querySelector(":checked")).focus();
  }

  /**
   * A form is built anew only when what it shows has changed, and never under a slider or a date that is in use.
   * @param {MeasureRow | undefined} row
   * @param {PlanAnswer} answer
   * @param {Record<string, string>} set
   * @param {{run: RunAnswer, layout: Layout}} shown
   */
  drawForms(row, answer, set, shown) {
    const key = JSON.stringify([this.selected, this.measure, row && { ...row, controls: 0 }]);
    const inUse = byId("editor").contains(document.activeElement) && document.activeElement instanceof HTMLInputElement;
    if (key !== this.forms.editor && !inUse) {
      this.forms.editor = key;
      const refocus = byId("editor").contains(document.activeElement);
      const actions = {
        change: (/** @type {string} */ name, /** @type {string} */ value) => this.change({ [name]: value }),
        aim: this.aim.bind(this),
        remove: () => this.remove(this.measure),
      };
      const hint = html(
        "p",
        { class: "muted" },
        t("Add a measure, or pick one on the timeline. Drag it, or use the arrow keys; Delete removes it."),
      );
      byId("editor").replaceChildren(...(row ? editor(row, answer, shown, set, actions) : [hint]));
      if (refocus) byId("editor").querySelector("select")?.focus();
    }
    const best = JSON.stringify([answer.abilities, this.state.from]);
    if (best !== this.forms.best) {
      this.forms.best = best;
      byId("best-form").replaceChildren(
        ...bestForm(answer, this.state.from, (problem) => this.search(problem).catch(report)),
      );
      byId("kinds").replaceChildren(
        ...Object.entries(kinds(answer.abilities)).map(([kind, keys]) =>
          onClick(html("button", { "data-kind": kind }, `+ ${capitalised(t(kind))}`), () =>
            this.addMeasure(kind, keys),
          ),
        ),
      );
    }
  }
}
