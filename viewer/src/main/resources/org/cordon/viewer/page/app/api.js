import { Problem } from "cordon/app/problems.js";
import { settings } from "cordon/app/state.js";
import { t } from "cordon/words.js";

/**
 * The files that were dropped or opened, in Base64.
 * @type {Record<string, string>}
 */
export const files = {};

let client = crypto.randomUUID();

/**
 * By route and channel, the call that has no answer yet.
 * @type {Map<string, AbortController>}
 */
const waiting = new Map();

/** Makes the server read the scenario's files again. */
export function forget() {
  client = crypto.randomUUID();
}

/** @param {File[]} added */
export async function addFiles(added) {
  for (const file of added) {
    const reader = new FileReader();
    await new Promise((resolve) => {
      reader.onloadend = resolve;
      reader.readAsDataURL(file);
    });
    files[file.name] = String(reader.result).split(",")[1] ?? "";
  }
}

/**
 * Calls the server about a scenario. A call replaces the earlier one on the same route and channel, which then gives null.
 * @param {string} route
 * @param {Variant} run
 * @param {{variable?: string, place?: string, date?: string, plans?: Variant[], files?: object}} more
 */
export async function call(route, run, more = {}, channel = "") {
  const plain = (/** @type {Variant} */ { scenario, set }) => ({ scenario, set: settings(set) });
  const language = document.documentElement.lang;
  const body = JSON.stringify({
    ...plain(run),
    files,
    client: client + channel,
    language,
    ...more,
    plans: more.plans?.map(plain),
  });
  // Giving up the earlier call spares the console its refusal. A long job's start is awaited, for its id.
  const [key, own] = [`${route} ${channel}`, new AbortController()];
  if (!route.startsWith("jobs/")) waiting.get(key)?.abort();
  waiting.set(key, own);
  try {
    return await ask(route, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body,
      signal: own.signal,
    });
  } catch (problem) {
    if (own.signal.aborted) return null;
    throw problem;
  } finally {
    if (waiting.get(key) === own) waiting.delete(key);
  }
}

/**
 * @param {string} route
 * @param {RequestInit} request
 */
export async function ask(route, request = {}) {
  const response = await fetch(`/api/${route}?language=${document.documentElement.lang}`, request).catch(() => {
    throw new Error(t("The server does not answer. Is cordon serve still running?"));
  });
  if (response.status === 409) return null;
  if (!response.ok) throw new Problem((await response.json()).message);
  return response;
}

/**
 * Makes a task safe to ask for at every move of a slider. Calls during a run wait for it and then count as one, unless
 * it is slow: then the newest goes out at once, and the server drops the old run.
 * @param {() => Promise<void>} task
 */
export function latestOnly(task) {
  const patience = 400;
  let [running, wanted, timer, started] = [0, false, 0, 0];
  const go = async () => {
    clearTimeout(timer);
    [wanted, started] = [false, performance.now()];
    running++;
    await task();
    if (--running === 0 && wanted) go();
  };
  return () => {
    if (running === 0) return void go();
    if (!wanted) timer = setTimeout(go, started + patience - performance.now());
    wanted = true;
  };
}
