kind: phrases
version: 1

parts:
  no-tail:
    cs: 'vlak {train} nemá koncovou návěst'
    en: 'train {train} has no tail signal'

wordings:
  - kind: hold-for-lost-tail
    title:
      { cs: Zadržení vlaků pro chybějící koncovou návěst, en: Holding the trains for a missing tail signal }
    articles: [982]
    speakers: [dispatcher, block-keeper, crossing-keeper]
    forms: ['Zadržte vlaky, $no-tail! {surname}.']
    gloss: 'Hold the trains, $no-tail! {surname}.'
    example: Zadržte vlaky, vlak 68 352 nemá koncovou návěst! Hora.

  - kind: lost-tail
    title: { cs: Hlášení chybějící koncové návěsti, en: Report of a missing tail signal }
    articles: [982]
    speakers: [dispatcher, block-keeper, crossing-keeper]
    forms: ['$no-tail. {surname}.']
    gloss: '$no-tail. {surname}.'
    example: Vlak 68 352 nemá koncovou návěst. Hora.

  - kind: train-whole
    title: { cs: Vlak je celý, en: The train is whole }
    articles: [988]
    speakers: [dispatcher, block-keeper]
    forms: ['Vlak {train} je celý. {surname}.']
    gloss: 'Train {train} is whole. {surname}.'
    example: Vlak 68 352 je celý. Ryba.

  - kind: line-cleared
    title: { cs: Uvolnění trati po roztržení vlaku, en: The line is cleared after a train has divided }
    articles: [1419]
    prescribed: false
    speakers: [dispatcher]
    forms: ['Utržená část vlaku {train} je (odklizena | odvezena), $line-free. $signed']
    gloss: 'The lost part of train {train} has been taken away, $line-free. $signed'
    example: Utržená část vlaku 68 352 je odklizena, traťová kolej je volná. Ryba.

  - kind: crossing-failed
    title: { cs: Porucha přejezdového zařízení, en: A crossing's fault }
    articles: [883]
    prescribed: false
    speakers: [dispatcher, crossing-keeper]
    forms:
      - 'Na přejezdu {post} (nelze uzavřít závory | jsou porouchány závory). $signed'
      - 'Závory na přejezdu {post} (nelze uzavřít | jsou porouchány). $signed'
    gloss: 'The barriers at crossing {post} will not close. $signed'
    example: Na přejezdu 12 nelze uzavřít závory. Šimek.

  - kind: runaway
    title: { cs: Ujetí vozidel, en: Runaway vehicles }
    articles: [1425]
    prescribed: false
    speakers: [dispatcher]
    forms:
      - >-
        Z {place.gen} ujela vozidla [po {lineTrack:track.loc} traťové koleji], počet {wagons:number},
        (prázdná | ložená), (bez osob | s osobami)! $signed
    gloss: 'Vehicles have run away from {place} [on line track {lineTrack:track}], {wagons:number} of them! $signed'
    example: Z Bukovic ujela vozidla, počet 3, prázdná, bez osob! Novák.

  - kind: runaway-stopped
    title: { cs: Zastavení ujetých vozidel, en: Runaway vehicles stopped }
    articles: [1426]
    prescribed: false
    speakers: [dispatcher]
    forms: ['Ujetá vozidla (jsou |) zastavena (a zajištěna |) v {place.loc}. $signed']
    gloss: 'The runaway vehicles are stopped and secured at {place}. $signed'
    example: Ujetá vozidla jsou zastavena a zajištěna v Amalíně. Novák.

  - kind: driver-report
    title: { cs: Hlášení strojvedoucího, en: A driver's report }
    articles: [302, 1413]
    prescribed: false
    speakers: [driver]
    forms:
      - >-
        Vlak {train} (<trouble=failed> uvázl pro závadu v km {km} | <trouble=block-signal> zastavil u oddílového návěstidla
        | <trouble=signal-passed> nezastavil před vjezdovým návěstidlem
        | <trouble=tripped> nezastavil před odjezdovým návěstidlem). $signed
    gloss: >-
      Train {train} [<trouble=failed> has failed at km {km} | <trouble=block-signal> has stopped at the block signal
      | <trouble=signal-passed> has passed the entry signal at stop
      | <trouble=tripped> has passed the exit signal at stop]. $signed
    example: Vlak 4501 uvázl pro závadu v km 6,5.

hints:
  nemá koncovou návěst: has no tail signal
  je celý: is whole
  ujela vozidla: vehicles have run away
  počet: number
