import { html } from "cordon/dom.js";
import { DAY_MS, date, number } from "cordon/format.js";
import { t } from "cordon/words.js";

/** @type {Record<string, number>} */
const STEPS = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -7, PageUp: 7 };
const MOST_TICKS = 12;
/** The share of the track from which a bar holds its own dates. */
const ROOMY = 0.4;

/** One measure's bar. It is kept from one answer to the next, so that a drag and the focus go on. */
class Bar {
  name = html("button", { class: "name" });
  track = html("div", { class: "track" });
  dates = html("span", { class: "dates" });

  /**
   * @param {MeasureRow} row
   * @param {Timeline} timeline
   */
  constructor(row, timeline) {
    this.row = row;
    this.timeline = timeline;
    this.grips = /** @type {const} */ (["from", "both", "until"]).map((end) => this.grip(end));
    this.box = html("div", { class: "span" }, ...(row.weekly ? [] : this.grips), this.dates);
    this.track.append(this.box);
    this.element = html("div", { class: "measure" }, this.name, this.track);
    this.name.addEventListener("click", () => timeline.actions.select(this.row));
  }

  /** @param {"from" | "both" | "until"} end */
  grip(end) {
    const grip = html("div", { class: end, role: "slider", tabindex: 0 });
    grip.addEventListener("focus", () => this.timeline.actions.select(this.row));
    grip.addEventListener("keydown", (event) => {
      if (event.key === "Delete" || event.key === "Backspace") this.timeline.actions.remove(this.row);
      else if (event.key in STEPS) this.move(end, this.row, STEPS[event.key] * (event.shiftKey ? 7 : 1));
      else return;
      event.preventDefault();
    });
    grip.addEventListener("pointerdown", (down) => {
      const before = this.row;
      grip.setPointerCapture(down.pointerId);
      grip.onpointermove = ({ clientX }) =>
        this.move(end, before, Math.round(((clientX - down.clientX) * this.timeline.days) / this.track.clientWidth));
    });
    grip.addEventListener("lostpointercapture", () => (grip.onpointermove = null));
    return grip;
  }

  /**
   * It keeps at least a day, within the run.
   * @param {string} end
   * @param {MeasureRow} before
   * @param {number} shift in days
   */
  move(end, before, shift) {
    const { days } = this.timeline;
    let [from, until] = [Math.floor(before.from ?? days), before.until === null ? null : Math.floor(before.until)];
    if (end === "until") until = Math.max(from + 1, Math.min(days, until ?? days) + shift);
    else {
      const step = Math.max(
        -Math.max(0, from),
        Math.min(shift, (end === "from" ? Math.min(days, until ?? days) : days) - 1 - from),
      );
      [from, until] = [from + step, end === "both" && until !== null ? until + step : until];
    }
    if (end === "until" && (until ?? 0) >= days) until = null;
    if (from === this.row.from && until === this.row.until) return;
    this.show({ ...this.row, from, until }, true);
    this.timeline.actions.move(this.row);
  }

  /**
   * @param {MeasureRow} row
   * @param {boolean} selected
   */
  show(row, selected) {
    this.row = row;
    const { days, start } = this.timeline;
    const [from, until] = [row.from, row.until].map((day) => Math.max(0, Math.min(days, day ?? days)));
    const when = (/** @type {number} */ day) =>
      date(Date.parse(start) + day * DAY_MS, { day: "numeric", month: "short" });
    const dates = `${when(row.from ?? days)} – ${row.until === null ? "…" : when(row.until)}`;
    this.name.textContent = this.name.title = row.label;
    this.name.disabled = row.weekly;
    this.element.classList.toggle("selected", selected);
    this.element.classList.toggle("triggered", Boolean(row.trigger));
    this.element.classList.toggle("background", !row.restrictive);
    const [left, width] = [from / days, (until - from) / days];
    const deepest = Math.max(0, ...row.cuts);
    const shades = row.cuts.map(
      (cut, week) =>
        `rgb(255 255 255 / ${0.85 * (1 - cut / deepest)}) ${(700 * week) / (until - from)}% ${(700 * (week + 1)) / (until - from)}%`,
    );
    Object.assign(this.box.style, {
      left: `min(${100 * left}%, 100% - var(--least))`,
      width: `${100 * width}%`,
      backgroundImage: deepest ? `linear-gradient(to right, ${shades.join()})` : "",
    });
    this.dates.textContent = deepest ? t("{0}, cuts of up to {1}", dates, number(deepest, true)) : dates;
    this.dates.dataset.side = width >= ROOMY ? (deepest ? "end" : "within") : 2 * left + width < 1 ? "after" : "before";
    this.grips.forEach((grip, n) =>
      Object.assign(grip, {
        ariaLabel: t(["Start of {0}", "Move {0}", "End of {0}"][n], row.label),
        ariaValueMin: "0",
        ariaValueMax: String(days),
        ariaValueNow: String(n === 2 ? until : from),
        ariaValueText: [when(row.from ?? days), dates, when(row.until ?? days)][n],
      }),
    );
  }
}

/** The measures of a plan as bars, moved by the pointer or the arrow keys. */
export class Timeline {
  start = "";
  days = 1;
  axis = html("div", { class: "track" });

  /** @type {Map<string, Bar>} */
  bars = new Map();

  /**
   * @param {HTMLElement} element
   * @param {Record<"select" | "move" | "remove", (row: MeasureRow) => void>} actions
   */
  constructor(element, actions) {
    this.element = element;
    this.actions = actions;
    element.append(html("div", { class: "measure axis" }, html("span"), this.axis));
  }

  /**
   * @param {PlanAnswer} plan
   * @param {MeasureRow[]} rows
   * @param {string} selected the key of one
   */
  show({ start, days }, rows, selected) {
    Object.assign(this, { start, days });
    const firsts = Array.from({ length: days }, (_, day) => day).filter(
      (day) => new Date(Date.parse(start) + day * DAY_MS).getUTCDate() === 1,
    );
    const every = Math.ceil(firsts.length / MOST_TICKS);
    this.axis.replaceChildren(
      ...firsts
        .filter((day, n) => n % every === 0 && day < 0.96 * days)
        .map((day) =>
          html(
            "span",
            { style: `left:${(100 * day) / days}%` },
            date(Date.parse(start) + day * DAY_MS, { month: "short", year: days > 400 ? "2-digit" : undefined }),
          ),
        ),
    );
    for (const [key, bar] of this.bars) {
      if (rows.some((row) => keyOf(row) === key)) continue;
      this.bars.delete(key);
      bar.element.remove();
    }
    rows.forEach((row, n) => {
      const bar = this.bars.get(keyOf(row)) ?? new Bar(row, this);
      if (!bar.element.isConnected) this.element.children[n].after(bar.element);
      this.bars.set(keyOf(row), bar);
      bar.show(row, keyOf(row) === selected);
    });
  }
}

/**
 * What settings call a measure. One with no name is given this one before it is changed.
 * @param {MeasureRow} row
 */
export function keyOf(row) {
  return row.name || `measure ${row.number}`;
}
