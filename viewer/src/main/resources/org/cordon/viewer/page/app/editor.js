/** The form of the measure that is selected on the timeline. */
import { slider } from "cordon/app/controls.js";
import { checkbox, choice, input, labelled, onClick } from "cordon/app/fields.js";
import { keyOf } from "cordon/app/timeline.js";
import { html } from "cordon/dom.js";
import { isoDate } from "cordon/format.js";
import { t } from "cordon/words.js";

/**
 * The measures that a model can be given, by their names. Each has an assumed strength and cost.
 * @param {Abilities} abilities
 * @returns {Record<string, object>}
 */
export function kinds({ transmission, factors, links, trigger, tension }) {
  const contacts = factors.length ? "contacts" : transmission;
  const cut = (/** @type {string} */ name, /** @type {number} */ factor, price = 1) => ({
    multiply: { [name]: factor },
    cost: `${price} * max(0, 1 - ${name})`,
  });
  const [above, below] = trigger === tension ? [0.8, 0.4] : [10, 3];
  return {
    ...(contacts && { "fewer contacts": cut(contacts, 0.7, 1.5) }),
    ...(factors.includes("contacts.school") && { "school closure": cut("contacts.school", 0, 0.1) }),
    ...(links && { "less travel": cut("mobility", 0.3, 0.1) }),
    ...(contacts &&
      trigger && {
        "triggered lockdown": { ...cut(contacts, 0.5, 1.5), trigger: { by: trigger, above, below, minDays: 21 } },
      }),
  };
}

/**
 * @param {MeasureRow} row
 * @param {PlanAnswer} plan
 * @param {{run: RunAnswer, layout: Layout}} shown
 * @param {Record<string, string>} set the plan's settings
 * @param {{change: (name: string, value: string) => void, aim: (place: number) => void, remove: () => void}} actions
 */
export function editor(row, plan, { run, layout }, set, { change, aim, remove }) {
  const key = keyOf(row);
  const dateOf = (/** @type {"from" | "until"} */ end) => {
    const day = row[end];
    return labelled(
      t(end === "from" ? "From" : "Until"),
      input("date", `${key}.${end}`, day === null ? "" : isoDate(plan.start, Math.floor(day)), (value) =>
        change(`${key}.${end}`, value),
      ),
    );
  };
  const values = row.controls.map((control) =>
    slider(
      { ...control, name: control.name.replace(/^measures\.\d+/, key) },
      layout.controls.meanings,
      plan,
      set,
      change,
    ),
  );
  const places = run.places
    .map(({ name }, place) => [String(place), name])
    .filter((_, place) => !row.places.includes(place));
  const chips = row.places.map((place) =>
    onClick(
      html(
        "button",
        { class: "chip", "aria-label": t("Remove {0}", run.places[place].name) },
        `${run.places[place].name} ×`,
      ),
      () => aim(place),
    ),
  );
  const { groups } = plan.abilities;
  const ages = groups.map((group) =>
    checkbox(group, !row.groups.length || row.groups.includes(group), () => {
      const chosen = groups.filter((_, n) => ages[n].querySelector("input")?.checked);
      if (chosen.length) change(`${key}.groups`, JSON.stringify(chosen));
    }),
  );
  return [
    html(
      "div",
      { class: "actions" },
      html("h2", {}, row.label),
      html("span", { class: "spacer" }),
      onClick(html("button", { id: "remove-measure" }, t("Remove")), remove),
    ),
    html("div", { class: "pair" }, dateOf("from"), dateOf("until")),
    row.trigger
      ? html(
          "p",
          { class: "muted" },
          t("Each place enters and leaves by “{0}”.", run.meanings[row.trigger] ?? row.trigger),
        )
      : "",
    ...values,
    run.places.length > 1
      ? labelled(
          t("Where"),
          choice(
            "aim",
            [["", t(chips.length ? "Add a place" : "Everywhere")], ...places.sort((a, b) => a[1].localeCompare(b[1]))],
            "",
            (place) => aim(Number(place)),
          ),
        )
      : "",
    html("div", { class: "chips" }, ...chips),
    run.places.length > 1 && layout.atlas ? html("small", { class: "muted" }, t("Click the map to aim it.")) : "",
    groups.length ? html("fieldset", { class: "chips" }, html("legend", {}, t("Who")), ...ages) : "",
  ];
}
