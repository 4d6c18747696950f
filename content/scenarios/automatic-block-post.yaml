kind: scenario
version: 1
id: automatic-block-post
order: 120
title: { cs: Automatické hradlo, en: An automatic block post }
summary:
  cs: V Nivicích vypravuje návěstidlo i vlaky s cestujícími. Na jedné straně je automatické hradlo, na druhé dáváte odhlášku obsluhou bloku. Jeden nákladní vlak musí zastavit kvůli střídání.
  en: At Nivice the signal dispatches even passenger trains. On one side is an automatic block post; on the other you release the block by hand. One goods train has to stop for a change of crew.
layout: river-main
start: '11:00'
end: '13:00'
handover: false
suggested: { post: nivice, mode: guided }
randomDelays: { chance: 0.2, upTo: 2 }

trains:
  - number: 5007
    category: Os
    length: 100
    speed: 120
    calls:
      - { at: mlynec, departure: '11:02', track: 3 }
      - { at: nivice, arrival: '11:09', departure: '11:10', track: 3 }
      - { at: orlice, arrival: '11:16', track: 1 }
  - number: 5008
    category: Os
    length: 100
    speed: 120
    calls:
      - { at: orlice, departure: '11:03', track: 2 }
      - { at: nivice, arrival: '11:09', departure: '11:10', track: 2 }
      - { at: mlynec, arrival: '11:17', track: 2 }
  - number: 61007
    category: Pn
    length: 480
    speed: 80
    calls:
      - { at: mlynec, departure: '11:07', track: 1 }
      - { at: nivice, arrival: '11:15', departure: '11:17', track: 1, stop: duty }
      - { at: orlice, arrival: '11:26', track: 3 }
