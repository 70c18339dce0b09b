format: 1
title: Green zones first
description: >-
  Hypothetical, and not what happened. Departments that are red on the official map of 7 May stay locked down until 1
  September, and until then people travel only between green ones.
extends: deconfinement-reopen
measures:
  - name: red zones wait
    from: lockdown.until
    until: 2020-09-01
    zone: {is: [red], map: reference}
    set: {beta: under lockdown}    # each department's own
    multiply: {mobility: 0}
