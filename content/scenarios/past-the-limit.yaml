kind: scenario
version: 1
id: past-the-limit
order: 315
title: { cs: Posun za označník, en: Shunting past the limit }
summary:
  cs: Dlouhá souprava se při přestavování nevejde před označník. Než k tomu dáte svolení, musí o tom vědět soused a nesmíte mít přijatý vlak.
  en: A long rake will not fit inside the shunting limit. Before you permit that, the neighbour has to know, and you must have no train accepted.
layout: linden-branch
start: '12:00'
end: '15:00'
handover: false
suggested: { post: tisova, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

shunting:
  - { station: tisova, after: [64605], leave: { 3: ['753 201', F1, F2, F3, F4, F5, F6] } }

trains:
  - number: 64605
    category: Pn
    length: 190
    speed: 60
    vehicles:
      [
        { id: '753 201', kind: engine, mass: 64 },
        { id: F1, length: 27 },
        { id: F2, length: 27 },
        { id: F3, length: 27 },
        { id: F4, length: 27 },
        { id: F5, length: 27 },
        { id: F6, length: 27 },
      ]
    calls:
      - { at: lipova, departure: '12:02', track: 3 }
      - { at: tisova, arrival: '12:10', track: 2 }
  - number: 14606
    category: Os
    length: 50
    speed: 60
    calls:
      - { at: zatisi, departure: '12:24', track: 1 }
      - { at: tisova, arrival: '12:30', departure: '12:31', track: 1 }
      - { at: lipova, arrival: '12:38', track: 1 }
