format: 1
title: France in 2020, as it happened
description: >-
  Fitted to Santé publique France's hospital data of 19 March to 3 November 2020, so its agreement with them is no
  prediction. Transmission is fitted for each week and region, and makes up for all that the model lacks: masks, tests,
  weather, and cases from abroad. Commuting and contacts at work follow Google's visits to workplaces, other contacts its
  visits to shops and leisure, and long trips its visits to stations, each as a mean over a period. Overseas regions take
  the national figures. Holidays close the schools and add long trips, but move nobody's home: as many leave a department
  as arrive, so tourists never swell the coast. Schools are assumed to be a fifth full from 11 May to 22 June. Every
  department has the ages of France. Deaths are those in hospital. A period's cost is its fall in visits to shops and
  leisure, over the lockdown's.
territory: france-departments
groups: france-ages
model: seihr-icu-ages-screening
parameters:
  susceptibility: {groups: {0-19: 1.21, 20-29: 1.07, 30-39: 0.646, 40-49: 0.81, 50-59: 0.819, 60-69: 0.995, 70-79: 1.38,
    80+: 1.33}}
  longDays: {default: 30.029, Guadeloupe: 34.146, Martinique: 28.89, Guyane: 16.327, La Réunion: 15, Mayotte: 18.272,
    Île-de-France: 58.706, Centre-Val de Loire: 34.276, Bourgogne-Franche-Comté: 17.657, Normandie: 47.473,
    Hauts-de-France: 37.598, Grand Est: 45.253, Pays de la Loire: 31.146, Bretagne: 34.092, Nouvelle-Aquitaine: 20.821,
    Occitanie: 21.239, Auvergne-Rhône-Alpes: 34.924, Provence-Alpes-Côte d'Azur: 55.157, Corse: 34.396}
  criticalScale: {default: 1.4002, Guadeloupe: 2.6832, Martinique: 2.3729, Guyane: 0.6846, La Réunion: 1.2214,
    Mayotte: 1.1516, Île-de-France: 1.3157, Centre-Val de Loire: 1.9695, Bourgogne-Franche-Comté: 1.4119, Normandie: 1.5321,
    Hauts-de-France: 1.7275, Grand Est: 1.1406, Pays de la Loire: 1.4607, Bretagne: 1.425, Nouvelle-Aquitaine: 1.3879,
    Occitanie: 1.6491, Auvergne-Rhône-Alpes: 1.179, Provence-Alpes-Côte d'Azur: 1.1324, Corse: 0.99336}
  wardDays: {default: 4.725, Guadeloupe: 4.3115, Martinique: 5.7479, Guyane: 4.2742, La Réunion: 6.024, Mayotte: 4.1752,
    Île-de-France: 9.9261, Centre-Val de Loire: 6.5242, Bourgogne-Franche-Comté: 3.3571, Normandie: 3.3897,
    Hauts-de-France: 4.2616, Grand Est: 6.126, Pays de la Loire: 3.7437, Bretagne: 4.5111, Nouvelle-Aquitaine: 2.8043,
    Occitanie: 4.6391, Auvergne-Rhône-Alpes: 4.9342, Provence-Alpes-Côte d'Azur: 5.041, Corse: 4.9192}
  icuDays: {default: 10.607, Guadeloupe: 7.9315, Martinique: 13.258, Guyane: 10.519, La Réunion: 10.203, Mayotte: 10.568,
    Île-de-France: 16.02, Centre-Val de Loire: 7.6881, Bourgogne-Franche-Comté: 8.4566, Normandie: 9.0973,
    Hauts-de-France: 10.544, Grand Est: 11.521, Pays de la Loire: 7.567, Bretagne: 9.9685, Nouvelle-Aquitaine: 11.416,
    Occitanie: 10.669, Auvergne-Rhône-Alpes: 11.158, Provence-Alpes-Côte d'Azur: 12.862, Corse: 15.952}
  longShare: {default: 0.35832, Guadeloupe: 0.24647, Martinique: 0.33835, Guyane: 0.29964, La Réunion: 0.28469,
    Mayotte: 0.27516, Île-de-France: 0.36525, Centre-Val de Loire: 0.6, Bourgogne-Franche-Comté: 0.6, Normandie: 0.34843,
    Hauts-de-France: 0.592, Grand Est: 0.31387, Pays de la Loire: 0.43217, Bretagne: 0.39815, Nouvelle-Aquitaine: 0.49872,
    Occitanie: 0.2763, Auvergne-Rhône-Alpes: 0.30757, Provence-Alpes-Côte d'Azur: 0.27253, Corse: 0.32907}
  fatalityScale: {default: 0.76991, Guadeloupe: 1.3767, Martinique: 0.62342, Guyane: 0.30847, La Réunion: 0.39664,
    Mayotte: 0.49091, Île-de-France: 0.90391, Centre-Val de Loire: 0.80239, Bourgogne-Franche-Comté: 0.95676,
    Normandie: 0.90476, Hauts-de-France: 1.0419, Grand Est: 1.0932, Pays de la Loire: 0.81422, Bretagne: 0.84142,
    Nouvelle-Aquitaine: 0.80157, Occitanie: 0.76616, Auvergne-Rhône-Alpes: 0.8565, Provence-Alpes-Côte d'Azur: 0.72312,
    Corse: 0.94035}
  betaScale: {default: 1.0007, '01': 0.96053, '02': 1.0301, '03': 0.99832, '04': 0.965, '05': 1.0215, '06': 1.0004,
    '07': 1.0322, '08': 0.95881, '09': 0.95285, '10': 1.0156, '11': 0.99163, '12': 0.9958, '13': 1.0618, '14': 1.0019,
    '15': 0.96859, '16': 0.88667, '17': 0.95153, '18': 1.0164, '19': 1.0508, '21': 1.0192, '22': 0.98103, '23': 1.069,
    '24': 0.95072, '25': 0.91692, '26': 0.97221, '27': 0.97977, '28': 1.0233, '29': 0.96227, 2A: 0.98688, 2B: 0.98225,
    '30': 1.0231, '31': 1.0535, '32': 0.9828, '33': 1.0826, '34': 1.0474, '35': 1.0278, '36': 0.95202, '37': 0.98607,
    '38': 1.0101, '39': 1.0294, '40': 0.99955, '41': 0.99038, '42': 1.0415, '43': 0.98143, '44': 0.99017, '45': 1.0034,
    '46': 0.95003, '47': 1.0188, '48': 1.0251, '49': 1.0196, '50': 0.9672, '51': 0.96712, '52': 1.0167, '53': 1.0206,
    '54': 1.004, '55': 1.0663, '56': 1.0115, '57': 1.0014, '58': 0.9141, '59': 1.0442, '60': 0.97454, '61': 1.0041,
    '62': 1.0095, '63': 0.96977, '64': 1.0578, '65': 0.99763, '66': 0.97366, '67': 0.99439, '68': 1.074, '69': 1.0945,
    '70': 0.92388, '71': 1.0654, '72': 1.0134, '73': 1.0089, '74': 0.98154, '75': 1.0327, '76': 1.0427, '77': 0.98086,
    '78': 0.96899, '79': 0.92407, '80': 0.94318, '81': 1.0004, '82': 1.016, '83': 0.96728, '84': 0.99304, '85': 0.95836,
    '86': 0.9774, '87': 1.0345, '88': 0.95954, '89': 1.0436, '90': 1.1314, '91': 0.98849, '92': 1.02, '93': 1.0253,
    '94': 1.0536, '95': 0.98661, '971': 1.0161, '972': 0.97574, '973': 1.0094, '974': 0.99661, '976': 1.0519}
start: 2020-02-24
end: 2020-11-03
solver: {tolerance: 1e-4}
mobility:
  - name: commuters
    kind: commuting
    groups: [20-69]
    gravity: {scale: 2478.01, origin: 0.245614, destination: 0.874467, distance: 1.61453}
  - name: trips
    kind: travel
    gravity: {scale: 250, distance: 1}
    beyond: 100
    delay: 1
seeds:
  - {name: first, compartment: I, place: all, share: {default: 5.9132e-05, '01': 8.9543e-05, '02': 0.00034183,
    '03': 3.4414e-05, '04': 8.5884e-05, '05': 4.098e-05, '06': 7.4378e-05, '07': 0.00020123, '08': 0.00023261,
    '09': 3.0099e-05, '10': 0.00047815, '11': 0.00020444, '12': 6.101e-05, '13': 0.00010222, '14': 2.1972e-05,
    '15': 1.5915e-05, '16': 3.3793e-05, '17': 3.9488e-05, '18': 7.1792e-06, '19': 5.2941e-05, '21': 0.00022639,
    '22': 8.9545e-05, '23': 3.2483e-05, '24': 4.3832e-05, '25': 0.00027344, '26': 0.00010663, '27': 9.5755e-06,
    '28': 1.7546e-05, '29': 3.5184e-05, 2A: 0.00087408, 2B: 0.00069452, '30': 6.3276e-05, '31': 3.3833e-05,
    '32': 0.00014602, '33': 3.5373e-05, '34': 4.6365e-05, '35': 6.4001e-05, '36': 7.4325e-05, '37': 1.081e-05,
    '38': 3.6853e-05, '39': 8.976e-05, '40': 5.6744e-06, '41': 2.9358e-05, '42': 7.7042e-05, '43': 3.089e-05,
    '44': 2.1397e-05, '45': 8.5156e-06, '46': 0.00039799, '47': 6.7918e-06, '48': 1.0862e-05, '49': 2.7446e-05,
    '50': 2.2319e-05, '51': 0.0003882, '52': 0.00036917, '53': 1.1823e-05, '54': 0.00025353, '55': 0.00042683,
    '56': 0.00010032, '57': 0.00039986, '58': 6.1757e-05, '59': 7.3082e-05, '60': 0.00029491, '61': 5.7938e-05,
    '62': 0.00011313, '63': 8.0303e-06, '64': 8.4893e-06, '65': 0.00011002, '66': 8.9613e-05, '67': 0.00031435,
    '68': 0.00040095, '69': 9.6985e-05, '70': 0.00023909, '71': 0.00010492, '72': 1.671e-05, '73': 5.9751e-05,
    '74': 0.00010438, '75': 8.8058e-05, '76': 1.2231e-05, '77': 0.00015225, '78': 0.0001087, '79': 2.3327e-05,
    '80': 0.00036647, '81': 2.8082e-05, '82': 5.7127e-06, '83': 0.00011977, '84': 2.6856e-05, '85': 2.3472e-05,
    '86': 2.5424e-05, '87': 7.7474e-06, '88': 0.00043573, '89': 7.5528e-05, '90': 0.0001775, '91': 0.00011035,
    '92': 0.00015524, '93': 0.00010639, '94': 0.00012418, '95': 0.00013506, '971': 1.4738e-05, '972': 0.00016314,
    '973': 2.2546e-06, '974': 1.6599e-05, '976': 7.7824e-07}}
measures:
  # From scripts/french-mobility.py, then the school calendar.
  - name: lockdown
    from: 2020-03-17
    until: 2020-05-11
    whenFitted: {from: 2020-03-17, until: 2020-05-11}
    kind: commuting
    restrictive: true
    cost: 1.00
    multiply:
      contacts.work: 0.36
      contacts.other: 0.18
      mobility: {default: 0.36, Auvergne-Rhône-Alpes: 0.37, Bourgogne-Franche-Comté: 0.41, Bretagne: 0.41,
        Centre-Val de Loire: 0.39, Corse: 0.43, Grand Est: 0.37, Hauts-de-France: 0.38, Île-de-France: 0.28, Normandie: 0.4,
        Nouvelle-Aquitaine: 0.4, Occitanie: 0.38, Pays de la Loire: 0.38, Provence-Alpes-Côte d'Azur: 0.38}
  - name: lockdown trips
    from: lockdown.from
    until: lockdown.until
    whenFitted: {from: 2020-03-17, until: 2020-05-11}
    kind: travel
    restrictive: false
    multiply:
      mobility: {default: 0.21, Auvergne-Rhône-Alpes: 0.2, Bourgogne-Franche-Comté: 0.26, Bretagne: 0.22,
        Centre-Val de Loire: 0.23, Corse: 0.26, Grand Est: 0.21, Hauts-de-France: 0.21, Île-de-France: 0.2, Normandie: 0.2,
        Nouvelle-Aquitaine: 0.23, Occitanie: 0.22, Pays de la Loire: 0.19, Provence-Alpes-Côte d'Azur: 0.24}
  - name: first phase
    from: lockdown.until
    until: 2020-06-02
    whenFitted: {from: 2020-05-11, until: 2020-06-02}
    kind: commuting
    restrictive: true
    cost: 0.52
    multiply:
      contacts.work: 0.63
      contacts.other: 0.57
      mobility: {default: 0.63, Auvergne-Rhône-Alpes: 0.64, Bourgogne-Franche-Comté: 0.68, Bretagne: 0.69,
        Centre-Val de Loire: 0.67, Corse: 0.71, Grand Est: 0.65, Hauts-de-France: 0.66, Île-de-France: 0.51,
        Normandie: 0.69, Nouvelle-Aquitaine: 0.7, Occitanie: 0.66, Pays de la Loire: 0.67, Provence-Alpes-Côte d'Azur: 0.65}
  - name: first phase trips
    from: first phase.from
    until: first phase.until
    whenFitted: {from: 2020-05-11, until: 2020-06-02}
    kind: travel
    restrictive: false
    multiply:
      mobility: {default: 0.52, Auvergne-Rhône-Alpes: 0.49, Bourgogne-Franche-Comté: 0.53, Bretagne: 0.63,
        Centre-Val de Loire: 0.51, Corse: 0.6, Grand Est: 0.5, Hauts-de-France: 0.5, Île-de-France: 0.49, Normandie: 0.51,
        Nouvelle-Aquitaine: 0.57, Occitanie: 0.54, Pays de la Loire: 0.52, Provence-Alpes-Côte d'Azur: 0.57}
  - name: second phase
    from: first phase.until
    until: 2020-07-04
    whenFitted: {from: 2020-06-02, until: 2020-07-04}
    kind: commuting
    restrictive: false
    cost: 0.23
    multiply:
      contacts.work: 0.8
      contacts.other: 0.81
      mobility: {default: 0.8, Auvergne-Rhône-Alpes: 0.8, Bourgogne-Franche-Comté: 0.84, Bretagne: 0.85,
        Centre-Val de Loire: 0.84, Corse: 0.88, Grand Est: 0.81, Hauts-de-France: 0.82, Île-de-France: 0.69,
        Normandie: 0.85, Nouvelle-Aquitaine: 0.85, Occitanie: 0.82, Pays de la Loire: 0.83,
        Provence-Alpes-Côte d'Azur: 0.81}
  - name: second phase trips
    from: second phase.from
    until: second phase.until
    whenFitted: {from: 2020-06-02, until: 2020-07-04}
    kind: travel
    restrictive: false
    multiply:
      mobility: {default: 0.73, Auvergne-Rhône-Alpes: 0.71, Bourgogne-Franche-Comté: 0.83, Bretagne: 0.84,
        Centre-Val de Loire: 0.86, Corse: 0.99, Grand Est: 0.7, Hauts-de-France: 0.7, Île-de-France: 0.67, Normandie: 0.83,
        Nouvelle-Aquitaine: 0.81, Occitanie: 0.83, Pays de la Loire: 0.76, Provence-Alpes-Côte d'Azur: 0.8}
  - name: summer
    from: second phase.until
    until: 2020-09-01
    whenFitted: {from: 2020-07-04, until: 2020-09-01}
    kind: commuting
    restrictive: false
    cost: 0.09
    multiply:
      contacts.work: 0.71
      contacts.other: 0.93
      mobility: {default: 0.71, Auvergne-Rhône-Alpes: 0.69, Bourgogne-Franche-Comté: 0.72, Bretagne: 0.75,
        Centre-Val de Loire: 0.72, Corse: 0.88, Grand Est: 0.71, Hauts-de-France: 0.71, Île-de-France: 0.64,
        Normandie: 0.73, Nouvelle-Aquitaine: 0.76, Occitanie: 0.75, Pays de la Loire: 0.73,
        Provence-Alpes-Côte d'Azur: 0.75}
  - name: summer trips
    from: summer.from
    until: summer.until
    whenFitted: {from: 2020-07-04, until: 2020-09-01}
    kind: travel
    restrictive: false
    multiply:
      mobility: {default: 0.85, Auvergne-Rhône-Alpes: 0.91, Bourgogne-Franche-Comté: 1.17, Bretagne: 1.08,
        Centre-Val de Loire: 1.26, Corse: 2.13, Grand Est: 0.83, Hauts-de-France: 0.8, Île-de-France: 0.69, Normandie: 1.18,
        Nouvelle-Aquitaine: 1.13, Occitanie: 1.12, Pays de la Loire: 1.01, Provence-Alpes-Côte d'Azur: 1.08}
  - name: autumn
    from: summer.until
    until: 2020-10-30
    whenFitted: {from: 2020-09-01, until: 2020-10-30}
    kind: commuting
    restrictive: false
    cost: 0.18
    multiply:
      contacts.work: 0.81
      contacts.other: 0.85
      mobility: {default: 0.81, Auvergne-Rhône-Alpes: 0.8, Bourgogne-Franche-Comté: 0.85, Bretagne: 0.87,
        Centre-Val de Loire: 0.83, Corse: 0.96, Grand Est: 0.83, Hauts-de-France: 0.81, Île-de-France: 0.72,
        Normandie: 0.85, Nouvelle-Aquitaine: 0.85, Occitanie: 0.84, Pays de la Loire: 0.85,
        Provence-Alpes-Côte d'Azur: 0.82}
  - name: autumn trips
    from: autumn.from
    until: autumn.until
    whenFitted: {from: 2020-09-01, until: 2020-10-30}
    kind: travel
    restrictive: false
    multiply:
      mobility: {default: 0.86, Auvergne-Rhône-Alpes: 0.88, Bourgogne-Franche-Comté: 0.97, Bretagne: 1.08,
        Centre-Val de Loire: 0.96, Corse: 1.47, Grand Est: 0.89, Hauts-de-France: 0.87, Île-de-France: 0.78,
        Normandie: 1.02, Nouvelle-Aquitaine: 0.97, Occitanie: 0.99, Pays de la Loire: 1.02, Provence-Alpes-Côte d'Azur: 0.9}
  - name: second lockdown
    from: autumn.until
    whenFitted: {from: 2020-10-30}
    kind: commuting
    restrictive: true
    cost: 0.73
    multiply:
      contacts.work: 0.66
      contacts.other: 0.4
      mobility: {default: 0.66, Auvergne-Rhône-Alpes: 0.65, Bourgogne-Franche-Comté: 0.71, Bretagne: 0.71,
        Centre-Val de Loire: 0.69, Corse: 0.76, Grand Est: 0.68, Hauts-de-France: 0.66, Île-de-France: 0.56,
        Normandie: 0.69, Nouvelle-Aquitaine: 0.71, Occitanie: 0.68, Pays de la Loire: 0.68,
        Provence-Alpes-Côte d'Azur: 0.67}
  - name: second lockdown trips
    from: second lockdown.from
    until: second lockdown.until
    whenFitted: {from: 2020-10-30}
    kind: travel
    restrictive: false
    multiply:
      mobility: {default: 0.53, Auvergne-Rhône-Alpes: 0.53, Bourgogne-Franche-Comté: 0.67, Bretagne: 0.65,
        Centre-Val de Loire: 0.67, Corse: 0.83, Grand Est: 0.56, Hauts-de-France: 0.53, Île-de-France: 0.48,
        Normandie: 0.61, Nouvelle-Aquitaine: 0.63, Occitanie: 0.62, Pays de la Loire: 0.63,
        Provence-Alpes-Côte d'Azur: 0.58}
  - {name: schools closed, from: 2020-03-16, until: lockdown.until, whenFitted: {from: 2020-03-16, until: 2020-05-11},
    restrictive: false, multiply: {contacts.school: 0}}
  - {name: schools part time, from: lockdown.until, until: 2020-06-22, whenFitted: {from: 2020-05-11, until: 2020-06-22},
    restrictive: false, multiply: {contacts.school: 0.2}}
  - {name: summer holidays, from: summer.from, until: summer.until, whenFitted: {from: 2020-07-04, until: 2020-09-01},
    restrictive: false, multiply: {contacts.school: 0}}
  - {name: autumn holidays, from: 2020-10-17, until: 2020-11-02, whenFitted: {from: 2020-10-17, until: 2020-11-02},
    restrictive: false, multiply: {contacts.school: 0}}
  # Fitted.
  - {name: later care, from: 2020-07-01, whenFitted: {from: 2020-07-01},
    restrictive: false, multiply: {wardDays: {default: 1.3994, Guadeloupe: 2.773,
    Martinique: 1.3481, Guyane: 0.824, La Réunion: 0.99373, Mayotte: 0.84288, Île-de-France: 0.48922,
    Centre-Val de Loire: 1.4219, Bourgogne-Franche-Comté: 2.0965, Normandie: 2.9703, Hauts-de-France: 1.2585,
    Grand Est: 1.3079, Pays de la Loire: 2.1644, Bretagne: 2.1194, Nouvelle-Aquitaine: 1.4965, Occitanie: 1.4971,
    Auvergne-Rhône-Alpes: 1.8572, Provence-Alpes-Côte d'Azur: 0.98424, Corse: 1.4242}, longShare: {default: 0.38674,
    Guadeloupe: 0.72062, Martinique: 0.36052, Guyane: 0.24411, La Réunion: 0.27851, Mayotte: 0.33573, Île-de-France: 0.5823,
    Centre-Val de Loire: 0.074451, Bourgogne-Franche-Comté: 0.28209, Normandie: 0.30791, Hauts-de-France: 0.76413,
    Grand Est: 0.19962, Pays de la Loire: 0.31639, Bretagne: 0.95283, Nouvelle-Aquitaine: 1.018, Occitanie: 0.41633,
    Auvergne-Rhône-Alpes: 0.40863, Provence-Alpes-Côte d'Azur: 0.41561, Corse: 0.35981}, criticalScale: 0.7651,
    fatalityScale: 0.72512}}
  - {name: week 2020-02-24, fittedWeek: true, from: 2020-02-24, until: 2020-03-02, restrictive: false, set: {beta: {default: 0.75983,
    Guadeloupe: 0.80754, Martinique: 0.68679, Guyane: 0.78648, La Réunion: 0.74746, Mayotte: 0.8287, Île-de-France: 0.91946,
    Centre-Val de Loire: 0.66198, Bourgogne-Franche-Comté: 0.8109, Normandie: 0.73156, Hauts-de-France: 0.7433,
    Grand Est: 0.90501, Pays de la Loire: 0.75121, Bretagne: 0.69679, Nouvelle-Aquitaine: 0.68235, Occitanie: 0.74325,
    Auvergne-Rhône-Alpes: 0.76863, Provence-Alpes-Côte d'Azur: 0.76466, Corse: 0.66713}}}
  - {name: week 2020-03-02, fittedWeek: true, from: 2020-03-02, until: 2020-03-09, restrictive: false, set: {beta: {default: 0.70468,
    Guadeloupe: 0.78034, Martinique: 0.59836, Guyane: 0.76276, La Réunion: 0.68927, Mayotte: 0.83805,
    Île-de-France: 0.87202, Centre-Val de Loire: 0.6207, Bourgogne-Franche-Comté: 0.73322, Normandie: 0.7025,
    Hauts-de-France: 0.65306, Grand Est: 0.78838, Pays de la Loire: 0.72618, Bretagne: 0.61981, Nouvelle-Aquitaine: 0.65989,
    Occitanie: 0.68742, Auvergne-Rhône-Alpes: 0.72754, Provence-Alpes-Côte d'Azur: 0.70844, Corse: 0.55564}}}
  - {name: week 2020-03-09, fittedWeek: true, from: 2020-03-09, until: 2020-03-16, restrictive: false, set: {beta: {default: 0.76282,
    Guadeloupe: 0.87827, Martinique: 0.6061, Guyane: 0.8825, La Réunion: 0.73608, Mayotte: 1.0275, Île-de-France: 0.84348,
    Centre-Val de Loire: 0.76925, Bourgogne-Franche-Comté: 0.72627, Normandie: 0.84134, Hauts-de-France: 0.65867,
    Grand Est: 0.69566, Pays de la Loire: 0.85751, Bretagne: 0.66051, Nouvelle-Aquitaine: 0.81689, Occitanie: 0.74687,
    Auvergne-Rhône-Alpes: 0.8169, Provence-Alpes-Côte d'Azur: 0.76521, Corse: 0.52631}}}
  - {name: week 2020-03-16, fittedWeek: true, from: 2020-03-16, until: 2020-03-23, restrictive: false, set: {beta: {default: 1.5815,
    Guadeloupe: 1.7983, Martinique: 1.1664, Guyane: 1.9804, La Réunion: 1.4233, Mayotte: 2.5, Île-de-France: 1.4316,
    Centre-Val de Loire: 2.0713, Bourgogne-Franche-Comté: 1.3661, Normandie: 1.9689, Hauts-de-France: 1.4289,
    Grand Est: 1.1701, Pays de la Loire: 1.9484, Bretagne: 1.5043, Nouvelle-Aquitaine: 1.8314, Occitanie: 1.4982,
    Auvergne-Rhône-Alpes: 1.7799, Provence-Alpes-Côte d'Azur: 1.6375, Corse: 0.95451}}}
  - {name: week 2020-03-23, fittedWeek: true, from: 2020-03-23, until: 2020-03-30, restrictive: false, set: {beta: {default: 0.68816,
    Guadeloupe: 0.67233, Martinique: 0.46716, Guyane: 0.8748, La Réunion: 0.49791, Mayotte: 1.2854, Île-de-France: 0.6549,
    Centre-Val de Loire: 0.9399, Bourgogne-Franche-Comté: 0.71876, Normandie: 0.7354, Hauts-de-France: 0.75928,
    Grand Est: 0.57119, Pays de la Loire: 0.77939, Bretagne: 0.7672, Nouvelle-Aquitaine: 0.6369, Occitanie: 0.58476,
    Auvergne-Rhône-Alpes: 0.63215, Provence-Alpes-Côte d'Azur: 0.74789, Corse: 0.42863}}}
  - {name: week 2020-03-30, fittedWeek: true, from: 2020-03-30, until: 2020-04-06, restrictive: false, set: {beta: {default: 0.42317,
    Guadeloupe: 0.37431, Martinique: 0.29148, Guyane: 0.50258, La Réunion: 0.29237, Mayotte: 0.77446,
    Île-de-France: 0.41417, Centre-Val de Loire: 0.51447, Bourgogne-Franche-Comté: 0.54706, Normandie: 0.3898,
    Hauts-de-France: 0.47012, Grand Est: 0.46207, Pays de la Loire: 0.45192, Bretagne: 0.41776, Nouvelle-Aquitaine: 0.36963,
    Occitanie: 0.36702, Auvergne-Rhône-Alpes: 0.37807, Provence-Alpes-Côte d'Azur: 0.43039, Corse: 0.30685}}}
  - {name: week 2020-04-06, fittedWeek: true, from: 2020-04-06, until: 2020-04-13, restrictive: false, set: {beta: {default: 0.56634,
    Guadeloupe: 0.46664, Martinique: 0.41652, Guyane: 0.64285, La Réunion: 0.44298, Mayotte: 0.97721,
    Île-de-France: 0.55332, Centre-Val de Loire: 0.64242, Bourgogne-Franche-Comté: 0.72688, Normandie: 0.50828,
    Hauts-de-France: 0.61626, Grand Est: 0.69915, Pays de la Loire: 0.56617, Bretagne: 0.49207, Nouvelle-Aquitaine: 0.48261,
    Occitanie: 0.52066, Auvergne-Rhône-Alpes: 0.55856, Provence-Alpes-Côte d'Azur: 0.54946, Corse: 0.48634}}}
  - {name: week 2020-04-13, fittedWeek: true, from: 2020-04-13, until: 2020-04-20, restrictive: false, set: {beta: {default: 0.61568,
    Guadeloupe: 0.49356, Martinique: 0.49231, Guyane: 0.74222, La Réunion: 0.61446, Mayotte: 1.0091, Île-de-France: 0.59912,
    Centre-Val de Loire: 0.66307, Bourgogne-Franche-Comté: 0.6896, Normandie: 0.55976, Hauts-de-France: 0.62669,
    Grand Est: 0.6805, Pays de la Loire: 0.59547, Bretagne: 0.53208, Nouvelle-Aquitaine: 0.53835, Occitanie: 0.56404,
    Auvergne-Rhône-Alpes: 0.61935, Provence-Alpes-Côte d'Azur: 0.56538, Corse: 0.59628}}}
  - {name: week 2020-04-20, fittedWeek: true, from: 2020-04-20, until: 2020-04-27, restrictive: false, set: {beta: {default: 0.61838,
    Guadeloupe: 0.50632, Martinique: 0.54218, Guyane: 0.86024, La Réunion: 0.7968, Mayotte: 0.93265, Île-de-France: 0.5802,
    Centre-Val de Loire: 0.60973, Bourgogne-Franche-Comté: 0.60399, Normandie: 0.54711, Hauts-de-France: 0.58274,
    Grand Est: 0.59437, Pays de la Loire: 0.60158, Bretagne: 0.55972, Nouvelle-Aquitaine: 0.57874, Occitanie: 0.56333,
    Auvergne-Rhône-Alpes: 0.59958, Provence-Alpes-Côte d'Azur: 0.53254, Corse: 0.63878}}}
  - {name: week 2020-04-27, fittedWeek: true, from: 2020-04-27, until: 2020-05-04, restrictive: false, set: {beta: {default: 0.66798,
    Guadeloupe: 0.57708, Martinique: 0.64484, Guyane: 1.0725, La Réunion: 1.0129, Mayotte: 0.87225, Île-de-France: 0.62865,
    Centre-Val de Loire: 0.61543, Bourgogne-Franche-Comté: 0.57328, Normandie: 0.56256, Hauts-de-France: 0.62823,
    Grand Est: 0.62694, Pays de la Loire: 0.65194, Bretagne: 0.61661, Nouvelle-Aquitaine: 0.63596, Occitanie: 0.6019,
    Auvergne-Rhône-Alpes: 0.61048, Provence-Alpes-Côte d'Azur: 0.56953, Corse: 0.7016}}}
  - {name: week 2020-05-04, fittedWeek: true, from: 2020-05-04, until: 2020-05-11, restrictive: false, set: {beta: {default: 0.68194,
    Guadeloupe: 0.63031, Martinique: 0.72658, Guyane: 1.2008, La Réunion: 1.0648, Mayotte: 0.76634, Île-de-France: 0.68817,
    Centre-Val de Loire: 0.63661, Bourgogne-Franche-Comté: 0.52982, Normandie: 0.55518, Hauts-de-France: 0.67748,
    Grand Est: 0.67868, Pays de la Loire: 0.64655, Bretagne: 0.61645, Nouvelle-Aquitaine: 0.60148, Occitanie: 0.59044,
    Auvergne-Rhône-Alpes: 0.58171, Provence-Alpes-Côte d'Azur: 0.616, Corse: 0.70349}}}
  - {name: week 2020-05-11, fittedWeek: true, from: 2020-05-11, until: 2020-05-18, restrictive: false, set: {beta: {default: 0.55177,
    Guadeloupe: 0.54854, Martinique: 0.65271, Guyane: 1.0171, La Réunion: 0.82587, Mayotte: 0.57676, Île-de-France: 0.6153,
    Centre-Val de Loire: 0.54375, Bourgogne-Franche-Comté: 0.41414, Normandie: 0.44479, Hauts-de-France: 0.57207,
    Grand Est: 0.57323, Pays de la Loire: 0.49379, Bretagne: 0.47431, Nouvelle-Aquitaine: 0.42976, Occitanie: 0.44043,
    Auvergne-Rhône-Alpes: 0.43145, Provence-Alpes-Côte d'Azur: 0.53997, Corse: 0.54886}}}
  - {name: week 2020-05-18, fittedWeek: true, from: 2020-05-18, until: 2020-05-25, restrictive: false, set: {beta: {default: 0.4583,
    Guadeloupe: 0.49186, Martinique: 0.60678, Guyane: 0.85906, La Réunion: 0.62694, Mayotte: 0.47603, Île-de-France: 0.54,
    Centre-Val de Loire: 0.47894, Bourgogne-Franche-Comté: 0.35888, Normandie: 0.38073, Hauts-de-France: 0.49317,
    Grand Est: 0.47501, Pays de la Loire: 0.38556, Bretagne: 0.36646, Nouvelle-Aquitaine: 0.32365, Occitanie: 0.33518,
    Auvergne-Rhône-Alpes: 0.33814, Provence-Alpes-Côte d'Azur: 0.46738, Corse: 0.43769}}}
  - {name: week 2020-05-25, fittedWeek: true, from: 2020-05-25, until: 2020-06-01, restrictive: false, set: {beta: {default: 0.41583,
    Guadeloupe: 0.47989, Martinique: 0.61137, Guyane: 0.78295, La Réunion: 0.50918, Mayotte: 0.41902,
    Île-de-France: 0.48636, Centre-Val de Loire: 0.45029, Bourgogne-Franche-Comté: 0.35167, Normandie: 0.37053,
    Hauts-de-France: 0.44993, Grand Est: 0.42546, Pays de la Loire: 0.32791, Bretagne: 0.31242, Nouvelle-Aquitaine: 0.28546,
    Occitanie: 0.29343, Auvergne-Rhône-Alpes: 0.31365, Provence-Alpes-Côte d'Azur: 0.41369, Corse: 0.38194}}}
  - {name: week 2020-06-01, fittedWeek: true, from: 2020-06-01, until: 2020-06-08, restrictive: false, set: {beta: {default: 0.43267,
    Guadeloupe: 0.52566, Martinique: 0.67819, Guyane: 0.78415, La Réunion: 0.48822, Mayotte: 0.39822,
    Île-de-France: 0.49409, Centre-Val de Loire: 0.47057, Bourgogne-Franche-Comté: 0.39532, Normandie: 0.41663,
    Hauts-de-France: 0.45383, Grand Est: 0.44875, Pays de la Loire: 0.32532, Bretagne: 0.3163, Nouvelle-Aquitaine: 0.30432,
    Occitanie: 0.31316, Auvergne-Rhône-Alpes: 0.36048, Provence-Alpes-Côte d'Azur: 0.40538, Corse: 0.38677}}}
  - {name: week 2020-06-08, fittedWeek: true, from: 2020-06-08, until: 2020-06-15, restrictive: false, set: {beta: {default: 0.45062,
    Guadeloupe: 0.54641, Martinique: 0.68331, Guyane: 0.70927, La Réunion: 0.48356, Mayotte: 0.36984, Île-de-France: 0.5177,
    Centre-Val de Loire: 0.48682, Bourgogne-Franche-Comté: 0.43277, Normandie: 0.45899, Hauts-de-France: 0.44335,
    Grand Est: 0.48285, Pays de la Loire: 0.3439, Bretagne: 0.34065, Nouvelle-Aquitaine: 0.33952, Occitanie: 0.34513,
    Auvergne-Rhône-Alpes: 0.42983, Provence-Alpes-Côte d'Azur: 0.41077, Corse: 0.40111}}}
  - {name: week 2020-06-15, fittedWeek: true, from: 2020-06-15, until: 2020-06-22, restrictive: false, set: {beta: {default: 0.43176,
    Guadeloupe: 0.47952, Martinique: 0.56205, Guyane: 0.57229, La Réunion: 0.45801, Mayotte: 0.32895,
    Île-de-France: 0.49691, Centre-Val de Loire: 0.46983, Bourgogne-Franche-Comté: 0.4209, Normandie: 0.44446,
    Hauts-de-France: 0.39111, Grand Est: 0.45832, Pays de la Loire: 0.36782, Bretagne: 0.36044, Nouvelle-Aquitaine: 0.3627,
    Occitanie: 0.35392, Auvergne-Rhône-Alpes: 0.45637, Provence-Alpes-Côte d'Azur: 0.41071, Corse: 0.38962}}}
  - {name: week 2020-06-22, fittedWeek: true, from: 2020-06-22, until: 2020-06-29, restrictive: false, set: {beta: {default: 0.44681,
    Guadeloupe: 0.42317, Martinique: 0.47506, Guyane: 0.53825, La Réunion: 0.47985, Mayotte: 0.33899,
    Île-de-France: 0.50566, Centre-Val de Loire: 0.48222, Bourgogne-Franche-Comté: 0.41453, Normandie: 0.4446,
    Hauts-de-France: 0.38491, Grand Est: 0.45132, Pays de la Loire: 0.44933, Bretagne: 0.42751, Nouvelle-Aquitaine: 0.42623,
    Occitanie: 0.39874, Auvergne-Rhône-Alpes: 0.49784, Provence-Alpes-Côte d'Azur: 0.45967, Corse: 0.41164}}}
  - {name: week 2020-06-29, fittedWeek: true, from: 2020-06-29, until: 2020-07-06, restrictive: false, set: {beta: {default: 0.40571,
    Guadeloupe: 0.33778, Martinique: 0.36872, Guyane: 0.46522, La Réunion: 0.43266, Mayotte: 0.32949,
    Île-de-France: 0.45658, Centre-Val de Loire: 0.40008, Bourgogne-Franche-Comté: 0.33832, Normandie: 0.36485,
    Hauts-de-France: 0.36854, Grand Est: 0.38786, Pays de la Loire: 0.4753, Bretagne: 0.43805, Nouvelle-Aquitaine: 0.42314,
    Occitanie: 0.40606, Auvergne-Rhône-Alpes: 0.44755, Provence-Alpes-Côte d'Azur: 0.44389, Corse: 0.38377}}}
  - {name: week 2020-07-06, fittedWeek: true, from: 2020-07-06, until: 2020-07-13, restrictive: false, set: {beta: {default: 0.37996,
    Guadeloupe: 0.30815, Martinique: 0.31891, Guyane: 0.42901, La Réunion: 0.39284, Mayotte: 0.33669,
    Île-de-France: 0.42644, Centre-Val de Loire: 0.3249, Bourgogne-Franche-Comté: 0.28333, Normandie: 0.29884,
    Hauts-de-France: 0.39645, Grand Est: 0.36406, Pays de la Loire: 0.48434, Bretagne: 0.43409, Nouvelle-Aquitaine: 0.40278,
    Occitanie: 0.42643, Auvergne-Rhône-Alpes: 0.40256, Provence-Alpes-Côte d'Azur: 0.4292, Corse: 0.37248}}}
  - {name: week 2020-07-13, fittedWeek: true, from: 2020-07-13, until: 2020-07-20, restrictive: false, set: {beta: {default: 0.39749,
    Guadeloupe: 0.34848, Martinique: 0.33108, Guyane: 0.43686, La Réunion: 0.40287, Mayotte: 0.36904,
    Île-de-France: 0.44893, Centre-Val de Loire: 0.29605, Bourgogne-Franche-Comté: 0.29099, Normandie: 0.27501,
    Hauts-de-France: 0.47078, Grand Est: 0.40362, Pays de la Loire: 0.51914, Bretagne: 0.44683, Nouvelle-Aquitaine: 0.40266,
    Occitanie: 0.47762, Auvergne-Rhône-Alpes: 0.40671, Provence-Alpes-Côte d'Azur: 0.44498, Corse: 0.40875}}}
  - {name: week 2020-07-20, fittedWeek: true, from: 2020-07-20, until: 2020-07-27, restrictive: false, set: {beta: {default: 0.49772,
    Guadeloupe: 0.51079, Martinique: 0.43814, Guyane: 0.51122, La Réunion: 0.5306, Mayotte: 0.45555, Île-de-France: 0.57074,
    Centre-Val de Loire: 0.33667, Bourgogne-Franche-Comté: 0.38848, Normandie: 0.31067, Hauts-de-France: 0.59848,
    Grand Est: 0.55211, Pays de la Loire: 0.63431, Bretagne: 0.52519, Nouvelle-Aquitaine: 0.48198, Occitanie: 0.59477,
    Auvergne-Rhône-Alpes: 0.49831, Provence-Alpes-Côte d'Azur: 0.55023, Corse: 0.54552}}}
  - {name: week 2020-07-27, fittedWeek: true, from: 2020-07-27, until: 2020-08-03, restrictive: false, set: {beta: {default: 0.55869,
    Guadeloupe: 0.69617, Martinique: 0.54359, Guyane: 0.53897, La Réunion: 0.67348, Mayotte: 0.48782,
    Île-de-France: 0.61473, Centre-Val de Loire: 0.36923, Bourgogne-Franche-Comté: 0.47674, Normandie: 0.3329,
    Hauts-de-France: 0.58319, Grand Est: 0.6514, Pays de la Loire: 0.61876, Bretagne: 0.5409, Nouvelle-Aquitaine: 0.53554,
    Occitanie: 0.65436, Auvergne-Rhône-Alpes: 0.55712, Provence-Alpes-Côte d'Azur: 0.62708, Corse: 0.66379}}}
  - {name: week 2020-08-03, fittedWeek: true, from: 2020-08-03, until: 2020-08-10, restrictive: false, set: {beta: {default: 0.57007,
    Guadeloupe: 0.82916, Martinique: 0.61351, Guyane: 0.52147, La Réunion: 0.76078, Mayotte: 0.47093,
    Île-de-France: 0.57346, Centre-Val de Loire: 0.40125, Bourgogne-Franche-Comté: 0.52172, Normandie: 0.35321,
    Hauts-de-France: 0.49114, Grand Est: 0.62905, Pays de la Loire: 0.51166, Bretagne: 0.5172, Nouvelle-Aquitaine: 0.55388,
    Occitanie: 0.68968, Auvergne-Rhône-Alpes: 0.57257, Provence-Alpes-Côte d'Azur: 0.68174, Corse: 0.73362}}}
  - {name: week 2020-08-10, fittedWeek: true, from: 2020-08-10, until: 2020-08-17, restrictive: false, set: {beta: {default: 0.58208,
    Guadeloupe: 0.88766, Martinique: 0.6529, Guyane: 0.4911, La Réunion: 0.74317, Mayotte: 0.45971, Île-de-France: 0.55484,
    Centre-Val de Loire: 0.46318, Bourgogne-Franche-Comté: 0.55871, Normandie: 0.41651, Hauts-de-France: 0.4464,
    Grand Est: 0.55691, Pays de la Loire: 0.45608, Bretagne: 0.52582, Nouvelle-Aquitaine: 0.58367, Occitanie: 0.70783,
    Auvergne-Rhône-Alpes: 0.62406, Provence-Alpes-Côte d'Azur: 0.7551, Corse: 0.78126}}}
  - {name: week 2020-08-17, fittedWeek: true, from: 2020-08-17, until: 2020-08-24, restrictive: false, set: {beta: {default: 0.57046,
    Guadeloupe: 0.80188, Martinique: 0.61371, Guyane: 0.41983, La Réunion: 0.57828, Mayotte: 0.44684,
    Île-de-France: 0.55436, Centre-Val de Loire: 0.53343, Bourgogne-Franche-Comté: 0.57376, Normandie: 0.51679,
    Hauts-de-France: 0.44529, Grand Est: 0.47877, Pays de la Loire: 0.44612, Bretagne: 0.54946, Nouvelle-Aquitaine: 0.62013,
    Occitanie: 0.62714, Auvergne-Rhône-Alpes: 0.69422, Provence-Alpes-Côte d'Azur: 0.74628, Corse: 0.74028}}}
  - {name: week 2020-08-24, fittedWeek: true, from: 2020-08-24, until: 2020-08-31, restrictive: false, set: {beta: {default: 0.67273,
    Guadeloupe: 0.83667, Martinique: 0.69017, Guyane: 0.45033, La Réunion: 0.52842, Mayotte: 0.54659,
    Île-de-France: 0.67846, Centre-Val de Loire: 0.72203, Bourgogne-Franche-Comté: 0.70019, Normandie: 0.79722,
    Hauts-de-France: 0.58529, Grand Est: 0.53811, Pays de la Loire: 0.57885, Bretagne: 0.71997, Nouvelle-Aquitaine: 0.78156,
    Occitanie: 0.64476, Auvergne-Rhône-Alpes: 0.84229, Provence-Alpes-Côte d'Azur: 0.81173, Corse: 0.79655}}}
  - {name: week 2020-08-31, fittedWeek: true, from: 2020-08-31, until: 2020-09-07, restrictive: false, set: {beta: {default: 0.70831,
    Guadeloupe: 0.79982, Martinique: 0.74129, Guyane: 0.4949, La Réunion: 0.49685, Mayotte: 0.63117, Île-de-France: 0.72742,
    Centre-Val de Loire: 0.78109, Bourgogne-Franche-Comté: 0.75497, Normandie: 0.99013, Hauts-de-France: 0.7149,
    Grand Est: 0.60681, Pays de la Loire: 0.68709, Bretagne: 0.79659, Nouvelle-Aquitaine: 0.75955, Occitanie: 0.65544,
    Auvergne-Rhône-Alpes: 0.78219, Provence-Alpes-Côte d'Azur: 0.70051, Corse: 0.74875}}}
  - {name: week 2020-09-07, fittedWeek: true, from: 2020-09-07, until: 2020-09-14, restrictive: false, set: {beta: {default: 0.51041,
    Guadeloupe: 0.52764, Martinique: 0.57472, Guyane: 0.42085, La Réunion: 0.36186, Mayotte: 0.50078,
    Île-de-France: 0.54133, Centre-Val de Loire: 0.53686, Bourgogne-Franche-Comté: 0.56834, Normandie: 0.63684,
    Hauts-de-France: 0.58941, Grand Est: 0.49939, Pays de la Loire: 0.54109, Bretagne: 0.49781, Nouvelle-Aquitaine: 0.47239,
    Occitanie: 0.49844, Auvergne-Rhône-Alpes: 0.482, Provence-Alpes-Côte d'Azur: 0.44435, Corse: 0.4927}}}
  - {name: week 2020-09-14, fittedWeek: true, from: 2020-09-14, until: 2020-09-21, restrictive: false, set: {beta: {default: 0.38747,
    Guadeloupe: 0.36608, Martinique: 0.44773, Guyane: 0.38178, La Réunion: 0.28205, Mayotte: 0.38684,
    Île-de-France: 0.43556, Centre-Val de Loire: 0.39548, Bourgogne-Franche-Comté: 0.43283, Normandie: 0.42373,
    Hauts-de-France: 0.45951, Grand Est: 0.41829, Pays de la Loire: 0.4091, Bretagne: 0.31905, Nouvelle-Aquitaine: 0.32699,
    Occitanie: 0.40871, Auvergne-Rhône-Alpes: 0.35482, Provence-Alpes-Côte d'Azur: 0.33964, Corse: 0.35982}}}
  - {name: week 2020-09-21, fittedWeek: true, from: 2020-09-21, until: 2020-09-28, restrictive: false, set: {beta: {default: 0.34404,
    Guadeloupe: 0.28068, Martinique: 0.37241, Guyane: 0.36837, La Réunion: 0.2584, Mayotte: 0.32245, Île-de-France: 0.40117,
    Centre-Val de Loire: 0.36181, Bourgogne-Franche-Comté: 0.37942, Normandie: 0.35861, Hauts-de-France: 0.37884,
    Grand Est: 0.39113, Pays de la Loire: 0.34196, Bretagne: 0.26765, Nouvelle-Aquitaine: 0.28859, Occitanie: 0.36776,
    Auvergne-Rhône-Alpes: 0.36277, Provence-Alpes-Côte d'Azur: 0.32728, Corse: 0.33087}}}
  - {name: week 2020-09-28, fittedWeek: true, from: 2020-09-28, until: 2020-10-05, restrictive: false, set: {beta: {default: 0.38063,
    Guadeloupe: 0.264, Martinique: 0.36078, Guyane: 0.39951, La Réunion: 0.29443, Mayotte: 0.32891, Île-de-France: 0.4205,
    Centre-Val de Loire: 0.41917, Bourgogne-Franche-Comté: 0.44347, Normandie: 0.39463, Hauts-de-France: 0.39913,
    Grand Est: 0.44932, Pays de la Loire: 0.38572, Bretagne: 0.31469, Nouvelle-Aquitaine: 0.32224, Occitanie: 0.3847,
    Auvergne-Rhône-Alpes: 0.47552, Provence-Alpes-Côte d'Azur: 0.39798, Corse: 0.39025}}}
  - {name: week 2020-10-05, fittedWeek: true, from: 2020-10-05, until: 2020-10-12, restrictive: false, set: {beta: {default: 0.46751,
    Guadeloupe: 0.29271, Martinique: 0.38025, Guyane: 0.46857, La Réunion: 0.37164, Mayotte: 0.38538,
    Île-de-France: 0.49165, Centre-Val de Loire: 0.51877, Bourgogne-Franche-Comté: 0.57464, Normandie: 0.47487,
    Hauts-de-France: 0.49043, Grand Est: 0.58786, Pays de la Loire: 0.5072, Bretagne: 0.43895, Nouvelle-Aquitaine: 0.41944,
    Occitanie: 0.44754, Auvergne-Rhône-Alpes: 0.59112, Provence-Alpes-Côte d'Azur: 0.51964, Corse: 0.50184}}}
  - {name: week 2020-10-12, fittedWeek: true, from: 2020-10-12, until: 2020-10-19, restrictive: false, set: {beta: {default: 0.46677,
    Guadeloupe: 0.28218, Martinique: 0.3458, Guyane: 0.46287, La Réunion: 0.38789, Mayotte: 0.38599, Île-de-France: 0.47724,
    Centre-Val de Loire: 0.50955, Bourgogne-Franche-Comté: 0.56157, Normandie: 0.46949, Hauts-de-France: 0.47728,
    Grand Est: 0.60636, Pays de la Loire: 0.51079, Bretagne: 0.51007, Nouvelle-Aquitaine: 0.4814, Occitanie: 0.4414,
    Auvergne-Rhône-Alpes: 0.5198, Provence-Alpes-Côte d'Azur: 0.51342, Corse: 0.50591}}}
  - {name: week 2020-10-19, fittedWeek: true, from: 2020-10-19, until: 2020-10-26, restrictive: false, set: {beta: {default: 0.55978,
    Guadeloupe: 0.33642, Martinique: 0.40515, Guyane: 0.55528, La Réunion: 0.48156, Mayotte: 0.46803,
    Île-de-France: 0.54973, Centre-Val de Loire: 0.60174, Bourgogne-Franche-Comté: 0.6718, Normandie: 0.56917,
    Hauts-de-France: 0.57744, Grand Est: 0.7229, Pays de la Loire: 0.60273, Bretagne: 0.6776, Nouvelle-Aquitaine: 0.63312,
    Occitanie: 0.53675, Auvergne-Rhône-Alpes: 0.58156, Provence-Alpes-Côte d'Azur: 0.59562, Corse: 0.59684}}}
  - {name: week 2020-10-26, fittedWeek: true, from: 2020-10-26, until: 2020-11-02, restrictive: false, set: {beta: {default: 0.54808,
    Guadeloupe: 0.32948, Martinique: 0.39738, Guyane: 0.54272, La Réunion: 0.47218, Mayotte: 0.45903,
    Île-de-France: 0.53755, Centre-Val de Loire: 0.58355, Bourgogne-Franche-Comté: 0.65807, Normandie: 0.55533,
    Hauts-de-France: 0.57535, Grand Est: 0.70191, Pays de la Loire: 0.58012, Bretagne: 0.66812, Nouvelle-Aquitaine: 0.62501,
    Occitanie: 0.52557, Auvergne-Rhône-Alpes: 0.57071, Provence-Alpes-Côte d'Azur: 0.5839, Corse: 0.58097}}}
  - {name: week 2020-11-02, fittedWeek: true, from: 2020-11-02, restrictive: false, set: {beta: {default: 0.54856, Guadeloupe: 0.32978,
    Martinique: 0.39773, Guyane: 0.5432, La Réunion: 0.47259, Mayotte: 0.45943, Île-de-France: 0.53804,
    Centre-Val de Loire: 0.58407, Bourgogne-Franche-Comté: 0.65867, Normandie: 0.55583, Hauts-de-France: 0.57588,
    Grand Est: 0.70255, Pays de la Loire: 0.58063, Bretagne: 0.66871, Nouvelle-Aquitaine: 0.62556, Occitanie: 0.52605,
    Auvergne-Rhône-Alpes: 0.57125, Provence-Alpes-Côte d'Azur: 0.58442, Corse: 0.58148}}}
zones: {by: tension, per: parent, date: 2020-05-07, orange: 0.4, red: 0.6, reference: france-2020-05-07}
observations:
  - {name: in hospital, file: donnees-hospitalieres-covid19-*.csv, column: hosp, by: parent, matches: [H, C, L], noise: negative-binomial, from: 2020-03-19}
  - {name: in intensive care, file: donnees-hospitalieres-covid19-*.csv, column: rea, by: parent, matches: C, noise: negative-binomial, from: 2020-03-19}
  - {name: admissions, file: donnees-hospitalieres-nouveaux-covid19-*.csv, column: incid_hosp, matches: [admission, icuAdmission], noise: negative-binomial, from: 2020-03-20}
  - {name: deaths, file: donnees-hospitalieres-nouveaux-covid19-*.csv, column: incid_dc, by: parent, matches: [wardDeath, icuDeath], noise: negative-binomial, from: 2020-03-20}
estimate:
  beta: {min: 0.1, max: 2.5, prior: 0.9, priorSpread: 0.2, varies: weekly, drift: 0.15, by: parent, spread: 0.1}
  betaScale: {min: 0.5, max: 2, prior: 1, priorSpread: 0.01, by: place, spread: 0.05}
  first.share: {min: 1e-8, max: 0.003, by: place, spread: 1.2}
  longDays: {min: 15, max: 200, by: parent, spread: 0.2}
  criticalScale: {min: 0.3, max: 3, by: parent, spread: 0.25}
  wardDays: {min: 2, max: 30, by: parent, spread: 0.2}
  icuDays: {min: 4, max: 40, by: parent, spread: 0.2}
  longShare: {min: 0.02, max: 0.6, prior: 0.15, priorSpread: 0.5, by: parent, spread: 0.2}
  fatalityScale: {min: 0.1, max: 3, by: parent, spread: 0.25}
  later care.wardDays: {min: 0.3, max: 3, prior: 1, priorSpread: 0.3, by: parent, spread: 0.2}
  later care.longShare: {min: 0.02, max: 1.5, prior: 1, priorSpread: 0.5, by: parent, spread: 0.3}
  later care.criticalScale: {min: 0.3, max: 1.5, prior: 1, priorSpread: 0.3}
  later care.fatalityScale: {min: 0.2, max: 1.05, prior: 1, priorSpread: 0.5}
draws:
  file: france-2020-year-draws.csv
  fitted: {week 2020-02-24.beta: 0.75983, week 2020-02-24.beta.01: 0.80754, week 2020-02-24.beta.02: 0.68679,
    week 2020-02-24.beta.03: 0.78648, week 2020-02-24.beta.04: 0.74746, week 2020-02-24.beta.06: 0.8287,
    week 2020-02-24.beta.11: 0.91946, week 2020-02-24.beta.24: 0.66198, week 2020-02-24.beta.27: 0.8109,
    week 2020-02-24.beta.28: 0.73156, week 2020-02-24.beta.32: 0.7433, week 2020-02-24.beta.44: 0.90501,
    week 2020-02-24.beta.52: 0.75121, week 2020-02-24.beta.53: 0.69679, week 2020-02-24.beta.75: 0.68235,
    week 2020-02-24.beta.76: 0.74325, week 2020-02-24.beta.84: 0.76863, week 2020-02-24.beta.93: 0.76466,
    week 2020-02-24.beta.94: 0.66713, week 2020-03-02.beta: 0.70468, week 2020-03-02.beta.01: 0.78034,
    week 2020-03-02.beta.02: 0.59836, week 2020-03-02.beta.03: 0.76276, week 2020-03-02.beta.04: 0.68927,
    week 2020-03-02.beta.06: 0.83805, week 2020-03-02.beta.11: 0.87202, week 2020-03-02.beta.24: 0.6207,
    week 2020-03-02.beta.27: 0.73322, week 2020-03-02.beta.28: 0.7025, week 2020-03-02.beta.32: 0.65306,
    week 2020-03-02.beta.44: 0.78838, week 2020-03-02.beta.52: 0.72618, week 2020-03-02.beta.53: 0.61981,
    week 2020-03-02.beta.75: 0.65989, week 2020-03-02.beta.76: 0.68742, week 2020-03-02.beta.84: 0.72754,
    week 2020-03-02.beta.93: 0.70844, week 2020-03-02.beta.94: 0.55564, week 2020-03-09.beta: 0.76282,
    week 2020-03-09.beta.01: 0.87827, week 2020-03-09.beta.02: 0.6061, week 2020-03-09.beta.03: 0.8825,
    week 2020-03-09.beta.04: 0.73608, week 2020-03-09.beta.06: 1.0275, week 2020-03-09.beta.11: 0.84348,
    week 2020-03-09.beta.24: 0.76925, week 2020-03-09.beta.27: 0.72627, week 2020-03-09.beta.28: 0.84134,
    week 2020-03-09.beta.32: 0.65867, week 2020-03-09.beta.44: 0.69566, week 2020-03-09.beta.52: 0.85751,
    week 2020-03-09.beta.53: 0.66051, week 2020-03-09.beta.75: 0.81689, week 2020-03-09.beta.76: 0.74687,
    week 2020-03-09.beta.84: 0.8169, week 2020-03-09.beta.93: 0.76521, week 2020-03-09.beta.94: 0.52631,
    week 2020-03-16.beta: 1.5815, week 2020-03-16.beta.01: 1.7983, week 2020-03-16.beta.02: 1.1664,
    week 2020-03-16.beta.03: 1.9804, week 2020-03-16.beta.04: 1.4233, week 2020-03-16.beta.06: 2.5,
    week 2020-03-16.beta.11: 1.4316, week 2020-03-16.beta.24: 2.0713, week 2020-03-16.beta.27: 1.3661,
    week 2020-03-16.beta.28: 1.9689, week 2020-03-16.beta.32: 1.4289, week 2020-03-16.beta.44: 1.1701,
    week 2020-03-16.beta.52: 1.9484, week 2020-03-16.beta.53: 1.5043, week 2020-03-16.beta.75: 1.8314,
    week 2020-03-16.beta.76: 1.4982, week 2020-03-16.beta.84: 1.7799, week 2020-03-16.beta.93: 1.6375,
    week 2020-03-16.beta.94: 0.95451, week 2020-03-23.beta: 0.68816, week 2020-03-23.beta.01: 0.67233,
    week 2020-03-23.beta.02: 0.46716, week 2020-03-23.beta.03: 0.8748, week 2020-03-23.beta.04: 0.49791,
    week 2020-03-23.beta.06: 1.2854, week 2020-03-23.beta.11: 0.6549, week 2020-03-23.beta.24: 0.9399,
    week 2020-03-23.beta.27: 0.71876, week 2020-03-23.beta.28: 0.7354, week 2020-03-23.beta.32: 0.75928,
    week 2020-03-23.beta.44: 0.57119, week 2020-03-23.beta.52: 0.77939, week 2020-03-23.beta.53: 0.7672,
    week 2020-03-23.beta.75: 0.6369, week 2020-03-23.beta.76: 0.58476, week 2020-03-23.beta.84: 0.63215,
    week 2020-03-23.beta.93: 0.74789, week 2020-03-23.beta.94: 0.42863, week 2020-03-30.beta: 0.42317,
    week 2020-03-30.beta.01: 0.37431, week 2020-03-30.beta.02: 0.29148, week 2020-03-30.beta.03: 0.50258,
    week 2020-03-30.beta.04: 0.29237, week 2020-03-30.beta.06: 0.77446, week 2020-03-30.beta.11: 0.41417,
    week 2020-03-30.beta.24: 0.51447, week 2020-03-30.beta.27: 0.54706, week 2020-03-30.beta.28: 0.3898,
    week 2020-03-30.beta.32: 0.47012, week 2020-03-30.beta.44: 0.46207, week 2020-03-30.beta.52: 0.45192,
    week 2020-03-30.beta.53: 0.41776, week 2020-03-30.beta.75: 0.36963, week 2020-03-30.beta.76: 0.36702,
    week 2020-03-30.beta.84: 0.37807, week 2020-03-30.beta.93: 0.43039, week 2020-03-30.beta.94: 0.30685,
    week 2020-04-06.beta: 0.56634, week 2020-04-06.beta.01: 0.46664, week 2020-04-06.beta.02: 0.41652,
    week 2020-04-06.beta.03: 0.64285, week 2020-04-06.beta.04: 0.44298, week 2020-04-06.beta.06: 0.97721,
    week 2020-04-06.beta.11: 0.55332, week 2020-04-06.beta.24: 0.64242, week 2020-04-06.beta.27: 0.72688,
    week 2020-04-06.beta.28: 0.50828, week 2020-04-06.beta.32: 0.61626, week 2020-04-06.beta.44: 0.69915,
    week 2020-04-06.beta.52: 0.56617, week 2020-04-06.beta.53: 0.49207, week 2020-04-06.beta.75: 0.48261,
    week 2020-04-06.beta.76: 0.52066, week 2020-04-06.beta.84: 0.55856, week 2020-04-06.beta.93: 0.54946,
    week 2020-04-06.beta.94: 0.48634, week 2020-04-13.beta: 0.61568, week 2020-04-13.beta.01: 0.49356,
    week 2020-04-13.beta.02: 0.49231, week 2020-04-13.beta.03: 0.74222, week 2020-04-13.beta.04: 0.61446,
    week 2020-04-13.beta.06: 1.0091, week 2020-04-13.beta.11: 0.59912, week 2020-04-13.beta.24: 0.66307,
    week 2020-04-13.beta.27: 0.6896, week 2020-04-13.beta.28: 0.55976, week 2020-04-13.beta.32: 0.62669,
    week 2020-04-13.beta.44: 0.6805, week 2020-04-13.beta.52: 0.59547, week 2020-04-13.beta.53: 0.53208,
    week 2020-04-13.beta.75: 0.53835, week 2020-04-13.beta.76: 0.56404, week 2020-04-13.beta.84: 0.61935,
    week 2020-04-13.beta.93: 0.56538, week 2020-04-13.beta.94: 0.59628, week 2020-04-20.beta: 0.61838,
    week 2020-04-20.beta.01: 0.50632, week 2020-04-20.beta.02: 0.54218, week 2020-04-20.beta.03: 0.86024,
    week 2020-04-20.beta.04: 0.7968, week 2020-04-20.beta.06: 0.93265, week 2020-04-20.beta.11: 0.5802,
    week 2020-04-20.beta.24: 0.60973, week 2020-04-20.beta.27: 0.60399, week 2020-04-20.beta.28: 0.54711,
    week 2020-04-20.beta.32: 0.58274, week 2020-04-20.beta.44: 0.59437, week 2020-04-20.beta.52: 0.60158,
    week 2020-04-20.beta.53: 0.55972, week 2020-04-20.beta.75: 0.57874, week 2020-04-20.beta.76: 0.56333,
    week 2020-04-20.beta.84: 0.59958, week 2020-04-20.beta.93: 0.53254, week 2020-04-20.beta.94: 0.63878,
    week 2020-04-27.beta: 0.66798, week 2020-04-27.beta.01: 0.57708, week 2020-04-27.beta.02: 0.64484,
    week 2020-04-27.beta.03: 1.0725, week 2020-04-27.beta.04: 1.0129, week 2020-04-27.beta.06: 0.87225,
    week 2020-04-27.beta.11: 0.62865, week 2020-04-27.beta.24: 0.61543, week 2020-04-27.beta.27: 0.57328,
    week 2020-04-27.beta.28: 0.56256, week 2020-04-27.beta.32: 0.62823, week 2020-04-27.beta.44: 0.62694,
    week 2020-04-27.beta.52: 0.65194, week 2020-04-27.beta.53: 0.61661, week 2020-04-27.beta.75: 0.63596,
    week 2020-04-27.beta.76: 0.6019, week 2020-04-27.beta.84: 0.61048, week 2020-04-27.beta.93: 0.56953,
    week 2020-04-27.beta.94: 0.7016, week 2020-05-04.beta: 0.68194, week 2020-05-04.beta.01: 0.63031,
    week 2020-05-04.beta.02: 0.72658, week 2020-05-04.beta.03: 1.2008, week 2020-05-04.beta.04: 1.0648,
    week 2020-05-04.beta.06: 0.76634, week 2020-05-04.beta.11: 0.68817, week 2020-05-04.beta.24: 0.63661,
    week 2020-05-04.beta.27: 0.52982, week 2020-05-04.beta.28: 0.55518, week 2020-05-04.beta.32: 0.67748,
    week 2020-05-04.beta.44: 0.67868, week 2020-05-04.beta.52: 0.64655, week 2020-05-04.beta.53: 0.61645,
    week 2020-05-04.beta.75: 0.60148, week 2020-05-04.beta.76: 0.59044, week 2020-05-04.beta.84: 0.58171,
    week 2020-05-04.beta.93: 0.616, week 2020-05-04.beta.94: 0.70349, week 2020-05-11.beta: 0.55177,
    week 2020-05-11.beta.01: 0.54854, week 2020-05-11.beta.02: 0.65271, week 2020-05-11.beta.03: 1.0171,
    week 2020-05-11.beta.04: 0.82587, week 2020-05-11.beta.06: 0.57676, week 2020-05-11.beta.11: 0.6153,
    week 2020-05-11.beta.24: 0.54375, week 2020-05-11.beta.27: 0.41414, week 2020-05-11.beta.28: 0.44479,
    week 2020-05-11.beta.32: 0.57207, week 2020-05-11.beta.44: 0.57323, week 2020-05-11.beta.52: 0.49379,
    week 2020-05-11.beta.53: 0.47431, week 2020-05-11.beta.75: 0.42976, week 2020-05-11.beta.76: 0.44043,
    week 2020-05-11.beta.84: 0.43145, week 2020-05-11.beta.93: 0.53997, week 2020-05-11.beta.94: 0.54886,
    week 2020-05-18.beta: 0.4583, week 2020-05-18.beta.01: 0.49186, week 2020-05-18.beta.02: 0.60678,
    week 2020-05-18.beta.03: 0.85906, week 2020-05-18.beta.04: 0.62694, week 2020-05-18.beta.06: 0.47603,
    week 2020-05-18.beta.11: 0.54, week 2020-05-18.beta.24: 0.47894, week 2020-05-18.beta.27: 0.35888,
    week 2020-05-18.beta.28: 0.38073, week 2020-05-18.beta.32: 0.49317, week 2020-05-18.beta.44: 0.47501,
    week 2020-05-18.beta.52: 0.38556, week 2020-05-18.beta.53: 0.36646, week 2020-05-18.beta.75: 0.32365,
    week 2020-05-18.beta.76: 0.33518, week 2020-05-18.beta.84: 0.33814, week 2020-05-18.beta.93: 0.46738,
    week 2020-05-18.beta.94: 0.43769, week 2020-05-25.beta: 0.41583, week 2020-05-25.beta.01: 0.47989,
    week 2020-05-25.beta.02: 0.61137, week 2020-05-25.beta.03: 0.78295, week 2020-05-25.beta.04: 0.50918,
    week 2020-05-25.beta.06: 0.41902, week 2020-05-25.beta.11: 0.48636, week 2020-05-25.beta.24: 0.45029,
    week 2020-05-25.beta.27: 0.35167, week 2020-05-25.beta.28: 0.37053, week 2020-05-25.beta.32: 0.44993,
    week 2020-05-25.beta.44: 0.42546, week 2020-05-25.beta.52: 0.32791, week 2020-05-25.beta.53: 0.31242,
    week 2020-05-25.beta.75: 0.28546, week 2020-05-25.beta.76: 0.29343, week 2020-05-25.beta.84: 0.31365,
    week 2020-05-25.beta.93: 0.41369, week 2020-05-25.beta.94: 0.38194, week 2020-06-01.beta: 0.43267,
    week 2020-06-01.beta.01: 0.52566, week 2020-06-01.beta.02: 0.67819, week 2020-06-01.beta.03: 0.78415,
    week 2020-06-01.beta.04: 0.48822, week 2020-06-01.beta.06: 0.39822, week 2020-06-01.beta.11: 0.49409,
    week 2020-06-01.beta.24: 0.47057, week 2020-06-01.beta.27: 0.39532, week 2020-06-01.beta.28: 0.41663,
    week 2020-06-01.beta.32: 0.45383, week 2020-06-01.beta.44: 0.44875, week 2020-06-01.beta.52: 0.32532,
    week 2020-06-01.beta.53: 0.3163, week 2020-06-01.beta.75: 0.30432, week 2020-06-01.beta.76: 0.31316,
    week 2020-06-01.beta.84: 0.36048, week 2020-06-01.beta.93: 0.40538, week 2020-06-01.beta.94: 0.38677,
    week 2020-06-08.beta: 0.45062, week 2020-06-08.beta.01: 0.54641, week 2020-06-08.beta.02: 0.68331,
    week 2020-06-08.beta.03: 0.70927, week 2020-06-08.beta.04: 0.48356, week 2020-06-08.beta.06: 0.36984,
    week 2020-06-08.beta.11: 0.5177, week 2020-06-08.beta.24: 0.48682, week 2020-06-08.beta.27: 0.43277,
    week 2020-06-08.beta.28: 0.45899, week 2020-06-08.beta.32: 0.44335, week 2020-06-08.beta.44: 0.48285,
    week 2020-06-08.beta.52: 0.3439, week 2020-06-08.beta.53: 0.34065, week 2020-06-08.beta.75: 0.33952,
    week 2020-06-08.beta.76: 0.34513, week 2020-06-08.beta.84: 0.42983, week 2020-06-08.beta.93: 0.41077,
    week 2020-06-08.beta.94: 0.40111, week 2020-06-15.beta: 0.43176, week 2020-06-15.beta.01: 0.47952,
    week 2020-06-15.beta.02: 0.56205, week 2020-06-15.beta.03: 0.57229, week 2020-06-15.beta.04: 0.45801,
    week 2020-06-15.beta.06: 0.32895, week 2020-06-15.beta.11: 0.49691, week 2020-06-15.beta.24: 0.46983,
    week 2020-06-15.beta.27: 0.4209, week 2020-06-15.beta.28: 0.44446, week 2020-06-15.beta.32: 0.39111,
    week 2020-06-15.beta.44: 0.45832, week 2020-06-15.beta.52: 0.36782, week 2020-06-15.beta.53: 0.36044,
    week 2020-06-15.beta.75: 0.3627, week 2020-06-15.beta.76: 0.35392, week 2020-06-15.beta.84: 0.45637,
    week 2020-06-15.beta.93: 0.41071, week 2020-06-15.beta.94: 0.38962, week 2020-06-22.beta: 0.44681,
    week 2020-06-22.beta.01: 0.42317, week 2020-06-22.beta.02: 0.47506, week 2020-06-22.beta.03: 0.53825,
    week 2020-06-22.beta.04: 0.47985, week 2020-06-22.beta.06: 0.33899, week 2020-06-22.beta.11: 0.50566,
    week 2020-06-22.beta.24: 0.48222, week 2020-06-22.beta.27: 0.41453, week 2020-06-22.beta.28: 0.4446,
    week 2020-06-22.beta.32: 0.38491, week 2020-06-22.beta.44: 0.45132, week 2020-06-22.beta.52: 0.44933,
    week 2020-06-22.beta.53: 0.42751, week 2020-06-22.beta.75: 0.42623, week 2020-06-22.beta.76: 0.39874,
    week 2020-06-22.beta.84: 0.49784, week 2020-06-22.beta.93: 0.45967, week 2020-06-22.beta.94: 0.41164,
    week 2020-06-29.beta: 0.40571, week 2020-06-29.beta.01: 0.33778, week 2020-06-29.beta.02: 0.36872,
    week 2020-06-29.beta.03: 0.46522, week 2020-06-29.beta.04: 0.43266, week 2020-06-29.beta.06: 0.32949,
    week 2020-06-29.beta.11: 0.45658, week 2020-06-29.beta.24: 0.40008, week 2020-06-29.beta.27: 0.33832,
    week 2020-06-29.beta.28: 0.36485, week 2020-06-29.beta.32: 0.36854, week 2020-06-29.beta.44: 0.38786,
    week 2020-06-29.beta.52: 0.4753, week 2020-06-29.beta.53: 0.43805, week 2020-06-29.beta.75: 0.42314,
    week 2020-06-29.beta.76: 0.40606, week 2020-06-29.beta.84: 0.44755, week 2020-06-29.beta.93: 0.44389,
    week 2020-06-29.beta.94: 0.38377, week 2020-07-06.beta: 0.37996, week 2020-07-06.beta.01: 0.30815,
    week 2020-07-06.beta.02: 0.31891, week 2020-07-06.beta.03: 0.42901, week 2020-07-06.beta.04: 0.39284,
    week 2020-07-06.beta.06: 0.33669, week 2020-07-06.beta.11: 0.42644, week 2020-07-06.beta.24: 0.3249,
    week 2020-07-06.beta.27: 0.28333, week 2020-07-06.beta.28: 0.29884, week 2020-07-06.beta.32: 0.39645,
    week 2020-07-06.beta.44: 0.36406, week 2020-07-06.beta.52: 0.48434, week 2020-07-06.beta.53: 0.43409,
    week 2020-07-06.beta.75: 0.40278, week 2020-07-06.beta.76: 0.42643, week 2020-07-06.beta.84: 0.40256,
    week 2020-07-06.beta.93: 0.4292, week 2020-07-06.beta.94: 0.37248, week 2020-07-13.beta: 0.39749,
    week 2020-07-13.beta.01: 0.34848, week 2020-07-13.beta.02: 0.33108, week 2020-07-13.beta.03: 0.43686,
    week 2020-07-13.beta.04: 0.40287, week 2020-07-13.beta.06: 0.36904, week 2020-07-13.beta.11: 0.44893,
    week 2020-07-13.beta.24: 0.29605, week 2020-07-13.beta.27: 0.29099, week 2020-07-13.beta.28: 0.27501,
    week 2020-07-13.beta.32: 0.47078, week 2020-07-13.beta.44: 0.40362, week 2020-07-13.beta.52: 0.51914,
    week 2020-07-13.beta.53: 0.44683, week 2020-07-13.beta.75: 0.40266, week 2020-07-13.beta.76: 0.47762,
    week 2020-07-13.beta.84: 0.40671, week 2020-07-13.beta.93: 0.44498, week 2020-07-13.beta.94: 0.40875,
    week 2020-07-20.beta: 0.49772, week 2020-07-20.beta.01: 0.51079, week 2020-07-20.beta.02: 0.43814,
    week 2020-07-20.beta.03: 0.51122, week 2020-07-20.beta.04: 0.5306, week 2020-07-20.beta.06: 0.45555,
    week 2020-07-20.beta.11: 0.57074, week 2020-07-20.beta.24: 0.33667, week 2020-07-20.beta.27: 0.38848,
    week 2020-07-20.beta.28: 0.31067, week 2020-07-20.beta.32: 0.59848, week 2020-07-20.beta.44: 0.55211,
    week 2020-07-20.beta.52: 0.63431, week 2020-07-20.beta.53: 0.52519, week 2020-07-20.beta.75: 0.48198,
    week 2020-07-20.beta.76: 0.59477, week 2020-07-20.beta.84: 0.49831, week 2020-07-20.beta.93: 0.55023,
    week 2020-07-20.beta.94: 0.54552, week 2020-07-27.beta: 0.55869, week 2020-07-27.beta.01: 0.69617,
    week 2020-07-27.beta.02: 0.54359, week 2020-07-27.beta.03: 0.53897, week 2020-07-27.beta.04: 0.67348,
    week 2020-07-27.beta.06: 0.48782, week 2020-07-27.beta.11: 0.61473, week 2020-07-27.beta.24: 0.36923,
    week 2020-07-27.beta.27: 0.47674, week 2020-07-27.beta.28: 0.3329, week 2020-07-27.beta.32: 0.58319,
    week 2020-07-27.beta.44: 0.6514, week 2020-07-27.beta.52: 0.61876, week 2020-07-27.beta.53: 0.5409,
    week 2020-07-27.beta.75: 0.53554, week 2020-07-27.beta.76: 0.65436, week 2020-07-27.beta.84: 0.55712,
    week 2020-07-27.beta.93: 0.62708, week 2020-07-27.beta.94: 0.66379, week 2020-08-03.beta: 0.57007,
    week 2020-08-03.beta.01: 0.82916, week 2020-08-03.beta.02: 0.61351, week 2020-08-03.beta.03: 0.52147,
    week 2020-08-03.beta.04: 0.76078, week 2020-08-03.beta.06: 0.47093, week 2020-08-03.beta.11: 0.57346,
    week 2020-08-03.beta.24: 0.40125, week 2020-08-03.beta.27: 0.52172, week 2020-08-03.beta.28: 0.35321,
    week 2020-08-03.beta.32: 0.49114, week 2020-08-03.beta.44: 0.62905, week 2020-08-03.beta.52: 0.51166,
    week 2020-08-03.beta.53: 0.5172, week 2020-08-03.beta.75: 0.55388, week 2020-08-03.beta.76: 0.68968,
    week 2020-08-03.beta.84: 0.57257, week 2020-08-03.beta.93: 0.68174, week 2020-08-03.beta.94: 0.73362,
    week 2020-08-10.beta: 0.58208, week 2020-08-10.beta.01: 0.88766, week 2020-08-10.beta.02: 0.6529,
    week 2020-08-10.beta.03: 0.4911, week 2020-08-10.beta.04: 0.74317, week 2020-08-10.beta.06: 0.45971,
    week 2020-08-10.beta.11: 0.55484, week 2020-08-10.beta.24: 0.46318, week 2020-08-10.beta.27: 0.55871,
    week 2020-08-10.beta.28: 0.41651, week 2020-08-10.beta.32: 0.4464, week 2020-08-10.beta.44: 0.55691,
    week 2020-08-10.beta.52: 0.45608, week 2020-08-10.beta.53: 0.52582, week 2020-08-10.beta.75: 0.58367,
    week 2020-08-10.beta.76: 0.70783, week 2020-08-10.beta.84: 0.62406, week 2020-08-10.beta.93: 0.7551,
    week 2020-08-10.beta.94: 0.78126, week 2020-08-17.beta: 0.57046, week 2020-08-17.beta.01: 0.80188,
    week 2020-08-17.beta.02: 0.61371, week 2020-08-17.beta.03: 0.41983, week 2020-08-17.beta.04: 0.57828,
    week 2020-08-17.beta.06: 0.44684, week 2020-08-17.beta.11: 0.55436, week 2020-08-17.beta.24: 0.53343,
    week 2020-08-17.beta.27: 0.57376, week 2020-08-17.beta.28: 0.51679, week 2020-08-17.beta.32: 0.44529,
    week 2020-08-17.beta.44: 0.47877, week 2020-08-17.beta.52: 0.44612, week 2020-08-17.beta.53: 0.54946,
    week 2020-08-17.beta.75: 0.62013, week 2020-08-17.beta.76: 0.62714, week 2020-08-17.beta.84: 0.69422,
    week 2020-08-17.beta.93: 0.74628, week 2020-08-17.beta.94: 0.74028, week 2020-08-24.beta: 0.67273,
    week 2020-08-24.beta.01: 0.83667, week 2020-08-24.beta.02: 0.69017, week 2020-08-24.beta.03: 0.45033,
    week 2020-08-24.beta.04: 0.52842, week 2020-08-24.beta.06: 0.54659, week 2020-08-24.beta.11: 0.67846,
    week 2020-08-24.beta.24: 0.72203, week 2020-08-24.beta.27: 0.70019, week 2020-08-24.beta.28: 0.79722,
    week 2020-08-24.beta.32: 0.58529, week 2020-08-24.beta.44: 0.53811, week 2020-08-24.beta.52: 0.57885,
    week 2020-08-24.beta.53: 0.71997, week 2020-08-24.beta.75: 0.78156, week 2020-08-24.beta.76: 0.64476,
    week 2020-08-24.beta.84: 0.84229, week 2020-08-24.beta.93: 0.81173, week 2020-08-24.beta.94: 0.79655,
    week 2020-08-31.beta: 0.70831, week 2020-08-31.beta.01: 0.79982, week 2020-08-31.beta.02: 0.74129,
    week 2020-08-31.beta.03: 0.4949, week 2020-08-31.beta.04: 0.49685, week 2020-08-31.beta.06: 0.63117,
    week 2020-08-31.beta.11: 0.72742, week 2020-08-31.beta.24: 0.78109, week 2020-08-31.beta.27: 0.75497,
    week 2020-08-31.beta.28: 0.99013, week 2020-08-31.beta.32: 0.7149, week 2020-08-31.beta.44: 0.60681,
    week 2020-08-31.beta.52: 0.68709, week 2020-08-31.beta.53: 0.79659, week 2020-08-31.beta.75: 0.75955,
    week 2020-08-31.beta.76: 0.65544, week 2020-08-31.beta.84: 0.78219, week 2020-08-31.beta.93: 0.70051,
    week 2020-08-31.beta.94: 0.74875, week 2020-09-07.beta: 0.51041, week 2020-09-07.beta.01: 0.52764,
    week 2020-09-07.beta.02: 0.57472, week 2020-09-07.beta.03: 0.42085, week 2020-09-07.beta.04: 0.36186,
    week 2020-09-07.beta.06: 0.50078, week 2020-09-07.beta.11: 0.54133, week 2020-09-07.beta.24: 0.53686,
    week 2020-09-07.beta.27: 0.56834, week 2020-09-07.beta.28: 0.63684, week 2020-09-07.beta.32: 0.58941,
    week 2020-09-07.beta.44: 0.49939, week 2020-09-07.beta.52: 0.54109, week 2020-09-07.beta.53: 0.49781,
    week 2020-09-07.beta.75: 0.47239, week 2020-09-07.beta.76: 0.49844, week 2020-09-07.beta.84: 0.482,
    week 2020-09-07.beta.93: 0.44435, week 2020-09-07.beta.94: 0.4927, week 2020-09-14.beta: 0.38747,
    week 2020-09-14.beta.01: 0.36608, week 2020-09-14.beta.02: 0.44773, week 2020-09-14.beta.03: 0.38178,
    week 2020-09-14.beta.04: 0.28205, week 2020-09-14.beta.06: 0.38684, week 2020-09-14.beta.11: 0.43556,
    week 2020-09-14.beta.24: 0.39548, week 2020-09-14.beta.27: 0.43283, week 2020-09-14.beta.28: 0.42373,
    week 2020-09-14.beta.32: 0.45951, week 2020-09-14.beta.44: 0.41829, week 2020-09-14.beta.52: 0.4091,
    week 2020-09-14.beta.53: 0.31905, week 2020-09-14.beta.75: 0.32699, week 2020-09-14.beta.76: 0.40871,
    week 2020-09-14.beta.84: 0.35482, week 2020-09-14.beta.93: 0.33964, week 2020-09-14.beta.94: 0.35982,
    week 2020-09-21.beta: 0.34404, week 2020-09-21.beta.01: 0.28068, week 2020-09-21.beta.02: 0.37241,
    week 2020-09-21.beta.03: 0.36837, week 2020-09-21.beta.04: 0.2584, week 2020-09-21.beta.06: 0.32245,
    week 2020-09-21.beta.11: 0.40117, week 2020-09-21.beta.24: 0.36181, week 2020-09-21.beta.27: 0.37942,
    week 2020-09-21.beta.28: 0.35861, week 2020-09-21.beta.32: 0.37884, week 2020-09-21.beta.44: 0.39113,
    week 2020-09-21.beta.52: 0.34196, week 2020-09-21.beta.53: 0.26765, week 2020-09-21.beta.75: 0.28859,
    week 2020-09-21.beta.76: 0.36776, week 2020-09-21.beta.84: 0.36277, week 2020-09-21.beta.93: 0.32728,
    week 2020-09-21.beta.94: 0.33087, week 2020-09-28.beta: 0.38063, week 2020-09-28.beta.01: 0.264,
    week 2020-09-28.beta.02: 0.36078, week 2020-09-28.beta.03: 0.39951, week 2020-09-28.beta.04: 0.29443,
    week 2020-09-28.beta.06: 0.32891, week 2020-09-28.beta.11: 0.4205, week 2020-09-28.beta.24: 0.41917,
    week 2020-09-28.beta.27: 0.44347, week 2020-09-28.beta.28: 0.39463, week 2020-09-28.beta.32: 0.39913,
    week 2020-09-28.beta.44: 0.44932, week 2020-09-28.beta.52: 0.38572, week 2020-09-28.beta.53: 0.31469,
    week 2020-09-28.beta.75: 0.32224, week 2020-09-28.beta.76: 0.3847, week 2020-09-28.beta.84: 0.47552,
    week 2020-09-28.beta.93: 0.39798, week 2020-09-28.beta.94: 0.39025, week 2020-10-05.beta: 0.46751,
    week 2020-10-05.beta.01: 0.29271, week 2020-10-05.beta.02: 0.38025, week 2020-10-05.beta.03: 0.46857,
    week 2020-10-05.beta.04: 0.37164, week 2020-10-05.beta.06: 0.38538, week 2020-10-05.beta.11: 0.49165,
    week 2020-10-05.beta.24: 0.51877, week 2020-10-05.beta.27: 0.57464, week 2020-10-05.beta.28: 0.47487,
    week 2020-10-05.beta.32: 0.49043, week 2020-10-05.beta.44: 0.58786, week 2020-10-05.beta.52: 0.5072,
    week 2020-10-05.beta.53: 0.43895, week 2020-10-05.beta.75: 0.41944, week 2020-10-05.beta.76: 0.44754,
    week 2020-10-05.beta.84: 0.59112, week 2020-10-05.beta.93: 0.51964, week 2020-10-05.beta.94: 0.50184,
    week 2020-10-12.beta: 0.46677, week 2020-10-12.beta.01: 0.28218, week 2020-10-12.beta.02: 0.3458,
    week 2020-10-12.beta.03: 0.46287, week 2020-10-12.beta.04: 0.38789, week 2020-10-12.beta.06: 0.38599,
    week 2020-10-12.beta.11: 0.47724, week 2020-10-12.beta.24: 0.50955, week 2020-10-12.beta.27: 0.56157,
    week 2020-10-12.beta.28: 0.46949, week 2020-10-12.beta.32: 0.47728, week 2020-10-12.beta.44: 0.60636,
    week 2020-10-12.beta.52: 0.51079, week 2020-10-12.beta.53: 0.51007, week 2020-10-12.beta.75: 0.4814,
    week 2020-10-12.beta.76: 0.4414, week 2020-10-12.beta.84: 0.5198, week 2020-10-12.beta.93: 0.51342,
    week 2020-10-12.beta.94: 0.50591, week 2020-10-19.beta: 0.55978, week 2020-10-19.beta.01: 0.33642,
    week 2020-10-19.beta.02: 0.40515, week 2020-10-19.beta.03: 0.55528, week 2020-10-19.beta.04: 0.48156,
    week 2020-10-19.beta.06: 0.46803, week 2020-10-19.beta.11: 0.54973, week 2020-10-19.beta.24: 0.60174,
    week 2020-10-19.beta.27: 0.6718, week 2020-10-19.beta.28: 0.56917, week 2020-10-19.beta.32: 0.57744,
    week 2020-10-19.beta.44: 0.7229, week 2020-10-19.beta.52: 0.60273, week 2020-10-19.beta.53: 0.6776,
    week 2020-10-19.beta.75: 0.63312, week 2020-10-19.beta.76: 0.53675, week 2020-10-19.beta.84: 0.58156,
    week 2020-10-19.beta.93: 0.59562, week 2020-10-19.beta.94: 0.59684, week 2020-10-26.beta: 0.54808,
    week 2020-10-26.beta.01: 0.32948, week 2020-10-26.beta.02: 0.39738, week 2020-10-26.beta.03: 0.54272,
    week 2020-10-26.beta.04: 0.47218, week 2020-10-26.beta.06: 0.45903, week 2020-10-26.beta.11: 0.53755,
    week 2020-10-26.beta.24: 0.58355, week 2020-10-26.beta.27: 0.65807, week 2020-10-26.beta.28: 0.55533,
    week 2020-10-26.beta.32: 0.57535, week 2020-10-26.beta.44: 0.70191, week 2020-10-26.beta.52: 0.58012,
    week 2020-10-26.beta.53: 0.66812, week 2020-10-26.beta.75: 0.62501, week 2020-10-26.beta.76: 0.52557,
    week 2020-10-26.beta.84: 0.57071, week 2020-10-26.beta.93: 0.5839, week 2020-10-26.beta.94: 0.58097,
    week 2020-11-02.beta: 0.54856, week 2020-11-02.beta.01: 0.32978, week 2020-11-02.beta.02: 0.39773,
    week 2020-11-02.beta.03: 0.5432, week 2020-11-02.beta.04: 0.47259, week 2020-11-02.beta.06: 0.45943,
    week 2020-11-02.beta.11: 0.53804, week 2020-11-02.beta.24: 0.58407, week 2020-11-02.beta.27: 0.65867,
    week 2020-11-02.beta.28: 0.55583, week 2020-11-02.beta.32: 0.57588, week 2020-11-02.beta.44: 0.70255,
    week 2020-11-02.beta.52: 0.58063, week 2020-11-02.beta.53: 0.66871, week 2020-11-02.beta.75: 0.62556,
    week 2020-11-02.beta.76: 0.52605, week 2020-11-02.beta.84: 0.57125, week 2020-11-02.beta.93: 0.58442,
    week 2020-11-02.beta.94: 0.58148, betaScale: 1.0007, betaScale.01: 0.96053, betaScale.02: 1.0301, betaScale.03: 0.99832,
    betaScale.04: 0.965, betaScale.05: 1.0215, betaScale.06: 1.0004, betaScale.07: 1.0322, betaScale.08: 0.95881,
    betaScale.09: 0.95285, betaScale.10: 1.0156, betaScale.11: 0.99163, betaScale.12: 0.9958, betaScale.13: 1.0618,
    betaScale.14: 1.0019, betaScale.15: 0.96859, betaScale.16: 0.88667, betaScale.17: 0.95153, betaScale.18: 1.0164,
    betaScale.19: 1.0508, betaScale.21: 1.0192, betaScale.22: 0.98103, betaScale.23: 1.069, betaScale.24: 0.95072,
    betaScale.25: 0.91692, betaScale.26: 0.97221, betaScale.27: 0.97977, betaScale.28: 1.0233, betaScale.29: 0.96227,
    betaScale.2A: 0.98688, betaScale.2B: 0.98225, betaScale.30: 1.0231, betaScale.31: 1.0535, betaScale.32: 0.9828,
    betaScale.33: 1.0826, betaScale.34: 1.0474, betaScale.35: 1.0278, betaScale.36: 0.95202, betaScale.37: 0.98607,
    betaScale.38: 1.0101, betaScale.39: 1.0294, betaScale.40: 0.99955, betaScale.41: 0.99038, betaScale.42: 1.0415,
    betaScale.43: 0.98143, betaScale.44: 0.99017, betaScale.45: 1.0034, betaScale.46: 0.95003, betaScale.47: 1.0188,
    betaScale.48: 1.0251, betaScale.49: 1.0196, betaScale.50: 0.9672, betaScale.51: 0.96712, betaScale.52: 1.0167,
    betaScale.53: 1.0206, betaScale.54: 1.004, betaScale.55: 1.0663, betaScale.56: 1.0115, betaScale.57: 1.0014,
    betaScale.58: 0.9141, betaScale.59: 1.0442, betaScale.60: 0.97454, betaScale.61: 1.0041, betaScale.62: 1.0095,
    betaScale.63: 0.96977, betaScale.64: 1.0578, betaScale.65: 0.99763, betaScale.66: 0.97366, betaScale.67: 0.99439,
    betaScale.68: 1.074, betaScale.69: 1.0945, betaScale.70: 0.92388, betaScale.71: 1.0654, betaScale.72: 1.0134,
    betaScale.73: 1.0089, betaScale.74: 0.98154, betaScale.75: 1.0327, betaScale.76: 1.0427, betaScale.77: 0.98086,
    betaScale.78: 0.96899, betaScale.79: 0.92407, betaScale.80: 0.94318, betaScale.81: 1.0004, betaScale.82: 1.016,
    betaScale.83: 0.96728, betaScale.84: 0.99304, betaScale.85: 0.95836, betaScale.86: 0.9774, betaScale.87: 1.0345,
    betaScale.88: 0.95954, betaScale.89: 1.0436, betaScale.90: 1.1314, betaScale.91: 0.98849, betaScale.92: 1.02,
    betaScale.93: 1.0253, betaScale.94: 1.0536, betaScale.95: 0.98661, betaScale.971: 1.0161, betaScale.972: 0.97574,
    betaScale.973: 1.0094, betaScale.974: 0.99661, betaScale.976: 1.0519, first.share: 5.9132e-05,
    first.share.01: 8.9543e-05, first.share.02: 0.00034183, first.share.03: 3.4414e-05, first.share.04: 8.5884e-05,
    first.share.05: 4.098e-05, first.share.06: 7.4378e-05, first.share.07: 0.00020123, first.share.08: 0.00023261,
    first.share.09: 3.0099e-05, first.share.10: 0.00047815, first.share.11: 0.00020444, first.share.12: 6.101e-05,
    first.share.13: 0.00010222, first.share.14: 2.1972e-05, first.share.15: 1.5915e-05, first.share.16: 3.3793e-05,
    first.share.17: 3.9488e-05, first.share.18: 7.1792e-06, first.share.19: 5.2941e-05, first.share.21: 0.00022639,
    first.share.22: 8.9545e-05, first.share.23: 3.2483e-05, first.share.24: 4.3832e-05, first.share.25: 0.00027344,
    first.share.26: 0.00010663, first.share.27: 9.5755e-06, first.share.28: 1.7546e-05, first.share.29: 3.5184e-05,
    first.share.2A: 0.00087408, first.share.2B: 0.00069452, first.share.30: 6.3276e-05, first.share.31: 3.3833e-05,
    first.share.32: 0.00014602, first.share.33: 3.5373e-05, first.share.34: 4.6365e-05, first.share.35: 6.4001e-05,
    first.share.36: 7.4325e-05, first.share.37: 1.081e-05, first.share.38: 3.6853e-05, first.share.39: 8.976e-05,
    first.share.40: 5.6744e-06, first.share.41: 2.9358e-05, first.share.42: 7.7042e-05, first.share.43: 3.089e-05,
    first.share.44: 2.1397e-05, first.share.45: 8.5156e-06, first.share.46: 0.00039799, first.share.47: 6.7918e-06,
    first.share.48: 1.0862e-05, first.share.49: 2.7446e-05, first.share.50: 2.2319e-05, first.share.51: 0.0003882,
    first.share.52: 0.00036917, first.share.53: 1.1823e-05, first.share.54: 0.00025353, first.share.55: 0.00042683,
    first.share.56: 0.00010032, first.share.57: 0.00039986, first.share.58: 6.1757e-05, first.share.59: 7.3082e-05,
    first.share.60: 0.00029491, first.share.61: 5.7938e-05, first.share.62: 0.00011313, first.share.63: 8.0303e-06,
    first.share.64: 8.4893e-06, first.share.65: 0.00011002, first.share.66: 8.9613e-05, first.share.67: 0.00031435,
    first.share.68: 0.00040095, first.share.69: 9.6985e-05, first.share.70: 0.00023909, first.share.71: 0.00010492,
    first.share.72: 1.671e-05, first.share.73: 5.9751e-05, first.share.74: 0.00010438, first.share.75: 8.8058e-05,
    first.share.76: 1.2231e-05, first.share.77: 0.00015225, first.share.78: 0.0001087, first.share.79: 2.3327e-05,
    first.share.80: 0.00036647, first.share.81: 2.8082e-05, first.share.82: 5.7127e-06, first.share.83: 0.00011977,
    first.share.84: 2.6856e-05, first.share.85: 2.3472e-05, first.share.86: 2.5424e-05, first.share.87: 7.7474e-06,
    first.share.88: 0.00043573, first.share.89: 7.5528e-05, first.share.90: 0.0001775, first.share.91: 0.00011035,
    first.share.92: 0.00015524, first.share.93: 0.00010639, first.share.94: 0.00012418, first.share.95: 0.00013506,
    first.share.971: 1.4738e-05, first.share.972: 0.00016314, first.share.973: 2.2546e-06, first.share.974: 1.6599e-05,
    first.share.976: 7.7824e-07, longDays: 30.029, longDays.01: 34.146, longDays.02: 28.89, longDays.03: 16.327,
    longDays.04: 15, longDays.06: 18.272, longDays.11: 58.706, longDays.24: 34.276, longDays.27: 17.657,
    longDays.28: 47.473, longDays.32: 37.598, longDays.44: 45.253, longDays.52: 31.146, longDays.53: 34.092,
    longDays.75: 20.821, longDays.76: 21.239, longDays.84: 34.924, longDays.93: 55.157, longDays.94: 34.396,
    criticalScale: 1.4002, criticalScale.01: 2.6832, criticalScale.02: 2.3729, criticalScale.03: 0.6846,
    criticalScale.04: 1.2214, criticalScale.06: 1.1516, criticalScale.11: 1.3157, criticalScale.24: 1.9695,
    criticalScale.27: 1.4119, criticalScale.28: 1.5321, criticalScale.32: 1.7275, criticalScale.44: 1.1406,
    criticalScale.52: 1.4607, criticalScale.53: 1.425, criticalScale.75: 1.3879, criticalScale.76: 1.6491,
    criticalScale.84: 1.179, criticalScale.93: 1.1324, criticalScale.94: 0.99336, wardDays: 4.725, wardDays.01: 4.3115,
    wardDays.02: 5.7479, wardDays.03: 4.2742, wardDays.04: 6.024, wardDays.06: 4.1752, wardDays.11: 9.9261,
    wardDays.24: 6.5242, wardDays.27: 3.3571, wardDays.28: 3.3897, wardDays.32: 4.2616, wardDays.44: 6.126,
    wardDays.52: 3.7437, wardDays.53: 4.5111, wardDays.75: 2.8043, wardDays.76: 4.6391, wardDays.84: 4.9342,
    wardDays.93: 5.041, wardDays.94: 4.9192, icuDays: 10.607, icuDays.01: 7.9315, icuDays.02: 13.258, icuDays.03: 10.519,
    icuDays.04: 10.203, icuDays.06: 10.568, icuDays.11: 16.02, icuDays.24: 7.6881, icuDays.27: 8.4566, icuDays.28: 9.0973,
    icuDays.32: 10.544, icuDays.44: 11.521, icuDays.52: 7.567, icuDays.53: 9.9685, icuDays.75: 11.416, icuDays.76: 10.669,
    icuDays.84: 11.158, icuDays.93: 12.862, icuDays.94: 15.952, longShare: 0.35832, longShare.01: 0.24647,
    longShare.02: 0.33835, longShare.03: 0.29964, longShare.04: 0.28469, longShare.06: 0.27516, longShare.11: 0.36525,
    longShare.24: 0.6, longShare.27: 0.6, longShare.28: 0.34843, longShare.32: 0.592, longShare.44: 0.31387,
    longShare.52: 0.43217, longShare.53: 0.39815, longShare.75: 0.49872, longShare.76: 0.2763, longShare.84: 0.30757,
    longShare.93: 0.27253, longShare.94: 0.32907, fatalityScale: 0.76991, fatalityScale.01: 1.3767,
    fatalityScale.02: 0.62342, fatalityScale.03: 0.30847, fatalityScale.04: 0.39664, fatalityScale.06: 0.49091,
    fatalityScale.11: 0.90391, fatalityScale.24: 0.80239, fatalityScale.27: 0.95676, fatalityScale.28: 0.90476,
    fatalityScale.32: 1.0419, fatalityScale.44: 1.0932, fatalityScale.52: 0.81422, fatalityScale.53: 0.84142,
    fatalityScale.75: 0.80157, fatalityScale.76: 0.76616, fatalityScale.84: 0.8565, fatalityScale.93: 0.72312,
    fatalityScale.94: 0.94035, later care.wardDays: 1.3994, later care.wardDays.01: 2.773, later care.wardDays.02: 1.3481,
    later care.wardDays.03: 0.824, later care.wardDays.04: 0.99373, later care.wardDays.06: 0.84288,
    later care.wardDays.11: 0.48922, later care.wardDays.24: 1.4219, later care.wardDays.27: 2.0965,
    later care.wardDays.28: 2.9703, later care.wardDays.32: 1.2585, later care.wardDays.44: 1.3079,
    later care.wardDays.52: 2.1644, later care.wardDays.53: 2.1194, later care.wardDays.75: 1.4965,
    later care.wardDays.76: 1.4971, later care.wardDays.84: 1.8572, later care.wardDays.93: 0.98424,
    later care.wardDays.94: 1.4242, later care.longShare: 0.38674, later care.longShare.01: 0.72062,
    later care.longShare.02: 0.36052, later care.longShare.03: 0.24411, later care.longShare.04: 0.27851,
    later care.longShare.06: 0.33573, later care.longShare.11: 0.5823, later care.longShare.24: 0.074451,
    later care.longShare.27: 0.28209, later care.longShare.28: 0.30791, later care.longShare.32: 0.76413,
    later care.longShare.44: 0.19962, later care.longShare.52: 0.31639, later care.longShare.53: 0.95283,
    later care.longShare.75: 1.018, later care.longShare.76: 0.41633, later care.longShare.84: 0.40863,
    later care.longShare.93: 0.41561, later care.longShare.94: 0.35981, later care.criticalScale: 0.7651,
    later care.fatalityScale: 0.72512}
