kind: scenario
version: 1
id: blind-routes
order: 215
title: { cs: Panel za cestu neručí, en: When the panel cannot be trusted }
summary:
  cs: Výhybka 1 ztratila kontrolu a druhé zhlaví ukazuje obsazení bez vlaku. Cestu zajistěte nouzově, nechte ji prohlédnout a po vlaku ji uvolněte.
  en: Points 1 have lost their detection, and the other throat shows occupied with no train. Lock each route as an emergency route, have it gone over, and release it behind the train.
layout: alder-valley
start: '10:00'
end: '13:00'
handover: false
suggested: { post: bukovice, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

script:
  - { type: points-undetected, points: bukovice/points-1, at: '10:00', repair: 40 }
  - { type: false-occupancy, section: bukovice/V2, at: '10:00', repair: 40 }

trains:
  - number: 4551
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: amalin, departure: '10:03', track: 1 }
      - { at: bukovice, arrival: '10:07', departure: '10:12', track: 1 }
      - { at: olsinka, departure: '10:15' }
      - { at: svetlov, arrival: '10:20', track: 1 }
  - number: 4552
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: svetlov, departure: '10:24', track: 2 }
      - { at: olsinka, departure: '10:29' }
      - { at: bukovice, arrival: '10:33', track: 2 }
