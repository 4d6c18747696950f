kind: phrases
version: 1

parts:
  cleared-train:
    cs: 'Vlak {train} [<banker=through> s nezavěšeným postrkem @260]'
    en: 'Train {train} [<banker=through> with its uncoupled banker]'
  # The longer form is for a circuit other than the block or line telephone.
  cleared-off-circuit:
    cs: '$caller $cleared-train v stanici {place} v {time}. @257'
    en: '$caller $cleared-train reached {place} at {time}.'
  cleared:
    cs: '$cleared-train v {place.loc}.'
    en: '$cleared-train is at {place}.'
  shunt:
    cs: '(Posun mezi dopravnami | PMD)'
    en: 'The shunting move between stations'
  line-free:
    cs: '((traťová |) kolej (je |) (volná | uvolněna) | trať [je] volná | [a] uvolnil [traťovou] kolej)'
    en: 'the line is clear'
  for-train:
    cs: '[pro vlak {train}]'
    en: '[for train {train}]'
  at-entry-signal:
    cs: '(u vjezdového návěstidla | před vjezdovým návěstidlem)'
    en: 'at the entry signal'

wordings:
  - kind: clearance
    title: { cs: Odhláška, en: Clearance }
    articles: [254]
    speakers: [dispatcher, block-keeper]
    forms: ['$cleared {surname}.', '$cleared-off-circuit {surname}.']
    gloss: '($cleared | $cleared-off-circuit) {surname}.'
    example: Vlak 8309 v Popelíně. Lněnička.
    misses:
      - 'Vlak {train} (dojel | přijel) [celý] [do {place.gen} | v {place.loc}] [v {time}]. $signed'
      - 'Vlak {train} je (v | u) {place.loc}. $signed'
      - '[Dávám] (odhláška | odhlášku) (za vlakem | vlaku | pro vlak) {train}. $signed'

  - kind: clearance-ack
    title: { cs: Potvrzení odhlášky, en: Acknowledgement of a clearance }
    articles: [254]
    speakers: [dispatcher, block-keeper]
    forms: ['$cleared Rozuměl/Rozuměla {surname}.', '$cleared-off-circuit Rozuměl/Rozuměla {surname}.']
    gloss: '($cleared | $cleared-off-circuit) Understood, {surname}.'
    example: Vlak 8309 v Popelíně. Rozuměl Jirků.
    cues: [rozuměl, rozuměla]
    misses: ['$cleared (Rozumím | Rozumí). $signed']

  - kind: clearance-query
    title: { cs: Dotaz na odhlášku, en: Asking for an overdue clearance }
    articles: [256]
    speakers: [dispatcher, block-keeper]
    forms: ['Dojel vlak {train} do {place.gen}?']
    gloss: 'Has train {train} reached {place}?'
    example: Dojel vlak 611 do Dobronína?
    misses: ['(Dojel | Přijel) [už | již] [vlak] {train} [do {place.gen}]? $signed']

  - kind: line-occupied
    title: { cs: Trať obsazena, en: Line occupied }
    articles: [256]
    speakers: [dispatcher, block-keeper]
    forms: ['Trať obsazena. {surname}.']
    gloss: 'Line occupied. {surname}.'
    example: Trať obsazena. Novák.

  - kind: banker-returned
    title: { cs: Návrat postrku, en: Return of a banker }
    articles: [261]
    speakers: [dispatcher]
    forms:
      - 'Postrk {train} se vrátil do {place.gen}. [Dávejte odhlášky za vlakem {previousTrain:train}. | <clearances=in-turn> Dávejte postupně odhlášky. @280] {surname}.'
    gloss: 'Banker {train} is back at {place}. [Give clearances for train {previousTrain:train}. | <clearances=in-turn> Give the clearances in turn.] {surname}.'
    example: Postrk 78 827 se vrátil do Blanska. Dávejte odhlášky za vlakem 66 328. Novák.

  - kind: hold-trains
    title: { cs: Zadržte vlaky, en: Hold the trains }
    articles: [266, 267]
    speakers: [dispatcher, block-keeper, crossing-keeper]
    forms: ['Zadržte vlaky, trať obsazena! {surname}.']
    gloss: 'Hold the trains, line occupied! {surname}.'
    example: Zadržte vlaky, trať obsazena! Vlk.
    cues: [zadržte]

  - kind: hold-lifted
    title: { cs: Odvolání zadržení vlaků, en: Lifting a hold }
    articles: [266]
    prescribed: false
    speakers: [dispatcher, block-keeper, crossing-keeper]
    forms:
      - '(Odvolávám | Ruším) zadržení (vlaků |) [, trať [je] volná]. $signed'
      - 'Zadržení [vlaků] (odvolávám | ruším | [je] odvoláno | [je] zrušeno). $signed'
    gloss: 'I lift the hold on trains. $signed'
    example: Odvolávám zadržení vlaků. Novák.

  - kind: pre-announcement
    title: { cs: Telefonická předhláška, en: Pre-announcement by telephone }
    articles: [265]
    prescribed: false
    speakers: [dispatcher, block-keeper]
    forms:
      - '(Předhláška | Dávám předhlášku) (pro vlak | vlaku | na vlak | za vlak | vlak |) {train}. $signed'
      - 'Předhlašuji vlak {train}. $signed'
      - 'Vlak {train}, předhláška. $signed'
    gloss: 'Pre-announcement of train {train}. $signed'
    example: Předhláška pro vlak 4501. Novák.

  - kind: pre-announcement-revoke
    title: { cs: Odvolání předhlášky, en: Revoking a pre-announcement }
    articles: [266]
    prescribed: false
    speakers: [dispatcher, block-keeper]
    forms:
      - '(Odvolávám | Ruším) předhlášku [(pro vlak | vlaku | na vlak | za vlak) {train}]. $signed'
      - 'Předhlášku [(pro vlak | vlaku) {train}] (odvolávám | ruším). $signed'
      - 'Předhláška [(pro vlak | vlaku) {train}] (neplatí | [byla] omylem). $signed'
    gloss: 'I revoke the pre-announcement [of train {train}]. $signed'
    example: Odvolávám předhlášku pro vlak 4501. Novák.

  - kind: consent-request
    title: { cs: Žádost o traťový souhlas, en: Asking for the line consent }
    articles: [273]
    prescribed: false
    speakers: [dispatcher]
    forms:
      - '(Žádám o | Žádám | Prosím o | Potřebuji) ((traťový |) souhlas | udělení [traťového] souhlasu) $for-train. $signed'
      - '(Udělte | Dejte) [mi] [prosím] [traťový] souhlas $for-train. $signed'
    gloss: 'I ask for the line consent $for-train. $signed'
    example: Žádám o traťový souhlas. Novák.

  - kind: held-train-report
    title:
      {
        cs: Hlášení o vlaku zadrženém u vjezdového návěstidla,
        en: Report of a train held at the entry signal,
      }
    articles: [289, 306]
    prescribed: false
    speakers: [dispatcher]
    forms:
      - >-
        Vlak {train} ((stojí | čeká) ($at-entry-signal | u vjezdu) | [je] zadržen $at-entry-signal)
        [[už | déle než] {minutes:number} minut]. $signed
      - '(Zadržuji | Držím) vlak {train} $at-entry-signal. $signed'
      - '$at-entry-signal (stojí | čeká) vlak {train}. $signed'
    gloss: 'Train {train} is standing $at-entry-signal [for {minutes:number} minutes]. $signed'
    example: Vlak 4501 stojí u vjezdového návěstidla. Novák.

  - kind: shunt-arrived
    title: { cs: Zpráva o dojezdu PMD, en: Arrival of a shunting move between stations }
    articles: [843, 241]
    prescribed: false
    speakers: [dispatcher]
    forms:
      - '$shunt (dojel | přijel | se vrátil) do {place.gen}, $line-free. $signed'
      - '$shunt ((dojel | přijel | se vrátil) do {place.gen} | [je] v {place.loc}) [, $line-free]. $signed'
    gloss: '$shunt has reached {place}, $line-free. $signed'
    example: Posun mezi dopravnami dojel do Amalína, traťová kolej je volná. Novák.

  - kind: line-vacated
    title: { cs: Uvolnění traťové koleje, en: Line vacated }
    articles: [241, 843]
    prescribed: false
    speakers: [driver]
    forms:
      - '($shunt | Vlak {train}) uvolnil (traťovou kolej | kolej | trať) [na (vlečce | nákladišti)]. $signed'
      - 'Traťová kolej [je] uvolněna [vlakem {train}]. $signed'
    gloss: '($shunt | Train {train}) has vacated the line. $signed'
    example: Vlak 84 501 uvolnil traťovou kolej.

hints:
  rozuměl: understood by
  v stanici: at station
  dojel vlak: has there arrived train
  trať obsazena: line occupied
  postrk: banker
  se vrátil do: is back at
  dávejte odhlášky za vlakem: give clearances for train
  zadržte vlaky: hold the trains,
  odvolávám zadržení vlaků: I lift the hold on trains
  předhláška: pre-announcement
  odvolávám předhlášku: I revoke the pre-announcement
  pro vlak: for train
  minut: minutes
  žádám o traťový souhlas: I ask for the line consent
  stojí u vjezdového návěstidla: is standing at the entry signal
  traťová kolej je volná: the line is clear
  uvolnil traťovou kolej: has vacated the line
