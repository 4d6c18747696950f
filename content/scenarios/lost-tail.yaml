kind: scenario
version: 1
id: lost-tail
order: 250
title: { cs: Vlak bez koncové návěsti, en: A train with no tail signal }
summary:
  cs: Dva vlaky přijedou do Světlova bez koncové návěsti. Jeden ji jen ztratil, druhý nechal vozy na trati.
  en: Two trains come into Světlov with no tail signal. One has only lost it; the other has left wagons on the line.
layout: alder-valley
start: '12:00'
end: '15:00'
handover: false
suggested: { post: svetlov, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

script:
  - { type: tail-signal-missing, train: 4581, on: { train: 4581, departs: olsinka } }
  - { type: train-divides, train: 64281, on: { train: 64281, departs: bukovice }, minutes: 10 }

trains:
  - number: 4581
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: bukovice, departure: '12:03', track: 1 }
      - { at: olsinka, departure: '12:06' }
      - { at: svetlov, arrival: '12:11', departure: '12:16', track: 1 }
      - { at: dubna, arrival: '12:22', track: 1 }
  - number: 64281
    category: Pn
    length: 300
    speed: 60
    calls:
      - { at: bukovice, departure: '12:20', track: 2 }
      - { at: svetlov, arrival: '12:32', track: 2 }
