kind: scenario
version: 1
id: two-stations
order: 200
title: { cs: Dvě stanice najednou, en: Two stations at once }
summary:
  cs: Z Třeble řídíte i Úlehli. Mezi nimi se netelefonuje, a tak za volnost trati ručíte jen vy.
  en: From Třebel you work Úlehle too. There is nobody to telephone between them, so you alone answer for the line being free.
layout: river-main
start: '18:00'
end: '20:00'
handover: false
suggested: { post: trebel, mode: guided }
randomDelays: { chance: 0.2, upTo: 2 }

trains:
  - number: 15018
    category: Os
    length: 30
    speed: 70
    calls:
      - { at: ulehle, departure: '18:02', track: 2 }
      - { at: trebel, arrival: '18:08', departure: '18:10', track: 2 }
      - { at: strizov, arrival: '18:16', track: 2 }
  - number: 15019
    category: Os
    length: 30
    speed: 70
    calls:
      - { at: strizov, departure: '18:03', track: 1 }
      - { at: trebel, arrival: '18:08', departure: '18:10', track: 1 }
      - { at: ulehle, arrival: '18:16', track: 1 }
  - number: 85018
    category: Mn
    length: 150
    speed: 50
    calls:
      - { at: ulehle, departure: '18:15', track: 2 }
      - { at: trebel, arrival: '18:23', track: 3 }
