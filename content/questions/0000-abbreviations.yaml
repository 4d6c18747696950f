kind: questions
version: 1

questions:
  - id: abbr-pzm
    card: abbreviations-of-crossings
    ask:
      cs: 'Co označuje zkratka PZM?'
      en: 'What does PZM stand for?'
    right:
      cs: 'Přejezd s mechanickým zabezpečovacím zařízením.'
      en: 'A level crossing with mechanical equipment.'
    wrong:
      - cs: 'Přejezd s místně ovládaným světelným zařízením.'
        en: 'A level crossing with locally worked lights.'
      - cs: 'Přejezd zabezpečený pouze výstražnými kříži.'
        en: 'A level crossing with warning crosses only.'
    why:
      cs: 'M znamená mechanické zařízení; světelné má zkratku PZS.'
      en: 'M means mechanical; light equipment is PZS.'

  - id: abbr-ozov
    card: abbreviations-of-closures
    ask:
      cs: 'Kdo je OZOV?'
      en: 'Who is the OZOV?'
    right:
      cs: 'Odpovědný zástupce objednavatele výluky.'
      en: 'The representative of the party requesting a closure.'
    wrong:
      - cs: 'Odborný zaměstnanec obsluhy vlaku.'
        en: 'A qualified member of a train’s staff.'
      - cs: 'Oprávněný zaměstnanec pro obsluhu výhybek.'
        en: 'An employee authorised to work points.'
    why:
      cs: 'Zkratka patří k výlukám: OZOV zastupuje toho, kdo výluku objednal.'
      en: 'The term belongs to closures: the OZOV acts for whoever requested one.'
