format: 1
title: The first clusters in France
description: >-
  For origin --imports --refit. Every department has the common values of france-2020-departments, since its values by place
  were fitted together with a seed in each. Long trips are assumed. Only the first weeks count, and only in the metropolitan
  departments.
extends: france-2020-departments
parameters: {beta: 0.89, critical: 0.28, wardDays: 7.9, icuDays: 9.2, wardFatality: 0.092}
start: 2020-01-01
end: 2020-04-13
seeds:
  - {name: first, remove: true}
  - {name: cluster, place: Haut-Rhin, compartment: I, people: 100, date: 2020-02-10}
measures:
  - {name: lockdown, multiply: {beta: 0.24}}
zones: ~
observations:
  - {name: in hospital, until: ~, where: {dep: {not: [971, 972, 973, 974, 976]}}}
  - {name: admissions, remove: true}
  - {name: in intensive care, remove: true}
  - {name: deaths, remove: true}
estimate:
  beta: {by: all, spread: ~}
  lockdown.beta: {by: all, spread: ~}
  first.share: ~
  lockdown.ramp: ~
  critical: ~
  wardDays: ~
  icuDays: ~
  longShare: ~
  wardFatality: ~
