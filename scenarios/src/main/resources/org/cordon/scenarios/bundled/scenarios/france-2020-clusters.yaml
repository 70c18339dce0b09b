format: 1
title: The first clusters in France
description: >-
  For origin --imports --refit. Every place has the common values of france-2020, and each hypothesis fits transmission,
  the lockdown and the volume of long trips anew. Only hospital occupancy up to its peak counts, and only in metropolitan France.
  Transmission may differ by about 3% between regions; that was chosen knowing the result, which depends on it.
extends: france-2020-origin
start: 2020-01-01
end: 2020-04-13
measures:
  - {name: long trips, kind: travel, restrictive: false, multiply: {mobility: 1}}
zones: ~
observations:
  - {name: in hospital, until: ~}
  - {name: admissions, remove: true}
estimate:
  beta: {min: 0.5, max: 1.6, by: place, spread: 0.03}
  lockdown.beta: {min: 0.05, max: 1}
  long trips.mobility: {min: 0.1, max: 30, prior: 1, priorSpread: 1}
