format: 1
title: Keep the 100 km rule
description: >-
  Departs on 2 June, when the rule ended. Long trips stay at 40% of what they were. That is between their level under the
  rule (60% of the summer's, by Google's visits to stations) and under the lockdown (25%). Work is exempt, as it was. The
  cost is assumed.
extends: france-2020-year
observations: ~
measures:
  - {name: 100 km rule, from: first phase.until, kind: travel, beyond: 100, multiply: {mobility: 0.4}, cost: 0.05}
uncertain:
  100 km rule.mobility: {uniform: [0.25, 0.6]}
