kind: scenario
version: 1
id: troubled-trains
order: 260
title: { cs: Uvázlý vlak a projeté návěstidlo, en: A failed train and a signal passed }
summary:
  cs: Jeden vlak uvázne na trati a odhláška nepřichází. Druhý nezastaví před vaším vjezdovým návěstidlem.
  en: One train fails on the line, and its clearance does not come. Another does not stop short of your entry signal.
layout: alder-valley
start: '18:00'
end: '21:00'
handover: false
suggested: { post: bukovice, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

script:
  - { type: train-fails, train: 4591, on: { train: 4591, departs: bukovice }, minutes: 12 }
  - { type: signal-overrun, train: 64291, at: '18:00' }
  - { type: signal-dark, signal: bukovice/L, at: '18:15', repair: 40 }

trains:
  - number: 4591
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: bukovice, departure: '18:03', track: 1 }
      - { at: olsinka, departure: '18:06' }
      - { at: svetlov, arrival: '18:11', track: 1 }
  - number: 64291
    category: Pn
    length: 300
    speed: 60
    calls:
      - { at: amalin, departure: '18:24', track: 1 }
      - { at: bukovice, arrival: '18:30', track: 2 }
