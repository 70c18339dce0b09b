format: 1
title: Italy in spring 2020
description: >-
  The 20 regions, from the files of the Protezione Civile and of ISTAT as they are published.
  The values under 'estimate' are fitted to those files, so nothing here is a prediction.
  Travel and the 3.5% of infections that lead to hospital are assumed.
territory:
  places: popolazione-istat-regione-range.csv
  columns: {code: codice_regione, name: denominazione_regione, population: totale_generale}
  sum: true                            # the file has a row for each age range
  recode: &halves {"21": "04", "22": "04"}   # Bolzano and Trento
  boundaries: limits_IT_regions.geojson
model: seihr-icu
parameters:
  icuBeds: {total: 5179}               # assumed, and shared by population
  longShare: 0
  icuDays: 7.9
  wardDays: 14.4
  beta: {default: 1.09, '01': 1.09, '02': 1.41, '03': 0.746, '04': 1.31, '05': 0.89, '06': 1.09, '07': 1.13,
    '08': 0.776, '09': 1.1, '10': 1.21, '11': 0.854, '12': 1.14, '13': 1.16, '14': 0.902, '15': 1.18,
    '16': 1.27, '17': 1.19, '18': 1.2, '19': 1.27, '20': 1.11}
  critical: {default: 0.235, '01': 0.179, '02': 0.227, '03': 0.178, '04': 0.286, '05': 0.28, '06': 0.257,
    '07': 0.226, '08': 0.172, '09': 0.394, '10': 0.41, '11': 0.247, '12': 0.175, '13': 0.211, '14': 0.305,
    '15': 0.216, '16': 0.201, '17': 0.303, '18': 0.15, '19': 0.182, '20': 0.278}
  wardFatality: {default: 0.185, '01': 0.228, '02': 0.286, '03': 0.29, '04': 0.291, '05': 0.283, '06': 0.331,
    '07': 0.301, '08': 0.262, '09': 0.168, '10': 0.0948, '11': 0.205, '12': 0.0743, '13': 0.216,
    '14': 0.163, '15': 0.114, '16': 0.16, '17': 0.116, '18': 0.149, '19': 0.103, '20': 0.187}
start: 2020-02-10
end: 2020-05-18
mobility:
  - {name: trips, kind: travel, gravity: {scale: 100, distance: 1}, delay: 1}
seeds:
  - name: first
    place: all
    compartment: I
    share: {default: 4.16E-7, '01': 3.1E-6, '02': 5.65E-8, '03': 0.000156, '04': 2.54E-8, '05': 9.62E-6,
      '06': 5.83E-7, '07': 1.87E-6, '08': 6.35E-5, '09': 7.62E-7, '10': 4.58E-8, '11': 3.37E-5, '12': 2.35E-7,
      '13': 5.42E-7, '14': 2.86E-6, '15': 4.3E-8, '16': 1.57E-8, '17': 1.92E-8, '18': 3.67E-8, '19': 7.64E-9,
      '20': 3.28E-8}
measures:
  - name: lockdown
    from: 2020-03-01
    ramp: 20.9
    multiply:
      beta: {default: 0.195, '01': 0.218, '02': 0.141, '03': 0.322, '04': 0.136, '05': 0.219, '06': 0.165,
        '07': 0.192, '08': 0.31, '09': 0.186, '10': 0.138, '11': 0.22, '12': 0.236, '13': 0.19, '14': 0.19,
        '15': 0.188, '16': 0.18, '17': 0.203, '18': 0.169, '19': 0.173, '20': 0.219}
  - {name: travel ban, from: 2020-03-10, multiply: {mobility: 0.2}}
zones: {by: attack, orange: 0.01, red: 0.05}
observations:
  - &file
    name: in hospital
    file: dpc-covid19-ita-regioni.csv
    recode: *halves
    column: totale_ospedalizzati
    matches: [H, C, L]
    noise: negative-binomial
    from: 2020-03-01
  - {<<: *file, name: in intensive care, column: terapia_intensiva, matches: C}
  - {<<: *file, name: deaths, column: deceduti, counts: cumulative, matches: [wardDeath, icuDeath]}
estimate:
  beta: {min: 0.4, max: 1.6, by: place, spread: 0.1}
  first.share: {min: 1.0E-9, max: 0.001, by: place, spread: 1.2}
  lockdown.beta: {min: 0.05, max: 1, by: place, spread: 0.15}
  lockdown.ramp: {min: 2, max: 40}
  critical: {min: 0.02, max: 0.5, by: place, spread: 0.25}
  icuDays: {min: 3, max: 30}
  wardDays: {min: 3, max: 40}
  wardFatality: {min: 0.02, max: 0.6, by: place, spread: 0.25}
