/** Where every place has size 1, people are shown as percentages, as in the terminal and the reports. Maps of people are per head. */

export const PER_HEAD = 100000;

/** @type {Record<string, string>} */
export const TOLLS = {
  infections: "New infections a day",
  admissions: "Admissions a day",
  deaths: "Deaths a day",
  hospital: "People in hospital",
};

/**
 * @param {RunAnswer} run
 * @param {string} column
 */
export function isPercent(run, column) {
  return run.percentages.includes(column);
}

/**
 * The answer with its numbers of people divided by the sizes of their places: on the map, and for places of size 1, in the curves too.
 * @param {RunAnswer} run
 * @returns {RunAnswer}
 */
export function inShares(run) {
  const { sizes, counts, populations } = run;
  const share = (/** @type {number | null} */ people, /** @type {number} */ among) =>
    people === null ? null : people / among;
  const values = !counts.includes(run.variable)
    ? run.values
    : run.values.map((day) => day.map((people, place) => share(people, populations[place] / (sizes ? 1 : PER_HEAD))));
  if (!sizes) return { ...run, values };
  const size = sizes[run.place] ?? sizes.reduce((sum, each) => sum + each, 0);
  const divide = (/** @type {Record<string, Values>} */ curves) =>
    Object.fromEntries(
      Object.entries(curves).map(([column, curve]) => [
        column,
        counts.includes(column) ? curve.map((people) => share(people, size)) : curve,
      ]),
    );
  return { ...run, values, curves: divide(run.curves), tolls: divide(run.tolls) };
}
