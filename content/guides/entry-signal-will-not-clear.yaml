kind: guide
version: 1
id: entry-signal-will-not-clear
title:
  cs: 'Nelze postavit vjezdové návěstidlo'
  en: 'The entry signal will not clear'
start: track
nodes:
  track:
    ask:
      cs: 'Je vjezdová kolej volná a není kusá?'
      en: 'Is the reception track clear, and not a dead end?'
    answers:
      - label:
          cs: 'Ano'
          en: 'Yes'
        next: means
      - label:
          cs: 'Ne'
          en: 'No'
        next: occupied
  means:
    ask:
      cs: 'Čím můžete vjezd dovolit?'
      en: 'What can you use to let the train in?'
    answers:
      - label:
          cs: 'Přivolávací návěst funguje'
          en: 'The call-on works'
        next: call-on
      - label:
          cs: 'PN nefunguje, lze dát ruční přivolávací návěst'
          en: 'No call-on, but a hand call-on can be given'
        next: hand
      - label:
          cs: 'PN nefunguje, se strojvedoucím mám spojení'
          en: 'No call-on, but I can talk to the driver'
        next: dictated
      - label:
          cs: 'PN nefunguje, rozkaz lze doručit k vlaku'
          en: 'No call-on, but an order can be taken to the train'
        next: delivered
  call-on:
    title:
      cs: 'Vjezd na přivolávací návěst'
      en: 'Entry on the call-on'
    steps:
      - text:
          cs: 'Ověřte, že jde opravdu o poruchu, není-li tento postup předem stanoven předpisem nebo rozkazem o výluce či vypnutí zařízení.'
          en: 'Confirm that the equipment has really failed, unless a regulation or an order for a closure or disconnection already provides for this procedure.'
        articles: [563]
      - text:
          cs: 'Zajistěte přípravu vlakové cesty: zastavený rušící posun, volnost, správně přestavené a zajištěné výhybky. Kde zařízení nepracuje správně, dejte polohu výhybek přezkoušet; nelze-li přípravu hlásit jeho obsluhou, zaveďte telefonické hlášení.'
          en: 'Have the route prepared: conflicting shunting stopped, track clear, points set and secured. Where the equipment is faulty, have the points checked; if it cannot report the route ready, introduce telephone reports.'
        articles: [460, 468, 469, 473]
      - text:
          cs: 'Závisí-li na návěstidle výstraha PZS, spusťte ji ručně, nebo vlak písemně zpravte o neúčinkování PZS či o snížené rychlosti podle ZDD.'
          en: "If a crossing's warning depends on the signal, start it by hand, or give a written order that the crossing is not working or that speed is reduced, as the local rules say."
        articles: [875]
      - text:
          cs: 'Rozsviťte PN a do poznámek dopravního deníku zapište „Vjezd PN“ s číslem počítadla a důvodem.'
          en: "Show the call-on and note “Vjezd PN” with the counter number and the reason in the register's remarks."
        articles: [563, 565, 437]
  hand:
    title:
      cs: 'Vjezd na ruční přivolávací návěst'
      en: 'Entry on the hand call-on'
    steps:
      - text:
          cs: 'Ověřte, že jde opravdu o poruchu, není-li tento postup předem stanoven předpisem nebo rozkazem o výluce či vypnutí zařízení.'
          en: 'Confirm that the equipment has really failed, unless a regulation or an order for a closure or disconnection already provides for this procedure.'
        articles: [563]
      - text:
          cs: 'Zajistěte přípravu vlakové cesty: zastavený rušící posun, volnost, správně přestavené a zajištěné výhybky. Kde zařízení nepracuje správně, dejte polohu výhybek přezkoušet; nelze-li přípravu hlásit jeho obsluhou, zaveďte telefonické hlášení.'
          en: 'Have the route prepared: conflicting shunting stopped, track clear, points set and secured. Where the equipment is faulty, have the points checked; if it cannot report the route ready, introduce telephone reports.'
        articles: [460, 468, 469, 473]
      - text:
          cs: 'Závisí-li na návěstidle výstraha PZS, spusťte ji ručně, nebo vlak písemně zpravte o neúčinkování PZS či o snížené rychlosti podle ZDD.'
          en: "If a crossing's warning depends on the signal, start it by hand, or give a written order that the crossing is not working or that speed is reduced, as the local rules say."
        articles: [875]
      - text:
          cs: 'Dovolte vjezd ruční přivolávací návěstí a do poznámek zapište „Vjezd RPN“ a důvod.'
          en: 'Let the train in by the hand call-on and note “Vjezd RPN” and the reason in the remarks.'
        articles: [563, 565, 437]
  dictated:
    title:
      cs: 'Vjezd na diktovaný rozkaz'
      en: 'Entry on a dictated order'
    steps:
      - text:
          cs: 'Ověřte, že jde opravdu o poruchu, není-li tento postup předem stanoven předpisem nebo rozkazem o výluce či vypnutí zařízení.'
          en: 'Confirm that the equipment has really failed, unless a regulation or an order for a closure or disconnection already provides for this procedure.'
        articles: [563]
      - text:
          cs: 'Zajistěte přípravu vlakové cesty: zastavený rušící posun, volnost, správně přestavené a zajištěné výhybky. Kde zařízení nepracuje správně, dejte polohu výhybek přezkoušet; nelze-li přípravu hlásit jeho obsluhou, zaveďte telefonické hlášení.'
          en: 'Have the route prepared: conflicting shunting stopped, track clear, points set and secured. Where the equipment is faulty, have the points checked; if it cannot report the route ready, introduce telephone reports.'
        articles: [460, 468, 469, 473]
      - text:
          cs: 'Závisí-li na návěstidle výstraha PZS, spusťte ji ručně, nebo vlak písemně zpravte o neúčinkování PZS či o snížené rychlosti podle ZDD.'
          en: "If a crossing's warning depends on the signal, start it by hand, or give a written order that the crossing is not working or that speed is reduced, as the local rules say."
        articles: [875]
      - text:
          cs: 'Rozkaz nejdřív sepište sami, pak jej nadiktujte strojvedoucímu stojícího vlaku, sdělte své příjmení a číslo rozkazu a zapište jeho příjmení. Nahrává-li se hovor, rozkaz nepíšete a místo čísla oznámíte, že je hovor zaznamenáván.'
          en: "Write the order first, dictate it with the train at a stand, give your surname and the order's number, and note the driver's surname. On a recorded call you write no order, and say that it is recorded in place of the number."
        articles: [563, 590]
        order: Pv
      - text:
          cs: 'Vlak jede jako na PN. Zapište „Vjezd R“ (rádiem) nebo „Vjezd T“ (telefonem).'
          en: 'The train runs as on a call-on. Note “Vjezd R” (radio) or “Vjezd T” (telephone).'
        articles: [564, 565]
  delivered:
    title:
      cs: 'Vjezd na doručený rozkaz'
      en: 'Entry on a delivered order'
    steps:
      - text:
          cs: 'Ověřte, že jde opravdu o poruchu, není-li tento postup předem stanoven předpisem nebo rozkazem o výluce či vypnutí zařízení.'
          en: 'Confirm that the equipment has really failed, unless a regulation or an order for a closure or disconnection already provides for this procedure.'
        articles: [563]
      - text:
          cs: 'Zajistěte přípravu vlakové cesty: zastavený rušící posun, volnost, správně přestavené a zajištěné výhybky. Kde zařízení nepracuje správně, dejte polohu výhybek přezkoušet; nelze-li přípravu hlásit jeho obsluhou, zaveďte telefonické hlášení.'
          en: 'Have the route prepared: conflicting shunting stopped, track clear, points set and secured. Where the equipment is faulty, have the points checked; if it cannot report the route ready, introduce telephone reports.'
        articles: [460, 468, 469, 473]
      - text:
          cs: 'Závisí-li na návěstidle výstraha PZS, spusťte ji ručně, nebo vlak písemně zpravte o neúčinkování PZS či o snížené rychlosti podle ZDD.'
          en: "If a crossing's warning depends on the signal, start it by hand, or give a written order that the crossing is not working or that speed is reduced, as the local rules say."
        articles: [875]
      - text:
          cs: 'Dejte doručit rozkaz; vlak pojede jako na PN. Neobsluhuje-li se více návěstidel, vyjmenujte je a určete, kam až smí jet. Příklad znění:'
          en: 'Have the order delivered; the train runs as on a call-on. If several signals are not worked, list them and say how far it may go. For example:'
        articles: [564, 566]
        say: 'Vjezd do stanice dovolen.'
        order: V
      - text:
          cs: 'Do poznámek dopravního deníku zapište, jak byla jízda dovolena; u PN a RPN i důvod, u PN také číslo počítadla.'
          en: "Note in the register's remarks how the move was allowed, with the reason for a call-on or hand call-on and the counter number for a call-on."
        articles: [565, 437]
  occupied:
    title:
      cs: 'Vlak je třeba zpravit o obsazené nebo kusé koleji'
      en: 'The train must be told about the track'
    steps:
      - text:
          cs: 'Jde-li o mimořádný vjezd na obsazenou nebo kusou kolej, zpravte nejprve strojvedoucího. PN toto zpravení nahradí jen za podmínek uvedených v navazujícím postupu.'
          en: 'For an unscheduled entry to an occupied or dead-end track, tell the driver first. A call-on replaces that only on the conditions in the related guide.'
        articles: [529, 530, 531]
    see: [occupied-or-dead-end-track]
