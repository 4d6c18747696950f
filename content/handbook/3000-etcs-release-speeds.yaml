kind: handbook
version: 1
id: etcs-release-speeds
title: { cs: 'Uvolňovací rychlosti ETCS', en: 'ETCS release speeds' }

cards:
  - id: what-a-release-speed-is
    source: { cs: 'ZTP 8, bod 1 a poznámky', en: 'ZTP 8, point 1 and notes' }
    title: { cs: 'Uvolňovací rychlost, EoA a ochranná dráha', en: 'Release speed, EoA and protective length' }
    text:
      cs: |-
        EoA je konec oprávnění k jízdě. Uvolňovací rychlost, zpravidla 20 km/h, umožní vlaku dojet až k němu, ale nezabrání jeho zakázanému projetí; pak ETCS nouzově brzdí. Ochranná dráha je místo za EoA, kde takový vlak velmi pravděpodobně zastaví.
      en: |-
        The EoA is the end of a movement authority. A release speed, usually 20 km/h, lets a train draw up to it, but does not prevent a forbidden overrun; ETCS then applies the emergency brake. The protective length is the room beyond the EoA in which such a train will very probably stop.
    keywords: { cs: ['konec oprávnění k jízdě', 'ETCS'], en: ['end of authority', 'overlap'] }

  - id: ztp8-entry-signals
    source: { cs: 'ZTP 8, body 2 a 13', en: 'ZTP 8, points 2 and 13' }
    title: { cs: 'ZTP 8: nulová uvolňovací rychlost', en: 'ZTP 8: no release speed' }
    text:
      cs: |-
        Vjezdová a oddílová návěstidla dostanou nenulovou uvolňovací rychlost jen odůvodněně, třeba končí-li do 100 m před nimi nástupiště. Bez ní vlak dojíždí velmi pomalu a zastaví asi 30 až 150 m před EoA, s čímž musí počítat délka koleje i poloha nástupiště.
      en: |-
        Entry and block signals get one only for a reason, such as a platform ending within 100 m before them. Without one a train crawls and stops some 30 to 150 m short of the EoA, which the track's length and the platform's place must allow for.
    keywords: { cs: ['vjezdové návěstidlo', '30 až 150 m'], en: ['entry signal', 'stopping short'] }

  - id: ztp8-fast-routes
    source: { cs: 'ZTP 8, body 3 až 5', en: 'ZTP 8, points 3 to 5' }
    title: { cs: 'ZTP 8: ohrožení rychlé vlakové cesty', en: 'ZTP 8: endangering a fast route' }
    text:
      cs: |-
        Neohrozí-li projetí do 100 m cestu rychlejší než 60 km/h, není třeba nic. Jinak je nutná ochranná dráha 100 m (odůvodněně 75 m), vzájemná výluka cest, nebo boční ochrana. U odvratu musí být od EoA 20 m k hrotu první výhybky a 75 m k zarážedlu.
      en: |-
        If an overrun of up to 100 m endangers no route faster than 60 km/h, nothing is needed. Otherwise it takes a protective length of 100 m (75 m with a reason), mutual exclusion of the routes, or flank protection. A trap needs 20 m from the EoA to the first facing points and 75 m to its buffer stop.
    keywords: { cs: ['100 m', 'výluka cest', 'odvrat'], en: ['exclusion', 'flank protection'] }

  - id: ztp8-other-hazards
    source: { cs: 'ZTP 8, body 6 až 9', en: 'ZTP 8, points 6 to 9' }
    title: { cs: 'ZTP 8: výkolejka, přejezd a zarážedlo', en: 'ZTP 8: derailers, crossings and buffer stops' }
    text:
      cs: |-
        Výkolejka musí být aspoň 100 m za EoA. Přejezd či přechod do 50 m snižuje uvolňovací rychlost na 10 km/h, pevné zarážedlo do 75 m na 5 km/h a dynamické do 50 m na rychlost, kterou pohltí.
      en: |-
        A derailer must be at least 100 m beyond the EoA. A crossing or walkway within 50 m lowers the release speed to 10 km/h, a fixed buffer stop within 75 m to 5 km/h, and a dynamic one within 50 m to the speed that it absorbs.

  - id: ztp8-gradient-and-set-back
    source: { cs: 'ZTP 8, body 10 až 12 a 14', en: 'ZTP 8, points 10 to 12 and 14' }
    title:
      { cs: 'ZTP 8: spád, předsazení a dělená kolej', en: 'ZTP 8: gradient, set-back and divided tracks' }
    text:
      cs: |-
        Za každých celých 5 ‰ spádu se délky násobí 1,3, kromě 20 m u odvratu. V těsných poměrech lze EoA předsadit o 10 m. Dělená kolej pro protisměrné vjezdy má 10 km/h, střední úsek aspoň 24 m a předsazený EoA. U koleje delší než 700 m končí úsek detekce 20 m od námezníku.
      en: |-
        Each full 5 ‰ of fall multiplies the lengths by 1.3, except a trap's 20 m. Where room is tight the EoA may be set back 10 m. A divided track for opposing entries has 10 km/h, a middle section of at least 24 m and a set-back EoA. On a track over 700 m, the detection section ends 20 m from the fouling point.

  - id: interim-release-speeds
    source: { cs: 'Prozatímní požadavky, 2.1.1', en: 'Interim requirements, 2.1.1' }
    title:
      {
        cs: 'Prozatímní pravidla: uvolňovací rychlost u odjezdových návěstidel',
        en: 'Interim rules: release speed at exit signals',
      }
    text:
      cs: |-
        Neohrozí-li projetí do 75 m cestu rychlejší než 60 km/h, je 20 km/h. Jinak, a také před pevným zarážedlem, dává 75 m rychlost 20 km/h a 50 m rychlost 10 km/h. Přejezd, výkolejka nebo protisměrné hlavní návěstidlo do 50 m znamenají 10 km/h; před takovým návěstidlem do 75 m se EoA předsadí o 10 m. Kolej aspoň o 200 m delší než nejdelší vlak, bez nástupiště u konce, rychlost nedostane.
      en: |-
        If an overrun of up to 75 m endangers no route faster than 60 km/h, it is 20 km/h. Otherwise, and before a fixed buffer stop too, 75 m gives 20 km/h and 50 m gives 10 km/h. A crossing, derailer or opposing main signal within 50 m means 10 km/h; with such a signal within 75 m the EoA is set back 10 m. A track at least 200 m longer than the longest train, with no platform near its end, gets none.

  - id: interim-running-conditions
    source: { cs: 'Prozatímní požadavky, 2.1.2 a 2.2', en: 'Interim requirements, 2.1.2 and 2.2' }
    title:
      {
        cs: 'Prozatímní pravidla: kdy vlak uvolňovací rychlost dostane',
        en: 'Interim rules: when a train gets its release speed',
      }
    text:
      cs: |-
        U vjezdového návěstidla jen se zastávkou blíže než 50 m nebo při cestě mimo ETCS. Dostává ji vlak v módu FS nebo OS, není-li vyhodnoceno ohrožení vozidlem. Po zastavení na dopravní koleji se odebere. Obsazení ochranné dráhy na ni nemá vliv.
      en: |-
        At an entry signal only with a halt under 50 m before it, or for a route out of ETCS. A train gets it in mode FS or OS, unless a vehicle is found to endanger it. It is withdrawn once the train has stopped on the station track. An occupied protective length changes nothing.

  - id: mp1-release-speeds
    source: { cs: 'Tabulka podle SŽ TSI CCS/MP1', en: 'Table under SŽ TSI CCS/MP1' }
    title: { cs: 'MP1: délky ochranné dráhy', en: 'MP1: protective lengths' }
    text:
      cs: |-
        Pravidla jsou odvozena z tabulky, ne z metodiky samé. Pro 20 km/h je třeba 100 m na nové a 75 m na stávající infrastruktuře, pro 15 km/h 75 m na nové. Cesta s výlukou (VCP) vyloučí ohrožené rychlé cesty a má v tabulce vlastní řádek.
      en: |-
        These rules are inferred from a table, not from the method itself. 20 km/h needs 100 m on new and 75 m on existing infrastructure, and 15 km/h needs 75 m on new. A route with an exclusion (VCP) locks out the endangered fast routes, and has its own row in the table.
    keywords: { cs: ['VCP', 'cesta s výlukou'], en: ['route with an exclusion'] }
