title: Two towns, closed in February
extends: town.yaml
measures:
  - {name: closure, from: 2021-02-01, until: 2021-02-20, multiply: {beta: 0.6}, cost: 1}
optimise:
  vary:
    closure.until: {min: 2021-02-02, max: 2021-02-28}
  minimise: cost
  subject:
    infections: {max: 100000}
