kind: guide
version: 1
id: occupied-or-dead-end-track
title:
  cs: 'Vjezd na obsazenou nebo kusou kolej'
  en: 'Receiving on an occupied or dead-end track'
start: case
nodes:
  case:
    ask:
      cs: 'O jaký vjezd jde?'
      en: 'What kind of entry is it?'
    answers:
      - label:
          cs: 'Vlak má v jízdním řádu pravidelný vjezd na obsazenou kolej'
          en: "The train's timetable shows a regular entry to an occupied track"
        next: booked
      - label:
          cs: 'Kolej je volná a cesta končí před zarážedlem u hlavního návěstidla nebo návěsti Konec vlakové cesty'
          en: 'The track is clear, and the route ends short of the buffers at a main signal or an end-of-route board'
        next: signal
      - label:
          cs: 'O mimořádný'
          en: 'An unscheduled one'
        next: told
  told:
    ask:
      cs: 'Jak lze vlak zpravit?'
      en: 'How can the train be told?'
    answers:
      - label:
          cs: 'V poslední stanici obsazené výpravčím'
          en: 'At the last staffed station'
        next: before
      - label:
          cs: 'Až u vjezdového návěstidla, nebo rádiem'
          en: 'Only at the entry signal, or by radio'
        next: at-signal
      - label:
          cs: 'Potřeba vznikla po jeho odjezdu od souseda, návěstidlo nejde normálně obsloužit a rádio není k dispozici'
          en: 'The need arose after it left the last station, the signal cannot be cleared normally, and there is no radio contact'
        next: call-on
  booked:
    title:
      cs: 'Bez rozkazu'
      en: 'No order is needed'
    steps:
      - text:
          cs: 'Strojvedoucího zpravovat nemusíte, ani jede-li mimořádně na kusou kolej. Z koleje nesmí být postavena odjezdová cesta jinému vlaku. Vjezd na obsazené záhlaví je vždy mimořádný a vyžaduje písemný rozkaz.'
          en: 'The driver need not be told, even for a dead-end track. No departure route may be set from the track for another train. Entry to an occupied neck is always unscheduled and needs a written order.'
        articles: [530, 532]
      - text:
          cs: 'V příkazu k přípravě vlakové cesty řekněte před číslem koleje „na obsazenou“, „mimořádně na obsazenou“ nebo „mimořádně na kusou“. Účastní se i ti, v jejichž obvodu vozidla stojí.'
          en: 'When ordering the route, put “na obsazenou”, “mimořádně na obsazenou” or “mimořádně na kusou” before the track number. Those in whose area the vehicles stand take part too.'
        articles: [534, 535]
      - text:
          cs: 'Vlak jede od první výhybky podle rozhledových poměrů, při obsazeném záhlaví už od vjezdového návěstidla. Stanoviště před místem obsazení dává ruční návěst Výstraha, ledaže byl vlak zpraven u návěstidla nebo jede na PN či RPN. Číslo obsazené koleje v deníku červeně zakroužkujte.'
          en: "The train runs on sight from the first points, or from the entry signal if the neck is occupied. A box before the vehicles shows a hand caution, unless the train was told at the signal or enters on a call-on. Ring the occupied track's number in red in the register."
        articles: [533, 534, 537]
  signal:
    title:
      cs: 'Běžný vjezd'
      en: 'An ordinary entry'
    steps:
      - text:
          cs: 'Za vjezd na kusou kolej se to nepovažuje.'
          en: 'This does not count as entering a dead-end track.'
        articles: [529]
  before:
    title:
      cs: 'Rozkaz v předchozí stanici'
      en: 'An order at the previous station'
    steps:
      - text:
          cs: 'Mimořádný vjezd dovolte, jen je-li nezbytný a víte-li, o který vlak jde. Z obsazené koleje nesmí být postavena odjezdová cesta jinému vlaku. Obsazené záhlaví musí být uvedeno v rozkaze.'
          en: 'Allow an unscheduled entry only if it is essential and you know which train it is. No departure route may be set from the occupied track for another train. An occupied neck must be stated in the order.'
        articles: [529, 531, 532, 228]
      - text:
          cs: 'Požádejte o písemné zpravení vlaku a vyčkejte hlášení, že se tak stalo. Bez něj musíte vlak zpravit u vjezdového návěstidla.'
          en: 'Ask for the train to be given a written order, and wait for word that it has. Without that word, tell it at the entry signal.'
        articles: [529, 531]
        order: V
      - text:
          cs: 'V příkazu k přípravě vlakové cesty řekněte před číslem koleje „na obsazenou“, „mimořádně na obsazenou“ nebo „mimořádně na kusou“. Účastní se i ti, v jejichž obvodu vozidla stojí.'
          en: 'When ordering the route, put “na obsazenou”, “mimořádně na obsazenou” or “mimořádně na kusou” before the track number. Those in whose area the vehicles stand take part too.'
        articles: [534, 535]
      - text:
          cs: 'Vlak jede od první výhybky podle rozhledových poměrů, při obsazeném záhlaví už od vjezdového návěstidla. Stanoviště před místem obsazení dává ruční návěst Výstraha, ledaže byl vlak zpraven u návěstidla nebo jede na PN či RPN. Číslo obsazené koleje v deníku červeně zakroužkujte.'
          en: "The train runs on sight from the first points, or from the entry signal if the neck is occupied. A box before the vehicles shows a hand caution, unless the train was told at the signal or enters on a call-on. Ring the occupied track's number in red in the register."
        articles: [533, 534, 537]
  at-signal:
    title:
      cs: 'Rozkaz před vjezdem'
      en: 'An order before entry'
    steps:
      - text:
          cs: 'Mimořádný vjezd dovolte, jen je-li nezbytný a víte-li, o který vlak jde. Z obsazené koleje nesmí být postavena odjezdová cesta jinému vlaku. Obsazené záhlaví musí být uvedeno v rozkaze.'
          en: 'Allow an unscheduled entry only if it is essential and you know which train it is. No departure route may be set from the occupied track for another train. An occupied neck must be stated in the order.'
        articles: [529, 531, 532, 228]
      - text:
          cs: 'Stojícímu vlaku nadiktujte rozkaz Pv, nebo mu dejte k návěstidlu doručit rozkaz V. Vjezd smíte dovolit až po tomto zpravení a po přípravě vlakové cesty.'
          en: 'With the train at a stand, dictate order Pv or have order V taken to the signal. Let it in only after that, and once the route is ready.'
        articles: [531, 590, 468]
        order: Pv
      - text:
          cs: 'V příkazu k přípravě vlakové cesty řekněte před číslem koleje „na obsazenou“, „mimořádně na obsazenou“ nebo „mimořádně na kusou“. Účastní se i ti, v jejichž obvodu vozidla stojí.'
          en: 'When ordering the route, put “na obsazenou”, “mimořádně na obsazenou” or “mimořádně na kusou” before the track number. Those in whose area the vehicles stand take part too.'
        articles: [534, 535]
      - text:
          cs: 'Vlak jede od první výhybky podle rozhledových poměrů, při obsazeném záhlaví už od vjezdového návěstidla. Stanoviště před místem obsazení dává ruční návěst Výstraha, ledaže byl vlak zpraven u návěstidla nebo jede na PN či RPN. Číslo obsazené koleje v deníku červeně zakroužkujte.'
          en: "The train runs on sight from the first points, or from the entry signal if the neck is occupied. A box before the vehicles shows a hand caution, unless the train was told at the signal or enters on a call-on. Ring the occupied track's number in red in the register."
        articles: [533, 534, 537]
  call-on:
    title:
      cs: 'Zpravení nahradí přivolávací návěst'
      en: 'The call-on stands in for the order'
    steps:
      - text:
          cs: 'Mimořádný vjezd dovolte, jen je-li nezbytný a víte-li, o který vlak jde. Z obsazené koleje nesmí být postavena odjezdová cesta jinému vlaku. Obsazené záhlaví musí být uvedeno v rozkaze.'
          en: 'Allow an unscheduled entry only if it is essential and you know which train it is. No departure route may be set from the occupied track for another train. An occupied neck must be stated in the order.'
        articles: [529, 531, 532, 228]
      - text:
          cs: 'V příkazu k přípravě vlakové cesty řekněte před číslem koleje „na obsazenou“, „mimořádně na obsazenou“ nebo „mimořádně na kusou“. Účastní se i ti, v jejichž obvodu vozidla stojí.'
          en: 'When ordering the route, put “na obsazenou”, “mimořádně na obsazenou” or “mimořádně na kusou” before the track number. Those in whose area the vehicles stand take part too.'
        articles: [534, 535]
      - text:
          cs: 'Platí-li všechny tři podmínky, dovolte vjezd na PN nebo RPN bez dalšího zpravení. Vjezd dovolený rozkazem nebo telekomunikačním zařízením zpravení nenahrazuje.'
          en: 'If all three conditions hold, let the train in on the call-on or hand call-on with no order. Leave to enter given by order, telephone or radio does not replace telling the driver about the track.'
        articles: [531]
      - text:
          cs: 'Vlak jede od první výhybky podle rozhledových poměrů, při obsazeném záhlaví už od vjezdového návěstidla. Stanoviště před místem obsazení dává ruční návěst Výstraha, ledaže byl vlak zpraven u návěstidla nebo jede na PN či RPN. Číslo obsazené koleje v deníku červeně zakroužkujte.'
          en: "The train runs on sight from the first points, or from the entry signal if the neck is occupied. A box before the vehicles shows a hand caution, unless the train was told at the signal or enters on a call-on. Ring the occupied track's number in red in the register."
        articles: [533, 534, 537]
      - text:
          cs: 'Do poznámek dopravního deníku zapište, jak byla jízda dovolena; u PN a RPN i důvod, u PN také číslo počítadla.'
          en: "Note in the register's remarks how the move was allowed, with the reason for a call-on or hand call-on and the counter number for a call-on."
        articles: [565, 437]
