/** Numbers and dates in the language of the page. */

export const DAY_MS = 86400000;

/** @type {Map<string, Intl.NumberFormat>} */
const formats = new Map();

const locale = () => (document.documentElement.lang === "fr" ? "fr-FR" : "en-GB");

/**
 * @param {number} value
 * @param {Intl.NumberFormatOptions} options
 */
function write(value, options) {
  const key = locale() + JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.NumberFormat(locale().replace("GB", "US"), options);
  formats.set(key, format);
  return format.format(value);
}

/**
 * Three significant digits, or a whole number.
 * @param {number | null | undefined} value
 */
export function number(value, percent = false) {
  if (value === null || value === undefined) return "–";
  if (percent) return write(Math.abs(value) < 5e-7 ? 0 : value, { style: "percent", maximumSignificantDigits: 3 });
  if (value !== 0 && Math.abs(value) < 1e-5) return value.toExponential(1);
  return write(value, Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });
}

/**
 * As short as an axis needs.
 * @param {number} value
 * @param {number} largest on that axis
 */
export function tick(value, percent = false, largest = value) {
  const large = !percent && Math.abs(largest) >= 10000;
  return large ? write(value, { notation: "compact", maximumSignificantDigits: 3 }) : number(value, percent);
}

/**
 * @param {string} start an ISO date
 * @param {number} day
 */
export function isoDate(start, day) {
  return new Date(Date.parse(start) + day * DAY_MS).toISOString().slice(0, 10);
}

/**
 * @param {number} milliseconds since 1970, UTC
 * @param {Intl.DateTimeFormatOptions} parts
 */
export function date(milliseconds, parts = { day: "numeric", month: "long", year: "numeric" }) {
  const text = new Date(milliseconds).toLocaleDateString(locale(), { ...parts, timeZone: "UTC" });
  return locale() === "fr-FR" && (parts.month === "long" || parts.year) ? text.replace(/^1 /, "1er ") : text;
}
