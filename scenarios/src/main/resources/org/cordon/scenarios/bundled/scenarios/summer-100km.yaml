format: 1
title: Keep the 100 km rule
description: >-
  Departs on 2 June, when the rule ended. Long trips stay at 60% of what they were (40 to 80%): by Google's visits to
  stations, that is their level under the rule over the summer's. Work is exempt, as it was. The
  cost is assumed.
extends: france-2020-year
observations: ~
measures:
  - {name: 100 km rule, from: first phase.until, kind: travel, beyond: 100, multiply: {mobility: 0.6}, cost: 0.05}
uncertain:
  100 km rule.mobility: {uniform: [0.4, 0.8]}
