/** The parts of a form. */
import { html } from "cordon/dom.js";

/**
 * @template {HTMLElement} E
 * @param {E} element
 * @param {() => unknown} action
 */
export function onClick(element, action) {
  element.addEventListener("click", action);
  return element;
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
export function labelled(label, control) {
  return html("label", { class: "field" }, html("span", {}, label), control);
}

/**
 * @param {string} type
 * @param {string} name
 * @param {string} value
 * @param {(value: string) => void} change
 */
export function input(type, name, value, change = () => {}) {
  const element = html("input", { type, name, value, ...(type === "number" && { step: "any" }) });
  element.addEventListener("change", () => change(element.value));
  return element;
}

/**
 * @param {string} name
 * @param {string[][]} choices values and labels
 * @param {string} chosen
 * @param {(value: string) => void} change
 */
export function choice(name, choices, chosen, change = () => {}) {
  const element = html(
    "select",
    { name },
    ...choices.map(([value, label = value]) => html("option", { value }, label)),
  );
  element.value = chosen;
  element.addEventListener("change", () => change(element.value));
  return element;
}

/**
 * @param {string} label
 * @param {boolean} checked
 * @param {(checked: boolean) => void} change
 */
export function checkbox(label, checked, change) {
  const box = html("input", { type: "checkbox", name: label });
  box.checked = checked;
  box.addEventListener("change", () => change(box.checked));
  return html("label", { class: "check" }, box, html("span", {}, label));
}
