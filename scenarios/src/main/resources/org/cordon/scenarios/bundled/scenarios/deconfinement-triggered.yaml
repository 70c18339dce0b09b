format: 1
title: Local lockdowns
description: >-
  Hypothetical, and not what happened. After reopening, a department locks down when it admits 10 patients a week per
  100,000 people, for at least three weeks and until it admits fewer than 3. A new lockdown is assumed to be as strong
  everywhere.
extends: deconfinement-reopen
measures:
  - name: local lockdown
    from: lockdown.until
    trigger: {by: weeklyAdmissions, above: 10, below: 3, minDays: 21}
    set: {beta: 0.21}    # the common value fitted for the lockdown
    multiply: {mobility: 0.2}
