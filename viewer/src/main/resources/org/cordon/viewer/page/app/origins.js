/** Where it began: probabilities and a ranking, each of which holds only for the settings that it was asked with. */
import { call } from "cordon/app/api.js";
import { showFindings } from "cordon/app/findings.js";
import { Job } from "cordon/app/job.js";
import { field, listOrigins } from "cordon/app/lists.js";
import { byId } from "cordon/dom.js";

export class Origins {
  job = new Job("clusters", "Probabilities");

  /** The settings of each answer. */
  asked = { probabilities: "", ranking: "" };

  /** @param {import("cordon/app/explorer.js").Explorer} explorer */
  constructor(explorer) {
    this.explorer = explorer;
    addEventListener("drawn", () => this.checkSettings());
  }

  /** A ranking tries every seed, so it outlasts a move of the seed. */
  get settings() {
    const { set } = this.explorer.state;
    return { probabilities: JSON.stringify(set), ranking: JSON.stringify({ ...set, seeds: undefined }) };
  }

  reset() {
    this.job.cancel();
    showFindings("findings", null);
    this.checkSettings();
  }

  async weigh() {
    const { probabilities } = this.settings;
    showFindings("findings", await this.job.run(this.explorer.state));
    this.asked.probabilities = probabilities;
    this.checkSettings();
  }

  async rank() {
    const { ranking } = this.settings;
    field("rank").disabled = true;
    const answer = await call("origin", this.explorer.state).finally(() => (field("rank").disabled = false));
    if (!answer) return;
    listOrigins(await answer.json(), (code) => this.explorer.moveOrigin(code));
    this.asked.ranking = ranking;
    this.checkSettings();
  }

  /** Probabilities take long, so those of other settings stay, under a warning. */
  checkSettings() {
    const { probabilities, ranking } = this.settings;
    byId("outdated").hidden = !byId("findings").firstChild || probabilities === this.asked.probabilities;
    if (ranking !== this.asked.ranking) byId("ranking").replaceChildren();
  }
}
