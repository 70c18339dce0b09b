format: 1
title: More screening
description: >-
  Departs on 11 May. Besides the real testing, which the fitted transmission includes, 3% more of the infectious are found
  and isolated each day (1 to 5%). That is one case in eleven, and it is assumed: no data say that it was within
  reach. No cost is counted for it.
extends: france-2020-year
observations: ~
measures:
  - {name: more screening, from: lockdown.until, restrictive: false, set: {screening: 0.03}}
uncertain:
  more screening.screening: {uniform: [0.01, 0.05]}
