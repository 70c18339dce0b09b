/** `set` maps a setting's name to its value. */
interface Variant {
  scenario: string;
  set: Record<string, string>;
}

/** With no name, it goes by its scenario's title. */
interface Plan extends Variant {
  name: string;
}

/** What the address holds. */
interface State extends Variant {
  tab: string;
  day: number | null;
  variable: string;
  place: string;
  flows: boolean;
  lang: string;
  pin: Plan | null;
  plans: Plan[];
  /** The one that is selected, or -1 for the baseline. */
  plan: number;
  /** The date from which plans count, and the cut-off of the forecast; or empty. */
  from: string;
  until: string;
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
  /** The columns that are numbers of people. */
  counts: string[];
  /** The columns that are shown as percentages. */
  percentages: string[];
  /** The compartments that would dwarf the others on a chart. */
  bulk: string[];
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
  meanings: Record<string, string>;
  populations: number[];
  tolls: Record<string, Values>;
  /** Whether it has observations whose files are here. */
  observed: boolean;
  observations: { label: string; observed: Values; expected: Values }[];
  zones?: {
    by: string;
    day: number;
    orange: number;
    red: number;
    percent: boolean;
    letters: string[];
    reference?: { title: string; agreeing: number; pairScore: number | null; zones: string[] };
  };
  messages: Message[];
}

/** An error or a warning. `setting` is the name of the setting at fault, and `cure` lists settings that put it right. */
interface Message {
  key: string;
  text: string;
  file: string;
  line: number;
  setting: string;
  cure: string[];
}

interface Catalogue {
  bundled: { name: string; title: string }[];
  files: string[];
  official: boolean;
}

/** Days from the start, or null for a date that never comes. No places or groups means all. */
interface MeasureRow {
  name: string;
  number: number;
  label: string;
  from: number | null;
  until: number | null;
  restrictive: boolean;
  weekly: boolean;
  /** By week, if it is a weekly restriction. */
  cuts: number[];
  trigger?: string;
  places: number[];
  groups: string[];
  controls: Control[];
}

interface Abilities {
  transmission?: string;
  groups: string[];
  factors: string[];
  links: boolean;
  trigger?: string;
  tension?: string;
  parents: boolean;
  optimise: boolean;
}

interface PlanAnswer {
  title: string;
  description: string;
  start: string;
  days: number;
  figures: Record<string, number | null>;
  byPlace: Record<string, number[]>;
  tolls: Record<string, Values>;
  codes: string[];
  /** Given where places have size 1. */
  everyone?: number;
  measures: MeasureRow[];
  abilities: Abilities;
  messages: Message[];
}

interface ForecastAnswer {
  start: string;
  cutOff: number;
  first: number;
  last: number;
  series: {
    label: string;
    code: string;
    name: string;
    counts: boolean;
    observed: Values;
    quantiles: number[][];
    hindsight?: { error: number; unchanged: number; within: number; rows: number };
  }[];
  red?: { day: number; chances: number[]; reference: string[]; rows: string[][] };
  messages: Message[];
}

interface ReportAnswer {
  atlas?: Atlas;
  blocks: Block[];
}

interface Guess {
  file: string;
  kind: "places" | "series" | "shapes";
  headers: string[];
  sample: string[][];
  columns: Record<string, string>;
  repeats: boolean;
  spans: Record<string, string[]>;
  wide: boolean;
  ambiguous: boolean;
  covers: Record<string, string>;
}

interface OriginAnswer {
  against: "map" | "observations";
  origins: { rank: number; tied: boolean; place: string; name: string; score: number }[];
}
