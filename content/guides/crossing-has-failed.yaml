kind: guide
version: 1
id: crossing-has-failed
title:
  cs: 'Porucha přejezdového zabezpečovacího zařízení'
  en: 'Crossing equipment has failed'
start: what
nodes:
  what:
    ask:
      cs: 'Co je poroucháno?'
      en: 'What has failed?'
    answers:
      - label:
          cs: 'PZZ bez přejezdníků'
          en: "A crossing with no driver's crossing signals (přejezdníky)"
        next: length
      - label:
          cs: 'PZZ i přejezdník, nebo jen přejezdník u PZS'
          en: 'Both the crossing and its signal, or only the signal of a light crossing'
        next: caution
      - label:
          cs: 'Jen přejezdník u mechanických závor (PZM)'
          en: 'Only the signal of mechanical barriers (PZM)'
        next: mechanical
      - label:
          cs: 'Jen PZZ, přejezdník je v pořádku'
          en: 'Only the crossing; its signal works'
        next: covered
  length:
    ask:
      cs: 'Jsou už před přejezdem návěstidla pro poruchu delší než 72 hodin a došla o tom písemná zpráva?'
      en: 'Are the signs for a failure of over 72 hours in place, and has that been notified in writing?'
    answers:
      - label:
          cs: 'Ano'
          en: 'Yes'
        next: long
      - label:
          cs: 'Ne'
          en: 'No'
        next: caution
  caution:
    title:
      cs: 'Rozkaz Op, část A'
      en: 'Order Op, part A'
    steps:
      - text:
          cs: 'O poruše ihned zpravte výpravčího sousední stanice, jíž se týká.'
          en: 'Tell the other dispatcher concerned at once.'
        articles: [883]
      - text:
          cs: 'Každý vlak zpravte rozkazem Op, část A, v poslední obsazené stanici před přejezdem nebo tam, kde naposledy zastavuje; ve druhém případě smíte dovolit průjezd až po hlášení, že byl zpraven. U sunutého vlaku dostane rozkaz i zaměstnanec na prvním vozidle.'
          en: 'Give every train order Op, part A, at the last staffed station before the crossing or at its last stop; in the latter case let it through only on word that it has the order. On a propelled train, the person on the leading vehicle gets it too.'
        articles: [883, 611, 884]
        order: Op
      - text:
          cs: 'V rozkaze uveďte kilometrickou polohu přejezdu a mezi kterými stanicemi, zastávkami, hradly či hláskami leží. Strojvedoucí dává nejméně od 250 m před ním opakovaně návěst Pozor a posledních 60 m jede nejvýše 10 km/h, dokud čelo přejezd nemine.'
          en: "Give the crossing's kilometre position in the order, and the stations, halts or block posts it lies between. The driver sounds the warning repeatedly from at least 250 m, and keeps to 10 km/h from 60 m before it until the front has passed."
        articles: [21, 610, 872]
      - text:
          cs: 'PMD zpravte o neúčinkování PZZ v jeho písemném rozkaze.'
          en: 'Tell a PMD in its own written order that the crossing is not working.'
        articles: [831, 840, 883, 832]
        order: V PMD
      - text:
          cs: 'Při posunu musí být přejezd střežen.'
          en: 'For shunting, the crossing must be guarded.'
        articles: [735]
  mechanical:
    title:
      cs: 'Neplatný přejezdník'
      en: 'The crossing signal does not apply'
    steps:
      - text:
          cs: 'O poruše ihned zpravte výpravčího sousední stanice, jíž se týká.'
          en: 'Tell the other dispatcher concerned at once.'
        articles: [883]
      - text:
          cs: 'Vlaky i PMD písemně zpravte o neplatnosti přejezdníku.'
          en: 'Tell trains and PMDs in writing that the crossing signal does not apply.'
        articles: [883]
        order: V
  covered:
    title:
      cs: 'Strojvedoucího varuje přejezdník'
      en: 'The crossing signal warns the driver'
    steps:
      - text:
          cs: 'O poruše ihned zpravte výpravčího sousední stanice, jíž se týká.'
          en: 'Tell the other dispatcher concerned at once.'
        articles: [883]
      - text:
          cs: 'Rozkaz není třeba; strojvedoucí jede opatrně podle návěsti Otevřený přejezd.'
          en: 'No order is needed; the driver takes care on seeing the open-crossing aspect.'
        articles: [883, 872]
  long:
    title:
      cs: 'Dlouhodobá porucha'
      en: 'A long failure'
    steps:
      - text:
          cs: 'Místo rozkazu Op zpravuje po celou dobu poruchy dispoziční (výchozí) stanice: o poruše a poloze přejezdu, o případné pomalé jízdě a o poloze výstražných kolíků nebo přejezdníků.'
          en: "In place of order Op, the section's controlling or originating station gives an order for as long as the failure lasts: the failure and its position, any speed restriction, and where the whistle boards or crossing signals stand."
        articles: [885, 609]
        order: V
