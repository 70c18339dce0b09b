title: The intensive care model for ages, with screening
# Ages give severe, critical and the fatalities. The scales let places differ and keep the pattern by age.
extends: seihr-icu-screening
parameters:
  susceptibility: 1
  betaScale: 1
  criticalScale: 1
  fatalityScale: 1
flows:
  infection: S -> E at beta * betaScale * susceptibility * S * prevalence(I)
  admission: W -> H at (1 - criticalScale * critical) / wait * W
  icuAdmission: W -> C at criticalScale * critical / wait * W
  stepDown: C -> H at (1 - fatalityScale * icuFatality) / icuDays * C
  icuDeath: C -> D at fatalityScale * icuFatality / icuDays * C
  discharge: H -> R at (1 - fatalityScale * wardFatality) * (1 - longShare) / wardDays * H
  longStay: H -> L at (1 - fatalityScale * wardFatality) * longShare / wardDays * H
  wardDeath: H -> D at fatalityScale * wardFatality / wardDays * H
meanings:
  susceptibility: factor on the chance that a contact infects
  betaScale: a place's lasting factor on transmission
  criticalScale: factor on the share that go to intensive care
  fatalityScale: factor on the shares who die
