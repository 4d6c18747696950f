kind: scenario
version: 1
id: block-post-keeper
order: 130
title: { cs: Hradlářem ve Vrbce, en: Keeper of a block post }
summary:
  cs: Poloautomatický blok na dvou kolejích. Potvrďte předvídaný odjezd, dovolte jízdu, přestavte návěstidlo na Stůj a dejte odhlášku přístrojem.
  en: Semi-automatic block on two tracks. Confirm each announcement, clear the signal, put it back to stop, and release the block behind the train.
layout: river-main
start: '12:00'
end: '14:00'
handover: false
suggested: { post: vrbka, mode: guided }
randomDelays: { chance: 0.2, upTo: 2 }

trains:
  - number: 709
    category: R
    length: 200
    speed: 120
    calls:
      - { at: nivice, departure: '12:02', track: 1 }
      - { at: orlice, arrival: '12:08', track: 1 }
  - number: 61008
    category: Pn
    length: 480
    speed: 80
    calls:
      - { at: orlice, departure: '12:04', track: 4 }
      - { at: nivice, arrival: '12:13', track: 4 }
  - number: 5009
    category: Os
    length: 100
    speed: 120
    calls:
      - { at: nivice, departure: '12:07', track: 3 }
      - { at: orlice, arrival: '12:13', track: 1 }
