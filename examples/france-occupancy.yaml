format: 1
title: Hospital occupancy in France, 2020
description: For predict and backtest. Occupancy by region, led by the admissions. Nothing in it is fitted.
extends: france-hospitals
end: 2020-11-03
observations:
  - {name: confirmed cases, remove: true}
  - {name: in hospital, file: donnees-hospitalieres-covid19-*.csv, column: hosp, matches: [H, C, L]}
  - {name: in intensive care, file: donnees-hospitalieres-covid19-*.csv, column: rea, matches: C}
