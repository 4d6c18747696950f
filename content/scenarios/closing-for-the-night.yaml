kind: scenario
version: 1
id: closing-for-the-night
order: 285
title: { cs: Noční výluka služby, en: Closing for the night }
summary:
  cs: Hláska Kamenec končí službu dřív než vy. Po posledním vlaku službu ukončete a ráno ji zase zahajte.
  en: The Kamenec block post closes before you do. Close your station behind the last train, and open it again in the morning.
layout: alder-valley
start: '22:00'
end: '1:00'
handover: false
suggested: { post: svetlov, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

script:
  - { type: closing, post: kamenec, at: '22:01', minutes: 20 }
  - { type: closing, post: svetlov, at: '22:40', minutes: 50 }

trains:
  - number: 4598
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: svetlov, departure: '22:07', track: 1 }
      - { at: olsinka, departure: '22:12' }
      - { at: bukovice, arrival: '22:15', track: 1 }
  - number: 4599
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: bukovice, departure: '22:26', track: 1 }
      - { at: olsinka, departure: '22:29' }
      - { at: svetlov, arrival: '22:34', track: 1 }
  - number: 4500
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: svetlov, departure: '23:40', track: 1 }
      - { at: olsinka, departure: '23:45' }
      - { at: bukovice, arrival: '23:48', track: 1 }
