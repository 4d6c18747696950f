kind: rules
version: 1

cards:
  - id: announcement-outside-window
    articles: [223]
    title:
      cs: 'Předvídaný odjezd 1 až 5 minut předem'
      en: 'Announce 1 to 5 minutes ahead'
    text:
      cs: 'Předvídaný odjezd se hlásí jednu až pět minut před časem, kdy má vlak odjet nebo projet, neurčí-li ZDD jinak. Samostatné hlášení nenahrazuje nabídku a nemusí čekat na odhlášku.'
      en: 'A departure is announced one to five minutes before the train is to leave or pass, unless the local rules say otherwise. An announcement on its own does not replace the offer, and need not wait for a clearance.'
    breach:
      severity: error
      done:
        cs: 'Ohlášený čas ležel mimo dovolené rozmezí.'
        en: 'The announced time lay outside the allowed window.'
      required:
        cs: 'Hlásit v určeném předstihu.'
        en: 'Announce within the set time before the train goes.'

  - id: announcement-not-confirmed
    articles: [226, 227]
    title:
      cs: 'Potvrzení předvídaného odjezdu'
      en: 'Confirming an announced departure'
    text:
      cs: 'Každé traťové stanoviště potvrdí, že o vlaku ví, slovem „Rozumí“ a svým názvem nebo číslem. Platí to po samostatném hlášení i po nabídce a přijetí.'
      en: 'Every line post confirms that it knows of the train, with “Rozumí” and its name or number. It does so after an announcement and after an offer and acceptance alike.'
    breach:
      severity: error
      done:
        cs: 'Stanoviště předvídaný odjezd nepotvrdilo.'
        en: 'The post did not confirm the announced departure.'
      required:
        cs: 'Ozvat se: „Rozumí“ a název nebo číslo stanoviště.'
        en: "Answer with “Rozumí” and the post's name or number."

  - id: announcement-not-repeated
    articles: [226]
    title:
      cs: 'Kdo hlášení opakuje'
      en: 'Who repeats an announcement'
    text:
      cs: 'Samostatné hlášení zopakuje celé nejvzdálenější traťové stanoviště; není-li na trati žádné, pak sousední stanice. Ostatní už jen potvrdí.'
      en: 'The furthest line post repeats an announcement in full; where there is no line post, the next station does. The others only confirm.'
    breach:
      severity: error
      area: wording
      done:
        cs: 'Hlášení bylo jen potvrzeno, ačkoli mělo být zopakováno.'
        en: 'The announcement was only confirmed where it had to be repeated.'
      required:
        cs: 'Zopakovat je a připojit „Rozumí“ se svým názvem.'
        en: "Repeat it, and add “Rozumí” with your post's name."

  - id: confirmation-out-of-turn
    articles: [226, 227]
    title:
      cs: 'Pořadí potvrzení'
      en: 'The order of confirmations'
    text:
      cs: 'Po přijetí vlaku potvrzují stanoviště postupně od nejbližšího. Po samostatném hlášení začíná to, které opakuje, a sousední stanice je poslední.'
      en: 'After an acceptance the posts confirm in turn, the nearest first. After an announcement the post that repeats it begins, and the next station comes last.'
    breach:
      severity: remark
      done:
        cs: 'Stanoviště potvrdilo dříve, než na ně přišla řada.'
        en: 'The post confirmed before its turn.'
      required:
        cs: 'Nechat promluvit ty, kdo jsou na řadě dříve.'
        en: 'Let those before you speak first.'

  - id: crossing-keeper-not-confirmed
    articles: [228]
    title:
      cs: 'Závorář musí o vlaku vědět'
      en: 'The crossing keeper must know'
    text:
      cs: 'Nepotvrdí-li závorář předvídaný odjezd, může být přejezd otevřený. Vlak pak smí odjet jen s rozkazem Op, část A. Mlčení hláskaře žádné opatření nežádá.'
      en: 'If a crossing keeper does not confirm the announced departure, the crossing may be open. The train may then leave only with order Op, part A. A silent block-post keeper calls for no measure.'
    breach:
      severity: danger
      done:
        cs: 'Vlak byl vypraven bez potvrzení závoráře i bez rozkazu Op.'
        en: "The train was sent with neither the crossing keeper's confirmation nor order Op."
      required:
        cs: 'Ohlásit odjezd znovu, a nepotvrdí-li ani pak, vydat rozkaz Op, část A.'
        en: 'Announce the departure again, and if he is still silent, issue order Op, part A.'

  - id: dispatch-before-announced-time
    articles: [225]
    title:
      cs: 'Ne dříve, než bylo ohlášeno'
      en: 'Not before the announced time'
    text:
      cs: 'Vlak se nevypraví před ohlášeným časem; u vlaku bez cestujících je výpravou už postavení odjezdového návěstidla. Jsou-li v úseku ručně ovládané závory, dovolí se průjezd nejdříve 3 minuty před ohlášeným časem.'
      en: 'A train is not dispatched before its announced time; for a train without passengers, clearing the exit signal is the dispatch. Where the section has hand-worked barriers, a pass is allowed no sooner than 3 minutes before the announced time.'
    breach:
      severity: error
      done:
        cs: 'Jízda byla dovolena dříve, než dovoluje ohlášený čas.'
        en: 'The train was let go sooner than its announced time allows.'
      required:
        cs: 'Vyčkat času, na který se stanoviště připravují.'
        en: 'Wait for the time that the line posts are preparing for.'

  - id: announcement-not-cancelled
    articles: [231, 233, 248]
    title:
      cs: 'Neodjede-li vlak, odjezd se ruší'
      en: 'A train that does not leave is cancelled'
    text:
      cs: 'Neodjede-li ohlášený vlak, zruší výpravčí jeho předvídaný odjezd, a byl-li přijat, i přijetí, dříve než jej ohlásí znovu nebo pustí jiný. Závory tak nezůstanou zbytečně dole.'
      en: 'When an announced train does not leave, its announcement, and its acceptance if it has one, is cancelled before it is announced anew or another train goes. The barriers then need not stay down for nothing.'
    breach:
      severity: error
      done:
        cs: 'Neplatný předvídaný odjezd nebyl zrušen.'
        en: 'An announcement that no longer held was not cancelled.'
      required:
        cs: 'Nejprve jej zrušit, potom vlak ohlásit nebo nabídnout znovu.'
        en: 'Cancel it first, then announce or offer the train again.'

  - id: actual-departure-not-reported
    articles: [234]
    title:
      cs: 'Hlášení skutečného odjezdu'
      en: 'Reporting the actual departure'
    text:
      cs: 'Sousední stanici se hlásí číslo vlaku a čas, kdy opravdu odjel nebo projel: na jednokolejné trati bez hlásky vždy, jinak tehdy, liší-li se čas od ohlášeného nebo nepotvrdila-li jej. Znění předepsáno není.'
      en: "The next station is told the train's number and the time it really left or passed: always on a single line without a block post, and otherwise when the time differs from the announced one or that station did not confirm it. No wording is prescribed."
    breach:
      severity: error
      done:
        cs: 'Skutečný odjezd nebyl ohlášen.'
        en: 'The actual departure was not reported.'
      required:
        cs: 'Po odjezdu říci sousedovi číslo vlaku a čas.'
        en: 'After the train has left, give the neighbour its number and the time.'

  - id: crossing-open
    articles: [222]
    title:
      cs: 'Závory včas'
      en: 'Barriers down in time'
    text:
      cs: 'Předvídaný odjezd je pro závoráře příkazem uzavřít přejezd dříve, než k němu vlak může dojet. Otevírá se až za koncem vlaku.'
      en: "For a crossing keeper, an announced departure is the order to close the crossing before the train can reach it. It is opened only behind the train's tail."
    breach:
      severity: danger
      done:
        cs: 'Přejezd nebyl po celou dobu jízdy ohlášeného vlaku uzavřen.'
        en: 'The crossing was not closed for the whole passage of an announced train.'
      required:
        cs: 'Zavřít závory včas a nechat je dole, dokud vlak neprojede.'
        en: 'Close the barriers in time and keep them down until the train has passed.'
