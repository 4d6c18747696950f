kind: phrases
version: 1

parts:
  signed:
    cs: '[{surname}.]'
    en: '[{surname}.]'
  caller:
    cs: 'Zde stanice {callerPlace:place}, výpravčí {callerSurname:surname}.'
    en: 'This is {callerPlace:place} station, dispatcher {callerSurname:surname}.'
  banker:
    cs: >-
      s nezavěšeným postrkem
      (<banker=through>
      | <banker=returning> do km {bankerKm:km}, odkud se postrk vrátí jako vlak {bankerTrain:train},)
    en: >-
      with an uncoupled banker
      (<banker=through>
      | <banker=returning> to km {bankerKm:km}, from where the banker returns as train {bankerTrain:train},)
  other-track:
    cs: 'po (<line=wrong> nesprávné | {lineTrack:track.loc} [traťové]) koleji'
    en: '(<line=wrong> on the wrong line | on track {lineTrack:track})'
  any-box:
    cs: '({box} (stanoviště | stavědlo) | stavědlo {box})'
    en: 'box {box}'

hints:
  vlak: train
  v: at
  z: from
  do: to
  po: 'on'
  a: and
  km: km
  kolej: track
  koleje: track
  koleji: track
  po nesprávné koleji: on the wrong line
  s nezavěšeným postrkem: with an uncoupled banker
  odkud se postrk vrátí jako vlak: from where the banker returns as train
  zde: this is
  zde stanice: this is station
  výpravčí: dispatcher

# Words that no wording has, but that are never a name and never a slip of a fixed word.
everydayWords:
  # One letter from a fixed word, with another meaning.
  - přijede přijel příjezd příjezdem dojede dojezdem
  - prosím děkuji děkuju díky dík ahoj čau nazdar haló pane paní kolego pardon promiňte ok jo ne  jasně
  - asi již ještě teď nyní dnes zítra ráno večer hned ihned právě zatím potom brzy později opět zase přesně
  - tedy tak také taky jen ale nebo když jestli aby proč kdy kde kam co jak tam sem to ten mi mě nám vám
  - není jsem jsme jste jsou byl byla bylo může můžu mohu jede odjíždí projíždí
  - porucha poruchu poruše poruchy lokomotiva lokomotivy posunem
  - minut minuty minutu hodin hodiny chvíli moment pořádku konec bez před přes kvůli

# The same, and they change what a sentence says: "Vlak 4502 zastaví v Popelíně" is no try at a clearance.
talkWords:
  - má mám máme máte nemá nemám bude budu nebude nemůže musí
  - nejede pojede nepojede stojí čeká čekám čekáme počká zastaví zastavuje zůstane končí nedojel neodjel
  - zpoždění zpožděním zpožděný opožděn křižuje křižování
