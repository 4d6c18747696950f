kind: scenario
version: 1
id: block-failure
order: 225
title: { cs: Porucha automatického bloku, en: The automatic block fails }
summary:
  cs: Na první koleji do Kozlova selhal automatický blok. Zaveďte telefonické dorozumívání, dejte vlaku rozkaz Z a po opravě jízdu podle bloku obnovte.
  en: The automatic block has failed on track 1 to Kozlov. Introduce telephone working, give the train order Z, and go back to the block once it is mended.
layout: river-main
start: '8:00'
end: '10:00'
handover: false
suggested: { post: javorna, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

script:
  - { type: block-failed, line: javorna-kozlov/1, at: '8:01', repair: 12 }

trains:
  - number: 4011
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: javorna, departure: '8:07', track: 1 }
      - { at: lesik, departure: '8:11' }
      - { at: kozlov, arrival: '8:15', track: 1 }
  - number: 4013
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: javorna, departure: '8:30', track: 1 }
      - { at: kozlov, arrival: '8:37', track: 1 }
