format: 1
title: Reopen everything
description: >-
  Hypothetical, and not what happened. Every rule ends on 11 May. Masks and distancing are assumed to keep contacts
  everywhere at 45% of the common value fitted for February, which gives an R near 1.3. No data support that figure, and
  every result of this family depends on it.
extends: deconfinement-stay
measures:
  - {name: lockdown, until: 2020-05-11}
  - {name: distancing, from: lockdown.until, restrictive: false, set: {beta: 0.41}, cost: 0.1}
