kind: scenario
version: 1
id: bankers
order: 275
title: { cs: Postrky a návrat z trati, en: 'Bankers, and a train that comes back' }
summary:
  cs: 'Do kopce ke Kamenci pomáhá postrk: jednou se vrátí z trati, podruhé jede až do Světlova. Nakonec se z trati vrátí celý vlak.'
  en: 'A banker helps up the hill to Kamenec: once it comes back from the line, once it goes through to Světlov. Last, a whole train comes back from the line.'
layout: alder-valley
start: '7:00'
end: '10:00'
handover: false
suggested: { post: bukovice, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

trains:
  - number: 64201
    category: Pn
    length: 300
    speed: 60
    calls:
      - { at: bukovice, departure: '7:04', track: 2, banker: { km: 7.5, as: 78201 } }
      - { at: svetlov, arrival: '7:16', track: 2 }
  - number: 64203
    category: Pn
    length: 300
    speed: 60
    calls:
      - { at: bukovice, departure: '7:26', track: 2, banker: through }
      - { at: svetlov, arrival: '7:38', track: 1 }
  - number: 84201
    category: Mn
    length: 150
    speed: 50
    turnsBack: { towards: svetlov, km: 6, as: 84202 }
    calls:
      - { at: bukovice, departure: '7:45', track: 1 }
      - { at: bukovice, arrival: '7:54' }
