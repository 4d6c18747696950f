kind: guide
version: 1
id: block-has-failed
title:
  cs: 'Porucha traťového zabezpečovacího zařízení'
  en: 'The block has failed'
start: contact
nodes:
  contact:
    ask:
      cs: 'Dorozumíte se se sousedním výpravčím, třeba náhradním spojením?'
      en: 'Can you reach the next dispatcher, if only by a substitute circuit?'
    answers:
      - label:
          cs: 'Ano'
          en: 'Yes'
        next: block
      - label:
          cs: 'Ne'
          en: 'No'
        next: silent
  block:
    ask:
      cs: 'Které zařízení selhalo?'
      en: 'What has failed?'
    answers:
      - label:
          cs: 'Automatický blok'
          en: 'Automatic block'
        next: auto
      - label:
          cs: 'Poloautomatický blok'
          en: 'Semi-automatic block'
        next: semi
      - label:
          cs: 'Automatické hradlo včetně odjezdového návěstidla'
          en: 'The automatic block post, including the exit signal'
        next: post
      - label:
          cs: 'Jen oddílové návěstidlo automatického hradla'
          en: "Only the automatic block post's own signal"
        next: post-signal
  auto:
    title:
      cs: 'Jízda v mezistaničním oddílu'
      en: 'One train between the stations'
    steps:
      - text:
          cs: 'O poruchu jde, nedovolí-li jízdu dvě či více návěstidel, ač jsou oddíly volné a souhlas udělen; u bloku bez oddílových návěstidel stačí odjezdové. Stejně smíte postupovat i při poruše jediného návěstidla. Vadná kontrolní světla poruchou bloku nejsou; správnou činnost zařízení pak ale ověřujte osobně nebo dotazy.'
          en: 'The block has failed if two or more signals will not clear with the sections free and the consent given; with no block signals, the exit signal is enough. You may treat one failed signal the same way. Faulty panel lamps are not a block failure, but you must then check in person or by asking that the equipment works.'
        articles: [310, 311]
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
          cs: 'Než první vlak nabídnete nebo vypravíte, musí dojít telefonická odhláška za posledním vlakem vypraveným podle zařízení. Na automatickém bloku a automatickém hradle musí být volný celý mezistaniční úsek.'
          en: 'Before offering or sending the first train, get a telephone clearance for the last one sent under the block. On automatic block or with an automatic block post, the whole line between the stations must be clear.'
        articles: [402, 419, 427]
      - text:
          cs: 'Na obousměrně pojížděné koleji vlak nabídněte, až je kolej volná, a vyčkejte přijetí. Na trati s traťovými oddíly začněte první nabídku zprávou o předchozím vlaku („Vlak … v ….“, po protijedoucím „Vlak … dojel.“). Základní znění:'
          en: 'On a track used both ways, offer the train once the line is clear and wait for its acceptance. On a line divided into sections, open the first offer with word of the previous train (“Vlak … v ….”, or “Vlak … dojel.” after an opposing one). The basic wording:'
        articles: [237, 239, 241, 243, 402]
        say: 'Přijmete vlak … s odjezdem z … v …? …'
      - text:
          cs: 'Vlaky zpravujte rozkazem Z, část 2, nebo Pv, část 3; oddílová návěstidla pro ně neplatí. Nemá-li úsek oddílová návěstidla, zpravujte jen o případném neobsluhování odjezdového. V úseku s odbočkou vydejte místo rozkazu Z upravený rozkaz V.'
          en: 'Give each train order Z, part 2, or Pv, part 3; block signals do not apply to it. Where there are none, an order is needed only if the exit signal is not worked. Where there is a junction between the stations, an adapted order V replaces Z.'
        articles: [428, 612, 614]
        order: Z
      - text:
          cs: 'Následný vlak smíte nabídnout nebo vypravit až po telefonické odhlášce za předchozím:'
          en: 'A following train may be offered or sent only after the telephone clearance for the one ahead:'
        articles: [254, 241]
        say: 'Vlak … v …. …'
    see: [back-to-block-working]
  semi:
    title:
      cs: 'Telefonické odhlášky místo bloku'
      en: 'Telephone clearances in place of the block'
    steps:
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
          cs: 'Nelze-li zpravit všechny hradláře, smějí vlaky jezdit jen v mezistaničním oddílu.'
          en: 'If any keeper cannot be told, only one train at a time may be between the stations.'
        articles: [402, 405]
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
          cs: 'Následný vlak smíte nabídnout nebo vypravit až po telefonické odhlášce za předchozím:'
          en: 'A following train may be offered or sent only after the telephone clearance for the one ahead:'
        articles: [254, 241]
        say: 'Vlak … v …. …'
      - text:
          cs: 'Nelze-li návěstidlo normálně obsloužit, dovolte jízdu přivolávací návěstí (PN). Teprve nejde-li to, použijte ruční přivolávací návěst (RPN) nebo písemný rozkaz.'
          en: 'If the signal cannot be cleared normally, use the call-on (PN). Only if that is impossible, use the hand call-on (RPN) or a written order.'
        articles: [563]
    see: [back-to-block-working, post-cannot-be-reached]
  post:
    title:
      cs: 'Jízda v mezistaničním oddílu'
      en: 'One train between the stations'
    steps:
      - text:
          cs: 'Telefonické dorozumívání nezavádějte, máte-li souhlas, závěr odjezdové cesty a zjištěnou volnost přilehlého oddílu a půjde-li za vlakem obsloužit traťové zařízení. Výjimkou je vlak s nezavěšeným postrkem, který se vrací z trati. Jinak pokračujte takto.'
          en: 'Telephone working is not introduced if you have the consent, a locked exit route and a first section known to be clear, and the block can be worked behind the train, unless an uncoupled banker will return from the line. Otherwise go on as follows.'
        articles: [300, 418, 403]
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
          cs: 'Než první vlak nabídnete nebo vypravíte, musí dojít telefonická odhláška za posledním vlakem vypraveným podle zařízení. Na automatickém bloku a automatickém hradle musí být volný celý mezistaniční úsek.'
          en: 'Before offering or sending the first train, get a telephone clearance for the last one sent under the block. On automatic block or with an automatic block post, the whole line between the stations must be clear.'
        articles: [402, 419, 427]
      - text:
          cs: 'Na obousměrně pojížděné koleji vlak nabídněte, až je kolej volná, a vyčkejte přijetí. Na trati s traťovými oddíly začněte první nabídku zprávou o předchozím vlaku („Vlak … v ….“, po protijedoucím „Vlak … dojel.“). Základní znění:'
          en: 'On a track used both ways, offer the train once the line is clear and wait for its acceptance. On a line divided into sections, open the first offer with word of the previous train (“Vlak … v ….”, or “Vlak … dojel.” after an opposing one). The basic wording:'
        articles: [237, 239, 241, 243, 402]
        say: 'Přijmete vlak … s odjezdem z … v …? …'
      - text:
          cs: 'Vlaky jezdí v mezistaničním oddílu. Jde-li na oddílovém návěstidle dát PN, zpravovat je o tom nemusíte; jinak vydejte rozkaz. Kolej (slovem) uveďte jen tam, kde se smí jezdit proti správnému směru.'
          en: 'Only one train may be between the stations. No order about that is needed if the block signal can show a call-on; otherwise give this one. Name the track, in words, only where running against the right direction is allowed.'
        articles: [300, 301]
        say: 'Automatické hradlo je poroucháno. Do … jedete v mezistaničním oddílu po traťové koleji číslo …. Oddílové návěstidlo automatického hradla v km … pro vaši jízdu neplatí.'
        order: V
      - text:
          cs: 'Závisí-li na návěstidle výstraha PZS, spusťte ji ručně, nebo vlak písemně zpravte o neúčinkování PZS či o snížené rychlosti podle ZDD.'
          en: "If a crossing's warning depends on the signal, start it by hand, or give a written order that the crossing is not working or that speed is reduced, as the local rules say."
        articles: [875]
      - text:
          cs: 'Odjezd dovolte přivolávací návěstí (PN). Teprve nejde-li to, použijte ruční přivolávací návěst (RPN) nebo písemný rozkaz.'
          en: 'For the departure, use the call-on (PN). Only if that is impossible, use the hand call-on (RPN) or a written order.'
        articles: [563]
      - text:
          cs: 'Následný vlak smíte nabídnout nebo vypravit až po telefonické odhlášce za předchozím:'
          en: 'A following train may be offered or sent only after the telephone clearance for the one ahead:'
        articles: [254, 241]
        say: 'Vlak … v …. …'
    see: [back-to-block-working]
  post-signal:
    title:
      cs: 'Jízda kolem oddílového návěstidla'
      en: 'Passing the block signal'
    steps:
      - text:
          cs: 'Pracuje-li jinak staniční i traťové zařízení správně, výpravčí přední stanice zjistí, že předchozí vlak dojel celý, a dává PN, dokud neví, že čelo vlaku návěstidlo minulo.'
          en: 'Provided the station and line equipment otherwise works, the dispatcher ahead confirms that the previous train arrived complete, then holds the call-on until the front is known to have passed the signal.'
        articles: [287, 298, 299]
      - text:
          cs: 'Nejde-li PN a vlak už odjel bez rozkazu, nadiktuje po stejném zjištění strojvedoucímu:'
          en: 'If the call-on fails and the train has left without an order, that dispatcher makes the same check and dictates:'
        articles: [302]
        say: 'Oddílové návěstidlo automatického hradla se pro vaši jízdu neobsluhuje. Vjezd do druhého traťového oddílu povolen.'
        order: Pv
  silent:
    title:
      cs: 'Nastalo nemožné dorozumění'
      en: 'There is no communication'
    steps:
      - text:
          cs: 'Selhalo-li zařízení i všechna spojení, smí vlaky vypravovat jen držitel povolenky, a to podle rozhledových poměrů.'
          en: 'With the block and every circuit dead, only the holder of the permit may send trains, and they run on sight.'
        articles: [318, 319]
    see: [no-communication]
