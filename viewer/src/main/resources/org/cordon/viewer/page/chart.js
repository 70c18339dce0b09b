import { annotate } from "cordon/annotations.js";
import { INK, MUTED, blend, seriesColour } from "cordon/colours.js";
import { figure, html } from "cordon/dom.js";
import { DAY_MS, date, number, tick } from "cordon/format.js";
import uPlot from "cordon/uplot.js";

const FONT = "12px system-ui, sans-serif";
const GRID = { stroke: "#e9ecef", width: 1 };
const DASHES = [[], [], [], [9, 4], [3, 3], [10, 3, 2, 3]];
const DIGIT_WIDTH = 7.5;

/**
 * How a series' mark is drawn in the legend.
 * @param {ChartView} view
 * @param {number} n
 */
function marker(view, n) {
  const style = view.series[n]?.style;
  return style === "points" ? "dotted" : style && pen(view, view.series[n], n).dash?.length ? "dashed" : "solid";
}

/**
 * @param {ChartView} view
 * @param {Series} series
 * @param {number} n
 * @returns {uPlot.Series}
 */
function pen(view, { label, style }, n) {
  const stroke = view.ordered
    ? blend(["#8cc7b4", "#3f86b4", "#22205a"], n / (view.series.length - 1))
    : seriesColour(n);
  const common = { label };
  if (style === "points")
    return { ...common, stroke: INK, paths: () => null, points: { show: true, size: 4, width: 0, fill: INK } };
  const dash = style === "dashed" ? [6, 4] : view.ordered ? [] : DASHES[n % DASHES.length];
  return {
    ...common,
    stroke,
    pxAlign: 0,
    width: 2,
    dash: dash.map((length) => length * devicePixelRatio),
    show: style !== "hidden",
    points: { show: false },
  };
}

/**
 * By its figure.
 * @type {WeakMap<Element, uPlot>}
 */
export const plots = new WeakMap();

/**
 * A chart that follows the width of its place in the page.
 * @param {ChartView} view
 */
export function chart(view, height = 280) {
  const { start, series, levels, percent } = view;
  const length = Math.max(...series.map(({ values }) => values.length));
  const toX = (/** @type {number} */ day) => (start ? (Date.parse(start) + day * DAY_MS) / 1000 : day);
  const banded = series.flatMap(({ edges = [] }, n) =>
    edges.flatMap((low, k) => (k % 2 ? [] : [{ low, high: edges[k + 1], colour: seriesColour(n) }])),
  );
  const columns = [...series.map(({ values }) => values), ...banded.flatMap(({ high, low }) => [high, low])];
  const edge = { class: "band-edge", width: 0, points: { show: false } };
  const dateParts = /** @type {Intl.DateTimeFormatOptions} */ (
    length > 400 ? { month: "short", year: "numeric" } : { day: "numeric", month: "short" }
  );
  const axis = { stroke: MUTED, font: FONT, labelFont: FONT, grid: GRID, ticks: { show: false } };
  const holder = html("div", { class: "chart", role: "img", "aria-label": view.title });
  const tip = html("div", { class: "tip", hidden: "" });
  /** The values under the pointer, on the side of the chart that it is not on. */
  const hover = (/** @type {uPlot} */ { cursor: { idx }, data, series: pens }) => {
    tip.hidden = idx === null || idx === undefined;
    if (idx === null || idx === undefined) return;
    const lines = series.flatMap(({ label, values }, n) =>
      pens[n + 1].show && typeof values[idx] === "number" ? [`${label} ${number(values[idx], percent)}`] : [],
    );
    const during = view.spans.filter(({ label, from, until }) => label && from <= idx && idx < until);
    tip.replaceChildren(
      html("strong", {}, start ? date(data[0][idx] * 1000) : number(data[0][idx])),
      [...lines, ...during.map(({ label }) => label)].join("\n"),
    );
    Object.assign(tip.style, 2 * idx < length ? { left: "", right: "0" } : { left: "0", right: "" });
  };
  const plot = new uPlot(
    {
      width: 480,
      height,
      padding: [8, 22, 0, 0],
      tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), "Etc/UTC"),
      scales: {
        x: { time: Boolean(start) },
        y: {
          range: (_, low, high) => [
            Math.min(0, low),
            1.08 * Math.max(Math.min(high, view.most ?? high), ...levels.map(({ value }) => value)) || 1,
          ],
        },
      },
      legend: {
        live: false,
        show: series.length > 1 || banded.length > 0,
        markers: { dash: (_, n) => marker(view, n - 1) },
      },
      series: [{}, ...series.map((each, n) => pen(view, each, n)), ...banded.flatMap(() => [edge, edge])],
      bands: banded.map(({ colour }, n) => ({
        series: [series.length + 2 * n + 1, series.length + 2 * n + 2],
        fill: `${colour}2e`,
      })),
      axes: [
        {
          ...axis,
          space: (plot) => (plot.width < 300 ? 56 : 72),
          size: 28,
          label: view.xLabel,
          values: (_, xs) => xs.map((x) => (start ? date(x * 1000, dateParts) : tick(x))),
        },
        {
          ...axis,
          size: (_, labels) => 12 + DIGIT_WIDTH * Math.max(5, ...(labels ?? []).map(({ length }) => length)),
          values: (_, ys) => ys.map((y) => tick(y, percent, Math.max(...ys))),
        },
      ],
      hooks: { drawAxes: [(self) => annotate(self, view, toX)], setCursor: [hover] },
    },
    [
      view.x?.map(toX) ?? Array.from({ length }, (_, day) => toX(day)),
      ...columns.map((values) => Array.from({ length }, (_, n) => values[n] ?? null)),
    ],
    holder,
  );
  plot.over.append(tip);
  const observer = new ResizeObserver(() => {
    if (!holder.isConnected) {
      observer.disconnect();
      plot.destroy();
    } else if (holder.clientWidth !== plot.width) {
      requestAnimationFrame(() => plot.setSize({ width: holder.clientWidth, height }));
    }
  });
  observer.observe(holder);
  const whole = figure(view.title, holder);
  plots.set(whole, plot);
  return whole;
}
