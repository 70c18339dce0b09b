/** The drawings that are not series over time. */
import { INK, MUTED, scale, seriesColour } from "cordon/colours.js";
import { figure, html, svg } from "cordon/dom.js";
import { number, tick } from "cordon/format.js";
import { t } from "cordon/words.js";

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [460, 310, 72, 440, 14, 264];
const HALO = { stroke: "#fff", "stroke-width": 4, "paint-order": "stroke", fill: INK };

/**
 * @param {string} content
 * @param {number} x
 * @param {number} y
 * @param {Record<string, string | number>} more
 */
function text(content, x, y, more = {}) {
  return svg("text", { x, y, "font-size": 12, fill: MUTED, "text-anchor": "middle", ...more }, content);
}

/**
 * @param {Axes} axes
 * @param {SVGElement[]} content
 */
function frame({ title, xLabel, yLabel }, content) {
  const labels = [
    text(xLabel, (LEFT + RIGHT) / 2, HEIGHT - 8),
    text(yLabel, -(TOP + BOTTOM) / 2, 12, { transform: "rotate(-90)" }),
  ];
  return figure(
    title,
    svg(
      "svg",
      { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, class: "plot", role: "img", "aria-label": title },
      ...content,
      ...labels,
    ),
  );
}

/**
 * A scale between round numbers, with its ticks.
 * @param {number[]} values
 * @param {number} from
 * @param {number} to
 */
function linear(values, from, to) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const range = most - least > 1e-6 * Math.abs(most) ? most - least : Math.abs(most) || 1;
  const power = 10 ** Math.floor(Math.log10(range / 5));
  const step = power * ([1, 2, 5].find((factor) => 6 * factor * power >= range) ?? 10);
  const first = Math.floor(least / step + 1e-9);
  const count = Math.max(1, Math.ceil(most / step - 1e-9) - first);
  return {
    at: (/** @type {number} */ value) => from + ((to - from) * (value / step - first)) / count,
    ticks: Array.from({ length: count + 1 }, (_, n) => (first + n) * step),
  };
}

/**
 * @param {number[]} xs
 * @param {number[]} ys
 */
function plane(xs, ys) {
  const [x, y] = [linear(xs, LEFT, RIGHT), linear(ys, BOTTOM, TOP)];
  const rule = (/** @type {string} */ d) => svg("path", { d, stroke: "#e9ecef" });
  const grid = [
    ...x.ticks.flatMap((value) => [
      rule(`M${x.at(value)} ${TOP}V${BOTTOM}`),
      text(tick(value, false, x.ticks.at(-1)), x.at(value), BOTTOM + 18),
    ]),
    ...y.ticks.flatMap((value) => [
      rule(`M${LEFT} ${y.at(value)}H${RIGHT}`),
      text(tick(value, false, y.ticks.at(-1)), LEFT - 8, y.at(value) + 4, { "text-anchor": "end" }),
    ]),
  ];
  return { x: x.at, y: y.at, grid };
}

/** @param {ScatterView} view */
export function scatter(view) {
  const { points, curve = [] } = view;
  const { x, y, grid } = plane(
    [...points, ...curve].map((point) => point.x),
    [...points, ...curve].map((point) => point.y ?? 0),
  );
  const joined = curve.map((point) => ({ cx: x(point.x), cy: y(point.y ?? 0) }));
  const line = [
    svg("polyline", {
      points: joined.map(({ cx, cy }) => `${cx},${cy}`).join(" "),
      fill: "none",
      stroke: seriesColour(0),
    }),
    ...joined.map((centre) => svg("circle", { ...centre, r: 3, fill: seriesColour(0) })),
  ];
  const marks = points.map((point, n) => ({
    label: point.label,
    cx: x(point.x),
    cy: y(point.y ?? 0),
    fill: seriesColour(n),
  }));
  /** @type {{left: number, right: number, y: number}[]} */
  const taken = marks.map(({ cx, cy }) => ({ left: cx - 6, right: cx + 6, y: cy + 4 }));
  const dots = marks
    .sort((a, b) => b.cy - a.cy)
    .flatMap(({ label, cx, cy, fill }) => {
      const width = 6.6 * label.length;
      const left = cx + 12 + width > WIDTH ? cx - 12 - width : cx + 12;
      let at = Math.min(cy + 4, BOTTOM - 6);
      while (taken.some((other) => other.left < left + width && left < other.right && Math.abs(other.y - at) < 14))
        at -= 2;
      taken.push({ left, right: left + width, y: at });
      const [end, anchor] = left > cx ? [left, "start"] : [cx - 12, "end"];
      return [
        svg("line", { x1: cx, y1: cy, x2: end, y2: at - 4, stroke: fill }),
        svg("circle", { cx, cy, r: 6, fill, stroke: "#fff" }),
        text(label, end, at, { "text-anchor": anchor, fill: INK }),
      ];
    });
  return frame(view, [...grid, ...line, ...dots]);
}

/** @param {PathView} view */
export function path(view) {
  const { x, y, grid } = plane([0, ...view.x], [0, ...view.y]);
  const points = view.x.map((value, n) => `${x(value).toFixed(1)},${y(view.y[n]).toFixed(1)}`).join(" ");
  const { threshold } = view;
  return frame(view, [
    ...grid,
    ...(threshold
      ? [
          svg("path", { d: `M${x(threshold.x)} ${TOP}V${BOTTOM}`, stroke: MUTED, "stroke-dasharray": "5 4" }),
          text(threshold.label, x(threshold.x) - 6, TOP + 14, { "text-anchor": "end" }),
        ]
      : []),
    svg("polyline", { points, fill: "none", stroke: seriesColour(0), "stroke-width": 2 }),
    svg("circle", { cx: x(view.x[0]), cy: y(view.y[0]), r: 4, fill: seriesColour(0) }),
    text(t("start"), x(view.x[0]) - 8, y(view.y[0]) - 6, { "text-anchor": "end", ...HALO }),
  ]);
}

