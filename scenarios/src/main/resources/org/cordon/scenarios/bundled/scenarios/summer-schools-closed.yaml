format: 1
title: Keep schools closed
description: >-
  Departs on 11 May. Schools do not reopen. What that spares comes from the contacts of france-ages, where children are as
  infectious as adults, which probably flatters closing. They are assumed to meet 15% more people elsewhere (0 to 30%),
  except in the summer holidays. The cost is assumed.
extends: france-2020-year
observations: ~
measures:
  - {name: no spring term, from: lockdown.until, until: summer.from, groups: [0-19], multiply: {contacts.school: 0}, cost: 0.4}
  - {name: no autumn term, from: summer.until, until: autumn holidays.from, groups: [0-19], multiply: {contacts.school: 0}, cost: 0.4}
  - {name: no winter term, from: autumn holidays.until, groups: [0-19], multiply: {contacts.school: 0}, cost: 0.4}
  - {name: idle spring, from: lockdown.until, until: summer.from, groups: [0-19], restrictive: false, multiply: {contacts.other: 1.15}}
  - {name: idle autumn, from: summer.until, groups: [0-19], restrictive: false, multiply: {contacts.other: 1.15}}
uncertain:
  idle spring.contacts.other: {uniform: [1, 1.3]}
  idle autumn.contacts.other: {uniform: [1, 1.3]}
