/** Where every place has size 1, people are shown as percentages, as in the terminal and the reports. */

/**
 * @param {RunAnswer} run
 * @param {string} column
 */
export function isPercent(run, column) {
  if (!run.indicators.includes(column)) return Boolean(run.sizes);
  return (column === run.zones?.by && run.zones.percent) || column === "attack" || column === run.tension;
}

/**
 * The answer with its numbers of people divided by the sizes of their places, if it has any.
 * @param {RunAnswer} run
 * @returns {RunAnswer}
 */
export function inShares(run) {
  const { sizes, indicators } = run;
  if (!sizes) return run;
  const size = sizes[run.place] ?? sizes.reduce((sum, each) => sum + each, 0);
  const share = (/** @type {number | null} */ people, /** @type {number} */ among) =>
    people === null ? null : people / among;
  const curves = Object.entries(run.curves).map(([column, curve]) => [
    column,
    indicators.includes(column) ? curve : curve.map((people) => share(people, size)),
  ]);
  const values = indicators.includes(run.variable)
    ? run.values
    : run.values.map((day) => day.map((people, place) => share(people, sizes[place])));
  return { ...run, values, curves: Object.fromEntries(curves) };
}
