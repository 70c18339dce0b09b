import { scale } from "cordon/colours.js";
import { figure, html } from "cordon/dom.js";
import { date, number } from "cordon/format.js";
import { t } from "cordon/words.js";

const MOST_LABELS = 6;

/**
 * A row of coloured weeks for each place or group.
 * @param {CalendarView} view
 */
export function calendar({ title, weeks, rows, percent }) {
  const { colour, legend } = scale({ values: rows.flatMap((row) => row.values), percent });
  const every = Math.ceil(weeks.length / MOST_LABELS);
  const dates = weeks.flatMap((week, n) =>
    n % every
      ? []
      : [
          html(
            2 * (weeks.length - n) > every ? "th" : "td",
            { colspan: Math.min(every, weeks.length - n) },
            2 * (weeks.length - n) > every ? date(Date.parse(week), { day: "numeric", month: "short" }) : "",
          ),
        ],
  );
  const body = rows.map(({ label, values }) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, label),
      ...values.map((value, n) =>
        html("td", {
          title: `${label}, ${t("week of {0}", weeks[n])}: ${number(value, percent)}`,
          style: `background:${colour(value)}`,
        }),
      ),
    ),
  );
  const drawing = figure(
    title,
    html("table", { class: "calendar" }, html("tr", {}, html("td", { class: "corner" }), ...dates), ...body),
  );
  drawing.append(html("div", { class: "legend" }, legend));
  return drawing;
}
