import { INK, MUTED, NO_DATA, ZONES, scale } from "cordon/colours.js";
import { html, svg } from "cordon/dom.js";
import { number } from "cordon/format.js";
import { t } from "cordon/words.js";

let maps = 0;

/**
 * Red is hatched and orange dotted, so that colour is never the only signal.
 * @param {string} id
 */
function textures(id) {
  const tile = { width: 8, height: 8, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" };
  const ground = (/** @type {string} */ zone) => svg("rect", { width: 8, height: 8, fill: ZONES[zone] });
  return svg(
    "defs",
    {},
    svg(
      "pattern",
      { id: `${id}-red`, ...tile },
      ground("red"),
      svg("rect", { width: 1.4, height: 8, fill: "#c9576a" }),
    ),
    svg(
      "pattern",
      { id: `${id}-orange`, ...tile },
      ground("orange"),
      svg("circle", { cx: 4, cy: 4, r: 1.1, fill: "#b06a08" }),
    ),
  );
}

/** A map that is drawn once and repainted cheaply. Its styles are attributes, so its SVG stands alone. */
export class PlaceMap {
  /**
   * @param {Atlas} atlas
   * @param {string} label
   */
  constructor(atlas, label) {
    this.atlas = atlas;
    this.id = `map${maps++}`;
    /** @type {MapView} */
    this.view = {};

    const edge = { "stroke-width": atlas.patches.length > 500 ? 0.2 : 0.9, "fill-rule": "evenodd" };
    this.paths = atlas.patches.map(({ place, path }) => svg("path", { d: path, "data-place": place, ...edge }));
    this.places = svg("g", {}, ...this.paths);
    this.overlay = svg("g", { class: "overlay", "pointer-events": "none", fill: "none" });
    this.drawing = svg(
      "svg",
      { viewBox: `0 0 ${atlas.width} ${atlas.height}`, role: "img", "aria-label": label, "stroke-linejoin": "round" },
      textures(this.id),
      ...atlas.insets.flatMap(({ label: name, ...box }) => [
        svg("rect", { ...box, rx: 6, fill: "none", stroke: "#d3d9df" }),
        svg(
          "text",
          {
            x: box.x + box.width / 2,
            y: box.y + box.height + 16,
            "text-anchor": "middle",
            "font-size": 14,
            fill: MUTED,
          },
          name,
        ),
      ]),
      this.places,
      this.overlay,
      svg(
        "g",
        {
          "pointer-events": "none",
          "text-anchor": "middle",
          fill: INK,
          stroke: "#fff",
          "stroke-width": 3,
          "paint-order": "stroke",
        },
        ...atlas.labels.map(({ text, size, x, y }) => svg("text", { x, y, "font-size": size }, text)),
      ),
    );
    this.tip = html("div", { class: "tip", hidden: "" });
    this.legend = html("div", { class: "legend" });
    this.element = html("div", { class: "map" }, this.drawing, this.legend, this.tip);
    this.drawing.addEventListener("pointermove", (event) => this.hover(event));
    this.drawing.addEventListener("pointerleave", () => (this.tip.hidden = true));
  }

  /**
   * What is said of a place under the pointer.
   * @param {number} place
   */
  describe(place) {
    const { zones, values, percent } = this.view;
    return [zones && t(zones[place]), values && number(values[place], percent)].filter(Boolean).join(", ");
  }

  /**
   * The place under an event, or -1.
   * @param {Event} event
   */
  placeAt(event) {
    return Number(/** @type {SVGElement} */ (event.target).dataset.place ?? -1);
  }

  /** @param {PointerEvent} event */
  hover(event) {
    const place = this.placeAt(event);
    this.tip.hidden = place < 0;
    if (place < 0) return;
    const box = this.element.getBoundingClientRect();
    this.tip.replaceChildren(html("strong", {}, this.atlas.names[place]), this.describe(place));
    this.tip.style.left = `${Math.max(0, Math.min(event.clientX - box.left + 14, box.width - this.tip.offsetWidth))}px`;
    this.tip.style.top = `${event.clientY - box.top + 14}px`;
  }

  /** @param {MapView} view */
  paint(view) {
    this.view = view;
    const { zones, values, legend = [], marked = [], origins = [] } = view;
    const ramp = !zones && values ? scale(view) : null;
    // White borders would vanish between the palest colours of a scale.
    this.places.setAttribute("stroke", ramp ? "#9aa5b1" : "#fff");
    this.atlas.patches.forEach(({ place }, n) => {
      const fill = zones ? this.zoneFill(zones[place]) : ramp && values ? ramp.colour(values[place]) : NO_DATA;
      this.paths[n].setAttribute("fill", fill);
    });
    const swatch = (/** @type {string} */ zone) =>
      svg(
        "svg",
        { viewBox: "0 0 20 20", class: "swatch" },
        svg("rect", { width: 20, height: 20, rx: 4, fill: this.zoneFill(zone) }),
      );
    this.legend.replaceChildren(
      ...(ramp ? [ramp.legend] : legend.map(([zone, text]) => html("span", {}, swatch(zone), text))),
      marked.length ? html("span", {}, html("b", { class: "sign" }, "≠"), t("Red on one map only")) : "",
      origins.length && zones ? html("span", {}, html("b", { class: "sign" }, "★"), t("First cases")) : "",
    );
    this.overlay.replaceChildren(
      ...this.outline(view.outlined ?? [view.selected ?? -1]),
      ...this.links(view.links ?? []),
      ...this.badges(marked, "≠"),
      ...this.badges(origins, "★"),
    );
  }

  /** @param {string} zone */
  zoneFill(zone) {
    return zone === "red" || zone === "orange" ? `url(#${this.id}-${zone})` : (ZONES[zone] ?? NO_DATA);
  }

  /** @param {number[]} places */
  outline(places) {
    return this.atlas.patches
      .filter(({ place }) => places.includes(place))
      .map(({ path }) => svg("path", { d: path, stroke: INK, "stroke-width": 2.5 }));
  }

  /**
   * A place that is also in a magnified inset has its badge there.
   * @param {number[]} places
   * @param {string} sign
   */
  badges(places, sign) {
    const patches = new Map(this.atlas.patches.map((patch) => [patch.place, patch]));
    const r = this.atlas.names.length > 30 ? 9 : 13;
    return [...patches.values()]
      .filter(({ place }) => places.includes(place))
      .flatMap(({ x, y }) => [
        svg("circle", { cx: x, cy: y, r, fill: "#fff", stroke: INK, "stroke-width": 1.5 }),
        svg(
          "text",
          { x, y: y + r * 0.48, "text-anchor": "middle", "font-size": r * 1.4, "font-weight": "bold", fill: INK },
          sign,
        ),
      ]);
  }

  /** @param {number[][]} links */
  links(links) {
    const patches = new Map([...this.atlas.patches].reverse().map((patch) => [patch.place, patch]));
    const most = Math.max(...links.map((link) => link[2]));
    const widest = links.every((link) => link[2] === most) ? 2.2 : 7;
    return links.flatMap(([one, other, people]) => {
      const [a, b] = [patches.get(one), patches.get(other)];
      const weight = Math.sqrt(people / most);
      const pen = {
        stroke: "#17497a",
        "stroke-width": 0.4 + widest * weight,
        "stroke-opacity": 0.25 + 0.5 * weight,
        "stroke-linecap": "round",
      };
      return a && b ? [svg("line", { x1: a.x, y1: a.y, x2: b.x, y2: b.y, ...pen })] : [];
    });
  }
}
