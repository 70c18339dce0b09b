/** The pages' own words. English texts are the keys, and {0} marks where a value goes. What the server sends is shown as it comes. */

/**
 * Those that reports use. The web app adds its own.
 * @type {Record<string, string>}
 */
export const FRENCH = {
  "Red on one map only": "Rouge sur une seule carte",
  "First cases": "Premiers cas",
  green: "vert",
  orange: "orange",
  red: "rouge",
  start: "début",
  "week of {0}": "semaine du {0}",
  "Made with Cordon": "Réalisé avec Cordon",
};

/**
 * @param {string} text
 * @param {(string | number)[]} values
 */
export function t(text, ...values) {
  const french = document.documentElement.lang === "fr" && /\p{L}/u.test(text);
  if (french && !Object.hasOwn(FRENCH, text)) console.error(`No French for “${text}”`);
  const own = (french && FRENCH[text]) || text;
  return values.length ? own.replace(/\{(\d)\}/g, (_, n) => String(values[n])) : own;
}

/** @param {string} lang */
export function translatePage(lang) {
  document.documentElement.lang = lang;
  for (const element of document.querySelectorAll("[data-text], [data-label]")) {
    const { dataset } = /** @type {HTMLElement} */ (element);
    if (dataset.label) element.setAttribute("aria-label", t(dataset.label));
    else element.textContent = t((dataset.text ||= element.textContent?.trim().replace(/\s+/g, " ") ?? ""));
  }
}

/** @param {string} text */
export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
