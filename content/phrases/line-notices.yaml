kind: phrases
version: 1

parts:
  between:
    cs: 'mezi stanicemi {fromPlace:place} – {toPlace:place}'
    en: 'between {fromPlace:place} and {toPlace:place}'
  along-track:
    cs: '[po {lineTrack:track.loc} traťové koleji]'
    en: '[on line track {lineTrack:track}]'
  track-closed:
    cs: '[{lineTrack:track.nom}] traťová kolej $between v {time} vyloučena.'
    en: 'The line [, track {lineTrack:track},] $between is closed at {time}.'
  track-opened:
    cs: 'Výluka [{lineTrack:track.gen}] traťové koleje $between ukončena v {time}.'
    en: 'The closure of the line [, track {lineTrack:track},] $between has ended at {time}.'
  power-closure:
    cs: 'Napěťová výluka trakčního vedení [{lineTrack:track.gen}] traťové koleje $between'
    en: 'The power closure of the line [, track {lineTrack:track},] $between'
  service-at:
    cs: >-
      Dopravní služba (<postKind=station> v stanici | <postKind=block-post> na hlásce | <postKind=equipped> na hradle)
      {place}
    en: 'Duty at [<postKind=station> station | <postKind=block-post> block post | <postKind=equipped> equipped block post] {place}'

