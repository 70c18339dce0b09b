format: 1
territory: {places: places.csv}
model: seir
parameters: {epsilon: 0.5, gamma: 0.2}
start: 2021-01-04
end: 2021-02-08
mobility:
  - {between: all, rate: 0.01, delay: 1}
seeds:
  - {name: first, place: all, compartment: I, people: 189.91567}
measures:
  - name: lockdown
    from: 2021-01-18
    until: 2021-01-25T08:16:41.692800
    multiply: {beta: 0.5}
  - name: week 2021-01-04
    from: 2021-01-04
    until: 2021-01-11
    restrictive: false
    set:
      beta: {default: 0.49542208, a: 0.53108653, b: 0.52964069, c: 0.41594146, d: 0.5149003}
  - name: week 2021-01-11
    from: 2021-01-11
    until: 2021-01-18
    restrictive: false
    set:
      beta: {default: 0.44708158, a: 0.48311024, b: 0.45862093, c: 0.37094908, d: 0.47379048}
  - name: week 2021-01-18
    from: 2021-01-18
    until: 2021-01-25
    restrictive: false
    set:
      beta: {default: 0.45422913, a: 0.46794189, b: 0.48789129, c: 0.37731357, d: 0.4835687}
  - name: week 2021-01-25
    from: 2021-01-25
    until: 2021-02-01
    restrictive: false
    set:
      beta: {default: 0.26451388, a: 0.26770725, b: 0.27001214, c: 0.21602612, d: 0.26798758}
  - name: week 2021-02-01
    from: 2021-02-01
    restrictive: false
    set:
      beta: {default: 0.46506915, a: 0.49214226, b: 0.49641347, c: 0.3909391, d: 0.48212872}
  - name: after
    from: trial (removed).until + 20
    set: {beta: 0.31148694}
  - name: trial (removed)
    from: 2021-01-12
    until: 2021-01-15
    multiply: {beta: 0.9}
observations:
  - file: onsets.csv
    column: 'n'
    matches: onset
    noise: poisson
estimate:
  beta: {min: 0.05, max: 2, varies: weekly, by: place}
  first.people: {min: 10, max: 1000}
  after.beta: {min: 0.1, max: 1}
  lockdown.until: {min: 2021-01-25, max: 2021-02-03}
draws:
  file: draws.csv
  fitted: {"week 2021-01-04.beta": 0.49542208,
    "week 2021-01-04.beta.a": 0.53108653,
    "week 2021-01-04.beta.b": 0.52964069,
    "week 2021-01-04.beta.c": 0.41594146,
    "week 2021-01-04.beta.d": 0.5149003,
    "week 2021-01-11.beta": 0.44708158,
    "week 2021-01-11.beta.a": 0.48311024,
    "week 2021-01-11.beta.b": 0.45862093,
    "week 2021-01-11.beta.c": 0.37094908,
    "week 2021-01-11.beta.d": 0.47379048,
    "week 2021-01-18.beta": 0.45422913,
    "week 2021-01-18.beta.a": 0.46794189,
    "week 2021-01-18.beta.b": 0.48789129,
    "week 2021-01-18.beta.c": 0.37731357,
    "week 2021-01-18.beta.d": 0.4835687,
    "week 2021-01-25.beta": 0.26451388,
    "week 2021-01-25.beta.a": 0.26770725,
    "week 2021-01-25.beta.b": 0.27001214,
    "week 2021-01-25.beta.c": 0.21602612,
    "week 2021-01-25.beta.d": 0.26798758,
    "week 2021-02-01.beta": 0.46506915,
    "week 2021-02-01.beta.a": 0.49214226,
    "week 2021-02-01.beta.b": 0.49641347,
    "week 2021-02-01.beta.c": 0.3909391,
    "week 2021-02-01.beta.d": 0.48212872,
    "first.people": 189.91567,
    "after.beta": 0.31148694,
    "lockdown.until": "2021-01-25T08:16:41.692800"}
