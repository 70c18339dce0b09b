title: SIR with a hospital (Cuchot, Fournier, Faucher 2020), at its rates under lockdown
compartments: [S, I, H, R]
parameters:
  beta: 0.0641775
  alpha: 0.0078065
  rho: 0.09165902841429881    # 1 / 10.91
  gamma: 0.0584921
flows:
  infection: S -> I at beta * S * prevalence(I)
  admission: I -> H at alpha * I
  recovery: I -> R at rho * I
  discharge: H -> R at gamma * H
travel: {S: 1, I: 1, R: 1}
indicators:
  attack: 1 - S / (S + I + H + R)
roles:
  hospital: [H]
meanings:
  S: susceptible
  I: infectious
  H: in hospital
  R: recovered
  beta: contacts that can infect, per day
  alpha: admission, per day
  rho: recovery outside hospital, per day
  gamma: leaving hospital, per day
