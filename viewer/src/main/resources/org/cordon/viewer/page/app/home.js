/** The first screen: the three questions, and the user's own data. */
import { byId, html, svg } from "cordon/dom.js";
import { t } from "cordon/words.js";

/**
 * Without the official files, two questions open on what needs none.
 * @param {boolean} official
 * @returns {{id: string, title: string, text: string, sketch: string, view: Partial<State>}[]}
 */
function questions(official) {
  const plans = ["summer-later", "summer-triggered"].map((scenario) => ({ name: "", scenario, set: {} }));
  return [
    {
      id: "plans",
      title: "Which way out of a lockdown?",
      text: "Set other summers beside France’s real one in 2020. Move measures on a timeline, and see deaths, the peak and the cost change.",
      sketch: "M4 44C30 44 34 8 52 8S72 40 92 40 128 10 156 4M92 40C116 40 132 34 156 24",
      view: { tab: "plans", scenario: "france-2020-year", from: "2020-05-11", plans, plan: 0 },
    },
    {
      id: "map",
      title: "Could the map of 7 May be foreseen?",
      text: official
        ? "Each region’s chance of being red, from what was known on 15 April, beside the official map. Drag the date back to see it fail."
        : "A model fitted to the hospitals, beside the official map. With the official files in the served folder, this shows a true prediction.",
      sketch: "M4 42L30 34 52 16 76 12M76 12L156 4M76 12L156 24M76 12L156 44",
      view: official
        ? { tab: "forecast", scenario: "france-2020", until: "2020-04-16" }
        : { tab: "explore", scenario: "france-2020" },
    },
    {
      id: "origin",
      title: "Where was patient zero?",
      text: official
        ? "The probability that each region held the first cluster, and when it began, from hospital data."
        : "Every region tried as the origin, against the official map. With the official files in the served folder, this gives probabilities.",
      sketch: "M80 24L24 8M80 24L36 42M80 24L128 6M80 24L150 30M128 6L150 30M24 8L4 26 36 42M80 24L104 44",
      view: { tab: "origin", scenario: official ? "france-2020-clusters" : "paper-regions" },
    },
    {
      id: "data",
      title: "My own data",
      text: "Drop a table of places and a series of cases or patients. Get a map and a four-week forecast, with nothing to write.",
      sketch: "M4 6H64V42H4ZM4 18H64M4 30H64M28 6V42M76 24H96L90 18M96 24L90 30M108 42L122 30 134 34 156 8",
      view: { tab: "data" },
    },
  ];
}

/**
 * @param {boolean} official
 * @param {(view: Partial<State>) => void} open
 */
export function showQuestions(official, open) {
  const cards = questions(official).map(({ id, title, text, sketch, view }) => {
    const drawing = svg("svg", { viewBox: "0 0 160 48", "aria-hidden": "true" }, svg("path", { d: sketch }));
    const card = html("button", { id: `ask-${id}` }, drawing, html("strong", {}, t(title)), html("span", {}, t(text)));
    card.addEventListener("click", () => open(view));
    return card;
  });
  byId("questions").replaceChildren(...cards);
}
