/** Connects the page's buttons to its views. */
import { addFiles, ask, call } from "cordon/app/api.js";
import { Explorer } from "cordon/app/explorer.js";
import { save } from "cordon/app/export.js";
import { Forecast } from "cordon/app/forecast.js";
import "cordon/app/french.js";
import { showQuestions } from "cordon/app/home.js";
import { field, listScenarios } from "cordon/app/lists.js";
import { Origins } from "cordon/app/origins.js";
import { OWN_SCENARIO, showOwnFiles, takeOwnFiles } from "cordon/app/own.js";
import { Plans } from "cordon/app/plans.js";
import { report } from "cordon/app/problems.js";
import { fresh, readAddress } from "cordon/app/state.js";
import { byId } from "cordon/dom.js";
import { t, translatePage } from "cordon/words.js";

const explorer = new Explorer();
const { state } = explorer;
const plans = new Plans(explorer);
const forecast = new Forecast(explorer);
const origins = new Origins(explorer);

/** @type {Catalogue} */
let catalogue;
let player = 0;

/**
 * @param {string} id
 * @param {string} event
 * @param {(value: string) => unknown} action
 */
function on(id, event, action) {
  byId(id).addEventListener(event, () => Promise.resolve(action(field(id).value)).catch(report));
}

/** @param {Partial<State>} changes */
async function open(changes) {
  const lang = changes.lang ?? state.lang;
  if (!catalogue || lang !== document.documentElement.lang) {
    translatePage((field("lang").value = lang));
    catalogue = await (await ask("scenarios"))?.json();
    listScenarios(catalogue, state.scenario);
    showQuestions(catalogue.official, openAnew);
    showOwnFiles(openAnew);
  }
  play(false);
  if (await explorer.open(changes)) {
    plans.reset();
    forecast.reset();
    origins.reset();
    enter();
  }
  listScenarios(catalogue, state.scenario);
}

/**
 * Another scenario leaves the plans and the pinned run behind.
 * @param {Partial<State>} view
 */
async function openAnew(view) {
  // The view that is left keeps its place in the history, for the Back button.
  history.pushState(null, "", location.href);
  await open({ ...fresh(), ...view });
  if (view.tab === "origin") byId(explorer.shown?.run.observed ? "clusters" : "rank").click();
}

/** Starts what the present tab shows. */
function enter() {
  if (state.tab === "plans") plans.refresh();
  if (state.tab === "forecast") forecast.load();
}

/** @param {boolean} playing */
function play(playing) {
  clearInterval(player);
  byId("play").textContent = t(playing ? "Pause" : "Play");
  const days = explorer.shown?.run.days ?? 0;
  if (playing && explorer.day >= days) explorer.update({ day: 0 });
  const step = () => (explorer.day < days ? explorer.update({ day: explorer.day + 1 }) : play(false));
  player = playing ? setInterval(step, Math.max(25, Math.min(110, 9000 / days))) : 0;
}

/**
 * Among several files, the scenario is the one with a territory, or else the one that extends another. With none, they are the user's data.
 * @param {File[]} added
 */
async function openFiles(added) {
  const candidates = await Promise.all(
    added
      .filter(({ name }) => /\.(ya?ml|json)$/i.test(name))
      .map(async (file) => ({ name: file.name, text: await file.text() })),
  );
  const chosen = [/territory"?\s*:/, /extends"?\s*:/, /^(?!\s*\{)/].flatMap((mark) =>
    candidates.filter(({ text }) => mark.test(text) && !/"Feature(Collection)?"/.test(text)),
  )[0];
  const isWorking = state.tab !== "home" && state.tab !== "data";
  if (!chosen && !isWorking) {
    explorer.update({ tab: "data" });
    return takeOwnFiles(added, openAnew);
  }
  await addFiles(added);
  await (chosen ? openAnew({ scenario: chosen.name, tab: isWorking ? state.tab : "explore" }) : open({}));
}

on("scenario", "change", (scenario) =>
  openAnew({ scenario, ...(["home", "data"].includes(state.tab) && { tab: "explore" }) }),
);
on("lang", "change", (lang) => open({ lang }));
for (const id of ["files", "own"])
  on(id, "change", () => openFiles([...(field(id).files ?? [])]).finally(() => (field(id).value = "")));
on("place", "change", (place) => {
  explorer.rerun({ place });
  if (state.tab === "forecast") forecast.draw();
});
on("variable", "change", (variable) => explorer.rerun({ variable }));
on("flows", "change", () => explorer.update({ flows: field("flows").checked }));
on("day", "input", (day) => explorer.update({ day: Number(day) }));
on("play", "click", () => play(!player));
on("origin", "change", (code) => explorer.moveOrigin(code));
on("pin", "click", () =>
  explorer.rerun({
    pin: state.pin ? null : { name: t("Pinned run"), scenario: state.scenario, set: { ...state.set } },
  }),
);
on("pin-name", "change", (name) => explorer.rerun({ pin: state.pin && { ...state.pin, name } }));
on("reset", "click", () => open({ set: {} }));
on("from", "change", (from) => {
  state.from = from;
  plans.refresh();
});
on("borrow", "change", (scenario) => {
  field("borrow").value = "";
  plans.add({ name: scenario === state.scenario ? t("Plan {0}", state.plans.length + 1) : "", scenario, set: {} });
});
on("rank", "click", () => origins.rank());
on("clusters", "click", () => origins.weigh());
for (const [route, name] of Object.entries({ scenario: "scenario.yaml", series: "series.csv", map: "map.svg" })) {
  on(`download-${route}`, "click", async () => {
    const blob = await (
      await call(route, state.tab === "plans" ? plans.named[plans.selected] : state, {}, "download")
    )?.blob();
    if (blob) save(blob, name);
  });
}
on("download-film", "click", () => explorer.film());
byId("downloads").lastElementChild?.addEventListener("click", () => byId("downloads").removeAttribute("open"));
for (const button of document.querySelectorAll("nav > button")) {
  button.addEventListener("click", () => {
    const { tab } = /** @type {HTMLElement} */ (button).dataset;
    report(null);
    explorer.update({ tab });
    if (state.tab !== "plans" && state.tab !== "forecast") explorer.refresh();
    enter();
  });
}
for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
  addEventListener(type, (event) => {
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
    if (type === "drop") openFiles([...(event.dataTransfer?.files ?? [])]).catch(report);
  });
}
addEventListener("hashchange", () =>
  location.hash === "#tab=home" ? explorer.update({ tab: "home" }) : open(readAddress()),
);

const lost = state.scenario === OWN_SCENARIO;
if (lost) Object.assign(state, readAddress(`#tab=data&lang=${state.lang}`));
explorer.draw();
await open({});
if (lost) report(new Error(t("An address cannot hold your files. Drop them again.")));
