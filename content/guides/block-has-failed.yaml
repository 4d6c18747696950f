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
          cs: 'O poruchu jde, nedovolí-li jízdu dvě či více návěstidel, ač jsou oddíly volné a souhlas udělen; u bloku bez oddílových návěstidel stačí odjezdové. Stejně smíte postupovat i při poruše jediného návěstidla. Vadná kontrolní světla poruchou bloku nejsou.'
          en: 'The block has failed if two or more signals will not clear with the sections free and the consent given; with no block signals, the exit signal is enough. You may treat one failed signal the same way. Faulty panel lamps are not a block failure.'
        articles: [310, 311]
      - text:
          cs: 'Se sousedním výpravčím zjistěte, které vlaky jsou na trati, a dohodněte, kterým vlakem nebo od kdy telefonické dorozumívání platí.'
          en: 'With the next dispatcher, establish which trains are on the line and agree the train or time from which telephone working applies.'
        articles: [402]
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
          cs: 'Před prvním vlakem musí dojít telefonická odhláška za posledním vlakem vypraveným podle zařízení. Na automatickém bloku a automatickém hradle musí být volný celý mezistaniční úsek.'
          en: 'Before the first train, get a telephone clearance for the last one sent under the block. On automatic block or with an automatic block post, the whole line between the stations must be clear.'
        articles: [402, 419, 427]
      - text:
          cs: 'Na obousměrně pojížděné koleji vlak nabídněte, až je kolej volná, a vyčkejte přijetí. Základní znění:'
          en: 'On a track used both ways, offer the train once the line is clear and wait for its acceptance. The basic wording:'
        articles: [237, 239, 241, 243]
        say: 'Přijmete vlak … s odjezdem z … v …? …'
      - text:
          cs: 'Vlaky zpravujte rozkazem Z, část 2, nebo Pv, část 3; oddílová návěstidla pro ně neplatí. Nemá-li úsek oddílová návěstidla, zpravujte jen o případném neobsluhování odjezdového.'
          en: 'Give each train order Z, part 2, or Pv, part 3; block signals do not apply to it. Where there are none, an order is needed only if the exit signal is not worked.'
        articles: [428, 612]
        order: Z
      - text:
          cs: 'Následný vlak smí jet až po telefonické odhlášce za předchozím:'
          en: 'A following train may go only after the telephone clearance for the one ahead:'
        articles: [254]
        say: 'Vlak … v …. …'
    see: [back-to-block-working]
  semi:
    title:
      cs: 'Telefonické odhlášky místo bloku'
      en: 'Telephone clearances in place of the block'
    steps:
      - text:
          cs: 'Se sousedním výpravčím zjistěte, které vlaky jsou na trati, a dohodněte, kterým vlakem nebo od kdy telefonické dorozumívání platí.'
          en: 'With the next dispatcher, establish which trains are on the line and agree the train or time from which telephone working applies.'
        articles: [402]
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
          cs: 'Před prvním vlakem musí dojít telefonická odhláška za posledním vlakem vypraveným podle zařízení. Na automatickém bloku a automatickém hradle musí být volný celý mezistaniční úsek.'
          en: 'Before the first train, get a telephone clearance for the last one sent under the block. On automatic block or with an automatic block post, the whole line between the stations must be clear.'
        articles: [402, 419, 427]
      - text:
          cs: 'Na obousměrně pojížděné koleji vlak nabídněte, až je kolej volná, a vyčkejte přijetí. Základní znění:'
          en: 'On a track used both ways, offer the train once the line is clear and wait for its acceptance. The basic wording:'
        articles: [237, 239, 241, 243]
        say: 'Přijmete vlak … s odjezdem z … v …? …'
      - text:
          cs: 'Následný vlak smí jet až po telefonické odhlášce za předchozím:'
          en: 'A following train may go only after the telephone clearance for the one ahead:'
        articles: [254]
        say: 'Vlak … v …. …'
      - text:
          cs: 'Nelze-li zpravit všechny hradláře, smějí vlaky jezdit jen v mezistaničním oddílu.'
          en: 'If any keeper cannot be told, only one train at a time may be between the stations.'
        articles: [402, 405]
      - text:
          cs: 'Jízdu dovolte přivolávací návěstí (PN). Teprve nejde-li to, použijte ruční přivolávací návěst (RPN) nebo písemný rozkaz.'
          en: 'Use the call-on (PN). Only if that is impossible, use the hand call-on (RPN) or a written order.'
        articles: [563]
    see: [back-to-block-working, post-cannot-be-reached]
  post:
    title:
      cs: 'Jízda v mezistaničním oddílu'
      en: 'One train between the stations'
    steps:
      - text:
          cs: 'Se sousedním výpravčím zjistěte, které vlaky jsou na trati, a dohodněte, kterým vlakem nebo od kdy telefonické dorozumívání platí.'
          en: 'With the next dispatcher, establish which trains are on the line and agree the train or time from which telephone working applies.'
        articles: [402]
      - text:
          cs: 'Výpravčí přednostního směru ohlásí přechod sousední stanici a strážníkům oddílů a zpraví vlakového dispečera; oba výpravčí jej zapíší červeně. Na dvou- a vícekolejné trati doplňte kolej. Pro obousměrně pojížděnou kolej:'
          en: 'The dispatcher of the priority direction announces the change to the next station and the keepers and informs train control; both dispatchers enter it in red. Name the track if there are several. For a track used both ways:'
        articles: [402, 406]
        say: 'V … zavádím mezi stanicemi … - … telefonické dorozumívání. …'
      - text:
          cs: 'Před prvním vlakem musí dojít telefonická odhláška za posledním vlakem vypraveným podle zařízení. Na automatickém bloku a automatickém hradle musí být volný celý mezistaniční úsek.'
          en: 'Before the first train, get a telephone clearance for the last one sent under the block. On automatic block or with an automatic block post, the whole line between the stations must be clear.'
        articles: [402, 419, 427]
      - text:
          cs: 'Na obousměrně pojížděné koleji vlak nabídněte, až je kolej volná, a vyčkejte přijetí. Základní znění:'
          en: 'On a track used both ways, offer the train once the line is clear and wait for its acceptance. The basic wording:'
        articles: [237, 239, 241, 243]
        say: 'Přijmete vlak … s odjezdem z … v …? …'
      - text:
          cs: 'Vlaky jezdí v mezistaničním oddílu. Jde-li na oddílovém návěstidle dát PN, zpravovat je o tom nemusíte; jinak vydejte rozkaz. Kolej (slovem) uveďte jen tam, kde se smí jezdit proti správnému směru.'
          en: 'Only one train may be between the stations. No order about that is needed if the block signal can show a call-on; otherwise give this one. Name the track, in words, only where running against the right direction is allowed.'
        articles: [300, 301]
        say: 'Automatické hradlo je poroucháno. Do … jedete v mezistaničním oddílu po traťové koleji číslo …. Oddílové návěstidlo automatického hradla v km … pro vaši jízdu neplatí.'
        order: V
      - text:
          cs: 'Následný vlak smí jet až po telefonické odhlášce za předchozím:'
          en: 'A following train may go only after the telephone clearance for the one ahead:'
        articles: [254]
        say: 'Vlak … v …. …'
    see: [back-to-block-working]
  post-signal:
    title:
      cs: 'Jízda kolem oddílového návěstidla'
      en: 'Passing the block signal'
    steps:
      - text:
          cs: 'Výpravčí přední stanice zjistí, že předchozí vlak dojel celý, a dává PN, dokud neví, že čelo vlaku návěstidlo minulo.'
          en: 'The dispatcher ahead confirms that the previous train arrived complete, then holds the call-on until the front is known to have passed the signal.'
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
