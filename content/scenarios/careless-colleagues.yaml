kind: scenario
version: 1
id: careless-colleagues
order: 25
title: { cs: Nepozorní kolegové, en: Careless colleagues }
summary:
  cs: Sousedé Bukovic dnes nemají svůj den. Poslouchejte každé slovo, nic neplatného nepřijímejte a o zapomenuté se přihlaste.
  en: The neighbours of Bukovice are having a bad day. Listen to every word, act on nothing that is not valid, and ask for what they forget.
layout: alder-valley
start: '13:00'
end: '15:00'
handover: false
suggested: { post: bukovice, mode: practice }

objectives:
  - { type: catch-mistakes }
  - { type: no-findings, severity: error }
  - { type: on-time, train: 4515, within: 5 }

script:
  - { type: mistake, mistake: offer-in-own-words, post: amalin, at: '13:00' }
  - { type: mistake, mistake: another-surname, post: svetlov, at: '13:00', chance: 0.7 }
  - { type: mistake, mistake: acceptance-wrong-time, post: svetlov, on: { train: 4515, departs: amalin } }
  - { type: mistake, mistake: clearance-read-back-wrong, post: kamenec, at: '13:00', chance: 0.5 }
  - {
      type: mistake,
      mistake: keeper-silent,
      post: crossing-12,
      train: 4514,
      on: { train: 4515, passes: bukovice/L },
    }
  - { type: mistake, mistake: clearance-forgotten, post: amalin, when: { station: bukovice, holds: 2 } }

trains:
  - number: 4514
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: svetlov, departure: '13:02', track: 1 }
      - { at: olsinka, departure: '13:07' }
      - { at: bukovice, arrival: '13:10', departure: '13:13', track: 2 }
      - { at: amalin, arrival: '13:17', track: 2 }
  - number: 4515
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: amalin, departure: '13:06', track: 1 }
      - { at: bukovice, arrival: '13:09', departure: '13:13', track: 1 }
      - { at: olsinka, departure: '13:16' }
      - { at: svetlov, arrival: '13:21', track: 1 }
