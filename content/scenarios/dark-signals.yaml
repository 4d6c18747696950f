kind: scenario
version: 1
id: dark-signals
order: 210
title: { cs: Zhaslá návěstidla, en: Signals gone dark }
summary:
  cs: Na zhaslém návěstidle nejde rozsvítit ani přivolávací návěst. Vjezd dovolte nadiktovaným rozkazem Pv a odjezd rozkazem V.
  en: A dark signal cannot show even the call-on signal. Let the train in with a dictated order Pv, and out with order V.
layout: alder-valley
start: '19:00'
end: '22:00'
handover: false
suggested: { post: bukovice, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

script:
  - { type: signal-dark, signal: bukovice/L, at: '19:00', repair: 25 }
  - { type: signal-dark, signal: bukovice/L1, at: '19:00', repair: 25 }

trains:
  - number: 4541
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: amalin, departure: '19:03', track: 1 }
      - { at: bukovice, arrival: '19:07', departure: '19:10', track: 1 }
      - { at: olsinka, departure: '19:13' }
      - { at: svetlov, arrival: '19:18', track: 1 }
