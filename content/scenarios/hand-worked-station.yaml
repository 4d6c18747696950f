kind: scenario
version: 1
id: hand-worked-station
order: 150
title: { cs: Výhybkářem ve Střížově, en: A switchman at Střížov }
summary:
  cs: Stanice bez kontroly volnosti. Zopakujte příkaz, zastavte posun, podívejte se, přestavte a uzamkněte výhybky a cestu ohlaste.
  en: A station with no track detection. Repeat the order, stop the shunting, look, throw and lock your points, and report the route.
layout: river-main
start: '9:00'
end: '10:30'
handover: false
suggested: { post: strizov-1, mode: guided }
randomDelays: { chance: 0.2, upTo: 2 }

script:
  - { type: shunting, at: '9:00', box: strizov-1, minutes: 20 }

trains:
  - number: 15007
    category: Os
    length: 30
    speed: 70
    calls:
      - { at: rybna, departure: '9:02', track: 1 }
      - { at: strizov, arrival: '9:08', departure: '9:11', track: 2 }
      - { at: trebel, arrival: '9:17', track: 1 }
  - number: 15006
    category: Os
    length: 30
    speed: 70
    calls:
      - { at: trebel, departure: '9:03', track: 2 }
      - { at: strizov, arrival: '9:09', departure: '9:11', track: 1 }
      - { at: rybna, arrival: '9:17', track: 1 }
