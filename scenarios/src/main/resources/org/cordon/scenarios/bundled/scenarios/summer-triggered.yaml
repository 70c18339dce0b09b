format: 1
title: Local lockdowns
description: >-
  May depart from 2 June. A department locks down when it admits 10 patients a week per 100,000 people, for at least three
  weeks and until it admits fewer than 3; these thresholds are assumed. Its contacts and travel then fall to about the
  spring lockdown's, by Google's figures, and its transmission rises by 35%, since the fit needs that much more under the lockdown than after it.
extends: france-2020-year
observations: ~
measures:
  - name: local lockdown
    from: first phase.until
    until: second lockdown.from
    trigger: {by: weeklyAdmissions, above: 10, below: 3, minDays: 21}
    multiply: {beta: 1.35, contacts.work: 0.45, contacts.other: 0.21, contacts.school: 0, mobility: 0.39}    # over the autumn's
    cost: 0.82
