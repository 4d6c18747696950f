kind: guide
version: 1
id: back-to-block-working
title:
  cs: 'Návrat k jízdě podle zabezpečovacího zařízení'
  en: 'Going back to block working'
start: why
nodes:
  why:
    ask:
      cs: 'Proč bylo telefonické dorozumívání zavedeno?'
      en: 'Why was telephone working introduced?'
    answers:
      - label:
          cs: 'Pro poruchu, údržbu nebo vypnutí zařízení'
          en: 'A failure, maintenance or disconnection'
        next: repaired
      - label:
          cs: 'Z jiného důvodu, třeba pro výpadek napájení'
          en: 'Another reason, such as a power cut'
        next: other
  repaired:
    title:
      cs: 'Až po zprávě udržujícího zaměstnance'
      en: "Only on the maintainer's word"
    steps:
      - text:
          cs: 'Vyčkejte, až udržující zaměstnanec zapíše nebo telefonicky ohlásí, že je zařízení v pořádku.'
          en: 'Wait until the maintainer records or telephones that the equipment is in order.'
        articles: [404]
      - text:
          cs: 'Dohodněte se se sousedem. Výpravčí přednostního směru ohlásí obnovení sousední stanici, hradlářům i vlakovému dispečerovi; oba výpravčí je zapíší červeně. Doplňte druh zařízení, popřípadě kolej.'
          en: 'Agree with the next dispatcher. The one of the priority direction tells the other station, the keepers and train control; both enter it in red. Name the kind of block, and the track if there are several.'
        articles: [404, 406]
        say: 'V … obnovena mezi stanicemi … - … jízda vlaků podle …. …'
      - text:
          cs: 'Na automatickém bloku nemusíte čekat, až vlak jedoucí ve směru souhlasu uvolní mezistaniční úsek.'
          en: 'On automatic block you need not wait for a train running with the consent to reach the next station.'
        articles: [427]
  other:
    title:
      cs: 'Bez zápisu udržujícího zaměstnance'
      en: "No maintainer's entry is needed"
    steps:
      - text:
          cs: 'Přesvědčte se, že důvod pominul a zařízení nevykazuje poruchu.'
          en: 'Check that the reason has passed and the equipment shows no fault.'
        articles: [404]
      - text:
          cs: 'Dohodněte se se sousedem. Výpravčí přednostního směru ohlásí obnovení sousední stanici, hradlářům i vlakovému dispečerovi; oba výpravčí je zapíší červeně. Doplňte druh zařízení, popřípadě kolej.'
          en: 'Agree with the next dispatcher. The one of the priority direction tells the other station, the keepers and train control; both enter it in red. Name the kind of block, and the track if there are several.'
        articles: [404, 406]
        say: 'V … obnovena mezi stanicemi … - … jízda vlaků podle …. …'
      - text:
          cs: 'Na automatickém bloku nemusíte čekat, až vlak jedoucí ve směru souhlasu uvolní mezistaniční úsek.'
          en: 'On automatic block you need not wait for a train running with the consent to reach the next station.'
        articles: [427]
