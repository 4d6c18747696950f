kind: questions
version: 1

questions:
  - id: etcs-after-passing-eoa
    card: what-a-release-speed-is
    ask:
      cs: 'Co podle ZTP 8 nastane, když vlak projede EoA uvolňovací rychlostí?'
      en: 'Under ZTP 8, what happens when a train passes the EoA at the release speed?'
    right:
      cs: 'ETCS spustí nouzové brzdění.'
      en: 'ETCS applies the emergency brake.'
    wrong:
      - cs: 'Vlak smí dojet na konec ochranné dráhy.'
        en: 'It may run on to the end of the protective length.'
      - cs: 'ETCS přejde do módu Podle rozhledu.'
        en: 'ETCS changes to On Sight mode.'
    why:
      cs: 'Projetí je zakázáno; ochranná dráha slouží jen k nouzovému zastavení.'
      en: 'Passing it is forbidden; the protective length is only for the emergency stop.'

  - id: etcs-interim-sixty-metres
    card: interim-release-speeds
    ask:
      cs: 'Prozatímní požadavky: námezník cesty pro 100 km/h leží 60 m za odjezdovým návěstidlem. Jaká je RS?'
      en: 'Interim requirements: the fouling point of a 100 km/h route is 60 m beyond an exit signal. What is the RS?'
    right:
      cs: '10 km/h.'
      en: '10 km/h.'
    wrong:
      - cs: '20 km/h.'
        en: '20 km/h.'
      - cs: 'Nulová.'
        en: 'Zero.'
    why:
      cs: 'Od 50 m náleží 10 km/h; na 75 m by nestačilo ani předsazení EoA.'
      en: 'From 50 m it is 10 km/h; even a set-back would not reach 75 m.'

  - id: etcs-interim-opposing
    card: interim-release-speeds
    ask:
      cs: 'Prozatímní požadavky: protisměrné hlavní návěstidlo je 40 m za návěstidlem. Co platí?'
      en: 'Interim requirements: an opposing main signal is 40 m beyond the signal. What applies?'
    right:
      cs: '10 km/h a EoA předsazené o 10 m.'
      en: '10 km/h, with the EoA set back 10 m.'
    wrong:
      - cs: '20 km/h a EoA předsazené o 10 m.'
        en: '20 km/h, with the EoA set back 10 m.'
      - cs: '10 km/h bez předsazení EoA.'
        en: '10 km/h, with no set-back.'
    why:
      cs: 'Do 50 m je nutné obojí: nižší rychlost i předsazení.'
      en: 'Within 50 m both are needed: the lower speed and the set-back.'

  - id: etcs-interim-withdrawn
    card: interim-running-conditions
    ask:
      cs: 'Kdy se podle prozatímních požadavků přestane vlaku udělovat nenulová RS?'
      en: 'Under the interim requirements, when does a train stop being given a non-zero RS?'
    right:
      cs: 'Po vyhodnocení jeho zastavení na dopravní koleji.'
      en: 'Once it is found to have stopped on the running track.'
    wrong:
      - cs: 'Při každém obsazení ochranné dráhy.'
        en: 'Whenever the protective length is occupied.'
      - cs: 'Při přechodu z módu FS do OS.'
        en: 'On changing from mode FS to OS.'
    why:
      cs: 'RS se dává v FS i OS a samo obsazení ochranné dráhy ji neruší.'
      en: 'It is given in both FS and OS, and mere occupation of the length does not cancel it.'

  - id: etcs-ztp8-length
    card: ztp8-fast-routes
    ask:
      cs: 'Jak dlouhou ochrannou dráhu k námezníku rychlé cesty žádá ZTP 8 na vodorovné koleji?'
      en: 'What protective length to a fast route’s fouling point does ZTP 8 require on level track?'
    right:
      cs: '100 m, odůvodněně nejméně 75 m.'
      en: '100 m, or with a reason at least 75 m.'
    wrong:
      - cs: '75 m, odůvodněně nejméně 50 m.'
        en: '75 m, or with a reason at least 50 m.'
      - cs: '200 m, odůvodněně nejméně 100 m.'
        en: '200 m, or with a reason at least 100 m.'
    why:
      cs: 'Hodnoty 75 a 50 m patří prozatímním požadavkům.'
      en: 'The 75 and 50 m belong to the interim requirements.'

  - id: etcs-ztp8-buffer
    card: ztp8-other-hazards
    ask:
      cs: 'ZTP 8: pevné zarážedlo je 60 m za EoA. Jaká je uvolňovací rychlost?'
      en: 'ZTP 8: a fixed buffer stop is 60 m beyond the EoA. What is the release speed?'
    right:
      cs: '5 km/h.'
      en: '5 km/h.'
    wrong:
      - cs: '10 km/h.'
        en: '10 km/h.'
      - cs: '20 km/h.'
        en: '20 km/h.'
    why:
      cs: 'Do 75 m dává ZTP 8 jen 5 km/h; 10 km/h by daly prozatímní požadavky.'
      en: 'Within 75 m ZTP 8 gives only 5 km/h; the interim requirements would give 10.'

  - id: etcs-ztp8-twelve-permille
    card: ztp8-gradient-and-set-back
    ask:
      cs: 'ZTP 8: na kolik se prodlouží ochranná dráha 100 m při klesání 12 ‰?'
      en: 'ZTP 8: what does a 100 m protective length become on a 12 ‰ fall?'
    right:
      cs: 'Na 169 m.'
      en: '169 m.'
    wrong:
      - cs: 'Na 160 m.'
        en: '160 m.'
      - cs: 'Na 130 m.'
        en: '130 m.'
    why:
      cs: 'Dosaženo je dvakrát 5 ‰, tedy 100 × 1,3 × 1,3.'
      en: 'There are two full steps of 5 ‰, so 100 × 1.3 × 1.3.'

  - id: etcs-mp1-greater-than
    card: mp1-release-speeds
    ask:
      cs: 'Co v tabulce podle MP1 znamená „> 75“ u vzdálenosti k námezníku?'
      en: 'In the MP1 table, what does “> 75” mean as the distance to a fouling point?'
    right:
      cs: 'Námezník je dál než 75 m potřebných pro 20 km/h.'
      en: 'It lies beyond the 75 m needed for 20 km/h.'
    wrong:
      - cs: 'Ohrožená cesta se pojíždí rychleji než 75 km/h.'
        en: 'The endangered route is faster than 75 km/h.'
      - cs: 'Do potřebné délky ochranné dráhy chybí více než 75 m.'
        en: 'The protective length is more than 75 m too short.'
    why:
      cs: 'Místo skutečné vzdálenosti se píše potřebná délka, kterou přesahuje.'
      en: 'The required length that it exceeds is written in place of the actual distance.'

  - id: etcs-mp1-departure-only
    card: mp1-release-speeds
    ask:
      cs: 'Co v tabulce podle MP1 znamená poznámka „Jen odjezd“?'
      en: 'In the MP1 table, what does the remark „Jen odjezd“ mean?'
    right:
      cs: 'Nulovou rychlost, protože na kolej v tom směru nevede cesta.'
      en: 'Zero speed, since no route leads onto the track that way.'
    wrong:
      - cs: 'Nenulovou rychlost, která platí jen pro vlaky odjíždějící z koleje.'
        en: 'A non-zero speed that applies only to trains leaving the track.'
      - cs: 'Výluku vjezdových cest po dobu odjezdu.'
        en: 'Arrival routes are excluded during a departure.'
    why:
      cs: 'K návěstidlu žádný vlak nedojíždí, uvolňovací rychlost tedy není třeba.'
      en: 'No train runs up to the signal, so no release speed is needed.'
