kind: scenario
version: 1
id: following-trains
order: 22
title: { cs: Hláskařem v Kamenci, en: Keeper at Kamenec }
summary:
  cs: Dva vlaky jedou těsně za sebou a třetí proti nim. Dávejte předhlášky a odhlášky a pouštějte do oddílu vždy jen jeden.
  en: Two trains follow each other closely, and a third comes the other way. Ring them on, give the clearances, and let only one into a section.
layout: alder-valley
start: '9:00'
end: '11:00'
handover: false
suggested: { post: kamenec, mode: guided }

trains:
  - number: 64205
    category: Pn
    length: 420
    speed: 50
    calls:
      - { at: bukovice, departure: '9:02', track: 1 }
      - { at: svetlov, arrival: '9:14', track: 3 }
  - number: 4507
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: amalin, departure: '9:03', track: 1 }
      - { at: bukovice, arrival: '9:06', departure: '9:09', track: 2 }
      - { at: olsinka, departure: '9:12' }
      - { at: svetlov, arrival: '9:18', track: 1 }
  - number: 4508
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: svetlov, departure: '9:20', track: 2 }
      - { at: olsinka, departure: '9:25' }
      - { at: bukovice, arrival: '9:28', track: 1 }
