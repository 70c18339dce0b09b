format: 1
title: Hospital occupancy in Italy, 2020 and 2021
description: For predict and backtest. Occupancy by region, led by the positive tests. Nothing in it is fitted.
territory:
  places: popolazione-istat-regione-range.csv
  columns: {code: codice_regione, name: denominazione_regione, population: totale_generale}
  sum: true
  recode: &halves {"21": "04", "22": "04"}   # Bolzano and Trento
  boundaries: limits_IT_regions.geojson
model: seihr-icu
parameters:
  icuBeds: {total: 5179}                     # assumed, and shared by population
start: 2020-02-24
end: 2021-12-31
observations:
  - &file
    name: in hospital
    file: dpc-covid19-ita-regioni.csv
    recode: *halves
    column: totale_ospedalizzati
    matches: [H, C, L]
  - {<<: *file, name: positive tests, column: nuovi_positivi, matches: onset, counts: daily, reported: 0.3}