wordings:
  - kind: telephone-working-start
    title: { cs: Zavedení telefonického dorozumívání, en: Introducing telephone working }
    articles: [406]
    speakers: [dispatcher]
    forms:
      - >-
        (V {time} | Počínaje vlakem {train}) zavádím $between $along-track telefonické dorozumívání
        [, telefonické odhlášky se dávají jen v směru {onlyFrom:place} – {onlyTo:place}]. {surname}.
    gloss: >-
      (At {time} | Beginning with train {train}) I introduce telephone working $between $along-track
      [; telephone clearances are given only for trains from {onlyFrom:place} to {onlyTo:place}]. {surname}.
    example: V 9.20 zavádím mezi stanicemi Jihlávka – Cerekev telefonické dorozumívání. Šmol.
    cues: [zavádím]

  - kind: telephone-clearances-start
    title: { cs: Zavedení telefonických odhlášek, en: Introducing telephone clearances on a one-way track }
    articles: [406]
    speakers: [dispatcher]
    forms: ['$from-when dávejte $between $along-track telefonické odhlášky. {surname}.']
    gloss: '$from-when give telephone clearances $between $along-track. {surname}.'
    example: Od 8.45 dávejte mezi stanicemi Beroun – Karlštejn po první traťové koleji telefonické odhlášky. Mamut.

  - kind: block-working-restored
    title: { cs: Obnovení jízdy podle traťového zařízení, en: Restoring the block equipment }
    articles: [406]
    speakers: [dispatcher]
    forms:
      - >-
        V {time} obnovena $between $along-track jízda vlaků podle
        (<system=semi-automatic> poloautomatického bloku | <system=automatic-post> automatického hradla
        | <system=automatic> automatického bloku). {surname}.
    gloss: >-
      At {time} trains $between $along-track run by
      the equipment again [<system=semi-automatic> : semi-automatic block | <system=automatic-post> : the automatic block post
      | <system=automatic> : automatic block]. {surname}.
    example: V 10.40 obnovena mezi stanicemi Jihlávka – Cerekev jízda vlaků podle automatického bloku. Nosek.

  - kind: offer-after-first-section
    title: { cs: Nabídka po uvolnění prvního oddílu, en: Offer once the first section is free }
    articles: [393, 408]
    speakers: [dispatcher]
    forms: ['$introduced Vlak {previousTrain:train} uvolnil první traťový oddíl. $offer']
    gloss: '$introduced Train {previousTrain:train} has left the first block section. $offer'
    example: Vlak 65 070 uvolnil první traťový oddíl. Přijmete vlak 65 090 s odjezdem z Boru v 7.25? Dušák.
    cues: [přijmete]

  - kind: offer-after-headway
    title: { cs: Nabídka po uplynutí mezidobí, en: Offer once the headway has passed }
    articles: [408]
    speakers: [dispatcher]
    forms: ['$introduced Za vlakem {previousTrain:train} uplynulo (následné | elektrické) mezidobí. $offer']
    gloss: '$introduced The headway behind train {previousTrain:train} has passed. $offer'
    example: Za vlakem 78 890 uplynulo následné mezidobí. Přijmete vlak 44 044 s průjezdem v Kokešově v 18.31? Filip.
    cues: [přijmete]

  - kind: track-out-of-use
    title: { cs: Neprovozovaná traťová kolej, en: A line track taken out of use }
    articles: [393]
    speakers: [dispatcher]
    forms:
      - >-
        {lineTrack:track.nom} traťová kolej $between od {time}
        (<use=stopped> nebude provozována | <use=resumed> zprovozněna). {surname}.
    gloss: 'From {time} line track {lineTrack:track} $between is [<use=stopped> out of use | <use=resumed> in use again]. {surname}.'
    example: Druhá traťová kolej mezi stanicemi Povrly – Děčín od 10.05 nebude provozována. Zusková.

  - kind: on-sight-begun
    title: { cs: Zápis o zahájení jízdy podle rozhledových poměrů, en: Entry starting running on sight }
    articles: [344]
    written: true
    speakers: [dispatcher, block-keeper, crossing-keeper]
    forms:
      [
        'V {time} zahájena jízda podle rozhledových poměrů mezi stanicemi {fromPlace:place} a {toPlace:place}.',
      ]
    gloss: 'At {time} running on sight began $between.'
    example: V 8.20 zahájena jízda podle rozhledových poměrů mezi stanicemi Jihlava a Dobronín.

  - kind: on-sight-ended
    title: { cs: Zrušení jízdy podle rozhledových poměrů, en: Ending running on sight }
    articles: [344]
    prescribed: false
    speakers: [dispatcher]
    forms:
      - >-
        V {time} (zrušena jízda | ruším jízdu) podle rozhledových poměrů
        mezi stanicemi {fromPlace:place} a {toPlace:place}. $signed
    gloss: 'At {time} running on sight has ended $between. $signed'
    example: V 10.20 zrušena jízda podle rozhledových poměrů mezi stanicemi Jihlava a Dobronín.

  - kind: track-closed
    title: { cs: Zahájení výluky koleje, en: Closing a line track }
    articles: [921]
    speakers: [dispatcher]
    forms: ['$track-closed {surname}.']
    gloss: '$track-closed {surname}.'
    example: Traťová kolej mezi stanicemi Adamov – Blansko v 8.10 vyloučena. Rak.

  - kind: track-closed-repeat
    title: { cs: Opakování zahájení výluky, en: Read-back of a closure }
    articles: [921]
    speakers: [dispatcher]
    forms: ['$track-closed Rozuměl/Rozuměla {surname}.']
    gloss: '$track-closed Understood, {surname}.'
    example: Traťová kolej mezi stanicemi Adamov – Blansko v 8.10 vyloučena. Rozuměl Nový.

  - kind: part-of-track-closed
    title: { cs: Výluka části traťové koleje, en: Closing part of a line track }
    articles: [921]
    speakers: [dispatcher]
    forms: ['Traťová kolej z stanice {place} do km {km} v {time} vyloučena. {surname}.']
    gloss: 'The line from {place} to km {km} is closed at {time}. {surname}.'
    example: Traťová kolej ze stanice Kuks do km 50,45 v 8.25 vyloučena. Lux.

  - kind: track-opened
    title: { cs: Ukončení výluky koleje, en: Ending a closure }
    articles: [926]
    speakers: [dispatcher]
    forms: ['$track-opened {surname}.']
    gloss: '$track-opened {surname}.'
    example: Výluka traťové koleje mezi stanicemi Adamov – Blansko ukončena ve 14.30. Bláha.

  - kind: track-opened-repeat
    title: { cs: Opakování ukončení výluky, en: Read-back of the end of a closure }
    articles: [926]
    speakers: [dispatcher]
    forms: ['$track-opened Rozuměl/Rozuměla {surname}.']
    gloss: '$track-opened Understood, {surname}.'
    example: Výluka traťové koleje mezi stanicemi Adamov – Blansko ukončena ve 14.30. Rozuměl Nový.

  - kind: power-off
    title: { cs: Zahájení napěťové výluky, en: Beginning a power closure }
    articles: [963]
    speakers: [dispatcher]
    forms: ['$power-closure zahájena v {time} h. {surname}.']
    gloss: '$power-closure has begun at {time}. {surname}.'
    example: Napěťová výluka trakčního vedení traťové koleje mezi stanicemi Adamov – Blansko zahájena v 7.00 h. Kratochvil.

  - kind: power-on
    title: { cs: Ukončení napěťové výluky, en: Ending a power closure }
    articles: [963]
    speakers: [dispatcher]
    forms: ['$power-closure ukončena v {time} h. {surname}.']
    gloss: '$power-closure has ended at {time}. {surname}.'
    example: Napěťová výluka trakčního vedení traťové koleje mezi stanicemi Adamov – Blansko ukončena ve 14.30 h. Nejezová.

  - kind: service-ended
    title: { cs: Ukončení dopravní služby, en: Closing a post }
    articles: [577]
    speakers: [dispatcher, block-keeper]
    forms: ['$service-at ukončena v {time}. {surname}.']
    gloss: '$service-at has ended at {time}. {surname}.'
    example: Dopravní služba ve stanici Janov ukončena ve 21.30. Vávra.

  - kind: service-begun
    title: { cs: Začátek dopravní služby, en: Opening a post }
    articles: [578]
    speakers: [dispatcher, block-keeper]
    forms: ['$service-at započata v {time}. {surname}.']
    gloss: '$service-at has begun at {time}. {surname}.'
    example: Dopravní služba ve stanici Karlov započata v 6.20. Drozd.

  - kind: traffic-query
    title: { cs: Dotaz na vlakovou dopravu, en: Asking how the trains stand }
    articles: [578]
    prescribed: false
    speakers: [dispatcher, block-keeper]
    forms: ['(Žádám o zprávu o vlakové dopravě | Jaká je (dopravní situace | vlaková doprava)). $signed']
    gloss: 'Tell me how the trains stand. $signed'
    example: Žádám o zprávu o vlakové dopravě. Drozd.

  - kind: traffic-report
    title: { cs: Zpráva o vlakové dopravě, en: Report on how the trains stand }
    articles: [578]
    prescribed: false
    speakers: [dispatcher]
    forms: ['(Trať mezi stanicemi je volná | Na trati je vlak {train} | Na trati není žádný vlak). $signed']
    gloss: '(Train {train} is on the line | The line between us is free). $signed'
    example: Trať mezi stanicemi je volná. Novák.

hints:
  zavádím mezi stanicemi: I introduce between
  dávejte mezi stanicemi: give between
  obnovena mezi stanicemi: restored between
  telefonické dorozumívání: telephone working
  telefonické odhlášky: telephone clearances
  počínaje vlakem: beginning with train
  vyloučena: closed
  uvolnil první traťový oddíl: has left the first block section
