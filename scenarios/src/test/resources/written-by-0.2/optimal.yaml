format: 1
territory: {places: places.csv}
model: seir
parameters:
  epsilon: 0.5
  gamma: 0.2
  beta: {default: 0.5, c: 0.4}
start: 2021-01-04
end: 2021-03-08
mobility:
  - {between: all, rate: 0.01, delay: 1}
seeds:
  - {name: first, place: all, compartment: I, people: 200}
measures:
  - name: trial
    from: 2021-01-12
    until: 2021-01-15
    multiply: {beta: 0.9}
  - name: after
    from: trial.until + 20
    set: {beta: 0.3}
  - name: curb week 2021-01-11
    from: 2021-01-11
    until: 2021-01-18
    multiply:
      beta: {default: 1, west: 1, east: 1}
    cost: 1 - beta
  - name: curb week 2021-01-18
    from: 2021-01-18
    until: 2021-01-25
    multiply:
      beta: {default: 1, west: 0, east: 0}
    cost: 1 - beta
  - name: curb week 2021-01-25
    from: 2021-01-25
    until: 2021-02-01
    multiply:
      beta: {default: 1, west: 1, east: 0.361435}
    cost: 1 - beta
  - name: curb week 2021-02-01
    from: 2021-02-01
    until: 2021-02-08
    multiply:
      beta: {default: 1, west: 1, east: 1}
    cost: 1 - beta
  - name: curb week 2021-02-08
    from: 2021-02-08
    until: 2021-02-15
    multiply:
      beta: {default: 1, west: 1, east: 1}
    cost: 1 - beta
  - name: curb week 2021-02-15
    from: 2021-02-15
    until: 2021-02-22
    multiply:
      beta: {default: 1, west: 1, east: 1}
    cost: 1 - beta
  - name: curb week 2021-02-22
    from: 2021-02-22
    until: 2021-03-01
    multiply:
      beta: {default: 1, west: 1, east: 0}
    cost: 1 - beta
  - name: masks
    from: curb (removed).until
    multiply: {beta: 0.9}
    ramp: 0
  - name: curb (removed)
    from: 2021-01-11
    until: 2021-03-01
    multiply: {beta: 1}
    cost: 1 - beta
uncertain:
  masks.beta:
    uniform: [0.8, 1]
