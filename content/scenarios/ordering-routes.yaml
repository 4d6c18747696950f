kind: scenario
version: 1
id: ordering-routes
order: 160
title: { cs: Výpravčím ve Střížově, en: Dispatcher at Střížov }
summary:
  cs: Nemáte panel, jen telefon a dva výhybkáře. Nařizujte cesty, čekejte na hlášení a počítejte s tím, že ne každá kolej je volná.
  en: You have no panel, only a telephone and two switchmen. Order each route, wait for the reports, and do not count on every track being clear.
layout: river-main
start: '14:00'
end: '16:00'
handover: false
suggested: { post: strizov, mode: guided }
randomDelays: { chance: 0.2, upTo: 2 }

script:
  - { type: wagons, at: '14:00', station: strizov, track: 2, length: 120, end: high }

trains:
  - number: 15013
    category: Os
    length: 30
    speed: 70
    calls:
      - { at: rybna, departure: '14:02', track: 1 }
      - { at: strizov, arrival: '14:07', departure: '14:11', track: 2 }
      - { at: trebel, arrival: '14:17', track: 1 }
  - number: 15012
    category: Os
    length: 30
    speed: 70
    calls:
      - { at: trebel, departure: '14:04', track: 2 }
      - { at: strizov, arrival: '14:09', departure: '14:11', track: 1 }
      - { at: rybna, arrival: '14:17', track: 1 }
  - number: 85013
    category: Mn
    length: 200
    speed: 60
    calls:
      - { at: rybna, departure: '14:19', track: 2 }
      - { at: strizov, pass: '14:25', track: 1 }
      - { at: trebel, arrival: '14:31', track: 3 }
