title: SIR with deaths and quarantine (Lagha, Berrahil 2021)
# The paper prints the infection without its division by N, which overflows.
compartments: [S, I, R, D, Q]
parameters:
  B: 1.03
  g: 0.0183
  d: 0.0113
  f: 0.5
flows:
  infection: S -> I at B * S * prevalence(I)
  recovery: I -> R at g * I
  death: I -> D at d * I
  quarantine: I -> Q at f * I
travel: {S: 1, I: 1, R: 1}
indicators:
  attack: 1 - S / (S + I + R + D + Q)
roles:
  deaths: [D]
meanings:
  S: susceptible
  I: infectious
  R: recovered
  D: dead
  Q: isolated
  B: contacts that can infect, per day
  g: recovery, per day
  d: death, per day
  f: quarantine, per day
