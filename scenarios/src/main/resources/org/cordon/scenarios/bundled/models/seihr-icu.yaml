title: SEIHR with intensive care and long stays
# Beds have no ceiling here, since capacity was more than doubled in 2020: tension above 1 means more patients than usual beds.
compartments: [S, E, I, W, H, C, L, R, D]
parameters:
  beta: 0.9
  epsilon: 0.3
  gamma: 0.3
  severe: 0.035
  wait: 3
  critical: 0.17
  wardDays: 10
  icuDays: 14
  longShare: 0.15
  longDays: 45
  wardFatality: 0.13
  icuFatality: 0.3
  icuBeds: 7.5 * N / 100000    # the French territories have their own
assumed:
  icuBeds: 7.5 intensive care beds per 100,000 people, as France had in 2018
flows:
  infection: S -> E at beta * S * prevalence(I)
  onset: E -> I at epsilon * E
  recovery: I -> R at (1 - severe) * gamma * I
  worsening: I -> W at severe * gamma * I
  admission: W -> H at (1 - critical) / wait * W
  icuAdmission: W -> C at critical / wait * W
  stepDown: C -> H at (1 - icuFatality) / icuDays * C
  icuDeath: C -> D at icuFatality / icuDays * C
  discharge: H -> R at (1 - wardFatality) * (1 - longShare) / wardDays * H
  longStay: H -> L at (1 - wardFatality) * longShare / wardDays * H
  wardDeath: H -> D at wardFatality / wardDays * H
  lateDischarge: L -> R at L / longDays
travel: {S: 1, E: 1, I: 1, R: 1}
indicators:
  attack: 1 - S / (S + E + I + W + H + C + L + R + D)
  tension: C / icuBeds
  weeklyAdmissions: 700000 * (admission + icuAdmission) / N    # per 100,000
roles:
  deaths: [D]
  hospital: [H, C, L]
  tension: tension
  admissionRate: weeklyAdmissions
  totals: {tension: mean}    # what the average resident meets, and not all patients over all beds
meanings:
  S: susceptible
  E: infected, not yet infectious
  I: infectious
  W: soon to be admitted
  H: on a ward
  C: in intensive care
  L: in hospital for a long stay
  R: recovered
  D: dead
  beta: contacts that can infect, per day
  epsilon: end of incubation, per day
  gamma: end of the infectious period, per day
  severe: share of infections that lead to hospital
  wait: days from the end of infectiousness to admission
  critical: share of admissions that go to intensive care
  wardDays: days on a ward
  icuDays: days in intensive care
  longShare: share of those who survive the ward who stay on
  longDays: days of a long stay
  wardFatality: share who die on a ward
  icuFatality: share who die in intensive care
  icuBeds: intensive care beds
