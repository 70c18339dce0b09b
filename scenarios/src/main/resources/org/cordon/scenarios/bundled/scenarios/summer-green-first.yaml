format: 1
title: Green zones first
description: >-
  Departs on 11 May. The 32 departments that are red on the official map of 7 May stay locked down until 2 June. Their
  contacts and travel go back to the lockdown's, by Google's figures, and their transmission to that fitted for its last
  week.
extends: france-2020-year
observations: ~
measures:
  - name: red zones wait
    from: lockdown.until
    until: first phase.until
    zone: {is: [red], map: reference}
    set: {beta: under week 2020-05-04}
    multiply: {contacts.work: 0.57, contacts.other: 0.32, contacts.school: 0, mobility: 0.5}    # over the first phase's
    cost: 0.48
