format: 1
title: Reopen two weeks earlier
description: >-
  Departs on 27 April. Each step of reopening, with the mobility and the fitted transmission that went with it, comes two
  weeks earlier, and the second phase lasts two weeks longer. It assumes that people would have behaved the same, with
  masks and tests as ready.
extends: france-2020-year
observations: ~
measures:
  - {name: lockdown, until: 2020-04-27}
  - {name: first phase, until: 2020-05-19}
  - {name: schools part time, until: 2020-06-08}
  - {name: moved week 2020-04-27, weekOf: moved, from: 2020-04-27, until: 2020-05-04, restrictive: false, set: {beta: under week 2020-05-11}}
  - {name: moved week 2020-05-04, weekOf: moved, from: 2020-05-04, until: 2020-05-11, restrictive: false, set: {beta: under week 2020-05-18}}
  - {name: moved week 2020-05-11, weekOf: moved, from: 2020-05-11, until: 2020-05-18, restrictive: false, set: {beta: under week 2020-05-25}}
  - {name: moved week 2020-05-18, weekOf: moved, from: 2020-05-18, until: 2020-05-25, restrictive: false, set: {beta: under week 2020-06-01}}
  - {name: moved week 2020-05-25, weekOf: moved, from: 2020-05-25, until: 2020-06-01, restrictive: false, set: {beta: under week 2020-06-08}}
  - {name: moved week 2020-06-01, weekOf: moved, from: 2020-06-01, until: 2020-06-08, restrictive: false, set: {beta: under week 2020-06-15}}
  - {name: moved week 2020-06-08, weekOf: moved, from: 2020-06-08, until: 2020-06-15, restrictive: false, set: {beta: under week 2020-06-22}}
  - {name: moved week 2020-06-15, weekOf: moved, from: 2020-06-15, until: 2020-06-22, restrictive: false, set: {beta: under week 2020-06-29}}
