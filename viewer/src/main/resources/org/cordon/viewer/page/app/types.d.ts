/** What the address holds. `set` maps a setting's name to its value. */
interface State {
  scenario: string;
  set: Record<string, string>;
  tab: string;
  day: number | null;
  variable: string;
  place: string;
  flows: boolean;
  lang: string;
  pin: { scenario: string; set: Record<string, string> } | null;
}

interface Control {
  name: string;
  label: string;
  kind: "number" | "factor" | "date";
  /** For a date, days from the start. */
  value: number;
  most: number;
}

/** The answers of the API; see docs/api.md. */
interface Layout {
  atlas?: Atlas;
  links: number[][];
  controls: { groups: { title: string; controls: Control[] }[]; meanings: Record<string, string>; seed?: object };
}

interface RunAnswer {
  title: string;
  description: string;
  start: string;
  days: number;
  compartments: string[];
  columns: string[];
  indicators: string[];
  tension?: string;
  /** Given where every simulated place has size 1, so that people are shown as shares of these. */
  sizes?: number[];
  places: { code: string; name: string }[];
  origins: number[];
  variable: string;
  values: Values[];
  place: number;
  curves: Record<string, Values>;
  spans: ChartView["spans"];
  /** The day of each date control, by its name. */
  dates: Record<string, number>;
  observations: { name: string; observed: Values; expected: Values }[];
  zones?: {
    by: string;
    day: number;
    orange: number;
    red: number;
    percent: boolean;
    letters: string[];
    reference?: { title: string; agreeing: number; pairScore: number | null; zones: string[] };
  };
  warnings: string[];
}

interface OriginAnswer {
  against: "map" | "observations";
  origins: { rank: number; tied: boolean; place: string; name: string; score: number }[];
}
