kind: guide
version: 1
id: exit-signal-will-not-clear
title:
  cs: 'Nelze postavit odjezdové návěstidlo'
  en: 'The exit signal will not clear'
start: block
nodes:
  block:
    ask:
      cs: 'Jak se na trati zabezpečují jízdy vlaků?'
      en: 'How is the line worked?'
    answers:
      - label:
          cs: 'Automatickým blokem'
          en: 'Automatic block'
        next: auto
      - label:
          cs: 'Poloautomatickým blokem'
          en: 'Semi-automatic block'
        next: semi
      - label:
          cs: 'Automatickým hradlem'
          en: 'Automatic block post'
        next: post
      - label:
          cs: 'Telefonickým dorozumíváním'
          en: 'Telephone working'
        next: phone
  auto:
    ask:
      cs: 'Co platí pro tuto jízdu?'
      en: 'Which applies to this move?'
    answers:
      - label:
          cs: 'Selhalo jen odjezdové návěstidlo, trať má oddílová návěstidla a vlak jede ve směru uděleného souhlasu (na jednosměrném bloku po správné koleji)'
          en: 'Only the exit signal has failed, the line has block signals, and the train runs with the consent (on one-way block, on the right line)'
        next: auto-signal
      - label:
          cs: 'Selhala dvě či více návěstidel, blok nemá oddílová návěstidla, chybí souhlas nebo jde o nesprávnou kolej'
          en: 'Two or more signals have failed, the block has no block signals, there is no consent, or it is the wrong line'
        next: change
  semi:
    ask:
      cs: 'Máte traťový souhlas, je proveden závěr odjezdové cesty a půjde za vlakem obsloužit traťové zařízení?'
      en: 'Do you hold the consent, is the exit route locked, and can the block be worked behind the train?'
    answers:
      - label:
          cs: 'Ano, vše platí'
          en: 'Yes, all three'
        next: semi-signal
      - label:
          cs: 'Ne'
          en: 'No'
        next: change
  post:
    ask:
      cs: 'Máte souhlas, závěr odjezdové cesty a zjištěnou volnost přilehlého oddílu, a půjde za vlakem obsloužit traťové zařízení?'
      en: 'Do you have the consent, a locked exit route and a first section known to be clear, and can the block be worked behind the train?'
    answers:
      - label:
          cs: 'Ano, vše platí'
          en: 'Yes, all four'
        next: post-signal
      - label:
          cs: 'Ne'
          en: 'No'
        next: change
  auto-signal:
    title:
      cs: 'Odjezd bez zavedení telefonického dorozumívání'
      en: 'Departure with the automatic block still in use'
    steps:
      - text:
          cs: 'Ověřte, že jde opravdu o poruchu, není-li tento postup předem stanoven předpisem nebo rozkazem o výluce či vypnutí zařízení.'
          en: 'Confirm that the equipment has really failed, unless a regulation or an order for a closure or disconnection already provides for this procedure.'
        articles: [563]
      - text:
          cs: 'Vrací-li se od vlaku z trati nezavěšený postrk, musíte telefonické dorozumívání přesto zavést.'
          en: 'If an uncoupled banker will return from the line, you must introduce telephone working after all.'
        articles: [403]
      - text:
          cs: 'Zajistěte přípravu vlakové cesty: zastavený rušící posun, volnost, správně přestavené a zajištěné výhybky. Kde zařízení nepracuje správně, dejte polohu výhybek přezkoušet; nelze-li přípravu hlásit jeho obsluhou, zaveďte telefonické hlášení.'
          en: 'Have the route prepared: conflicting shunting stopped, track clear, points set and secured. Where the equipment is faulty, have the points checked; if it cannot report the route ready, introduce telephone reports.'
        articles: [460, 468, 469, 473]
      - text:
          cs: 'Vyčkejte následné mezidobí, nebo elektrické, je-li delší. Můžete-li nepochybně zjistit volnost prvního oddílu, vyčkejte i jeho uvolnění.'
          en: 'Wait out the headway, or the electric headway if longer. If you can tell for certain whether the first section is clear, also wait until it is.'
        articles: [309]
      - text:
          cs: 'Závisí-li na návěstidle výstraha PZS, spusťte ji ručně, nebo vlak písemně zpravte o neúčinkování PZS či o snížené rychlosti podle ZDD.'
          en: "If a crossing's warning depends on the signal, start it by hand, or give a written order that the crossing is not working or that speed is reduced, as the local rules say."
        articles: [875]
      - text:
          cs: 'Jízdu dovolte přivolávací návěstí (PN). Teprve nejde-li to, použijte ruční přivolávací návěst (RPN) nebo písemný rozkaz.'
          en: 'Use the call-on (PN). Only if that is impossible, use the hand call-on (RPN) or a written order.'
        articles: [563]
      - text:
          cs: 'Písemně se odjezd dovoluje rozkazem Z, část 1, nebo diktovaným rozkazem Pv, část 2. Připojte případné snížení rychlosti přes výhybky na širé trati.'
          en: 'The written order is Z, part 1, or a dictated Pv, part 2. Add any speed reduction over points on the open line.'
        articles: [309, 612, 22]
        order: Z
      - text:
          cs: 'Do poznámek dopravního deníku zapište, jak byla jízda dovolena; u PN a RPN i důvod, u PN také číslo počítadla.'
          en: "Note in the register's remarks how the move was allowed, with the reason for a call-on or hand call-on and the counter number for a call-on."
        articles: [565, 437]
  semi-signal:
    title:
      cs: 'Odjezd s telefonickou odhláškou za předchozím vlakem'
      en: 'Departure after a telephone clearance'
    steps:
      - text:
          cs: 'Ověřte, že jde opravdu o poruchu, není-li tento postup předem stanoven předpisem nebo rozkazem o výluce či vypnutí zařízení.'
          en: 'Confirm that the equipment has really failed, unless a regulation or an order for a closure or disconnection already provides for this procedure.'
        articles: [563]
      - text:
          cs: 'Telefonické dorozumívání nezavádějte, ledaže se z trati vrací nezavěšený postrk. Při jízdě ve sledu si vyžádejte telefonickou odhlášku za předchozím vlakem.'
          en: 'Do not introduce telephone working unless an uncoupled banker will return from the line. If the train follows another, ask for a telephone clearance for that one.'
        articles: [413, 403]
      - text:
          cs: 'Zajistěte přípravu vlakové cesty: zastavený rušící posun, volnost, správně přestavené a zajištěné výhybky. Kde zařízení nepracuje správně, dejte polohu výhybek přezkoušet; nelze-li přípravu hlásit jeho obsluhou, zaveďte telefonické hlášení.'
          en: 'Have the route prepared: conflicting shunting stopped, track clear, points set and secured. Where the equipment is faulty, have the points checked; if it cannot report the route ready, introduce telephone reports.'
        articles: [460, 468, 469, 473]
      - text:
          cs: 'Závisí-li na návěstidle výstraha PZS, spusťte ji ručně, nebo vlak písemně zpravte o neúčinkování PZS či o snížené rychlosti podle ZDD.'
          en: "If a crossing's warning depends on the signal, start it by hand, or give a written order that the crossing is not working or that speed is reduced, as the local rules say."
        articles: [875]
      - text:
          cs: 'Jízdu dovolte přivolávací návěstí (PN). Teprve nejde-li to, použijte ruční přivolávací návěst (RPN) nebo písemný rozkaz.'
          en: 'Use the call-on (PN). Only if that is impossible, use the hand call-on (RPN) or a written order.'
        articles: [563]
      - text:
          cs: 'Dovolujete-li odjezd rozkazem, uveďte označení návěstidla a případné snížení rychlosti přes výhybky na širé trati. Vlak je pak ještě třeba vypravit. Příklad znění:'
          en: 'If you use an order, name the signal and any speed reduction over points on the open line. The train must still be dispatched. For example:'
        articles: [566, 22]
        say: 'Návěstidlo … se neobsluhuje, po rozkazu k odjezdu smíte odjet.'
        order: V
      - text:
          cs: 'Do poznámek dopravního deníku zapište, jak byla jízda dovolena; u PN a RPN i důvod, u PN také číslo počítadla.'
          en: "Note in the register's remarks how the move was allowed, with the reason for a call-on or hand call-on and the counter number for a call-on."
        articles: [565, 437]
  post-signal:
    title:
      cs: 'Odjezd podle automatického hradla'
      en: 'Departure with the block post still in use'
    steps:
      - text:
          cs: 'Ověřte, že jde opravdu o poruchu, není-li tento postup předem stanoven předpisem nebo rozkazem o výluce či vypnutí zařízení.'
          en: 'Confirm that the equipment has really failed, unless a regulation or an order for a closure or disconnection already provides for this procedure.'
        articles: [563]
      - text:
          cs: 'Telefonické dorozumívání ani telefonická odhláška nejsou třeba, ledaže se z trati vrací nezavěšený postrk.'
          en: 'Neither telephone working nor a telephone clearance is needed, unless an uncoupled banker will return from the line.'
        articles: [418, 403]
      - text:
          cs: 'Zajistěte přípravu vlakové cesty: zastavený rušící posun, volnost, správně přestavené a zajištěné výhybky. Kde zařízení nepracuje správně, dejte polohu výhybek přezkoušet; nelze-li přípravu hlásit jeho obsluhou, zaveďte telefonické hlášení.'
          en: 'Have the route prepared: conflicting shunting stopped, track clear, points set and secured. Where the equipment is faulty, have the points checked; if it cannot report the route ready, introduce telephone reports.'
        articles: [460, 468, 469, 473]
      - text:
          cs: 'Závisí-li na návěstidle výstraha PZS, spusťte ji ručně, nebo vlak písemně zpravte o neúčinkování PZS či o snížené rychlosti podle ZDD.'
          en: "If a crossing's warning depends on the signal, start it by hand, or give a written order that the crossing is not working or that speed is reduced, as the local rules say."
        articles: [875]
      - text:
          cs: 'Jízdu dovolte přivolávací návěstí (PN). Teprve nejde-li to, použijte ruční přivolávací návěst (RPN) nebo písemný rozkaz.'
          en: 'Use the call-on (PN). Only if that is impossible, use the hand call-on (RPN) or a written order.'
        articles: [563]
      - text:
          cs: 'Dovolujete-li odjezd rozkazem, uveďte označení návěstidla a případné snížení rychlosti přes výhybky na širé trati. Vlak je pak ještě třeba vypravit. Příklad znění:'
          en: 'If you use an order, name the signal and any speed reduction over points on the open line. The train must still be dispatched. For example:'
        articles: [566, 22]
        say: 'Návěstidlo … se neobsluhuje, po rozkazu k odjezdu smíte odjet.'
        order: V
      - text:
          cs: 'Do poznámek dopravního deníku zapište, jak byla jízda dovolena; u PN a RPN i důvod, u PN také číslo počítadla.'
          en: "Note in the register's remarks how the move was allowed, with the reason for a call-on or hand call-on and the counter number for a call-on."
        articles: [565, 437]
  phone:
    title:
      cs: 'Odjezd při telefonickém dorozumívání'
      en: 'Departure under telephone working'
    steps:
      - text:
          cs: 'Ověřte, že jde opravdu o poruchu, není-li tento postup předem stanoven předpisem nebo rozkazem o výluce či vypnutí zařízení.'
          en: 'Confirm that the equipment has really failed, unless a regulation or an order for a closure or disconnection already provides for this procedure.'
        articles: [563]
      - text:
          cs: 'Následný vlak smíte nabídnout nebo vypravit až po telefonické odhlášce za předchozím:'
          en: 'A following train may be offered or sent only after the telephone clearance for the one ahead:'
        articles: [254, 241]
        say: 'Vlak … v …. …'
      - text:
          cs: 'Na obousměrně pojížděné koleji vlak nabídněte, až je kolej volná, a vyčkejte přijetí. Základní znění:'
          en: 'On a track used both ways, offer the train once the line is clear and wait for its acceptance. The basic wording:'
        articles: [237, 239, 241, 243]
        say: 'Přijmete vlak … s odjezdem z … v …? …'
      - text:
          cs: 'Zajistěte přípravu vlakové cesty: zastavený rušící posun, volnost, správně přestavené a zajištěné výhybky. Kde zařízení nepracuje správně, dejte polohu výhybek přezkoušet; nelze-li přípravu hlásit jeho obsluhou, zaveďte telefonické hlášení.'
          en: 'Have the route prepared: conflicting shunting stopped, track clear, points set and secured. Where the equipment is faulty, have the points checked; if it cannot report the route ready, introduce telephone reports.'
        articles: [460, 468, 469, 473]
      - text:
          cs: 'Závisí-li na návěstidle výstraha PZS, spusťte ji ručně, nebo vlak písemně zpravte o neúčinkování PZS či o snížené rychlosti podle ZDD.'
          en: "If a crossing's warning depends on the signal, start it by hand, or give a written order that the crossing is not working or that speed is reduced, as the local rules say."
        articles: [875]
      - text:
          cs: 'Jízdu dovolte přivolávací návěstí (PN). Teprve nejde-li to, použijte ruční přivolávací návěst (RPN) nebo písemný rozkaz.'
          en: 'Use the call-on (PN). Only if that is impossible, use the hand call-on (RPN) or a written order.'
        articles: [563]
      - text:
          cs: 'Dovolujete-li odjezd rozkazem, uveďte označení návěstidla a případné snížení rychlosti přes výhybky na širé trati. Vlak je pak ještě třeba vypravit. Příklad znění:'
          en: 'If you use an order, name the signal and any speed reduction over points on the open line. The train must still be dispatched. For example:'
        articles: [566, 22]
        say: 'Návěstidlo … se neobsluhuje, po rozkazu k odjezdu smíte odjet.'
        order: V
      - text:
          cs: 'Do poznámek dopravního deníku zapište, jak byla jízda dovolena; u PN a RPN i důvod, u PN také číslo počítadla.'
          en: "Note in the register's remarks how the move was allowed, with the reason for a call-on or hand call-on and the counter number for a call-on."
        articles: [565, 437]
  change:
    title:
      cs: 'Nejprve zaveďte telefonické dorozumívání'
      en: 'Introduce telephone working first'
    steps:
      - text:
          cs: 'Ověřte, že jde opravdu o poruchu, není-li tento postup předem stanoven předpisem nebo rozkazem o výluce či vypnutí zařízení.'
          en: 'Confirm that the equipment has really failed, unless a regulation or an order for a closure or disconnection already provides for this procedure.'
        articles: [563]
      - text:
          cs: 'Podle traťového zařízení vlak jet nemůže. Přejděte na telefonické dorozumívání; rozkazy pro jednotlivé druhy zařízení uvádějí navazující postupy.'
          en: 'The train cannot run under the block. Change to telephone working; the related guides give the orders for each kind of equipment.'
        articles: [300, 310, 403]
      - text:
          cs: 'Se sousedním výpravčím zjistěte, které vlaky jsou na trati, a dohodněte, kterým vlakem nebo od kdy telefonické dorozumívání platí. Časem se zavádí jen při volném úseku; jinak hlášení místo času začíná slovy „Počínaje vlakem …“.'
          en: 'With the next dispatcher, establish which trains are on the line and agree the train or time from which telephone working applies. A time is used only if the line is clear; otherwise the announcement opens with “Počínaje vlakem …” in its place.'
        articles: [402, 406]
      - text:
          cs: 'Výpravčí přednostního směru ohlásí přechod sousední stanici a strážníkům oddílů a zpraví vlakového dispečera; oba výpravčí jej zapíší červeně. Na dvou- a vícekolejné trati doplňte kolej. Pro obousměrně pojížděnou kolej:'
          en: 'The dispatcher of the priority direction announces the change to the next station and the keepers and informs train control; both dispatchers enter it in red. Name the track if there are several. For a track used both ways:'
        articles: [402, 406]
        say: 'V … zavádím mezi stanicemi … - … telefonické dorozumívání. …'
      - text:
          cs: 'Na jednosměrně pojížděné koleji se vlaky nenabízejí, není-li to nařízeno, a hlášení zní:'
          en: 'On a track used one way, trains are not offered unless that is ordered, and the announcement is instead:'
        articles: [237, 406]
        say: 'Od … dávejte mezi stanicemi … - … po … traťové koleji telefonické odhlášky. …'
      - text:
          cs: 'Jede-li se proti souhlasu nebo po nesprávné koleji a v opačném směru lze dávat odhlášky zařízením, hlášení zní:'
          en: 'For a move against the consent or on the wrong line, where the block can still give clearances in the other direction, the announcement is:'
        articles: [406]
        say: 'V … zavádím mezi stanicemi … - … po … traťové koleji telefonické dorozumívání, telefonické odhlášky se dávají jen ve směru … - …. …'
      - text:
          cs: 'Než první vlak nabídnete nebo vypravíte, musí dojít telefonická odhláška za posledním vlakem vypraveným podle zařízení. Na automatickém bloku a automatickém hradle musí být volný celý mezistaniční úsek.'
          en: 'Before offering or sending the first train, get a telephone clearance for the last one sent under the block. On automatic block or with an automatic block post, the whole line between the stations must be clear.'
        articles: [402, 419, 427]
      - text:
          cs: 'Na obousměrně pojížděné koleji vlak nabídněte, až je kolej volná, a vyčkejte přijetí. Na trati s traťovými oddíly začněte první nabídku zprávou o předchozím vlaku („Vlak … v ….“, po protijedoucím „Vlak … dojel.“). Základní znění:'
          en: 'On a track used both ways, offer the train once the line is clear and wait for its acceptance. On a line divided into sections, open the first offer with word of the previous train (“Vlak … v ….”, or “Vlak … dojel.” after an opposing one). The basic wording:'
        articles: [237, 239, 241, 243, 402]
        say: 'Přijmete vlak … s odjezdem z … v …? …'
      - text:
          cs: 'Zajistěte přípravu vlakové cesty: zastavený rušící posun, volnost, správně přestavené a zajištěné výhybky. Kde zařízení nepracuje správně, dejte polohu výhybek přezkoušet; nelze-li přípravu hlásit jeho obsluhou, zaveďte telefonické hlášení.'
          en: 'Have the route prepared: conflicting shunting stopped, track clear, points set and secured. Where the equipment is faulty, have the points checked; if it cannot report the route ready, introduce telephone reports.'
        articles: [460, 468, 469, 473]
      - text:
          cs: 'Závisí-li na návěstidle výstraha PZS, spusťte ji ručně, nebo vlak písemně zpravte o neúčinkování PZS či o snížené rychlosti podle ZDD.'
          en: "If a crossing's warning depends on the signal, start it by hand, or give a written order that the crossing is not working or that speed is reduced, as the local rules say."
        articles: [875]
      - text:
          cs: 'Před odjezdem vlak písemně zpravte, i když pojede na PN: při poruše automatického bloku s oddílovými návěstidly rozkazem Z, část 2, nebo Pv, část 3; vždy o jízdě po nesprávné koleji; při poruše automatického hradla tehdy, nejde-li na jeho oddílovém návěstidle dát PN.'
          en: 'Before it leaves, even on a call-on, give the train a written order: Z, part 2, or Pv, part 3, if automatic block with block signals has failed; always for wrong-line running; and for a failed automatic block post if its signal cannot show a call-on.'
        articles: [428, 395, 301]
      - text:
          cs: 'Jízdu dovolte přivolávací návěstí (PN). Teprve nejde-li to, použijte ruční přivolávací návěst (RPN) nebo písemný rozkaz.'
          en: 'Use the call-on (PN). Only if that is impossible, use the hand call-on (RPN) or a written order.'
        articles: [563]
      - text:
          cs: 'Do poznámek dopravního deníku zapište, jak byla jízda dovolena; u PN a RPN i důvod, u PN také číslo počítadla.'
          en: "Note in the register's remarks how the move was allowed, with the reason for a call-on or hand call-on and the counter number for a call-on."
        articles: [565, 437]
    see: [block-has-failed, line-consent-has-failed, wrong-line-running]
