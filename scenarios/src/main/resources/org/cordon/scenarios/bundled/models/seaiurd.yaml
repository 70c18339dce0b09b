title: Asymptomatic carriers A, who recover unreported into U (Calais 2020)
# As printed, only the exposed E infect others. No other reading gives the paper's figures.
compartments: [S, E, A, I, U, R, D]
parameters:
  beta: 0.27777777777777779    # 2.5 / 9
  incubation: 5
  days: 9
  asymptomatic: 0.4
  fatality: 0.02
flows:
  infection: S -> E at beta * S * prevalence(E)
  silentOnset: E -> A at asymptomatic / incubation * E
  onset: E -> I at (1 - asymptomatic) / incubation * E
  silentRecovery: A -> U at A / days
  recovery: I -> R at (1 - fatality) / days * I
  death: I -> D at fatality / days * I
travel: {S: 1, E: 1, A: 1, U: 1, R: 1}
indicators:
  attack: 1 - S / (S + E + A + I + U + R + D)
roles:
  deaths: [D]
meanings:
  S: susceptible
  E: exposed, and here infectious
  A: infected without symptoms
  I: with symptoms
  U: recovered unreported
  R: recovered
  D: dead
  beta: contacts that can infect, per day
  incubation: days of incubation
  days: how long an infection lasts
  asymptomatic: share who have no symptoms
  fatality: share who die among those with symptoms
