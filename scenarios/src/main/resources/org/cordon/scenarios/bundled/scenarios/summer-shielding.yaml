format: 1
title: Shield the over-70s
description: >-
  Departs on 11 May. People of 70 and over halve the contacts that they had outside home and work (to 30 to 70%). No data
  support that figure or the cost. Homes are unchanged, and the model has no care homes.
extends: france-2020-year
observations: ~
measures:
  - {name: shielding, from: lockdown.until, groups: [70+], multiply: {contacts.other: 0.5}, cost: 0.5}
uncertain:
  shielding.contacts.other: {uniform: [0.3, 0.7]}
