/** From dropped tables to a scenario, with no YAML: the server guesses the columns, and the user confirms them. */
import { addFiles, call, files } from "cordon/app/api.js";
import { checkbox, choice, labelled, onClick } from "cordon/app/fields.js";
import { located, Problem, report } from "cordon/app/problems.js";
import { COVERS, MEANINGS, countsEvents, coverOf, meaningOf, timing } from "cordon/app/series.js";
import { table } from "cordon/blocks.js";
import { byId, html } from "cordon/dom.js";
import { isoDate } from "cordon/format.js";
import { t } from "cordon/words.js";

export const OWN_SCENARIO = "my-data.json";
const KINDS = { places: "Places", shapes: "Shapes", series: "Series" };

/** By kind of table, what its columns may be. A role that begins with ? may be missing. */
const ROLES = {
  places: { code: "Code", "?name": "Name", population: "Population", "?lat": "Latitude", "?lon": "Longitude" },
  series: { date: "Date", "?place": "Place", value: "Number" },
  shapes: {},
};

/** @typedef {Guess & import("cordon/app/series.js").Choices & {decimal?: string}} Confirmed */

/** @type {Confirmed[]} */
let guesses = [];
const answers = { territory: "france-departments", order: "day-first" };

/** @type {Set<string>} */
const dropped = new Set();

/**
 * By file, what the user has changed, which outlasts the guesses made when another file comes.
 * @type {Map<string, Partial<Confirmed>>}
 */
const chosen = new Map();

/**
 * @param {Confirmed} guess
 * @returns {Confirmed}
 */
function withChoices(guess) {
  const choices = chosen.get(guess.file);
  return { ...guess, ...choices, columns: { ...guess.columns, ...choices?.columns } };
}

function scenario() {
  const [places, shapes] = ["places", "shapes"].map((kind) => guesses.find((guess) => guess.kind === kind));
  const series = guesses.filter(({ kind }) => kind === "series");
  const dates = series.flatMap(({ spans, columns }) => spans[columns.date] ?? []).sort();
  if (!dates.length) throw new Error(t("Add a table with a column of dates, and one of numbers."));
  const given = (/** @type {Record<string, string>} */ columns) =>
    Object.fromEntries(Object.entries(columns).filter(([role, header]) => header && role !== "value"));
  return {
    format: 1,
    title: t("My own data"),
    description: t(
      "Made from your files. The model’s durations, severity and beds per head are those of Covid-19 in France in 2020, and the places are not linked. A forecast is mostly the trend of the series.",
    ),
    territory: places
      ? {
          places: places.file,
          columns: given(places.columns),
          sum: places.repeats,
          decimal: places.decimal || undefined,
          boundaries: shapes?.file,
        }
      : answers.territory,
    model: { extends: "seihr-icu", parameters: { immuneDays: 365 }, flows: { waning: "R -> S at R / immuneDays" } },
    parameters: places && { icuBeds: "7.5 * N / 100000" },
    start: isoDate(dates[0], -7),
    end: isoDate(dates[dates.length - 1], series.some((guess) => timing(guess).shift) ? 7 : 1),
    observations: series.map((guess, n) => {
      const { keys } = MEANINGS[meaningOf(guess)];
      const twin = series.slice(0, n).some((other) => meaningOf(other) === meaningOf(guess));
      const { file, columns, repeats, wide, ambiguous, decimal } = guess;
      return {
        name: meaningOf(guess) + (twin ? ` ${n + 1}` : ""),
        file,
        column: wide ? "value" : columns.value,
        columns: wide ? { date: columns.date } : given(columns),
        wide: wide || undefined,
        ...keys,
        ...timing(guess),
        decimal: decimal || undefined,
        sum: repeats,
        dates: ambiguous ? answers.order : undefined,
      };
    }),
  };
}

/** @param {Confirmed} guess */
function restated(guess) {
  const meaning = t("{0} counts: {1}.", guess.file, t(meaningOf(guess)));
  return countsEvents(guess) ? `${meaning} ${t("A row covers {0}.", t(COVERS[coverOf(guess)]))}` : meaning;
}

/** @param {(view: Partial<State>) => void} open */
async function check(open) {
  byId("read").replaceChildren();
  await addFiles([new File([JSON.stringify(scenario())], OWN_SCENARIO)]);
  const answer = await (await call("check", { scenario: OWN_SCENARIO, set: {} }))?.json();
  if (!answer) return;
  report(null);
  /** @type {{facts: string[], messages: Message[]}} */
  const { facts, messages } = answer;
  byId("read").replaceChildren(
    html("h2", {}, t("What was read")),
    html(
      "ul",
      {},
      ...[...guesses.filter(({ kind }) => kind === "series").map(restated), ...facts].map((fact) =>
        html("li", {}, fact),
      ),
    ),
    ...messages.map((warning) => html("p", { class: "note" }, located(warning))),
    onClick(html("button", { id: "confirm", class: "primary" }, t("Show the map and the forecast")), () =>
      open({ scenario: OWN_SCENARIO, tab: "forecast" }),
    ),
  );
}

