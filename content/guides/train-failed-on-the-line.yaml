kind: guide
version: 1
id: train-failed-on-the-line
title:
  cs: 'Vlak uvázl na trati'
  en: 'A train has failed on the line'
start: state
nodes:
  state:
    ask:
      cs: 'Co hlásí strojvedoucí?'
      en: 'What does the driver report?'
    answers:
      - label:
          cs: 'Nic, vlak nedojel'
          en: 'Nothing; the train is overdue'
        next: silent
      - label:
          cs: 'Závadu odstranil a může jet dál'
          en: 'The fault is cleared and the train can go on'
        next: resume
      - label:
          cs: 'Potřebuje pomocnou lokomotivu'
          en: 'An assisting engine is needed'
        next: help
      - label:
          cs: 'Vlak se musí vrátit'
          en: 'The train must come back'
        next: return
      - label:
          cs: 'Vlak je nutno odvézt po částech'
          en: 'The train must be taken off in parts'
        next: parts
  silent:
    title:
      cs: 'Zjistěte, co se stalo'
      en: 'Find out what happened'
    steps:
      - text:
          cs: 'Při telefonickém dorozumívání se zeptejte přední dopravny:'
          en: 'Under telephone working, ask the post ahead:'
        articles: [256]
        say: 'Dojel vlak … do …?'
      - text:
          cs: 'Prvnímu vlaku po sousední koleji písemně oznamte uváznutí a nařiďte mu jízdu podle rozhledových poměrů a zjištění stavu.'
          en: 'Tell the first train on the adjacent track in writing, ordering it to run on sight and find out the situation.'
        articles: [356]
        order: V
      - text:
          cs: 'Nejdříve 15 minut po předpokládaném dojezdu smíte sjednat PMD, který pojede za vlakem podle rozhledových poměrů. To neplatí u vlaku jedoucího do km a zpět.'
          en: 'No sooner than 15 minutes after it was due, you may arrange a PMD to follow it on sight. This does not apply to a train booked out to a kilometre and back.'
        articles: [812, 813]
        order: V PMD
    see: [sending-a-pmd]
  resume:
    title:
      cs: 'Svolení k další jízdě'
      en: 'Permission to go on'
    steps:
      - text:
          cs: 'Svolení dává výpravčí stanice, do níž vlak pojede, až zpraví všechna dotčená traťová stanoviště.'
          en: 'The dispatcher of the station it will run to gives permission, after telling every line post concerned.'
        articles: [1320]
      - text:
          cs: 'Nelze-li někoho zpravit ani prostřednictvím strojvedoucího, nadiktujte rozkaz.'
          en: 'If someone cannot be told, even through the driver, dictate an order.'
        articles: [1320]
        order: Pv
  help:
    title:
      cs: 'Pomocná lokomotiva jako PMD'
      en: 'The assisting engine runs as a PMD'
    steps:
      - text:
          cs: 'Zjistěte kilometrickou polohu vlaku. Po žádosti o pomoc se vlak nesmí rozjet bez souhlasu výpravčího přední stanice.'
          en: "Get the train's kilometre position. Having asked for help, it may not go on without the consent of the dispatcher ahead."
        articles: [1319]
      - text:
          cs: 'Objednejte hnací vozidlo u dispečera, nebo rozhodněte o použití vozidla od jiného vlaku.'
          en: 'Order an engine from control, or decide to take one from another train.'
        articles: [1404]
      - text:
          cs: 'Jízdu sjednejte jako PMD, za vlakem nebo proti němu, a vydejte písemný rozkaz.'
          en: 'Arrange the move as a PMD, from behind or ahead, and give it a written order.'
        articles: [1319, 808, 809, 831]
        order: V PMD
    see: [sending-a-pmd]
  return:
    title:
      cs: 'Návrat jako PMD'
      en: 'Returning as a PMD'
    steps:
      - text:
          cs: 'Souhlas dává jen výpravčí stanice, do níž se vlak vrací, a to až po zpravení závorářů a těch, kdo chrání pracovní čety.'
          en: 'Only the dispatcher of the station it returns to may consent, after telling the crossing keepers and those who protect track gangs.'
        articles: [1340, 1343]
      - text:
          cs: 'První sunutý vůz musí mít účinnou brzdu a musí na něm být odborně způsobilý zaměstnanec s rádiem nebo dávající ruční návěsti; jinak musí návrat vést hnací vozidlo na konci vlaku. Řídí-li se jízda ručními návěstmi nebo chybí-li za snížené viditelnosti návěst Začátek vlaku, musí se střežit přejezdy jen s výstražnými kříži a přejezdy s nečinným PZZ.'
          en: 'A qualified person must ride on the leading wagon, which needs a working brake, using radio or hand signals; otherwise an engine at the rear must lead. With hand signals, or with no head signal in poor visibility, crossings that have only warning crosses or whose equipment is not working must be guarded.'
        articles: [1341, 1342]
      - text:
          cs: 'Vždy nadiktujte podmínky návratu včetně nezajištěných přejezdů a nezpravených zaměstnanců. Vrací-li se vlak z ovládacího obvodu PZZ, vždy uveďte, že toto PZZ nebude v činnosti. Sepsáním rozkazu se vlak mění v PMD.'
          en: "Always dictate the conditions, including unprotected crossings and staff not told. If it returns from within a crossing's control circuit, always state that the crossing will not work. Once the order is written, the train is a PMD."
        articles: [1340, 1343]
        order: Pv
      - text:
          cs: 'Dojezd a uvolnění koleje ohlaste sousední stanici i strážníkům oddílů; platí to jako odhláška. Návrat zapište do poznámek.'
          en: 'Report its arrival and the clear line to the next station and the keepers; this counts as the clearance. Note the return in the remarks.'
        articles: [1343]
  parts:
    title:
      cs: 'Odvoz po částech'
      en: 'Taking it off in parts'
    steps:
      - text:
          cs: 'U vlaku musí být další zaměstnanec způsobilý řídit posun, nebo na konci další činné či pohotové hnací vozidlo. Zanechaná část se zajistí ještě před odvěšením a zůstane pod dohledem.'
          en: 'The train needs a second person qualified to lead shunting, or another working or ready engine at the rear. The part left behind is secured before uncoupling and kept under watch.'
        articles: [1351, 1353]
      - text:
          cs: 'Dohodněte odvoz se strojvedoucím a zpravte všechny dotčené včetně obsluhy přejezdů. Části jedou jako PMD, cestující pokud možno už v první z nich.'
          en: 'Agree the plan with the driver and tell everyone concerned, including crossing staff. The parts run as PMDs, with passengers in the first if possible.'
        articles: [1349, 1350, 1354, 1357, 1360]
      - text:
          cs: 'Za první částí se nesmí dát odhláška. U každé části ověřte, že dojela celá, a jízdu po částech zapište do poznámek.'
          en: 'No clearance may be given for the first part. Check that each part arrives complete, and note the working in the remarks.'
        articles: [1358, 1359, 1361]
    see: [sending-a-pmd]
