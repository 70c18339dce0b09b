format: 1
title: Stay locked down
description: >-
  Hypothetical, and not what happened. The fitted spring of 2020, with the lockdown and its limits on travel kept to the
  end of the year. The costs of this family are assumed, in days of that lockdown.
extends: france-2020-departments
end: 2020-12-31
measures:
  - {name: lockdown, cost: 0.9}
  - {name: travel ban, until: lockdown.until, cost: 0.1}
observations: ~
estimate: ~
