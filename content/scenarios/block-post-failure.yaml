kind: scenario
version: 1
id: block-post-failure
order: 230
title: { cs: Porucha automatického hradla, en: The automatic block post fails }
summary:
  cs: Vlaku od Mlýnce zhaslo návěstidlo automatického hradla a na druhé koleji selhalo hradlo celé. Jednomu vlaku nadiktujete rozkaz Pv, druhému sepíšete rozkaz V a třetímu dáte přivolávací návěst.
  en: A train from Mlýnec finds the automatic block post’s signal dark, and on the other track the whole post fails. One train gets a dictated order Pv, the next order V, and a third the call-on signal.
layout: river-main
start: '14:00'
end: '17:00'
handover: false
suggested: { post: nivice, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

script:
  - { type: signal-dark, signal: mlynec-nivice/1/22200/1Lo, at: '14:00', repair: 25 }
  - { type: block-failed, line: mlynec-nivice/2, at: '14:12', repair: 40 }
  - { type: signal-stuck, signal: mlynec-nivice/1/22200/1Lo, at: '14:15', repair: 60 }

trains:
  - number: 4021
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: mlynec, departure: '14:03', track: 1 }
      - { at: nivice, arrival: '14:11', track: 1 }
  - number: 4022
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: nivice, departure: '14:32', track: 2 }
      - { at: mlynec, arrival: '14:40', track: 2 }
  - number: 4023
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: mlynec, departure: '14:44', track: 1 }
      - { at: nivice, arrival: '14:52', track: 1 }
