format: 1
title: France in spring 2020 by age, fitted to hospital data
description: Fitted to Santé publique France's hospital data to 10 May 2020, with its weekly admissions by age, so its agreement
  with them is a fit and not a prediction. Severity by age is from Salje et al. 2020, and the fitted susceptibilities make
  up for whatever that and the contacts get wrong. Every region has the ages of France. Schools close on 16 March; the lockdown
  is assumed to cut work and other contacts to a quarter, and a fitted factor on transmission does the rest. The file by
  age counts 82% of the daily admissions of the same weeks. Costs are assumed. Deaths are those in hospital, without care
  homes.
territory: france-regions
groups: france-ages
model: seihr-icu-ages
parameters:
  beta:
    default: 0.93443946
    '01': 1.0620768
    '02': 0.73920524
    '03': 0.99909338
    '04': 1.0052822
    '06': 1.16647
    '11': 0.99944915
    '24': 0.99499325
    '27': 0.82288817
    '28': 1.0725724
    '32': 0.83563018
    '44': 0.75174233
    '52': 1.0935393
    '53': 0.86172583
    '75': 1.1101124
    '76': 0.90678402
    '84': 1.029858
    '93': 0.96085552
    '94': 0.6198562
  susceptibility:
    default: 1.0000017
    groups: {0-19: 1.2117985, 20-29: 1.0651371, 30-39: 0.64578551, 40-49: 0.80979119, 50-59: 0.81874111, 60-69: 0.99524029,
      70-79: 1.375738, 80+: 1.3271722}
  criticalScale:
    default: 1.3383053
    '01': 2.2907979
    '02': 1.7605303
    '03': 0.79490472
    '04': 0.81917735
    '06': 0.85474984
    '11': 1.3186521
    '24': 2.1178391
    '27': 1.2661751
    '28': 1.5961313
    '32': 1.989395
    '44': 0.99447605
    '52': 1.5333976
    '53': 1.4681471
    '75': 1.4449765
    '76': 1.7026208
    '84': 1.1381438
    '93': 1.2111923
    '94': 0.99109976
  wardDays:
    default: 4.524959
    '01': 3.5425444
    '02': 4.8308862
    '03': 3.6717872
    '04': 5.2781719
    '06': 2.5068442
    '11': 5.6881114
    '24': 11.275011
    '27': 3.5625498
    '28': 4.113596
    '32': 6.5999278
    '44': 4.0311719
    '52': 5.6750978
    '53': 4.880081
    '75': 3.8872172
    '76': 4.3502114
    '84': 3.8768212
    '93': 4.2156755
    '94': 3.9748161
  icuDays:
    default: 10.062453
    '01': 14.105789
    '02': 16.336362
    '03': 7.2393627
    '04': 9.4726716
    '06': 8.435567
    '11': 10.319434
    '24': 7.0154257
    '27': 9.1964283
    '28': 9.3132393
    '32': 7.3131769
    '44': 11.368502
    '52': 7.8537236
    '53': 9.2910628
    '75': 11.584989
    '76': 11.863575
    '84': 11.324528
    '93': 11.246039
    '94': 12.744431
  longShare: 0.30120027
  fatalityScale:
    default: 0.92838513
    '01': 1.4014853
    '02': 0.93081268
    '03': 0.93573702
    '04': 2.9456411
    '06': 0.7013787
    '11': 0.78406926
    '24': 0.94373388
    '27': 0.89064241
    '28': 0.74466906
    '32': 0.93105829
    '44': 0.91647727
    '52': 0.77620607
    '53': 0.71624165
    '75': 0.76303915
    '76': 1.1624364
    '84': 0.74456809
    '93': 0.67431612
    '94': 1.0039343
start: 2020-02-24
end: 2020-05-15
mobility:
  - name: commuters
    kind: commuting
    groups: [20-69]
    level: departments
    gravity: {scale: 2478.01, origin: 0.245614, destination: 0.874467, distance: 1.61453}
  - name: trips
    kind: travel
    level: departments
    gravity: {scale: 250, distance: 1}
    beyond: 100
    delay: 1
