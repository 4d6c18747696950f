kind: scenario
version: 1
id: pmd-to-a-siding
order: 320
title: { cs: PMD na vlečku, en: A PMD to a siding }
summary:
  cs: Posunový díl obslouží vlečku v km 8,6 a vrátí se. Sjednáte jízdu se sousedem, zpravíte závoráře, sepíšete rozkaz V PMD a ohlásíte uvolnění trati.
  en: A cut serves the siding at km 8.6 and comes back. You agree the move with the neighbour, tell the crossing keeper, write order V PMD and report the line free.
layout: linden-branch
start: '14:00'
end: '17:00'
handover: false
suggested: { post: lipova, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

standing:
  - { station: lipova, track: 3, vehicles: [{ id: '742 104', kind: engine, mass: 64 }, Ua1, Ua2] }

shunting:
  - station: lipova
    engine: '742 104'
    pmd: { towards: tisova, km: 8.6, track: 3, minutes: 25, deliver: [Ua1, Ua2], collect: [Ua3] }

trains:
  - number: 14607
    category: Os
    length: 50
    speed: 60
    calls:
      - { at: habrov, departure: '14:25', track: 1 }
      - { at: lipova, arrival: '14:31', departure: '14:32', track: 1 }
      - { at: tisova, arrival: '14:39', track: 1 }
