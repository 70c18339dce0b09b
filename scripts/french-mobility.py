#!/usr/bin/env python3
"""Prints the measures of france-2020-year that follow Google's mobility report for France, whose path it takes.

Each factor is the constant that fits a region's daily changes best over a period, by least squares: their mean.
A period's cost is its fall in visits to shops and leisure, over that of the lockdown.
"""

import csv
import sys
from collections import defaultdict
from statistics import mean

PERIODS = {
    "lockdown": ("2020-03-17", "2020-05-11"),
    "first phase": ("2020-05-11", "2020-06-02"),
    "second phase": ("2020-06-02", "2020-07-04"),
    "summer": ("2020-07-04", "2020-09-01"),
    "autumn": ("2020-09-01", "2020-10-30"),
    "second lockdown": ("2020-10-30", "2020-11-04"),
}
RESTRICTIVE = ("lockdown", "first phase", "second lockdown")
FRENCH = {"": "default", "Brittany": "Bretagne", "Corsica": "Corse", "Normandy": "Normandie"}


def factors(rows: list[dict[str, str]], column: str, first: str, until: str) -> dict[str, float]:
    changes: dict[str, list[int]] = defaultdict(list)
    for row in rows:
        change = row[f"{column}_percent_change_from_baseline"]
        if first <= row["date"] < until and change and not row["sub_region_2"]:
            changes[FRENCH.get(row["sub_region_1"], row["sub_region_1"])].append(int(change))
    return {region: round(1 + mean(values) / 100, 2) for region, values in changes.items()}


def by_region(values: dict[str, float]) -> str:
    return "{" + ", ".join(f"{region}: {value}" for region, value in values.items()) + "}"


def main(path: str) -> None:
    with open(path, encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    other = {name: factors(rows, "retail_and_recreation", *dates)["default"] for name, dates in PERIODS.items()}
    before = None
    for name, (first, until) in PERIODS.items():
        work = factors(rows, "workplaces", first, until)
        end = "" if name == "second lockdown" else f"    until: {until}\n"  # It outlasts the run.
        print(f"  - name: {name}\n    from: {f'{before}.until' if before else first}\n{end}    kind: commuting")
        print(f"    restrictive: {str(name in RESTRICTIVE).lower()}\n    cost: {(1 - other[name]) / (1 - other['lockdown']):.2f}")
        print(f"    multiply:\n      contacts.work: {work['default']}\n      contacts.other: {other[name]}")
        print(f"      mobility: {by_region(work)}")
        before = name
        print(f"  - name: {name} trips\n    from: {name}.from\n    until: {name}.until\n    kind: travel\n    restrictive: false")
        print(f"    multiply:\n      mobility: {by_region(factors(rows, 'transit_stations', first, until))}")


if __name__ == "__main__":
    main(sys.argv[1])
