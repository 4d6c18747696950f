kind: questions
version: 1

questions:
  - id: speed-when-propelling
    card: shunting-speed
    articles: [674]
    ask:
      cs: 'Jakou nejvyšší rychlostí se smí posunovat při sunutí?'
      en: 'What is the highest shunting speed when propelling?'
    right:
      cs: '30 km/h'
      en: '30 km/h'
    wrong:
      - cs: '40 km/h'
        en: '40 km/h'
      - cs: '20 km/h'
        en: '20 km/h'
    why:
      cs: 'Tažený díl smí jet 40 km/h, sunutý 30 km/h.'
      en: 'A hauled cut may run at 40 km/h, a propelled one at 30 km/h.'

  - id: speed-running-up
    card: shunting-speed
    articles: [674]
    ask:
      cs: 'Jakou nejvyšší rychlostí se smí najíždět na stojící vozidla?'
      en: 'What is the highest speed for running up to standing vehicles?'
    right:
      cs: '5 km/h'
      en: '5 km/h'
    wrong:
      - cs: '3 km/h'
        en: '3 km/h'
      - cs: '10 km/h'
        en: '10 km/h'
    why:
      cs: 'Najíždí se nejvýše rychlostí chůze, tedy 5 km/h.'
      en: 'The limit is walking pace, 5 km/h.'

  - id: permission-past-failed-shunt-signal
    card: several-shunts-or-a-failed-signal
    articles: [678]
    ask:
      cs: 'Seřaďovací návěstidlo nelze přestavit. Jak se dává svolení k posunu kolem něj?'
      en: 'A shunting signal will not clear. How is permission to pass it given?'
    right:
      cs: 'Každému dílu zvlášť, na jednu jízdu nebo na omezenou dobu.'
      en: 'To each cut separately, for one move or for a limited time.'
    wrong:
      - cs: 'Společně všem dílům, které před ním stojí.'
        en: 'Jointly to all the cuts standing before it.'
      - cs: 'Každému dílu jednou, a to bez časového omezení.'
        en: 'Once to each cut, with no limit of time.'
    why:
      cs: 'Svolení je jednorázové nebo časově omezené a každý díl musí dostat své.'
      en: 'A permission is for one move or limited in time, and each cut needs its own.'

  - id: care-for-empty-coach
    card: degrees-of-caution
    articles: [688, 690]
    ask:
      cs: 'Smí se odrazit prázdný vůz osobní dopravy bez dalších nálepek a nápisů?'
      en: 'May an empty passenger coach with no other labels or inscriptions be kicked?'
    right:
      cs: 'Ano, ale jen s doprovodem.'
      en: 'Yes, but only if ridden.'
    wrong:
      - cs: 'Ano, i bez doprovodu, zastaví-li ho dvě zarážky.'
        en: 'Yes, even unridden, if two skids stop it.'
      - cs: 'Ne, je to zakázáno.'
        en: 'No, it is forbidden.'
    why:
      cs: 'Vozy osobní dopravy patří do 2. stupně opatrnosti; do třetího až s cestujícími.'
      en: 'Coaches need the second degree of care, and the third only with passengers aboard.'

  - id: three-exclamation-marks
    card: degrees-of-caution
    articles: [688, 691]
    ask:
      cs: 'Co znamená pro posun nálepka „tři vykřičníky“?'
      en: 'What does a label with three exclamation marks mean in shunting?'
    right:
      cs: 'Zákaz odrážení a spouštění.'
      en: 'No kicking or gravity shunting.'
    wrong:
      - cs: 'Odrážet a spouštět jen s doprovodem.'
        en: 'Kicking or gravity shunting only if ridden.'
      - cs: 'Spouštět jen na tři zarážky za sebou.'
        en: 'Gravity shunting only onto three skids.'
    why:
      cs: 'Tři vykřičníky značí 3. stupeň opatrnosti.'
      en: 'Three marks mean the third degree of care.'

  - id: fly-shunt-over-central-points
    card: fly-shunting
    articles: [699]
    ask:
      cs: 'Smí se posunovat trhnutím přes ústředně přestavované výhybky?'
      en: 'Is fly shunting allowed over centrally worked points?'
    right:
      cs: 'Ne, v žádném případě.'
      en: 'No, never.'
    wrong:
      - cs: 'Ano, se svolením výpravčího.'
        en: 'Yes, with the dispatcher’s permission.'
      - cs: 'Ano, má-li četa aspoň dva členy.'
        en: 'Yes, with a crew of at least two.'
    why:
      cs: 'Přes ústředně i místně přestavované výhybky je trhnutí zakázáno bez výjimky.'
      en: 'The ban on centrally and locally controlled points has no exception.'
