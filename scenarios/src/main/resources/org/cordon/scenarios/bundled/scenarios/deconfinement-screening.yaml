format: 1
title: Reopen with screening
description: >-
  Hypothetical, and not what happened. After reopening, 7% of the infectious are found and isolated each day, which is
  about one case in five.
extends: deconfinement-reopen
model: seihr-icu-screening
measures:
  - {name: screening, from: lockdown.until, restrictive: false, set: {screening: 0.07}}
