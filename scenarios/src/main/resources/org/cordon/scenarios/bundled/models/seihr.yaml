title: SEIHR with a hospital ceiling (Le Galloudec, Bertelle, Aziz-Alaoui 2020)
compartments: [S, E, I, H, R, D]
parameters:
  beta: 0.7
  cS: 0
  cI: 0
  alpha: 0
  epsilon: 0.7
  gammaI: 0.2
  muI: 0.00005
  lambda: 0.005
  hMax: 0.033
  q: 0.2
  gammaH: 0.001    # as printed: this and muH look swapped
  muH: 0.033
flows:
  infection: S -> E at beta * (1 - cS) * (1 - cI) * S * prevalence(I)
  onset: E -> I at epsilon * E
  admission: I -> H at lambda * vacancy(H, hMax * N, q) * I
  recovery: I -> R at gammaI * I
  death: I -> D at muI * I
  discharge: H -> R at gammaH * H
  hospitalDeath: H -> D at muH * H
  waning: R -> S at alpha * R
travel: {S: 1 - cS, E: 1 - cS, I: 1 - cI, R: 1 - cS}
indicators:
  attack: 1 - S / (S + E + I + H + R + D)
  tension: H / (hMax * N)
roles:
  deaths: [D]
  hospital: [H]
  tension: tension
  totals: {tension: mean}
meanings:
  S: susceptible
  E: infected, not yet infectious
  I: infectious
  H: in hospital
  R: recovered
  D: dead
  beta: contacts that can infect, per day
  cS: share of the healthy who stay home
  cI: share of the infectious who stay home
  alpha: loss of immunity, per day
  epsilon: end of incubation, per day
  gammaI: recovery outside hospital, per day
  muI: death outside hospital, per day
  lambda: admission while hospitals are empty, per day
  hMax: beds per person
  q: how early admissions slow as beds fill
  gammaH: discharge, per day
  muH: death in hospital, per day
