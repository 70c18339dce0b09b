title: The same ages with the matrices of Mistry et al. 2021, whose files you supply
extends: france-ages
contacts:
  home:
    file: France_country_level_F_household_setting_18.csv
    scale: 4.11
    ages: [0-4, 5-9, 10-14, 15-19, 20-24, 25-29, 30-34, 35-39, 40-44, 45-49, 50-54, 55-59, 60-64, 65-69, 70-74, 75-79, 80-83, 84+]
    population: France_country_level_age_distribution_18.csv
  school:
    file: France_country_level_F_school_setting_18.csv
    scale: 11.41
    ages: [0-4, 5-9, 10-14, 15-19, 20-24, 25-29, 30-34, 35-39, 40-44, 45-49, 50-54, 55-59, 60-64, 65-69, 70-74, 75-79, 80-83, 84+]
    population: France_country_level_age_distribution_18.csv
  work:
    file: France_country_level_F_work_setting_18.csv
    scale: 8.07
    ages: [0-4, 5-9, 10-14, 15-19, 20-24, 25-29, 30-34, 35-39, 40-44, 45-49, 50-54, 55-59, 60-64, 65-69, 70-74, 75-79, 80-83, 84+]
    population: France_country_level_age_distribution_18.csv
  other:
    file: France_country_level_F_community_setting_18.csv
    scale: 2.79
    ages: [0-4, 5-9, 10-14, 15-19, 20-24, 25-29, 30-34, 35-39, 40-44, 45-49, 50-54, 55-59, 60-64, 65-69, 70-74, 75-79, 80-83, 84+]
    population: France_country_level_age_distribution_18.csv
