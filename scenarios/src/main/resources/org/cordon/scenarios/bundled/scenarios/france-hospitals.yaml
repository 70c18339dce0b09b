format: 1
title: Hospital admissions in France, 2020 to 2023
description: >-
  For predict and backtest. It has no seeds and no fitted values: a prediction follows Santé publique France's daily admissions
  by region, led by the confirmed cases of the whole country. That immunity lasts a year on average is assumed, and so is the 3.5% of
  infections that lead to hospital. Red begins at 10 admissions a week for 100,000 people, which is no official threshold.
territory: france-regions
model:
  extends: seihr-icu
  parameters: {immuneDays: 365}
  flows:
    waning: R -> S at R / immuneDays
start: 2020-03-01
end: 2023-03-31
mobility:
  - name: commuters
    kind: commuting
    level: departments
    gravity: {scale: 2478.01, origin: 0.245614, destination: 0.874467, distance: 1.61453}
zones: {by: weeklyAdmissions, orange: 5, red: 10}
observations:
  - name: admissions
    file: covid-hospit-incid-20*.csv
    column: incid_hosp
    matches: [admission, icuAdmission]
    counts: daily
  - name: confirmed cases
    file: table-indicateurs-open-data-france-*.csv
    column: conf_j1
    matches: onset
    counts: daily
