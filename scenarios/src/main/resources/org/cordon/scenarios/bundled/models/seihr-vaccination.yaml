title: SEIHR with vaccination
extends: seihr
compartments: [S, E, I, H, R, D, V]
parameters:
  doses: 0
  efficacy: 0.9
  vaccineLoss: 0
flows:
  vaccination: S -> V at min(doses, 100 * S)    # every dose is given, until the susceptible would last a quarter of an hour
  breakthrough: V -> E at (1 - efficacy) * beta * (1 - cS) * (1 - cI) * V * prevalence(I)
  vaccineWaning: V -> S at vaccineLoss * V
travel: {V: 1 - cS}
indicators:
  attack: 1 - (S + V) / (S + E + I + H + R + D + V)
meanings:
  V: vaccinated
  doses: people vaccinated per day in the place, among the susceptible
  efficacy: share of infections prevented
  vaccineLoss: loss of protection, per day
