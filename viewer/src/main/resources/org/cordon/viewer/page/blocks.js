import { calendar } from "cordon/calendar.js";
import { chart } from "cordon/chart.js";
import { ZONES } from "cordon/colours.js";
import { figure, html, svg } from "cordon/dom.js";
import { PlaceMap } from "cordon/map.js";
import { diagram, heat, path, scatter } from "cordon/plots.js";

const NUMERIC = /^([-+]?[\d,.\s]+(E[-+]?\d+)?%?|–|)$/;

/**
 * Gives an interval that ends a cell a line of its own.
 * @param {string} text
 */
function unbroken(text) {
  return text
    .split(/(\([-+]?\d[^()]{0,16} (?:to|à) [^()]{1,16}\)(?: \?)?)$/)
    .map((part, n) => (n % 2 ? html("span", { class: "interval" }, part) : part));
}

/** @param {TableView} view */
export function table({ header, rows, bars }) {
  const amount = (/** @type {string} */ cell) =>
    parseFloat(
      document.documentElement.lang === "fr" ? cell.replace(/\s/g, "").replace(",", ".") : cell.replaceAll(",", ""),
    ) || 0;
  const numeric = header.map((_, n) => rows.every((row) => NUMERIC.test(row[n])) && rows.some((row) => row[n]));
  const most = header.map((_, n) => Math.max(...rows.map((row) => amount(row[n]))));
  const cell = (/** @type {string} */ text, /** @type {number} */ n) => {
    const element = html("td", { class: numeric[n] ? "number" : "" }, ...unbroken(text));
    if (text.length <= 10) element.classList.add("short");
    if (Object.hasOwn(ZONES, text)) element.prepend(html("i", { class: "dot", style: `background:${ZONES[text]}` }));
    if (bars && numeric[n] && most[n] > 0)
      element.append(html("i", { class: "bar", style: `width:${Math.max(0, (100 * amount(text)) / most[n])}%` }));
    return element;
  };
  const head = html(
    "tr",
    {},
    ...header.map((text, n) => html("th", { scope: "col", class: numeric[n] ? "number" : "" }, text)),
  );
  const body = rows.map((row) => html("tr", {}, ...row.map(cell)));
  return html(
    "div",
    { class: "table", tabindex: 0 },
    html("table", {}, html("thead", {}, head), html("tbody", {}, ...body)),
  );
}

/**
 * @param {ChoiceView} view
 * @param {Atlas | undefined} atlas
 */
function choice({ label, options }, atlas) {
  const most = options.reduce((top, { curve }) => Math.max(top, ...curve.map((value) => value ?? 0)), 0) || 1;
  const shown = html("div");
  const buttons = options.map((option) => {
    const points = option.curve.map(
      (value, n) =>
        `${((100 * n) / (option.curve.length - 1)).toFixed(1)},${(24 - (23 * (value ?? 0)) / most).toFixed(1)}`,
    );
    const curve = svg(
      "svg",
      { viewBox: "0 0 100 25", preserveAspectRatio: "none" },
      svg("polygon", { points: `0,25 ${points.join(" ")} 100,25` }),
    );
    const button = html(
      "button",
      { type: "button", title: option.label },
      html("span", {}, option.label),
      points.length ? curve : "",
    );
    button.addEventListener("click", () => {
      for (const other of buttons) other.setAttribute("aria-pressed", String(other === button));
      shown.replaceChildren(...option.blocks.map((each) => render(each, atlas)));
    });
    return button;
  });
  buttons[0]?.click();
  return html("div", {}, html("div", { class: "choices", role: "group", "aria-label": label }, ...buttons), shown);
}

/**
 * A report's table, less the columns that are empty.
 * @param {TableView} view
 */
export function tidyTable({ header, rows, bars }) {
  const isUsed = (/** @type {string} */ _, /** @type {number} */ n) => !rows.length || rows.some((row) => row[n]);
  return table({
    header: header.filter(isUsed),
    rows: rows.map((row) => row.filter(isUsed)),
    bars,
  });
}

/**
 * @param {Block} block
 * @param {Atlas | undefined} atlas
 * @returns {HTMLElement}
 */
export function render(block, atlas) {
  switch (block.kind) {
    case "heading":
      return html("h2", {}, block.text);
    case "text":
    case "note":
      return html("p", { class: block.kind }, block.text);
    case "list":
      return html("ul", {}, ...block.items.map((item) => html("li", {}, item)));
    case "figures":
      return html(
        "div",
        { class: "figures" },
        ...block.items.flatMap((value, n) =>
          n % 2 ? [] : [html("p", {}, html("strong", {}, value), block.items[n + 1])],
        ),
      );
    case "row":
      return html(
        "div",
        { class: block.narrow ? "row narrow" : "row" },
        ...block.blocks.map((each) => render(each, atlas)),
      );
    case "table":
      return tidyTable(block);
    case "choice":
      return choice(block, atlas);
    case "map": {
      const map = new PlaceMap(/** @type {Atlas} */ (atlas), block.title);
      map.paint(block);
      return figure(block.title, map.element);
    }
    case "chart":
      return chart(block);
    case "scatter":
      return scatter(block);
    case "path":
      return path(block);
    case "heat":
      return heat(block);
    case "calendar":
      return calendar(block);
    case "diagram":
      return diagram(block);
  }
}
