kind: scenario
version: 1
id: runaway
order: 255
title: { cs: Ujeté vozy, en: Runaway wagons }
summary:
  cs: Z Bukovic ujely vozy po spádu k vám. Máte pár minut, abyste jim připravili volnou kolej se zarážkami.
  en: Wagons have run away from Bukovice, downhill towards you. You have a few minutes to get a free track ready for them, with skids on it.
layout: alder-valley
start: '5:00'
end: '7:00'
handover: false
suggested: { post: amalin, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

script:
  - { type: runaway, station: bukovice, line: amalin-bukovice, wagons: 3, at: '5:02' }

trains:
  - number: 4501
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: amalin, departure: '5:22', track: 1 }
      - { at: bukovice, arrival: '5:26', track: 1 }