seeds:
  - name: first
    compartment: I
    place: all
    share:
      default: 1.2112682E-5
      '01': 5.4592885E-6
      '02': 9.5332636E-5
      '03': 1.3175447E-6
      '04': 3.5024097E-6
      '06': 5.4615499E-7
      '11': 7.2843362E-5
      '24': 4.3918807E-7
      '27': 1.4141917E-4
      '28': 5.4152602E-7
      '32': 6.9184217E-5
      '44': 6.4184462E-4
      '52': 1.572045E-6
      '53': 2.2934794E-5
      '75': 5.2553652E-7
      '76': 2.462301E-5
      '84': 2.14594E-5
      '93': 3.2201247E-5
      '94': 6.8479731E-4
measures:
  - name: schools
    from: 2020-03-16
    multiply: {contacts.school: 0}
    cost: 0.1
  - name: lockdown
    from: 2020-03-15
    ramp: 14.881655
    multiply:
      contacts.work: 0.25
      contacts.other: 0.25
      beta:
        default: 0.5652642
        '01': 0.31216262
        '02': 0.36950474
        '03': 0.65057026
        '04': 0.36099105
        '06': 0.91393819
        '11': 0.6447221
        '24': 0.69517334
        '27': 0.76747807
        '28': 0.50187875
        '32': 0.79837733
        '44': 0.78399009
        '52': 0.52634671
        '53': 0.63861792
        '75': 0.42820899
        '76': 0.47616785
        '84': 0.51921872
        '93': 0.61632888
        '94': 0.59167346
    cost: 0.8
  - name: travel ban
    from: 2020-03-17
    multiply: {mobility: 0.2}
    cost: 0.1
zones: {by: tension, date: 2020-05-07, orange: 0.4, red: 0.6, reference: france-2020-05-07}
observations:
  - name: in hospital
    file: donnees-hospitalieres-covid19-*.csv
    column: hosp
    matches: [H, C, L]
    noise: negative-binomial
    from: 2020-03-19
    until: 2020-05-11
  - {name: in intensive care, file: donnees-hospitalieres-covid19-*.csv, column: rea,
    matches: C, noise: negative-binomial, from: 2020-03-19, until: 2020-05-11}
  - name: admissions
    file: donnees-hospitalieres-nouveaux-covid19-*.csv
    column: incid_hosp
    matches: [admission, icuAdmission]
    noise: negative-binomial
    from: 2020-03-20
    until: 2020-05-11
  - name: deaths
    file: donnees-hospitalieres-nouveaux-covid19-*.csv
    column: incid_dc
    matches: [wardDeath, icuDeath]
    noise: negative-binomial
    from: 2020-03-20
    until: 2020-05-11
  - name: weekly admissions by age
    file: covid-hosp-ad-age-*.csv
    column: NewAdmHospit
    columns: {group: cl_age90}
    reported: 0.82
    matches: [admission, icuAdmission]
    noise: negative-binomial
    from: 2020-03-08
    until: 2020-05-11
estimate:
  beta: {min: 0.4, max: 3, by: place, spread: 0.1}
  susceptibility: {min: 0.1, max: 5, by: group, spread: 0.5, prior: 1, priorSpread: 0.01}
  first.share: {min: 1.0E-8, max: 0.003, by: place, spread: 1.2}
  lockdown.beta: {min: 0.1, max: 1.5, by: place, spread: 0.15}
  lockdown.ramp: {min: 2, max: 30}
  criticalScale: {min: 0.3, max: 3, by: place, spread: 0.25}
  wardDays: {min: 2, max: 30, by: place, spread: 0.2}
  icuDays: {min: 4, max: 40, by: place, spread: 0.2}
  longShare: {min: 0.02, max: 0.6, prior: 0.15, priorSpread: 0.5}
  fatalityScale: {min: 0.02, max: 3, by: place, spread: 0.25}
