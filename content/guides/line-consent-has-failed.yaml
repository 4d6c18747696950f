kind: guide
version: 1
id: line-consent-has-failed
title:
  cs: 'Porucha traťového souhlasu'
  en: 'The line consent has failed'
start: state
nodes:
  state:
    ask:
      cs: 'Jak se porucha projevuje?'
      en: 'What is wrong?'
    answers:
      - label:
          cs: 'Zhaslo světlo souhlasu'
          en: 'Its lamp has gone out'
        next: lamp
      - label:
          cs: 'Nelze změnit směr'
          en: 'The direction cannot be changed'
        next: stuck
      - label:
          cs: 'Nelze jej udělit v žádném směru'
          en: 'It cannot be given in either direction'
        next: none
      - label:
          cs: 'Selhal na více traťových kolejích'
          en: 'It has failed on more than one track'
        next: several
  lamp:
    title:
      cs: 'Zjistěte stav souhlasu'
      en: "Find out the consent's state"
    steps:
      - text:
          cs: 'Zeptejte se sousedního výpravčího, co ukazuje jeho zařízení.'
          en: 'Ask the next dispatcher what their panel shows.'
        articles: [371]
      - text:
          cs: 'Nepomůže-li to, zkuste postavit odjezd; při výluce traťové koleje je to zakázáno. Objeví-li se návěst dovolující jízdu (jiná než PN), souhlas funguje. Jinak jej považujte za porouchaný.'
          en: 'Failing that, try to set a departure, but never while the line is closed. A proceed aspect other than the call-on means the consent works. Otherwise treat it as failed.'
        articles: [371]
  stuck:
    title:
      cs: 'Nabídka a přijetí v obou směrech'
      en: 'Offers in both directions'
    steps:
      - text:
          cs: 'Se sousedním výpravčím zjistěte, které vlaky jsou na trati, a dohodněte, kterým vlakem nebo od kdy telefonické dorozumívání platí. Časem se zavádí jen při volném úseku; jinak hlášení místo času začíná slovy „Počínaje vlakem …“.'
          en: 'With the next dispatcher, establish which trains are on the line and agree the train or time from which telephone working applies. A time is used only if the line is clear; otherwise the announcement opens with “Počínaje vlakem …” in its place.'
        articles: [402, 406]
      - text:
          cs: 'Pro jízdu proti souhlasu zavede výpravčí přednostního směru telefonické dorozumívání a ohlásí to sousední stanici, strážníkům oddílů i vlakovému dispečerovi; oba výpravčí to zapíší červeně.'
          en: 'For a move against the consent, the dispatcher of the priority direction introduces telephone working and tells the next station, the keepers and train control; both enter it in red.'
        articles: [403, 406]
        say: 'V … zavádím mezi stanicemi … - … po … traťové koleji telefonické dorozumívání, telefonické odhlášky se dávají jen ve směru … - …. …'
      - text:
          cs: 'Než první vlak nabídnete nebo vypravíte, musí dojít telefonická odhláška za posledním vlakem vypraveným podle zařízení. Na automatickém bloku a automatickém hradle musí být volný celý mezistaniční úsek.'
          en: 'Before offering or sending the first train, get a telephone clearance for the last one sent under the block. On automatic block or with an automatic block post, the whole line between the stations must be clear.'
        articles: [402, 419, 427]
      - text:
          cs: 'Nabízejte všechny vlaky. Následné vlaky proti souhlasu zajišťuje telefonická odhláška, ve směru souhlasu traťové zařízení.'
          en: 'Offer every train. Following trains against the consent need a telephone clearance; those running with it are spaced by the block.'
        articles: [408]
      - text:
          cs: 'Na automatickém bloku nebo hradle nabídněte následný vlak ve směru souhlasu po nepochybném zjištění volnosti prvního oddílu a po uplynutí mezidobí takto:'
          en: "On automatic block or with an automatic block post, once the first section is known for certain to be clear and the headway has passed, offer a following train in the consent's direction thus:"
        articles: [408]
        say: 'Vlak … uvolnil první traťový oddíl. Přijmete vlak … s odjezdem z … v …? …'
      - text:
          cs: 'Vypravujete-li jej na automatickém bloku jen po uplynutí následného mezidobí, nabídka zní:'
          en: 'If on automatic block you send it on the headway alone, the offer is:'
        articles: [408]
        say: 'Za vlakem … uplynulo následné mezidobí. Přijmete vlak … s odjezdem z … v …? …'
      - text:
          cs: 'První vlak proti souhlasu po příjezdu protijedoucího vlaku nabídněte na automatickém bloku nebo hradle takto:'
          en: 'On automatic block or with an automatic block post, offer the first train against the consent after an opposing arrival thus:'
        articles: [408]
        say: 'Vlak … dojel, přijmete vlak … s odjezdem z … v …? …'
      - text:
          cs: 'Máte-li přijatý souhlas, umístěte po každém přijetí protijedoucího vlaku varovný štítek.'
          en: 'If you hold the consent, put up a warning label each time you accept an opposing train.'
        articles: [370]
    see: [back-to-block-working, exit-signal-will-not-clear]
  none:
    title:
      cs: 'Telefonické dorozumívání v obou směrech'
      en: 'Telephone working both ways'
    steps:
      - text:
          cs: 'Každý vlak potřebuje nabídku, přijetí i telefonickou odhlášku.'
          en: 'Every train needs an offer, an acceptance and a telephone clearance.'
        articles: [403, 409]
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
    see: [back-to-block-working, block-has-failed]
  several:
    title:
      cs: 'Každá kolej jen pro jeden směr'
      en: 'One direction for each track'
    steps:
      - text:
          cs: 'Tyto koleje nepojíždějte obousměrně. Dohodněte dvoukolejný (vícekolejný) provoz, pokud možno podle toho, jak souhlasy zůstaly přijaty.'
          en: 'Do not use these tracks both ways. Agree on one direction for each, following the way the consents stand if you can.'
        articles: [368]
      - text:
          cs: 'Bez přijatého souhlasu smí vlak jet jen po správné koleji a s telefonickým dorozumíváním. Nelze-li se pro poruchu spojení dohodnout, jde o nemožné dorozumění.'
          en: 'Without the consent a train may use only the right line, under telephone working. If dead circuits prevent an agreement, the rules for no communication apply.'
        articles: [368, 369]
      - text:
          cs: 'Máte-li přijatý souhlas, umístěte po každém přijetí protijedoucího vlaku varovný štítek.'
          en: 'If you hold the consent, put up a warning label each time you accept an opposing train.'
        articles: [370]
    see: [back-to-block-working, no-communication]
