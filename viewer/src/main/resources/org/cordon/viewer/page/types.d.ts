/** A number, or null where it is missing. */
type Values = (number | null)[];

interface Atlas {
  width: number;
  height: number;
  names: string[];
  patches: { place: number; path: string; x: number; y: number }[];
  labels: { text: string; size: number; x: number; y: number }[];
  insets: { label: string; x: number; y: number; width: number; height: number }[];
}

/** What a map shows: zones if given, or else values, or else bare places. Places are named by index. */
interface MapView {
  zones?: string[];
  legend?: string[][];
  values?: Values;
  percent?: boolean;
  /** The ends of the scale, if not 0 and the largest value. */
  least?: number;
  most?: number;
  /** Asks for a diverging scale, from minus this to this. */
  range?: number;
  /** Asks for a scale that ends in red. */
  warm?: boolean;
  marked?: number[];
  origins?: number[];
  selected?: number;
  /** In place of the one selected. */
  outlined?: number[];
  /** One place, another, and the people between them. */
  links?: number[][];
}

interface Series {
  label: string;
  values: Values;
  style: "line" | "dashed" | "points" | "hidden";
  /** A low edge and a high one for each band. */
  edges?: Values[];
}

/** Series over days from `start`, or over `x`. */
interface ChartView {
  title: string;
  start?: string;
  x?: number[];
  xLabel?: string;
  series: Series[];
  spans: { label: string; from: number; until: number }[];
  levels: { label: string; value: number }[];
  /** Whether the series go from light to dark, because they are steps of one thing. */
  ordered?: boolean;
  /** Where the axis stops, even if the values go higher. */
  most?: number;
  percent?: boolean;
}

interface Axes {
  title: string;
  xLabel: string;
  yLabel: string;
}

interface ScatterView extends Axes {
  points: { label: string; x: number; y: number | null }[];
  /** Points that are joined, and have no labels. */
  curve?: { x: number; y: number | null }[];
}

interface PathView extends Axes {
  x: number[];
  y: number[];
  threshold?: { label: string; x: number };
}

interface HeatView extends Axes {
  x: string[];
  y: string[];
  /** By x, then by y. */
  values: Values;
  percent?: boolean;
}

interface CalendarView {
  title: string;
  /** The first date of each. */
  weeks: string[];
  rows: { label: string; values: Values }[];
  percent?: boolean;
}

interface DiagramView {
  title: string;
  boxes: { name: string; column: number; infected: boolean }[];
  arrows: { label: string; from: string; to: string; rate: string }[];
}

interface TableView {
  header: string[];
  rows: string[][];
  /** Draws each number as a bar too. */
  bars?: boolean;
}

interface ChoiceView {
  label: string;
  options: { label: string; curve: Values; blocks: Block[] }[];
}

type Block =
  | { kind: "heading" | "text" | "note"; text: string }
  | { kind: "list" | "figures"; items: string[] }
  | { kind: "row"; blocks: Block[]; narrow?: boolean }
  | ({ kind: "table" } & TableView)
  | ({ kind: "choice" } & ChoiceView)
  | ({ kind: "map"; title: string } & MapView)
  | ({ kind: "chart" } & ChartView)
  | ({ kind: "scatter" } & ScatterView)
  | ({ kind: "path" } & PathView)
  | ({ kind: "heat" } & HeatView)
  | ({ kind: "calendar" } & CalendarView)
  | ({ kind: "diagram" } & DiagramView);
