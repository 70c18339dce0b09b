/** The view, kept in the address so that it can be bookmarked. */

/** @param {Record<string, string>} set */
export function settings(set) {
  return Object.entries(set).map(([name, value]) => `${name}=${value}`);
}

/** @param {string[]} list */
function parseSettings(list) {
  return Object.fromEntries(list.map((text) => [text.split("=")[0], text.slice(text.indexOf("=") + 1)]));
}

const TABS = ["home", "explore", "plans", "forecast", "origin", "measures", "data"];

/** What another scenario starts with. */
export function fresh() {
  return { set: {}, day: null, variable: "", place: "", pin: null, plans: [], plan: -1, from: "", until: "" };
}

/**
 * None if the address was damaged.
 * @param {string | null} text
 * @returns {Plan[]}
 */
function parsePlans(text) {
  try {
    return JSON.parse(text ?? "[]").map((/** @type {Plan} */ { name, scenario, set }) => ({
      name: String(name),
      scenario: String(scenario),
      set: { ...set },
    }));
  } catch {
    return [];
  }
}

/** @returns {State} */
export function readAddress(hash = location.hash) {
  const query = new URLSearchParams(hash.slice(1));
  const pinned = query.get("pin");
  const day = parseInt(query.get("day") ?? "");
  const plans = parsePlans(query.get("plans"));
  return {
    scenario: query.get("scenario") ?? "paper-regions",
    set: parseSettings(query.getAll("set")),
    tab:
      TABS.find((tab) => tab === query.get("tab")) ??
      ([...query.keys()].some((key) => key !== "lang") ? "explore" : "home"),
    day: day >= 0 ? day : null,
    variable: query.get("variable") ?? "",
    place: query.get("place") ?? "",
    flows: query.has("flows"),
    lang: (query.get("lang") ?? navigator.language).startsWith("fr") ? "fr" : "en",
    pin: pinned
      ? { name: query.get("pinName") ?? "", scenario: pinned, set: parseSettings(query.getAll("pinSet")) }
      : null,
    plans,
    plan: Math.max(-1, Math.min(plans.length - 1, parseInt(query.get("plan") ?? "") || 0)),
    from: query.get("from") ?? "",
    until: query.get("until") ?? "",
  };
}

let pending = 0;

/**
 * Waits a moment, since browsers limit how often the address may change.
 * @param {State} state
 */
export function writeAddress({ set, pin, plans, plan, ...rest }) {
  const query = new URLSearchParams();
  for (const [key, value] of Object.entries({
    ...rest,
    pin: pin?.scenario,
    pinName: pin?.name,
    ...(plans.length && { plan, plans: JSON.stringify(plans) }),
  })) {
    if (value || value === 0) query.set(key, String(value));
  }
  for (const setting of settings(set)) query.append("set", setting);
  for (const setting of settings(pin?.set ?? {})) query.append("pinSet", setting);
  clearTimeout(pending);
  pending = setTimeout(() => history.replaceState(null, "", `#${query}`), 150);
}
