import { ask, call } from "cordon/app/api.js";
import { Problem } from "cordon/app/problems.js";
import { byId, html } from "cordon/dom.js";
import { t } from "cordon/words.js";

const POLL_MS = 200;

/** @param {Promise<Response | null>} answer */
const read = async (answer) => (await answer)?.json();

/** One kind of long work on the server, with its progress and a button to cancel it. A new start replaces the last. */
export class Job {
  id = "";
  starts = 0;
  label = html("span");
  bar = html("progress");
  button = html("button");

  /**
   * @param {string} kind
   * @param {string} title
   */
  constructor(kind, title) {
    this.kind = kind;
    this.title = title;
    this.element = html(
      "span",
      { class: "job", id: `job-${kind}`, hidden: "" },
      html("label", {}, this.label, this.bar),
      this.button,
    );
    this.button.addEventListener("click", () => this.cancel());
    byId("jobs").append(this.element);
  }

  cancel() {
    this.starts++;
    this.element.hidden = true;
    if (this.id) ask(`jobs/${this.id}`, { method: "DELETE" }).catch(() => {});
    this.id = "";
  }

  /**
   * Gives the result, or null if it was cancelled or replaced.
   * @param {Variant} run
   * @param {object} more of the request
   */
  async run(run, more = {}) {
    this.cancel();
    const start = this.starts;
    this.label.textContent = t(this.title);
    this.button.textContent = t("Cancel");
    this.bar.removeAttribute("value");
    this.element.hidden = false;
    try {
      const { id } = await read(call(`jobs/${this.kind}`, run, more, this.kind));
      if (start !== this.starts) return ask(`jobs/${id}`, { method: "DELETE" }).then(() => null);
      this.id = id;
      while (start === this.starts) {
        const { state, done, total, result, message } = await read(ask(`jobs/${id}`));
        if (start !== this.starts || state === "cancelled") break;
        if (state === "failed") throw new Problem(message);
        if (state === "done") return result;
        if (total) Object.assign(this.bar, { max: total, value: done });
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      }
      return null;
    } finally {
      if (start === this.starts) [this.element.hidden, this.id] = [true, ""];
    }
  }
}
