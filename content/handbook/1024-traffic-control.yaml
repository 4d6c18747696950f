kind: handbook
version: 1
id: traffic-control
title: { cs: 'Dispoziční služba', en: 'Traffic control' }

cards:
  - id: reporting-wagons-for-collection
    articles: [1024, 1025, 1026, 1027, 1028]
    title: { cs: 'Ohlášení vozů k odvozu', en: 'Reporting wagons for collection' }
    text:
      cs: |-
        Provoz se řídí podle předpisu D7. Mezilehlé stanice hlásí dispoziční stanici v určených dobách vlak, počet vozů a náprav, délku, hmotnost a zvláštnosti; obě to zapíší. Dispoziční stanice určí vlak k odvozu a dá těmto vozům přednost před vlastními.
      en: |-
        Traffic is controlled under D7. At set times, intermediate stations tell the controlling station the train, the wagons and axles, length, mass and peculiarities; both write it down. The controlling station picks the train, and puts those wagons before its own.
    keywords: { cs: ['dispoziční stanice', 'zátěž'], en: ['controlling station'] }

  - id: goods-departure-report
    articles: [1040, 1041, 1042, 1043]
    title: { cs: 'Hlášení a zpráva o odjezdu nákladního vlaku', en: 'The departure report of a goods train' }
    text:
      cs: |-
        Dispoziční stanice hlásí svému úseku počet vozů a náprav, délku, hmotnost, mimořádnosti a rádio; u Mn i vozy pro jednotlivé stanice. U osobní dopravy hlásí podstatné odchylky řazení. Sousední dispoziční stanici může jít podrobnější zpráva podle vlakové hlášenky. Rozsah určuje prováděcí nařízení k D7.
      en: |-
        The controlling station tells its district the wagons and axles, length, mass, irregularities and radio; for a pick-up goods also the wagons for each station. For passenger trains it reports major changes of formation. A fuller report, from the train notice, may go to the next controlling station. The rules implementing D7 set the extent.
    keywords: { cs: ['vlaková hlášenka'], en: ['train notice'] }

  - id: train-analysis
    articles: [1049, 1050, 1051]
    title: { cs: 'Rozbor vlaku', en: 'The train analysis' }
    text:
      cs: |-
        Na rubu vlakové hlášenky uvádí počet, hmotnost a směrování vozů a odchylky řazení. Cílové stanici se oznámí ještě před odjezdem. Zvláštní pozornost patří přednostním, instradovaným a mimořádným zásilkám.
      en: |-
        On the back of the train notice it gives the wagons' number, mass and destinations, and any deviation in marshalling. It is passed to the destination before the train leaves. Priority, specially routed and exceptional loads get particular care.

  - id: introducing-and-cancelling-trains
    articles: [1063, 1064, 1065, 1066]
    title: { cs: 'Zavádění a odříkání vlaků', en: 'Introducing and cancelling trains' }
    text:
      cs: |-
        Každý vlak musí být předem zaveden a ohlášen. Pravidelné zavádí GVD, jinak zavádí a odříká provozní dispečer, bez spojení s ním dispoziční stanice. U výjimečné lomené trasy se řekne, zda vlak v místě lomu projíždí, a dá se rozkaz V; jinak se počítá s průjezdem. Lokomotivní vlak v cizí trase nepřekročí 80 km/h, kromě zkoušek.
      en: |-
        Every train must be introduced and announced beforehand. The timetable introduces regular ones; otherwise the traffic controller introduces and cancels, or if he cannot be reached the controlling station. For an exceptional switch between paths, it is said whether the train passes at that station, and order V is given; otherwise a pass is assumed. A light engine in another train's path keeps to 80 km/h, except on test.
    keywords: { cs: ['lomená trasa', 'lokomotivní vlak 80 km/h'], en: ['extra train', 'light engine speed'] }

  - id: announcing-traffic-to-stations
    articles: [1067, 1068, 1069, 1070]
    title: { cs: 'Ohlašování dopravy stanicím', en: 'Announcing the traffic to stations' }
    text:
      cs: |-
        Ohlašuje ji v určených dobách provozní dispečer nebo dispoziční stanice, i s odchylkami od GVD a bez spojování s jinými zprávami. Neohlášený vlak smí jet jen za nemožného dorozumění. Zvláštní vlak se zavede, až všichni potvrdí jeho jízdní řád. Výpravčí, nádražní, vedoucí posunu a výhybkáři se o změnách zpraví telefonem nebo písemně proti potvrzení.
      en: |-
        The traffic controller or the controlling station announces it at set times, with any deviations from the timetable, and never joined to other messages. An unannounced train may run only when there is no communication. A special train is introduced once all have acknowledged its timetable. Dispatchers, yard masters, shunt leaders and switchmen learn of changes by telephone, or in writing against a receipt.
    keywords: { cs: ['zvláštní vlak', 'neohlášený vlak'], en: ['special train', 'unannounced train'] }

  - id: announcing-traffic-to-line-posts
    articles: [1075, 1076, 1077, 1078, 1079]
    title: { cs: 'Ohlašování dopravy na trať', en: 'Announcing the traffic to line posts' }
    text:
      cs: |-
        Výpravčí, nebo kdo je určen ZDD, hlásí směrem ke konci trati nejdřív zavedené, pak odřeknuté vlaky v časovém pořadí a nakonec ostatní změny. Určené stanoviště hlášení opakuje, ostatní potvrdí a výpravčí končí: „Správně, konec.“ Kdo chyběl, dozví se to nejpozději s předvídaným odjezdem. Nejde-li to, platí pravidla nemožného dorozumění.
      en: |-
        The dispatcher, or someone named in the local rules, announces towards the end of the line: first the introduced and then the cancelled trains in time order, and last other changes. A named post repeats it, the rest confirm, and he ends: „Správně, konec.“ Whoever was absent is told no later than with the expected departure. If that is impossible, the rules for no communication apply.
    keywords: { cs: ['hlásí dopravu', 'Správně', 'konec'], en: ['traffic announcement'] }

  - id: traffic-information-for-track-staff
    articles: [1080, 1081]
    title: { cs: 'Informace pro pracovní čety', en: 'Traffic information for track staff' }
    text:
      cs: |-
        Traťová stanoviště mají jízdní řády častějších zvláštních vlaků. Pracovním četám a obchůzkářům se doprava nehlásí, ale na dotaz jim výpravčí musí říci okamžitou situaci.
      en: |-
        Line posts hold the timetables of frequent special trains. Work gangs and patrolmen get no announcements, but on request the dispatcher must tell them how traffic stands.
    keywords: { cs: ['obchůzkář'], en: ['patrolman', 'work gang'] }

  - id: priority-among-equal-trains
    articles: [1086]
    title: { cs: 'Přednost vlaků stejného pořadí', en: 'Priority among trains of equal rank' }
    text:
      cs: |-
        Rozhoduje větší zpoždění nebo vyšší rychlost. Z nákladních mají přednost i vlaky se zkazitelným zbožím a živými zvířaty.
      en: |-
        The greater delay or the higher speed decides. Among goods trains, those with perishables or livestock also go first.
