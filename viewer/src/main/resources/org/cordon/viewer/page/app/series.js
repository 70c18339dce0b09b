/** What a dropped series counts, and what each of its rows covers. */
import { t } from "cordon/words.js";

/** With the words that suggest each, from the most telling. Three cases in ten are assumed to be found. */
export const MEANINGS = {
  deaths: { hint: /death|\bdied|\bd[ée]c[eéè]|\bdc\b|\bmort/, keys: { matches: ["wardDeath", "icuDeath"] } },
  "admissions to intensive care": {
    hint: /^(?=.*(admi|incid|new|nouv|ingress)).*(\bicu\b|\br[ée]a(\b|nim)|intensi)/,
    keys: { matches: "icuAdmission" },
  },
  "in intensive care": { hint: /\bicu\b|\br[ée]a(\b|nim)|intensi/, keys: { matches: "C" } },
  admissions: { hint: /admi|^(?=.*(incid|new|nouv)).*hosp/, keys: { matches: ["admission", "icuAdmission"] } },
  "in hospital": { hint: /hosp|osped|\bbeds\b/, keys: { matches: ["H", "C", "L"] } },
  cases: { hint: /^/, keys: { matches: "onset", reported: 0.3 } },
};

/** @type {Record<string, string>} */
export const COVERS = {
  daily: "one day",
  weekly: "the week up to its date",
  ahead: "the week from its date",
  cumulative: "everything so far",
};

/** @typedef {{meaning?: keyof MEANINGS, cover?: string}} Choices */

/** @param {Guess & Choices} guess */
export function meaningOf({ meaning, columns, wide, file }) {
  const words = (wide ? file : (columns.value ?? "")).replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, " ").toLowerCase();
  return (
    meaning ?? /** @type {keyof MEANINGS} */ (Object.entries(MEANINGS).find(([, { hint }]) => hint.test(words))?.[0])
  );
}

/** @param {Guess & Choices} guess */
export function countsEvents(guess) {
  return !meaningOf(guess).startsWith("in ");
}

/**
 * Empty if only the user can tell.
 * @param {Guess & Choices} guess
 */
export function coverOf({ cover, covers, columns }) {
  return cover ?? covers[columns.value] ?? "daily";
}

/**
 * As keys of an observation.
 * @param {Guess & Choices} guess
 * @returns {{counts?: string, shift?: number}}
 */
export function timing(guess) {
  const cover = coverOf(guess);
  if (!countsEvents(guess)) return {};
  if (!cover)
    throw new Error(t("{0} hardly ever falls, so it may be a running total. Say below what a row covers.", guess.file));
  return cover === "ahead" ? { counts: "weekly", shift: 6 } : { counts: cover };
}
