import { html } from "cordon/dom.js";
import { tick } from "cordon/format.js";

/**
 * The same as in Zone.java, by their English and French names.
 * @type {Record<string, string>}
 */
export const ZONES = { green: "#a8dcc5", orange: "#f0a030", red: "#a31c33", vert: "#a8dcc5", rouge: "#a31c33" };
export const NO_DATA = "#e3e6ea";
export const INK = "#1d2733";
export const MUTED = "#5b6773";

/** After Okabe and Ito's palette for colour-blind readers. */
const SERIES = [
  "#0072b2",
  "#e69f00",
  "#d55e00",
  "#009e73",
  "#cc79a7",
  "#1d2733",
  "#56b4e9",
  "#8c6d31",
  "#7b3fa0",
  "#9aa5b1",
];
const SEQUENTIAL = ["#f6f3e4", "#b5d6c6", "#5aa2b8", "#2f5f9e", "#22205a"];
const WARM = ["#f3f6ee", "#f6d9ae", "#e8955c", "#a31c33"];
const DIVERGING = ["#1f5c99", "#8fbbd9", "#f3f1ec", "#e9a074", "#9c2f1c"];

/** @param {number} index */
export function seriesColour(index) {
  return SERIES[index % SERIES.length];
}

/**
 * @param {string[]} stops
 * @param {number} position from 0 to 1
 */
export function blend(stops, position) {
  const at = Math.min(1, Math.max(0, position || 0)) * (stops.length - 1);
  const low = Math.min(Math.floor(at), stops.length - 2);
  const channel = (/** @type {number} */ i) => {
    const [a, b] = [stops[low], stops[low + 1]].map((stop) => parseInt(stop.slice(i, i + 2), 16));
    return Math.round(a + (b - a) * (at - low));
  };
  return `rgb(${channel(1)} ${channel(3)} ${channel(5)})`;
}

/**
 * A scale of colours, and its legend.
 * @param {Pick<MapView, "values" | "least" | "most" | "range" | "percent" | "warm">} view
 */
export function scale({ values = [], least, most, range, percent, warm }) {
  const known = values.filter((value) => value !== null);
  const stops = range !== undefined ? DIVERGING : warm ? WARM : SEQUENTIAL;
  const high = range ?? most ?? Math.max(0, ...known);
  const low = range === undefined ? (least ?? Math.min(0, ...known)) : -range;
  const bar = html("span", { class: "ramp" });
  bar.style.background = `linear-gradient(to right, ${stops.join()})`;
  return {
    colour: (/** @type {number | null} */ value) =>
      value === null
        ? NO_DATA
        : blend(stops, high > low ? (value - low) / (high - low) : range === undefined ? 0 : 0.5),
    legend: html("span", {}, tick(low, percent).replace("-", "−"), bar, (range ? "+" : "") + tick(high, percent)),
  };
}
