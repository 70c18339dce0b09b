title: France in eight ages, with formulas for their contacts
names: [0-19, 20-29, 30-39, 40-49, 50-59, 60-69, 70-79, 80+]
shares: [23.98, 11.14, 12.36, 12.80, 13.10, 11.93, 8.49, 6.20]    # INSEE, 1 January 2020

# Salje et al. 2020. A value gives the model's parameter of the same name, unless the scenario does.
values:
  severe: [0.001, 0.005, 0.011, 0.014, 0.029, 0.058, 0.093, 0.262]
  critical: [0.222, 0.116, 0.159, 0.222, 0.276, 0.308, 0.249, 0.056]
  hospitalFatality: [0.006, 0.011, 0.019, 0.033, 0.065, 0.126, 0.210, 0.316]
  # One risk for each stay, such that intensive care followed by a ward gives hospitalFatality overall.
  wardFatality: [0.00491, 0.00987, 0.0164, 0.0271, 0.0515, 0.0986, 0.174, 0.304]
  icuFatality: [0.00491, 0.00987, 0.0164, 0.0271, 0.0515, 0.0986, 0.174, 0.304]

# Twelve constants fitted to the matrices of Mistry et al. 2021 on these groups, by least squares on square roots.
# docs/groups.md says how near they come.
contacts:
  home: 8.6 * exp(-abs(age - other) / 13.6) + 2.66 * exp(-((abs(age - other) - 29.8) / 12.4)^2)
  school: 65.7 * exp(-(age^2 + other^2) / 17^2) + 2.06 * exp(-(min(age, other) / 17)^2 - (max(age, other) / 60)^8)
  work: 16.9 * exp(-((age - 39.9) / 19.8)^4 - ((other - 39.9) / 19.8)^4)
  other: 2.79
