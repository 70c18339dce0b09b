format: 1
title: Targeted vaccination
description: >-
  Hypothetical, and not what happened. A thought experiment, since there was no vaccine: from reopening, 100,000 people a
  day are vaccinated in the five red regions, with 90% efficacy that lasts a year on average.
extends: deconfinement-reopen
model: seihr-icu-vaccination
parameters: {vaccineLoss: 1 / 365}
measures:
  - name: vaccination
    from: lockdown.until
    restrictive: false
    places: [Île-de-France, Hauts-de-France, Grand Est, Bourgogne-Franche-Comté, Mayotte]
    set: {doses: {total: 100000}}
