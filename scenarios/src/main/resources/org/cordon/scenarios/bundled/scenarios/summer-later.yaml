format: 1
title: Reopen two weeks later
description: >-
  Departs on 11 May. The lockdown's last two weeks are repeated. Each step of reopening, with the mobility and the fitted
  transmission that went with it, comes two weeks later, and the second phase is two weeks shorter. It assumes that people
  would not have tired.
extends: france-2020-year
observations: ~
measures:
  - {name: lockdown, until: 2020-05-25}
  - {name: first phase, until: 2020-06-16}
  - {name: schools part time, until: summer.from}
  - {name: moved week 2020-05-11, weekOf: moved, from: 2020-05-11, until: 2020-05-18, restrictive: false, set: {beta: under week 2020-04-27}}
  - {name: moved week 2020-05-18, weekOf: moved, from: 2020-05-18, until: 2020-05-25, restrictive: false, set: {beta: under week 2020-05-04}}
  - {name: moved week 2020-05-25, weekOf: moved, from: 2020-05-25, until: 2020-06-01, restrictive: false, set: {beta: under week 2020-05-11}}
  - {name: moved week 2020-06-01, weekOf: moved, from: 2020-06-01, until: 2020-06-08, restrictive: false, set: {beta: under week 2020-05-18}}
  - {name: moved week 2020-06-08, weekOf: moved, from: 2020-06-08, until: 2020-06-15, restrictive: false, set: {beta: under week 2020-05-25}}
  - {name: moved week 2020-06-15, weekOf: moved, from: 2020-06-15, until: 2020-06-22, restrictive: false, set: {beta: under week 2020-06-01}}
  - {name: moved week 2020-06-22, weekOf: moved, from: 2020-06-22, until: 2020-06-29, restrictive: false, set: {beta: under week 2020-06-08}}
  - {name: moved week 2020-06-29, weekOf: moved, from: 2020-06-29, until: 2020-07-06, restrictive: false, set: {beta: under week 2020-06-15}}
