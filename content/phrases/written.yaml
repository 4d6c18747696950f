kind: phrases
version: 1

parts:
  from-when:
    cs: '(Počínaje vlakem {train} | Od {time})'
    en: '(Beginning with train {train} | From {time}),'

wordings:
  - kind: work-site-order
    title: { cs: Rozkaz V o práci v sousední koleji, en: Order V on work beside the line }
    articles: [228]
    written: true
    speakers: [dispatcher]
    forms:
      - >-
        V km {fromKm:km}-{toKm:km} práce v sousední koleji.
        Při jízdě kolem pracovního místa dávejte návěst „Pozor“.
    gloss: 'Work on the adjacent track at km {fromKm:km}-{toKm:km}. Sound the warning as you pass the site.'
    example: V km 15,2-16,2 práce v sousední koleji. Při jízdě kolem pracovního místa dávejte návěst „Pozor“.

  - kind: refusal-entry
    title: { cs: Zápis o odmítnutí nabídky, en: Entry of a refused offer }
    articles: [240]
    prescribed: false
    written: true
    speakers: [dispatcher]
    forms: ['[V] {time} čekat.', 'Čekat [v] {time}.']
    gloss: '{time} wait.'
    example: 7.26 čekat.

  - kind: acceptance-cancel-entry
    title: { cs: Zápis o zrušení přijetí, en: Entry of a cancelled acceptance }
    articles: [248]
    written: true
    speakers: [dispatcher]
    forms: ['V {time:longTime} přijetí zrušeno. {surname}.']
    gloss: 'Acceptance cancelled at {time}. {surname}.'
    example: V 15 h 30 min přijetí zrušeno. Habr.

  - kind: cancel-entry
    title: { cs: Zápis o zrušení na traťovém stanovišti, en: A line post's entry of a cancellation }
    articles: [248]
    written: true
    speakers: [block-keeper, crossing-keeper]
    forms: ['V {time:longTime} zrušeno. {surname}.']
    gloss: 'Cancelled at {time}. {surname}.'
    example: V 15 h 30 min zrušeno. Habr.

  - kind: block-post-message
    title: { cs: Zpráva pro hlásku, en: Message for a block post }
    articles: [259]
    written: true
    speakers: [dispatcher]
    forms:
      - >-
        Zpráva pro (hlásku {blockPost:place}
        | (hlásky | hlásku) {blockPost:place} (, | a) [hlásku] {secondBlockPost:place}
        [(, | a) [hlásku] {thirdBlockPost:place}]):
        Vlak {train} je v {place.loc}.
        [<working=station-to-station>
        Až do obnovení telefonického spojení budou vlaky jezdit v mezistaničním oddílu.
        Oddílová návěstidla po dobu nemožného dorozumění s hláskou neplatí, neobsluhujte je.]
    gloss: >-
      Message for block post {blockPost:place} [and {secondBlockPost:place}] [and {thirdBlockPost:place}]:
      train {train} is at {place}.
      [<working=station-to-station> Until the telephone is restored, trains will run from station to station.
      The block signals do not apply while the post cannot be reached; do not work them.]
    example: 'Zpráva pro hlásku Anín: Vlak 1702 je v Plánici.'

  - kind: station-working-entry
    title:
      { cs: Zápis o zavedení jízdy v mezistaničním oddílu, en: Entry starting station-to-station working }
    articles: [259]
    written: true
    speakers: [dispatcher, block-keeper]
    forms: ['$from-when zavedena jízda v mezistaničním oddílu.']
    gloss: '$from-when trains run from station to station.'
    example: Počínaje vlakem 1504 zavedena jízda v mezistaničním oddílu.

  - kind: block-working-entry
    title: { cs: Zápis o obnovení jízdy v traťových oddílech, en: Entry restoring block working }
    articles: [259]
    written: true
    speakers: [dispatcher, block-keeper]
    forms: ['$from-when obnovena jízda v traťových oddílech.']
    gloss: '$from-when trains run in block sections again.'
    example: Od 11.30 obnovena jízda v traťových oddílech.

  - kind: handover-entry
    title: { cs: Zápis o odevzdávce služby, en: Entry of a handover }
    articles: [438]
    written: true
    speakers: [dispatcher]
    forms: ['V {time} odevzdal/odevzdala: {previousSurname:surname}, převzal/převzala: {surname}.']
    gloss: 'At {time} handed over by {previousSurname:surname}, taken over by {surname}.'
    example: 'V 17.40 odevzdala: Bejdová, převzal: Lněnička.'

  - kind: entry-order
    title: { cs: Rozkaz V k vjezdu, en: Order V to enter }
    articles: [566]
    prescribed: false
    written: true
    speakers: [dispatcher]
    forms: ['Vjezd do stanice [{place}] dovolen.']
    gloss: 'You may enter the station [{place}].'
    example: Vjezd do stanice dovolen.

  - kind: block-post-failed-order
    title: { cs: Rozkaz o poruše automatického hradla, en: Order on a failed automatic block post }
    articles: [301]
    written: true
    speakers: [dispatcher]
    forms:
      - >-
        Automatické hradlo je poroucháno. Do {place.gen} jedete v mezistaničním oddílu
        [po traťové koleji číslo {lineTrack:trackName}].
        Oddílové návěstidlo automatického hradla v km {km} pro vaši jízdu neplatí.
    gloss: >-
      The automatic block post has failed. You run to {place} in one section [on line track {lineTrack:trackName}].
      Its block signal at km {km} does not apply to you.
    example: >-
      Automatické hradlo je poroucháno. Do Nivic jedete v mezistaničním oddílu.
      Oddílové návěstidlo automatického hradla v km 22,2 pro vaši jízdu neplatí.

  - kind: second-section-order
    title: { cs: Rozkaz Pv k vjezdu do druhého oddílu, en: Order Pv into the second section }
    articles: [302]
    written: true
    speakers: [dispatcher]
    forms:
      - Oddílové návěstidlo automatického hradla se pro vaši jízdu neobsluhuje. Vjezd do druhého traťového oddílu povolen.
    gloss: The automatic block post's signal is not worked for you. You may enter the second block section.
    example: Oddílové návěstidlo automatického hradla se pro vaši jízdu neobsluhuje. Vjezd do druhého traťového oddílu povolen.

  - kind: equipped-post-message
    title: { cs: Zpráva pro hradlo, en: Message for a block post with equipment }
    articles: [405]
    written: true
    speakers: [dispatcher]
    forms:
      - >-
        Zpráva pro hradlo {blockPost:place}: Vlak {train} je v {place.loc}.
        [<working=station-to-station>
        Až do obnovení telefonického spojení budou vlaky jezdit v mezistaničním oddílu.
        Oddílová návěstidla hradla {blockPost:place} neplatí, neobsluhujte je.]
    gloss: >-
      Message for block post {blockPost:place}: train {train} is at {place}.
      [<working=station-to-station> Until the telephone is restored, trains will run from station to station.
      Its block signals do not apply; do not work them.]
    example: 'Zpráva pro hradlo Kosov: Vlak 1661 je v Lukách.'

  - kind: post-closed-order
    title: { cs: Rozkaz o výluce služby, en: Order on a closed post }
    articles: [580]
    prescribed: false
    written: true
    speakers: [dispatcher]
    forms:
      - '(<postKind=station> V stanici {place} je výluka služby výpravčího | <postKind=block-post> Na hlásce {place} je výluka služby hláskaře).'
    gloss: 'Nobody is on duty at [<postKind=station> station | <postKind=block-post> block post] {place}.'
    example: Na hlásce Skláře je výluka služby hláskaře.

  - kind: pantographs-order
    title: { cs: Rozkaz k jízdě se staženými sběrači, en: Order to coast with the pantographs down }
    articles: [961]
    written: true
    speakers: [dispatcher]
    forms:
      - >-
        Při jízdě z {fromPlace:place.gen} do {toPlace:place.gen} projeďte
        (beznapěťový úsek v km {fromKm:km} - {toKm:km} | <extent=whole> celý mezistaniční úsek) se staženými sběrači.
    gloss: >-
      From {fromPlace:place} to {toPlace:place}, pass [the dead section at km {fromKm:km} - {toKm:km} | <extent=whole> the whole line]
      with the pantographs down.
    example: Při jízdě z Řevnic do Dobřichovic projeďte beznapěťový úsek v km 42,5 - 42,9 se staženými sběrači.
