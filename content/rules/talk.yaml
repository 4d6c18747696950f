kind: rules
version: 1

cards:
  - id: wording
    articles: [249]
    title:
      cs: 'Závazná slovní znění'
      en: 'Mandatory wordings'
    text:
      cs: 'Předepsaná znění se dodržují slovo od slova a totéž se žádá od ostatních. Nabídka v jiném znění se nepřijímá a na přijetí v jiném znění se vlak nevypraví.'
      en: 'Prescribed wordings are kept word for word, and demanded of others. An offer in other words is not accepted, and no train leaves on an acceptance in other words.'
    breach:
      severity: error
      area: wording
      done:
        cs: 'Hlášení nebylo v předepsaném znění, a proto neplatí.'
        en: 'The message was not in the prescribed wording, so it does not count.'
      required:
        cs: 'Říci je znovu přesně podle vzoru.'
        en: 'Say it again exactly as prescribed.'

  - id: wording-slip
    articles: [41, 249]
    title:
      cs: 'Přeřeknutí'
      en: 'A slip of the tongue'
    text:
      cs: 'Pokyn musí být tak jasný, aby nemohlo dojít k omylu. Jedno písmeno nebo špatný pád hlášení neruší, ale stojí za pozornost.'
      en: 'An instruction must leave no room for a mistake. One wrong letter or a wrong grammatical case does not void a message, but deserves care.'
    breach:
      severity: remark
      area: wording
      done:
        cs: 'Hlášení platí, ale mělo překlep nebo špatný pád.'
        en: 'The message counts, but had a slipped letter or a wrong case.'
      required:
        cs: 'Vyslovit každé slovo a název ve správném tvaru.'
        en: 'Give every word and name in its right form.'

  - id: false-statement
    articles: [41]
    title:
      cs: 'Hlášení musí být pravdivé'
      en: 'A message must be true'
    text:
      cs: 'Za pokyn odpovídá ten, kdo jej dal. Správné znění nestačí: číslo vlaku, dopravna, čas i to, zda vlak odjede nebo projede, musí odpovídat skutečnosti.'
      en: 'Whoever gives an instruction answers for it. The right wording is not enough: the train, the place, the time and whether it departs or passes must all be so.'
    breach:
      severity: error
      area: wording
      done:
        cs: 'Údaj v hlášení neodpovídal skutečnosti.'
        en: 'Something in the message was not so.'
      required:
        cs: 'Před hovorem zkontrolovat vlak, dopravnu a čas.'
        en: 'Check the train, place and time before speaking.'

  - id: read-back-wrong
    articles: [41, 226, 254, 590]
    title:
      cs: 'Opakování musí souhlasit'
      en: 'A read-back must match'
    text:
      cs: 'Opakováním příjemce dokládá, že rozuměl. Jiný vlak, místo nebo čas znamená, že nerozuměl.'
      en: 'By repeating a message its hearer shows that it was understood. Another train, place or time shows that it was not.'
    breach:
      severity: error
      area: wording
      done:
        cs: 'Opakování se lišilo od původního hlášení.'
        en: 'The read-back differed from the message.'
      required:
        cs: 'Zopakovat přesně to, co bylo ohlášeno.'
        en: 'Repeat exactly what was reported.'

  - id: wrong-circuit
    articles: [226, 239, 257, 266]
    title:
      cs: 'Správný telefonní okruh'
      en: 'The right circuit'
    text:
      cs: 'Nabídka, přijetí, předvídaný odjezd a výzva k zadržení vlaků patří na traťový okruh, kde je slyší všechna stanoviště. Odhlášku musí slyšet zadní dopravna.'
      en: 'Offers, acceptances, announcements and the call to hold trains belong on the line circuit, where every post hears them. A clearance has to reach the post in rear.'
    breach:
      severity: error
      area: wording
      done:
        cs: 'Hlášení zaznělo na okruhu, kde je neslyší ti, jimž je určeno.'
        en: 'The message went out on a circuit where those it was meant for cannot hear it.'
      required:
        cs: 'Dát je na okruhu, který je pro ně určen.'
        en: 'Give it on the circuit that is meant for it.'

  - id: wrong-speaker
    articles: [224, 239, 252]
    title:
      cs: 'Kdo smí co hlásit'
      en: 'Who may say what'
    text:
      cs: 'Vlaky nabízí a přijímá jen výpravčí. Odhlášku dává a přijímá výpravčí nebo hláskař, nikoli závorář.'
      en: 'Only dispatchers offer and accept trains. Clearances are given and taken by dispatchers and block-post keepers, not by crossing keepers.'
    breach:
      severity: error
      area: wording
      done:
        cs: 'Hlášení dal zaměstnanec, kterému nepřísluší.'
        en: 'The message came from a post that may not give it.'
      required:
        cs: 'Přenechat je tomu, kdo za ně odpovídá.'
        en: 'Leave it to the post that answers for it.'

  - id: surname-not-announced
    articles: [439]
    title:
      cs: 'Oznámení příjmení při nástupu'
      en: 'Giving your surname on taking over'
    text:
      cs: 'Kdo přejímá službu, řekne své příjmení sousedním výpravčím a traťovým stanovištím. Do té doby nelze jeho podpis pod hlášením ověřit.'
      en: 'Whoever takes over a post tells the neighbouring dispatchers and the line posts their surname. Until then nobody can check the name under their messages.'
    breach:
      severity: error
      area: wording
      done:
        cs: 'Některá stanoviště se po převzetí služby nedozvěděla nové příjmení.'
        en: 'Some posts were not told the new surname after the handover.'
      required:
        cs: 'Ohlásit se na každém traťovém okruhu, např. „Službu převzal Novák.“'
        en: 'Announce it on each line circuit, for example “Službu převzal Novák.”'

  - id: surname-mismatch
    articles: [439]
    title:
      cs: 'Příjmení v hlášení'
      en: 'The surname under a message'
    text:
      cs: 'Hlášení s jiným než oznámeným příjmením neplatí, dokud se rozpor nevyjasní.'
      en: 'A message with a surname other than the announced one does not count until the difference is cleared up.'
    breach:
      severity: error
      area: wording
      done:
        cs: 'V hlášení bylo jiné příjmení, než jaké má zaměstnanec ve službě.'
        en: 'The message carried a surname other than that of the person on duty.'
      required:
        cs: 'Hlášení zopakovat s vlastním příjmením.'
        en: 'Say it again with your own surname.'
