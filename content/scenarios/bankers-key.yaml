kind: scenario
version: 1
id: bankers-key
order: 280
title: { cs: Traťový klíč, en: The banker’s key }
summary:
  cs: Na poloautomatickém bloku dostane vracející se postrk traťový klíč. Za postrkem, který jede až do Rybné, se dává odhláška telefonem. Pro třetí postrk už klíč nejde vyjmout.
  en: On semi-automatic block a banker that comes back is given the key. Behind one that goes through to Rybná, the clearance is given by telephone. For a third, the key will not come out.
layout: river-main
start: '13:00'
end: '16:00'
handover: false
suggested: { post: kozlov, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

script:
  - { type: key-stuck, line: kozlov-rybna, at: '13:32', repair: 60 }

trains:
  - number: 65301
    category: Pn
    length: 300
    speed: 60
    calls:
      - { at: kozlov, departure: '13:04', track: 3, banker: { km: 13.2, as: 78301 } }
      - { at: rybna, arrival: '13:16' }
  - number: 65303
    category: Pn
    length: 300
    speed: 60
    calls:
      - { at: kozlov, departure: '13:28', track: 3, banker: through }
      - { at: rybna, arrival: '13:40' }
  - number: 65305
    category: Pn
    length: 300
    speed: 60
    calls:
      - { at: kozlov, departure: '14:00', track: 3, banker: { km: 13.2, as: 78305 } }
      - { at: rybna, arrival: '14:12' }
