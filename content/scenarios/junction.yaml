kind: scenario
version: 1
id: junction
order: 140
title: { cs: Odbočná stanice, en: The junction }
summary:
  cs: V Kozlově odbočuje jednokolejná trať s poloautomatickým blokem. Předávejte si traťový souhlas s Rybnou a veďte vlaky přes obě hlavní koleje.
  en: At Kozlov a single line with semi-automatic block branches off. Pass the line consent to and from Rybná, and take trains across both main tracks.
layout: river-main
start: '13:00'
end: '15:00'
handover: false
suggested: { post: kozlov, mode: guided }
randomDelays: { chance: 0.2, upTo: 2 }

trains:
  - number: 1780
    category: Sp
    length: 60
    speed: 100
    calls:
      - { at: rybna, departure: '13:02', track: 1 }
      - { at: kozlov, arrival: '13:09', departure: '13:12', track: 3 }
      - { at: javorna, arrival: '13:19', track: 2 }
  - number: 711
    category: R
    length: 200
    speed: 120
    calls:
      - { at: javorna, departure: '13:03', track: 1 }
      - { at: kozlov, arrival: '13:09', departure: '13:10', track: 1 }
      - { at: mlynec, arrival: '13:15', track: 1 }
  - number: 15011
    category: Os
    length: 30
    speed: 70
    calls:
      - { at: kozlov, departure: '13:13', track: 5 }
      - { at: rybna, arrival: '13:21', track: 1 }
  - number: 85011
    category: Mn
    length: 200
    speed: 60
    calls:
      - { at: javorna, departure: '13:08', track: 6 }
      - { at: kozlov, arrival: '13:18', departure: '13:19', track: 3 }
      - { at: rybna, arrival: '13:28', track: 2 }
