format: 1
title: Reopen within 100 km
description: >-
  Hypothetical, and not what happened. As on reopening everything, but nine in ten trips of more than 100 km stay
  forbidden.
extends: deconfinement-reopen
measures:
  - {name: 100 km rule, from: lockdown.until, beyond: 100, multiply: {mobility: 0.1}, cost: 0.05}
