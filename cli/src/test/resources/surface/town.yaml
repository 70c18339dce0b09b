title: Two towns
territory: {places: places.csv}
groups: {names: [0-64, 65+], shares: [0.8, 0.2]}
model: seihr
parameters: {beta: 0.3}
start: 2021-01-01
end: 2021-03-01
seeds:
  - {name: first, place: North, compartment: I, people: 50}
mobility:
  - {name: trips, kind: travel, between: all, rate: 0.002}
observations:
  - {name: cases, file: cases.csv, column: cases, matches: onset, counts: daily}
estimate:
  beta: {min: 0.05, max: 2}
uncertain:
  gammaI: {uniform: [0.08, 0.12]}
