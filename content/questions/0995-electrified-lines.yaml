kind: questions
version: 1

questions:
  - id: which-headway-applies
    card: electric-headway
    articles: [995]
    ask:
      cs: 'Následné mezidobí je 4 minuty, elektrické 6 minut. Jaký odstup platí mezi elektrickými vlaky?'
      en: 'The ordinary headway is 4 minutes and the electric one 6. Which applies between electric trains?'
    right:
      cs: '6 minut.'
      en: '6 minutes.'
    wrong:
      - cs: '4 minuty.'
        en: '4 minutes.'
      - cs: '10 minut.'
        en: '10 minutes.'
    why:
      cs: 'Mezidobí se nesčítají; platí delší z nich.'
      en: 'They are not added up; the longer applies.'

  - id: normal-state-over-loading-track
    card: wires-over-loading-tracks
    articles: [1004]
    ask:
      cs: 'V jakém základním stavu je trakční vedení nakládkových a vykládkových kolejí?'
      en: 'What is the normal state of the wires over loading tracks?'
    right:
      cs: 'Odpojeno a zkratováno.'
      en: 'Isolated and earthed.'
    wrong:
      - cs: 'Odpojeno, ale nezkratováno.'
        en: 'Isolated but not earthed.'
      - cs: 'Pod napětím, vypíná se na nakládku.'
        en: 'Live, and switched off for loading.'
    why:
      cs: 'Zapíná se jen pro obsluhu elektrickým hnacím vozidlem.'
      en: 'They are made live only for an electric engine to serve the track.'

  - id: load-clearance-from-wires
    card: wires-over-loading-tracks
    articles: [1004]
    ask:
      cs: 'Jak daleko musí být před zapnutím náklad od částí vedení, které budou pod napětím?'
      en: 'Before switching on, how far must a load be from parts that will be live?'
    right:
      cs: 'Alespoň 0,65 m.'
      en: 'At least 0.65 m.'
    wrong:
      - cs: 'Alespoň 0,3 m.'
        en: 'At least 0.3 m.'
      - cs: 'Alespoň 2 metry.'
        en: 'At least 2 metres.'
    why:
      cs: 'Pro náklad platí 0,65 m, pro mechanismy 2 m.'
      en: 'The figure is 0.65 m for loads and 2 m for machines.'

  - id: who-takes-isolator-orders
    card: working-isolators
    articles: [1006]
    ask:
      cs: 'Kdo smí ve stanici přejímat od elektrodispečera příkazy k obsluze úsekových odpojovačů?'
      en: 'Who at a station may take the power controller’s orders to work section isolators?'
    right:
      cs: 'Jen výpravčí.'
      en: 'Only the dispatcher.'
    wrong:
      - cs: 'Každý zaměstnanec oprávněný k obsluze.'
        en: 'Anyone authorised to work them.'
      - cs: 'Výhybkář, v jehož obvodu odpojovač je.'
        en: 'The switchman of that district.'
    why:
      cs: 'Příkaz přejímá výpravčí a obsluhu vykoná nebo nařídí oprávněnému zaměstnanci.'
      en: 'The dispatcher takes the order, and switches or has an authorised person do it.'

  - id: emergency-isolation-consent
    card: switching-off-in-danger
    articles: [1010]
    ask:
      cs: 'Trakční vedení bezprostředně ohrožuje lidský život. Smí výpravčí vypnout odpojovač bez elektrodispečera?'
      en: 'The wires put a life in immediate danger. May the dispatcher open an isolator without the power controller?'
    right:
      cs: 'Ano, a co nejdříve ho o tom zpraví.'
      en: 'Yes, and he tells him as soon as he can.'
    wrong:
      - cs: 'Ne, musí získat jeho souhlas.'
        en: 'No, he must get his consent.'
      - cs: 'Jen jde-li o odpojovač místního významu.'
        en: 'Only if it is an isolator of local importance.'
    why:
      cs: 'V nebezpečí se odpojuje hned a elektrodispečer se zpraví dodatečně.'
      en: 'In danger he isolates at once and informs the power controller afterwards.'

  - id: freight-after-power-returns
    card: after-power-returns
    articles: [1019]
    ask:
      cs: 'Kdy se smí po obnovení napětí rozjet nákladní vlak stojící na trati?'
      en: 'When may a freight train standing on the line start after power returns?'
    right:
      cs: 'Po dvou minutách.'
      en: 'After two minutes.'
    wrong:
      - cs: 'Ihned.'
        en: 'At once.'
      - cs: 'Až na pokyn výpravčího.'
        en: 'Only on the dispatcher’s word.'
    why:
      cs: 'Ihned smějí jen vlaky osobní dopravy a lokomotivní.'
      en: 'Only passenger trains and light engines may start at once.'
