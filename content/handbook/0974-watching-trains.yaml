kind: handbook
version: 1
id: watching-trains
title: { cs: 'Sledování vlaků', en: 'Watching trains' }

cards:
  - id: watching-a-train-go-by
    articles: [974, 975, 976]
    title: { cs: 'Sledování vlaku a závady na něm', en: 'Watching a train, and defects on it' }
    text:
      cs: |-
        Výpravčí stále sleduje situaci a před křižováním či předjížděním si zjistí délky vlaků. Vlak pozoruje tak, aby ho doprovod viděl; stejně všichni, kdo cestu připravovali. Nemusí, určí-li ZDD jiného, za vjezdu při jiné povinnosti a za odjezdu či průjezdu jen při mimořádné události. Kdo uvidí nebezpečnou závadu, dá vlak co nejdříve zastavit a sdělí její druh a místo.
      en: |-
        The dispatcher keeps track of the traffic, and learns the trains' lengths before a crossing or overtaking. He watches each train from where its crew can see him, as do all who prepared its route. He need not if the local rules name another, on entry if another duty prevents it, and on departure or passing only for an incident. Whoever sees a dangerous defect has the train stopped as soon as possible, and says what and where it is.
    keywords: { cs: ['horké ložisko', 'ploché kolo'], en: ['hot box', 'wheel flat'] }

  - id: missing-head-or-tail-signal
    articles: [980, 981]
    title: { cs: 'Chybí čelní nebo koncová návěst', en: 'The head or tail signal is missing' }
    text:
      cs: |-
        Vadná návěst Začátek vlaku se ohlásí přední stanici; lze-li ji spravit za jízdy po výzvě rádiem, vlak stavět nemusí. Chybí-li koncová návěst nebo není-li jisté, že tam byla, pokládá se vlak za roztržený a na kolej se nesmí pustit vlak žádného směru.
      en: |-
        A faulty head signal is reported to the station ahead; if it can be put right on the move after a radio call, the train need not stop. If the tail signal is missing, or not surely seen, the train is taken to have divided, and no train of either direction may be let onto that track.
    keywords: { cs: ['konec vlaku', 'nesvítí světla', 'roztržení'], en: ['no tail lamp', 'headlights'] }

  - id: who-does-what-with-no-tail-signal
    articles: [982, 983, 984]
    title: { cs: 'Kdo zjistí chybějící koncovou návěst', en: 'Whoever sees the tail signal missing' }
    text:
      cs: |-
        Strážník oddílu nevrátí návěstidlo na Stůj a nedá odhlášku. Dozadu hlásí: „Zadržte vlaky, vlak 68 352 nemá koncovou návěst! Hora.“ a dopředu: „Vlak 68 352 nemá koncovou návěst. Hora.“ Závorář hlásí totéž a hrozí-li dojetí vozů, nechá zavřeno. Výhybkář za vjíždějícím vlakem nechá návěstidlo i výhybky do rozkazu výpravčího; za odjíždějícím dá Stůj hned. Vždy to ohlásí.
      en: |-
        A block keeper does not restore his signal and gives no clearance. To the rear he says: „Zadržte vlaky, vlak 68 352 nemá koncovou návěst! Hora.“ and ahead: „Vlak 68 352 nemá koncovou návěst. Hora.“ A crossing keeper says the same, and stays closed if wagons may follow. Behind an entering train a switchman leaves signal and points until the dispatcher's order; behind a leaving one he restores the signal at once. He always reports it.
    keywords:
      {
        cs: ['Zadržte vlaky', 'hláskař', 'závorář', 'výhybkář'],
        en: ['hold the trains', 'keeper', 'switchman'],
      }

  - id: hearing-of-no-tail-signal
    articles: [985, 986, 987]
    title:
      {
        cs: 'Kdo dostane hlášení o chybějící koncové návěsti',
        en: 'Whoever hears that a tail signal is missing',
      }
    text:
      cs: |-
        Strážník předá výzvu k zadržení dozadu, i když sám návěst viděl. Závorář za vlakem zavře, mohou-li vozy dojet, a otevře, až je vlak celý nebo vozy stojí. Kdo má vlak teprve před sebou, nezastavuje jej a sleduje konec; nevidí-li návěst, nedá odhlášku.
      en: |-
        A block keeper passes the call to hold trains on to the rear, even if he saw the signal himself. A crossing keeper behind the train closes if wagons could reach him, and opens when the train is whole or they have stopped. Those still ahead of the train do not stop it, but watch its tail; if they see no signal they give no clearance.

  - id: train-found-whole
    articles: [988, 989, 990, 991]
    title: { cs: 'Vlak je celý; neúplná koncová návěst', en: 'The train is whole; an incomplete tail signal' }
    text:
      cs: |-
        Strážník oddílu, který návěst uvidí, ohlásí všem v úseku: „Vlak 68 352 je celý. Ryba.“ Odhlášky se pak dávají postupně od toho, kdo ji první nedal. Jinak se vlak v sousední stanici zastaví a výpravčí ověří, zda je celý. Neúplná nebo vícenásobná koncová návěst se hlásí dopředu a v nejbližší stanici se po zastavení opraví. U PMD traťová stanoviště závadu jen ohlásí; hrozí-li však dojetí vozů, závorář neotevře, dokud se nedozví, že PMD dojel celý.
      en: |-
        A block keeper who sees the signal tells all in the section: „Vlak 68 352 je celý. Ryba.“ Clearances then follow in turn, from the first who withheld one. Otherwise the train is stopped at the next station and the dispatcher checks that it is whole. An incomplete or doubled tail signal is reported ahead, and put right at a stop in the next station. For a PMD, line posts only report it; but if wagons may follow, a crossing keeper stays closed until told that it has arrived whole.
