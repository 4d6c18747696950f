kind: phrases
version: 1

parts:
  keeper:
    cs: '(hláskař/hláskařka | hradlař/hradlařka | závorář/závorářka | strážník oddílu | $switchman)'
    en: 'keeper'
  switchman:
    cs: '(výhybkář/výhybkářka | signalista/signalistka)'
    en: 'switchman'
  post-type:
    cs: '(hláska | hradlo | [závorářské] stanoviště | závory)'
    en: 'post'
  on-duty:
    cs: '(Službu (převzal/převzala | přebírá | nastoupil/nastoupila) | V službě [je] | Do služby nastoupil/nastoupila)'
    en: 'Now on duty:'

wordings:
  - kind: identification
    title: { cs: Ohlášení na náhradním spojení, en: Identification on a substitute circuit }
    articles: [239]
    speakers: [dispatcher]
    forms: ['Zde stanice {place}, výpravčí {surname}.']
    gloss: 'This is {place} station, dispatcher {surname}.'
    example: Zde stanice Popelín, výpravčí Richter.

  - kind: departure-order
    title: { cs: Ústní rozkaz k odjezdu, en: Spoken order to depart }
    articles: [497, 506]
    speakers: [dispatcher]
    forms: ['Vlak {train} z {track.gen} koleje do {place.gen} odjezd!']
    gloss: 'Train {train} from track {track} to {place}, depart!'
    example: Vlak 4502 ze druhé koleje do Kyjova odjezd!
    misses: ['Vlak {train} [z {track.gen} koleje] [do {place.gen}] (odjezd | odjeďte | můžete jet)!']

  - kind: introduction
    title: { cs: Oznámení příjmení při nástupu služby, en: Giving one's surname on taking over }
    articles: [439]
    prescribed: false
    speakers: [dispatcher, block-keeper, crossing-keeper, switchman]
    forms:
      - '[(Zde | Tady) [stanice | $post-type] {place}.] $on-duty [výpravčí | $keeper] {surname}.'
      - '(Službu [v {place.loc}] převzal/převzala | V {place.loc} [je] v službě) [výpravčí | $keeper] {surname}.'
      - '(Přebírám | Převzal/Převzala jsem | Nastupuji) službu [v {place.loc}]. {surname}.'
      - '[Zde | Tady] [$post-type] {place}, $keeper {surname}.'
      - '(Zde | Tady | U telefonu [je]) ((výpravčí | $keeper) {surname} | {surname:signature}).'
      - 'Jmenuji se {surname}.'
      - '{surname}, (přebírám službu | v službě).'
      - '(Zde | Tady |) $any-box, ($switchman | $on-duty [$switchman]) {surname}.'
      - '(Zde | Tady) $any-box, {surname}.'
      - '[Zde | Tady] stanoviště {box}, $switchman {surname}.'
      - '(Zde | Tady) $post-type {post}, ($keeper | $on-duty) {surname}.'
    gloss: '[This is {place}. | This is post {post}. | This is $any-box.] $on-duty {surname}.'
    example: Službu převzal Novák.

  - kind: surname-query
    title: { cs: Dotaz na příjmení, en: Querying a surname }
    articles: [439]
    prescribed: false
    speakers: [dispatcher, block-keeper, crossing-keeper, switchman]
    forms:
      - 'Příjmení nesouhlasí. Kdo je u telefonu? $signed'
      - '(Příjmení nesouhlasí | Nesouhlasí příjmení). $signed'
      - '[Příjmení nesouhlasí.] (Kdo (je u telefonu | mluví | volá | je v službě) | S kým mluvím)? $signed'
      - '[Příjmení nesouhlasí.] (Opakujte [své] | Vaše) příjmení. $signed'
    gloss: 'That is not the surname I have. Who is speaking? $signed'
    example: Příjmení nesouhlasí. Kdo je u telefonu?

  - kind: understood
    title: { cs: Rozumím, en: Understood }
    articles: [249]
    prescribed: false
    speakers: [dispatcher, block-keeper, crossing-keeper, switchman, driver, shunt-leader]
    forms: ['[Ano,] Rozumím [, děkuji]. [{surname:signature}.]']
    gloss: 'Understood. $signed'
    example: Rozumím.

  - kind: repeat-request
    title: { cs: Žádost o předepsané znění, en: Asking for the prescribed wording }
    articles: [249]
    prescribed: false
    speakers: [dispatcher, block-keeper, crossing-keeper, switchman, driver, shunt-leader]
    forms:
      - 'Opakujte předepsaným zněním. $signed'
      - >-
        [Nerozumím, | Nerozuměl/Nerozuměla jsem, | [To] není předepsané znění,] [prosím] (Opakujte | Zopakujte)
        [to | hlášení | odhlášku | přijetí | nabídku předepsaným zněním]
        [předepsaným zněním | předepsané znění | znovu] [prosím]. $signed
      - '(Nerozumím | [To] není předepsané znění | Použijte předepsané znění). $signed'
    gloss: 'Say again in the prescribed wording. $signed'
    example: Opakujte předepsaným zněním.

  - kind: correction-request
    title: { cs: Žádost o opravu údajů, en: Asking for the facts to be corrected }
    articles: [249]
    prescribed: false
    speakers: [dispatcher, block-keeper, crossing-keeper, switchman, driver, shunt-leader]
    forms:
      - 'Údaje nesouhlasí, opakujte. $signed'
      - >-
        ([Údaje | To | Čas | Číslo vlaku | Stanice] nesouhlasí | Nesouhlasí (údaje | čas | číslo vlaku | stanice))
        [, (opakujte | opravte [to | se]) [prosím]]. $signed
    gloss: 'The details do not agree, say again. $signed'
    example: Údaje nesouhlasí, opakujte.

hints:
  odjezd: depart
  službu převzal: now on duty is
  hláska: block post
  hláskař: block keeper
  výhybkář: switchman
  příjmení nesouhlasí: that is not the surname I have
  kdo je u telefonu: who is speaking
  rozumím: understood
  opakujte předepsaným zněním: say again in the prescribed wording
  údaje nesouhlasí opakujte: the details do not agree, say again
