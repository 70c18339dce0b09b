/** Saves charts as pictures, and the map as an animation. */
import { plots } from "cordon/chart.js";
import { INK, ZONES } from "cordon/colours.js";
import { html, svg } from "cordon/dom.js";
import { t } from "cordon/words.js";

const LINE = 22;
const SAVED = { width: 900, height: 440 };
const MOST_FRAMES = 150;
const SECONDS = 15;

/**
 * @param {Blob} blob
 * @param {string} name
 */
export function save(blob, name) {
  const link = html("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/**
 * Browsers cannot animate between a colour and a texture.
 * @param {string} fill
 */
const plainFill = (fill) => ZONES[fill.match(/-(red|orange)\)$/)?.[1] ?? ""] ?? fill;

/** @param {Element} figure */
const titleOf = (figure) => figure.querySelector("figcaption")?.textContent ?? "";

/**
 * With its title above, and a line of its legend for each series.
 * @param {Element} figure
 * @param {import("cordon/uplot.js")} plot
 */
function saveChart(figure, plot) {
  const shown = { width: plot.width, height: plot.height };
  const chart = plot.ctx.canvas;
  plot.batch(() => plot.setSize(SAVED));
  const series = [...figure.querySelectorAll(".u-series:not(.band-edge, .u-off)")];
  const unit = devicePixelRatio;
  const picture = html("canvas", { width: chart.width, height: chart.height + LINE * (series.length + 2) * unit });
  const pen = /** @type {CanvasRenderingContext2D} */ (picture.getContext("2d"));
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, picture.width, picture.height);
  pen.drawImage(chart, 0, 1.4 * LINE * unit);
  plot.batch(() => plot.setSize(shown));
  pen.scale(unit, unit);
  pen.fillStyle = INK;
  pen.font = "bold 14px system-ui, sans-serif";
  pen.fillText(titleOf(figure), 8, LINE, SAVED.width - 16);
  pen.font = "13px system-ui, sans-serif";
  series.forEach((row, n) => {
    const y = SAVED.height + LINE * (n + 2);
    const mark = getComputedStyle(row.querySelector(".u-marker") ?? row);
    pen.fillStyle = mark.borderTopColor;
    const length = { dashed: 4, dotted: 2 }[mark.borderTopStyle] ?? 6;
    for (const x of [58, 64, 70]) pen.fillRect(x, y - 6, length, 3);
    pen.fillStyle = INK;
    pen.fillText(row.textContent ?? "", 80, y);
  });
  picture.toBlob((blob) => blob && save(blob, "chart.png"));
}

/**
 * A copy of a figure's drawing that stands alone, with its title and its legend.
 * @param {Element} figure
 */
function standalone(figure) {
  const drawing = /** @type {SVGSVGElement} */ (figure.querySelector("svg"));
  const { width, height } = drawing.viewBox.baseVal;
  const copy = /** @type {SVGSVGElement} */ (drawing.cloneNode(true));
  copy.setAttribute("viewBox", `-10 -70 ${width + 20} ${height + 130}`);
  copy.setAttribute("font-family", "system-ui, sans-serif");
  copy.prepend(svg("rect", { x: -10, y: -70, width: width + 20, height: height + 130, fill: "#fff" }));
  copy.append(
    svg(
      "text",
      { y: -42, "font-size": Math.min(20, (1.7 * width) / titleOf(figure).length), "font-weight": "bold" },
      titleOf(figure),
    ),
  );
  const entries = [...figure.querySelectorAll(".legend > span")];
  entries.forEach((entry, n) => {
    const [x, y] = [((n % 3) * width) / 3, height + 12 + 24 * Math.floor(n / 3)];
    const ramp = entry.querySelector(".ramp");
    const fills = ramp
      ? (getComputedStyle(ramp).backgroundImage.match(/rgb\(.*?\)/g) ?? [])
      : [entry.querySelector("rect")?.getAttribute("fill") ?? "none"];
    const words = [...entry.childNodes].map((node) => node.textContent).filter(Boolean);
    copy.append(
      ...fills.map((fill, k) => svg("rect", { x: x + 18 * k, y, width: 18, height: 18, fill })),
      svg("text", { x: x + 18 * fills.length + 6, y: y + 14, "font-size": 14 }, words.join(ramp ? " – " : " ")),
    );
  });
  return copy;
}

/**
 * @param {SVGSVGElement} drawing
 * @param {string} name
 */
function saveDrawing(drawing, name) {
  save(new Blob([new XMLSerializer().serializeToString(drawing)], { type: "image/svg+xml" }), name);
}

/**
 * Gives a chart or a map a button that saves it.
 * @param {HTMLElement} figure
 */
export function exportable(figure) {
  if (!figure.querySelector("svg, .chart")) return figure;
  const button = html(
    "button",
    { class: "export", title: t("Save this picture"), "aria-label": t("Save this picture") },
    "↓",
  );
  button.addEventListener("click", () => {
    const plot = plots.get(figure);
    if (plot) saveChart(figure, plot);
    else {
      const drawing = standalone(figure);
      drawing.append(svg("text", { y: -14, "font-size": 18 }, figure.dataset.date ?? ""));
      saveDrawing(drawing, "figure.svg");
    }
  });
  figure.append(button);
  return figure;
}

/**
 * An SVG file that plays in any browser.
 * @param {Element} figure of a map
 * @param {number} days
 * @param {(day: number) => string} paint shows a day, and gives its date
 */
export function saveFilm(figure, days, paint) {
  const count = Math.min(MOST_FRAMES, days + 1);
  const frames = Array.from({ length: count }, (_, n) => ({
    date: paint(Math.round((n * days) / (count - 1))),
    fills: [...figure.querySelectorAll("path[data-place]")].map((path) => plainFill(path.getAttribute("fill") ?? "")),
  }));
  // The first day has no mark to explain in its legend.
  paint(0);
  const film = standalone(figure);
  const animate = (/** @type {string} */ attributeName, /** @type {unknown[]} */ values, more = {}) =>
    svg("animate", {
      attributeName,
      values: values.join(";"),
      dur: `${SECONDS}s`,
      calcMode: "discrete",
      repeatCount: "indefinite",
      ...more,
    });
  film.querySelectorAll("path[data-place]").forEach((path, n) =>
    path.append(
      animate(
        "fill",
        frames.map(({ fills }) => fills[n]),
      ),
    ),
  );
  film.querySelector(".overlay")?.remove();
  film.append(
    ...frames.map(({ date }, n) =>
      svg(
        "text",
        { y: -14, "font-size": 18, opacity: 0 },
        date,
        animate("opacity", [0, 1, 0], { keyTimes: `0;${n / count};${(n + 1) / count}` }),
      ),
    ),
  );
  saveDrawing(film, "animation.svg");
}
