kind: scenario
version: 1
id: shunting-between-trains
order: 310
title: { cs: Posun a očekávaný vlak, en: Shunting against an expected train }
summary:
  cs: V Tisové se posunuje přes ručně stavěné výhybky. Než nařídíte vlakovou cestu, musíte rušící posun zastavit, a po vlaku dát nové svolení.
  en: Tisová is shunted over hand points. Before you order a train route you have to stop the shunting, and after the train permit it afresh.
layout: linden-branch
start: '10:00'
end: '13:00'
handover: false
suggested: { post: tisova, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

standing:
  - { station: tisova, track: 5, vehicles: [Es1, Es2] }

shunting:
  - { station: tisova, after: [84603], leave: { 5: [Ga5], 3: [Es1, Es2] }, forms: [84603] }

trains:
  - number: 84603
    category: Mn
    length: 120
    speed: 60
    vehicles: [{ id: '742 103', kind: engine, mass: 64 }, Za6, Ga5, Za7]
    calls:
      - { at: lipova, departure: '10:02', track: 3 }
      - { at: tisova, arrival: '10:10', departure: '10:45', track: 3 }
      - { at: zatisi, arrival: '10:52', track: 2 }
  - number: 14604
    category: Os
    length: 50
    speed: 60
    calls:
      - { at: zatisi, departure: '10:15', track: 1 }
      - { at: tisova, arrival: '10:21', departure: '10:22', track: 1 }
      - { at: lipova, arrival: '10:29', track: 1 }
