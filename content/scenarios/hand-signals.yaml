kind: scenario
version: 1
id: hand-signals
order: 220
title: { cs: Ruční přivolávací návěst, en: The hand call-on signal }
summary:
  cs: Střížov přivolávací návěst nemá. Když návěstidlo nejde postavit, dovolte jízdu ruční návěstí, ale až po hlášení výhybkářů.
  en: Střížov has no lit call-on signal. When a signal will not clear, wave the train past by hand, but only once the switchmen have reported.
layout: river-main
start: '11:00'
end: '14:00'
handover: false
suggested: { post: strizov, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

script:
  - { type: signal-stuck, signal: strizov/L, at: '11:00' }

trains:
  - number: 15011
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: rybna, departure: '11:03', track: 1 }
      - { at: strizov, arrival: '11:09', departure: '11:12', track: 1 }
      - { at: trebel, arrival: '11:18', track: 1 }
