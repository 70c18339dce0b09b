format: 1
title: The first clusters in Italy
description: >-
  For origin --imports --refit. Every region has the common values of italy.yaml, and each hypothesis fits transmission, the
  lockdown and the volume of travel anew. Only hospital occupancy up to 30 March counts. Transmission may differ by about 3%
  between regions; that was chosen knowing the result, which depends on it.
extends: italy.yaml
parameters: {beta: 1.09, critical: 0.235, wardFatality: 0.185}
start: 2020-01-15
end: 2020-03-30
seeds:
  - {name: first, place: Lombardia, people: 100, date: 2020-02-01}
measures:
  - {name: lockdown, multiply: {beta: 0.195}}
  - {name: long trips, restrictive: false, multiply: {mobility: 1}}
zones: ~
observations:
  - {name: in hospital, from: 2020-02-24}
  - {name: in intensive care, remove: true}
  - {name: deaths, remove: true}
estimate:
  beta: {min: 0.4, max: 1.6, by: place, spread: 0.03}
  lockdown.beta: {min: 0.05, max: 1, by: ~, spread: ~}
  long trips.mobility: {min: 0.1, max: 30, prior: 1, priorSpread: 1}
  first.share: ~
  lockdown.ramp: ~
  critical: ~
  icuDays: ~
  wardDays: ~
  wardFatality: ~
