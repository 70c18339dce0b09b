/** Turns the server's sentences, which are also a terminal's, into a page's. */
import { date } from "cordon/format.js";
import { capitalised } from "cordon/words.js";

/** Not in a file's name, nor in a setting that is there to be copied. */
const ISO_DATE =
  /(?<![\w=/-]|--\w+ |(?<!\(|; )(?:from|until|date|end): )(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d))?(?![\w-]|\.\w)/g;
const SAME_YEAR = /\u00a0(\d{4})(?= (?:to|à) \d\d?(?:er)?\u00a0[\p{L}.]+\u00a0\1)/gu;

/** A word with an optional plural, and the number just before it if there is one. */
const COUNTED = /(?:(\d[\d.,\u202f]*) (?:\p{L}+ )??)?[\p{L}-]+\(s\)/gu;

/** @type {Set<string>} */
const verbatim = new Set();

/**
 * The user's own names stay as they were typed.
 * @param {string[]} names
 */
export function keep(names) {
  for (const name of names) if (/\d{4}-\d\d-\d\d|\(s\)/.test(name)) verbatim.add(name);
}

/**
 * @param {string} whole
 * @param {string} day
 * @param {string | undefined} time
 */
function inWords(whole, day, time) {
  if (new Date(day).toJSON()?.slice(0, 10) !== day) return whole;
  const text = date(Date.parse(day), { day: "numeric", month: "short", year: "numeric" });
  return (time ? `${text}, ${time}` : text).replaceAll(" ", "\u00a0");
}

/**
 * With dates in words, and “day(s)” settled by its number. An adjective follows its noun.
 * @param {string} text
 * @returns {string}
 */
export function readable(text) {
  const name = [...verbatim].find((each) => text.includes(each));
  if (name) return text.split(name).map(readable).join(name);
  let ending = "(s)";
  return text
    .replace(ISO_DATE, inWords)
    .replace(SAME_YEAR, "")
    .replace(COUNTED, (words, count) => {
      const single = document.documentElement.lang === "fr" ? /^[01](,\d+)?$/ : /^1$/;
      if (count) ending = single.test(count) ? "" : "s";
      return words.slice(0, -3) + ending;
    });
}

/**
 * With a capital too, unless it begins with a name such as lockdown.cI.
 * @param {string} text
 */
export function titled(text) {
  return /^[\p{Ll}’-]+(?![^\s,:])/u.test(text) ? capitalised(readable(text)) : readable(text);
}
