/** A chart's shaded periods and horizontal levels, with labels that keep clear of the curves and of each other. */
import { MUTED, ZONES } from "cordon/colours.js";

const LINE = 13;
const GAP = 4;

/** @typedef {{left: number, right: number, top: number, bottom: number}} Box */
/** @typedef {import("cordon/uplot.js")} Plot */

/**
 * @param {Box} one
 * @param {Box} other
 */
function meet(one, other) {
  return one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;
}

/**
 * A box for each step of each curve that is shown.
 * @param {Plot} plot
 * @param {ChartView} view
 * @returns {Box[]}
 */
function curves(plot, view) {
  const xs = Array.from(plot.data[0], (x) => plot.valToPos(x, "x", true));
  return view.series.flatMap(({ values }, n) => {
    const ys = plot.series[n + 1].show ? values.map((y) => (y === null ? NaN : plot.valToPos(y, "y", true))) : [];
    return ys.slice(1).map((y, before) => ({
      left: xs[before],
      right: xs[before + 1],
      top: Math.min(y, ys[before]) - 1,
      bottom: Math.max(y, ys[before]) + 1,
    }));
  });
}

/**
 * Under the curves.
 * @param {Plot} plot
 * @param {ChartView} view
 * @param {(day: number) => number} toX
 */
export function annotate(plot, view, toX) {
  const { ctx, bbox } = plot;
  const unit = devicePixelRatio;
  const [line, gap, right, bottom] = [LINE * unit, GAP * unit, bbox.left + bbox.width, bbox.top + bbox.height];
  const drawn = [...view.spans, ...view.levels].some(({ label }) => label) ? curves(plot, view) : [];
  /** @type {Box[]} */
  const taken = [];
  /**
   * At the first position that is clear of the curves, the levels and the other labels. With none, it is left out.
   * @param {string} label
   * @param {number[]} tops
   * @param {(width: number) => number[]} lefts
   */
  const write = (label, tops, lefts) => {
    const { width } = ctx.measureText(label);
    const box = lefts(width)
      .map((left) => Math.max(bbox.left + gap, Math.min(left, right - width - gap)))
      .flatMap((left) =>
        tops
          .filter((top) => top >= bbox.top && top + line <= bottom)
          .map((top) => ({ left: left - gap, right: left + width + gap, top, bottom: top + line - unit })),
      )
      .find((each) => !taken.some((other) => meet(each, other)) && !drawn.some((step) => meet(each, step)));
    if (!box || !label) return;
    taken.push(box);
    ctx.fillText(label, box.left + gap, box.top + unit);
  };

  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  Object.assign(ctx, { font: `${11 * unit}px system-ui, sans-serif`, textAlign: "left", textBaseline: "top" });
  const spans = view.spans.map(({ label, from, until }) => ({
    label: label,
    edges: [from, until].map((day) => plot.valToPos(toX(day), "x", true)),
  }));
  ctx.fillStyle = "#5b677312";
  for (const { edges } of spans) ctx.fillRect(edges[0], bbox.top, Math.max(edges[1] - edges[0], unit), bbox.height);

  ctx.setLineDash([5 * unit, 4 * unit]);
  Object.assign(ctx, { lineWidth: unit, fillStyle: MUTED });
  const levels = view.levels.map(({ label, value }) => ({ label, y: plot.valToPos(value, "y", true) }));
  for (const { label, y } of levels) {
    ctx.strokeStyle = ZONES[label] ?? MUTED;
    ctx.strokeRect(bbox.left - 9, y, bbox.width + 18, 2 * bbox.height);
    taken.push({ left: bbox.left, right, top: y, bottom: y });
  }
  for (const { label, y } of levels)
    write(label, [y - line, y + unit], (width) =>
      [1, 0, 0.5, 0.75, 0.25].map((share) => bbox.left + share * (bbox.width - width)),
    );
  const rows = Array.from({ length: Math.floor(bbox.height / line) }, (_, n) => bbox.top + unit + n * line);
  for (const { label, edges } of spans)
    write(label, rows, (width) => [edges[0] + gap, Math.max(edges[0] + gap, edges[1] - width - gap)]);
  ctx.restore();
}
