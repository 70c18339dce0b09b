format: 1
title: The least restriction from 11 May 2020
description: >-
  The lockdown of france-2020-ages ends on 11 May, and each metropolitan region may then cut its contacts by
  another share each week. It is hypothetical. Masks and habits are assumed to leave beta at 0.55 everywhere, give or take 3%,
  which is an R near 1.7. A cut is assumed to cost its square, with 1 for a day at the deepest, 70%. Capacity is that of 2018,
  and counts from 1 June, once the spring's patients have left. The overseas regions keep the deepest cut, at no counted cost.
extends: france-2020-ages
end: 2020-11-02
solver: {tolerance: 1e-4}
measures:
  - {name: lockdown, until: 2020-05-11, cost: 0}
  - {name: schools, until: lockdown.until, cost: 0}
  - {name: travel ban, until: lockdown.until, cost: 0}
  - {name: reopening, from: lockdown.until, restrictive: false, set: {beta: 0.55}}
  - {name: overseas, from: lockdown.until, places: ["01", "02", "03", "04", "06"], multiply: {beta: 0.3}, cost: 0}
  - name: restriction
    from: lockdown.until
    places: &metropolitan ["11", "24", "27", "28", "32", "44", "52", "53", "75", "76", "84", "93", "94"]
    multiply: {beta: 0.5}
    cost: ((1 - beta) / 0.7)^2
zones: {date: end, reference: ~}
observations: ~
estimate: ~
uncertain:
  reopening.beta: {lognormal: [0.55, 0.03]}
  severe*: {lognormal: [1, 0.05]}
optimise:
  vary:
    restriction.beta: {min: 0.3, max: 1, by: place, varies: weekly}
  minimise: cost
  subject:
    peakAnywhere.tension: {max: 1, probability: 0.9, places: *metropolitan, from: 2020-06-01}