/** @param {HeatView} view */
export function heat(view) {
  const known = view.values.filter((value) => value !== null);
  const [least, most] = [Math.min(...known), Math.max(...known)];
  const { colour, legend } = scale({ ...view, least });
  const [width, height] = [(RIGHT - LEFT) / view.x.length, (BOTTOM - TOP) / view.y.length];

  const cells = view.values.flatMap((value, n) => {
    const [i, j] = [Math.floor(n / view.y.length), n % view.y.length];
    const [x, y] = [LEFT + i * width, BOTTOM - (j + 1) * height];
    const tip = svg(
      "title",
      {},
      `${view.xLabel} ${view.x[i]}, ${view.yLabel} ${view.y[j]}: ${number(value, view.percent)}`,
    );
    const ink = { fill: (value ?? 0) > (least + most) / 2 ? "#fff" : INK, "font-size": 11, "pointer-events": "none" };
    const figures =
      width > 48 && height > 16 && value !== null
        ? [text(tick(value, view.percent), x + width / 2, y + height / 2 + 4, ink)]
        : [];
    return [svg("rect", { x, y, width: width + 0.4, height: height + 0.4, fill: colour(value) }, tip), ...figures];
  });
  const everyX = Math.ceil((8 * Math.max(...view.x.map((label) => label.length)) + 8) / width);
  const drawing = frame(view, [
    ...cells,
    ...view.x.flatMap((label, i) => (i % everyX ? [] : [text(label, LEFT + (i + 0.5) * width, BOTTOM + 18)])),
    ...view.y.flatMap((label, j) =>
      j % Math.ceil(18 / height)
        ? []
        : [
            text(label, LEFT - 4, BOTTOM - (j + 0.5) * height + 4, {
              "text-anchor": "end",
              "font-size": label.length > 7 ? 9 : 12,
            }),
          ],
    ),
  ]);
  drawing.append(html("div", { class: "legend" }, legend));
  return drawing;
}

/** @param {DiagramView} view */
export function diagram({ title, boxes, arrows }) {
  const columns = Math.max(...boxes.map((box) => box.column)) + 1;
  const peers = (/** @type {number} */ column) => boxes.filter((box) => box.column === column);
  const rows = Math.max(...boxes.map((box) => peers(box.column).length));
  const [width, height] = [170 * columns - 70, 110 * rows + 130];
  const centres = new Map(
    boxes.map((box) => [
      box.name,
      {
        x: 50 + 170 * box.column,
        y: height / 2 + 110 * (peers(box.column).indexOf(box) - (peers(box.column).length - 1) / 2),
      },
    ]),
  );
  let [top, bottom] = [0, height];
  const drawn = arrows.map(({ label, from, to, rate }, n) => {
    const [a, b] = [from, to].map((end) => centres.get(end) ?? { x: 0, y: 0 });
    const twins = arrows.slice(0, n).filter((other) => other.from === from && other.to === to).length;
    const span = (b.x - a.x) / 170;
    const side = a.y + b.y < height || (span < 0 && a.y + b.y === height) ? -1 : 1;
    const bend =
      (span === 1 || span === 0 ? 0 : side * Math.min(110 * rows + 90, 70 * Math.abs(span) + 30)) + 44 * twins;
    const control = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 + bend };
    [top, bottom] = [Math.min(top, control.y - bend / 2 - 24), Math.max(bottom, control.y - bend / 2 + 12)];
    const near = (/** @type {{x: number, y: number}} */ end) => {
      const share = 31 / Math.hypot(control.x - end.x, control.y - end.y);
      return `${end.x + share * (control.x - end.x)} ${end.y + share * (control.y - end.y)}`;
    };

    return svg(
      "g",
      {},
      svg("title", {}, rate),
      svg("path", {
        d: `M${near(a)}Q${control.x} ${control.y} ${near(b)}`,
        fill: "none",
        stroke: MUTED,
        "marker-end": "url(#arrow)",
      }),
      text(label, control.x, control.y - bend / 2 - 6, HALO),
    );
  });
  const circles = boxes.flatMap(({ name, infected }) => {
    const { x, y } = centres.get(name) ?? { x: 0, y: 0 };
    return [
      svg("circle", {
        cx: x,
        cy: y,
        r: 27,
        fill: infected ? "#fbe3cf" : "#e4eef6",
        stroke: infected ? "#d55e00" : "#0072b2",
        "stroke-width": infected ? 2.5 : 1,
      }),
      text(name, x, y + 5, { "font-size": Math.min(17, 80 / name.length), "font-weight": "bold", fill: INK }),
    ];
  });
  const marker = svg(
    "marker",
    { id: "arrow", viewBox: "0 0 8 8", refX: 7, refY: 4, markerWidth: 9, markerHeight: 9, orient: "auto" },
    svg("path", { d: "M0 0L8 4L0 8Z", fill: MUTED }),
  );
  return figure(
    title,
    svg(
      "svg",
      { viewBox: `0 ${top} ${width} ${bottom - top}`, width, class: "diagram", role: "img", "aria-label": title },
      marker,
      ...drawn,
      ...circles,
    ),
  );
}