/**
 * @param {Confirmed} guess
 * @param {() => void} changed
 * @param {() => void} guessAgain
 */
function card(guess, changed, guessAgain) {
  const { file, kind, headers, sample, columns } = guess;
  /** @param {Partial<Confirmed>} choices */
  const choose = (choices) => {
    const before = chosen.get(file);
    chosen.set(file, { ...before, ...choices, columns: { ...before?.columns, ...choices.columns } });
    guesses = guesses.map(withChoices);
    changed();
  };
  const roles = Object.entries(ROLES[kind]).filter(([key]) => !guess.wide || key === "date");
  const fields = roles.map(([key, label]) => {
    const role = key.replace("?", "");
    const choices = [
      ...(key === role ? [] : [["", t("(none)")]]),
      ...(role === "date" ? Object.keys(guess.spans) : headers).map((header) => [header]),
    ];
    return labelled(
      t(label),
      choice(`${kind}-${role}`, choices, columns[role] ?? "", (header) => choose({ columns: { [role]: header } })),
    );
  });
  if (kind === "series") {
    fields.push(
      labelled(
        t("It counts"),
        choice(
          "meaning",
          Object.keys(MEANINGS).map((name) => [name, t(name)]),
          meaningOf(guess),
          (name) => choose({ meaning: /** @type {keyof MEANINGS} */ (name) }),
        ),
      ),
    );
    if (countsEvents(guess))
      fields.push(
        labelled(
          t("A row covers"),
          choice(
            "counts",
            Object.entries(COVERS).map(([cover, label]) => [cover, t(label)]),
            coverOf(guess),
            (cover) => choose({ cover }),
          ),
        ),
      );
  }
  if (guess.sample.flat().some((cell) => /^\d{1,3}[.,]\d{3}$/.test(cell))) {
    const marks = [
      ["", "–"],
      [".", t("a point, as in 1,234.5")],
      [",", t("a comma, as in 1.234,5")],
    ];
    fields.push(
      labelled(
        t("The decimal mark is"),
        choice("decimal", marks, guess.decimal ?? "", (decimal) => choose({ decimal })),
      ),
    );
  }
  if (guess.ambiguous) {
    const orders = [
      ["day-first", t("day, then month")],
      ["month-first", t("month, then day")],
    ];
    fields.push(
      labelled(
        t("Dates have"),
        choice("order", orders, answers.order, (order) => Object.assign(answers, { order }) && guessAgain()),
      ),
    );
  }
  const forget = onClick(html("button", { "aria-label": t("Remove {0}", file) }, "×"), () => {
    dropped.delete(file);
    delete files[file];
    guessAgain();
  });
  return html(
    "div",
    { class: "guess" },
    html(
      "div",
      { class: "actions" },
      html("h2", {}, `${t(KINDS[kind])} · ${file}`),
      html("span", { class: "spacer" }),
      forget,
    ),
    html("div", { class: "fields" }, ...fields),
    ...(kind === "shapes"
      ? []
      : [
          checkbox(t("Add up the rows that share a place"), guess.repeats, (repeats) => choose({ repeats })),
          kind === "series" ? checkbox(t("Each column is a place"), guess.wide, (wide) => choose({ wide })) : "",
          table({ header: headers, rows: sample }),
        ]),
  );
}

/**
 * @param {File[]} added
 * @param {(view: Partial<State>) => void} open
 */
export async function takeOwnFiles(added, open) {
  await addFiles(added);
  for (const { name } of added) {
    dropped.add(name);
    chosen.delete(name);
  }
  const own = Object.fromEntries([...dropped].map((name) => [name, files[name]]));
  try {
    const answer = await call("guess", { scenario: "", set: { dates: answers.order } }, { files: own });
    if (!answer) return;
    guesses = (await answer.json()).map(withChoices);
  } catch (problem) {
    for (const { name } of added) dropped.delete(name);
    throw problem;
  }
  showOwnFiles(open);
}

/** @param {(view: Partial<State>) => void} open */
export function showOwnFiles(open) {
  const changed = () => {
    const name = document.activeElement?.getAttribute("name");
    showOwnFiles(open);
    if (name) document.getElementsByName(name)[0]?.focus();
  };
  const french = [
    ["france-departments", t("The French departments")],
    ["france-regions", t("The French regions")],
  ];
  const territory = labelled(
    t("With no table of places, they are"),
    choice("territory", french, answers.territory, (name) => Object.assign(answers, { territory: name }) && changed()),
  );
  const cards = guesses.map((guess) => card(guess, changed, () => takeOwnFiles([], open).catch(report)));
  byId("guesses").replaceChildren(
    ...cards,
    ...(guesses.length && !guesses.some(({ kind }) => kind === "places") ? [territory] : []),
  );
  const inPage = (/** @type {unknown} */ problem) => {
    if (problem instanceof Problem && problem.said.key === "table.decimalsOrThousands") {
      problem.said.text += ` ${t("Choose the decimal mark below.")}`;
    }
    report(problem);
  };
  if (guesses.length) check(open).catch(inPage);
  else byId("read").replaceChildren();
}
