kind: questions
version: 1

questions:
  - id: departure-route-extent
    card: extent-of-a-route
    articles: [447]
    ask:
      cs: 'Odkud kam sahá vlaková cesta vlaku odjíždějícího na trať?'
      en: 'How far does the route of a train leaving for the line extend?'
    right:
      cs: 'Od konce vlaku po vjezdové návěstidlo opačného směru.'
      en: 'From its tail to the opposite direction’s entry signal.'
    wrong:
      - cs: 'Od čela vlaku po vjezdové návěstidlo opačného směru.'
        en: 'From its head to the opposite direction’s entry signal.'
      - cs: 'Od odjezdového návěstidla po poslední výhybku na zhlaví.'
        en: 'From the exit signal to the last set of points in the throat.'
    why:
      cs: 'Zahrnuje i kolej pod vlakem a celé záhlaví.'
      en: 'It includes the track under the train and the whole neck.'

  - id: distance-beyond-route-end
    card: extent-of-a-route
    articles: [449]
    ask:
      cs: 'Jak daleko za návěstí Konec vlakové cesty smějí bez dalších opatření stát vozidla?'
      en: 'How far beyond the end-of-route sign may vehicles stand with no further measures?'
    right:
      cs: 'Nejméně 50 m.'
      en: 'At least 50 m.'
    wrong:
      - cs: 'Nejméně 20 m.'
        en: 'At least 20 m.'
      - cs: 'Nejméně 100 m.'
        en: 'At least 100 m.'
    why:
      cs: 'Stojí-li blíž, označuje se místo zastavení nejméně 50 m před nimi.'
      en: 'If they are nearer, a stopping place is marked at least 50 m short of them.'

  - id: check-ahead-of-train
    card: is-the-route-clear
    articles: [456]
    ask:
      cs: 'Zařízení samočinně kontroluje volnost vlakové cesty. Co musíte před odjezdem přesto zjistit sami?'
      en: 'The equipment checks routes for occupation. What must you still establish yourself before a departure?'
    right:
      cs: 'Že mezi čelem vlaku a návěstidlem nezůstala vozidla.'
      en: 'That no vehicles remain between the train and the signal.'
    wrong:
      - cs: 'Pohledem volnost celého odjezdového zhlaví.'
        en: 'By looking, that the whole exit throat is clear.'
      - cs: 'Na místě polohu všech výhybek.'
        en: 'On the spot, how all the points lie.'
    why:
      cs: 'Na koleji obsazené vlastním vlakem zařízení další vozidla nerozliší.'
      en: 'On a track occupied by the train itself, the equipment cannot tell other vehicles apart.'

  - id: case-for-checking-points
    card: checking-the-points
    articles: [461]
    ask:
      cs: 'Kdy je nutné zvlášť přezkoušet polohu výhybek ve vlakové cestě?'
      en: 'When must the lie of the points in a route be specially checked?'
    right:
      cs: 'Nelze-li uzavřít závěr výměn.'
      en: 'When they cannot be route-locked.'
    wrong:
      - cs: 'Před každým vlakem s přepravou cestujících.'
        en: 'Before every train that carries passengers.'
      - cs: 'Při každé jízdě do odbočky.'
        en: 'For every diverging move.'
    why:
      cs: 'Přezkušuje se tehdy, když polohu spolehlivě nezaručuje zařízení.'
      en: 'The check is needed when the equipment does not guarantee their lie.'

  - id: clamp-not-lockable
    card: unlocked-points-and-release
    articles: [464]
    ask:
      cs: 'Výhybka pojížděná proti hrotu je zajištěna přenosným výměnovým zámkem, který není uzamykatelný. Co je ještě nutné?'
      en: 'Facing points are secured with a portable clamp that cannot be locked. What else is needed?'
    right:
      cs: 'Střežit ji.'
      en: 'They must be guarded.'
    wrong:
      - cs: 'Zpravit vlak rozkazem Op, část A.'
        en: 'The train must get order Op, part A.'
      - cs: 'Nic, zámek sám stačí.'
        en: 'Nothing; the clamp is enough.'
    why:
      cs: 'Bez střežení se obejde jen zámek uzamykatelný.'
      en: 'Only a lockable clamp does without a guard.'

  - id: who-repeats-departure-order
    card: ordering-a-route
    articles: [468]
    ask:
      cs: 'Kdo opakuje příkaz k přípravě vlakové cesty pro odjíždějící vlak?'
      en: 'Who repeats the order to prepare a departure route?'
    right:
      cs: 'Zaměstnanec posledního obvodu ve vlakové cestě.'
      en: 'The person in the route’s last area.'
    wrong:
      - cs: 'Zaměstnanec prvního obvodu ve vlakové cestě.'
        en: 'The person in the route’s first area.'
      - cs: 'Všichni zúčastnění.'
        en: 'Everyone involved.'
    why:
      cs: 'První obvod opakuje při vjezdu a průjezdu, poslední při odjezdu.'
      en: 'The first area repeats for an arrival or passing, the last for a departure.'

  - id: before-ordering-route
    card: ordering-a-route
    articles: [468]
    ask:
      cs: 'Co zjistíte ve svém obvodu, než nařídíte přípravu vlakové cesty?'
      en: 'What do you check in your own area before ordering a route?'
    right:
      cs: 'Zastavení rušícího posunu, volnost a správné postavení cesty.'
      en: 'That conflicting shunting has stopped and the route is clear and set.'
    wrong:
      - cs: 'Jen volnost cesty; posun lze zastavit až před postavením návěstidla.'
        en: 'Only that it is clear; shunting can be stopped just before the signal is cleared.'
      - cs: 'Nic, svůj obvod prověřím až po hlášeních.'
        en: 'Nothing; I check my area after the reports.'
    why:
      cs: 'Vlastní obvod musí být v pořádku ještě před příkazem ostatním.'
      en: 'One’s own area must be in order before the others get the order.'

  - id: signal-order-for-passing
    card: ordering-a-route
    articles: [469]
    ask:
      cs: 'V jakém pořadí uvolníte návěstidla pro průjezd ve stanici s nezávislými návěstidly?'
      en: 'At a station with independent signals, in what order do you release them for a passing train?'
    right:
      cs: 'Odjezdové, a až dovoluje jízdu, vjezdové.'
      en: 'Exit first, and entry once it shows proceed.'
    wrong:
      - cs: 'Vjezdové, a až dovoluje jízdu, odjezdové.'
        en: 'Entry first, and exit once it shows proceed.'
      - cs: 'Na pořadí nezáleží.'
        en: 'The order does not matter.'
    why:
      cs: 'Vjezd se uvolní teprve po postavení odjezdového návěstidla.'
      en: 'The entry signal is released only after the exit signal is cleared.'

  - id: route-order-before-acceptance
    card: ordering-a-route
    articles: [469]
    ask:
      cs: 'Smíte telefonicky nařídit přípravu odjezdové cesty dříve, než je vlak přijat?'
      en: 'May you order a departure route by telephone before the train is accepted?'
    right:
      cs: 'Ano, i před nabídkou.'
      en: 'Yes, even before the offer.'
    wrong:
      - cs: 'Ne, vždy až po přijetí.'
        en: 'No, always after the acceptance.'
      - cs: 'Jen došla-li už odhláška za předchozím vlakem.'
        en: 'Only if the previous train’s clearance has come.'
    why:
      cs: 'Na přijetí čeká dovolení jízdy, ne příprava cesty.'
      en: 'It is allowing the run that waits for the acceptance, not preparing the route.'

  - id: passing-route-words
    card: words-of-a-route-order
    articles: [470]
    ask:
      cs: 'Kterým zněním nařídíte přípravu cesty pro průjezd vlaku 105?'
      en: 'Which wording orders the route for train 105 to pass through?'
    right:
      cs: '„Vlak 105 po první koleji.“'
      en: '„Vlak 105 po první koleji.“'
    wrong:
      - cs: '„Vlak 105 projede první kolejí.“'
        en: '„Vlak 105 projede první kolejí.“'
      - cs: '„Pro vlak 105 postavte průjezd.“'
        en: '„Pro vlak 105 postavte průjezd.“'
    why:
      cs: 'Druhým dovoleným zněním je „Vlak 105 na první a z první koleje.“'
      en: 'The other permitted wording is „Vlak 105 na první a z první koleje.“'

  - id: report-with-hand-points
    card: words-of-a-route-report
    articles: [475]
    ask:
      cs: 'Co hlásí výhybkář, který pro vjezd přestavil a zamkl ruční výhybky a zjistil volnost?'
      en: 'What does a switchman report after setting and locking hand points for an arrival and finding the route clear?'
    right:
      cs: '„Pro vlak 133 na pátou kolej postaveno a volno.“'
      en: '„Pro vlak 133 na pátou kolej postaveno a volno.“'
    wrong:
      - cs: '„Pro vlak 133 na pátou kolej volno.“'
        en: '„Pro vlak 133 na pátou kolej volno.“'
      - cs: '„Pro vlak 133 na pátou kolej výhybky uzamčeny.“'
        en: '„Pro vlak 133 na pátou kolej výhybky uzamčeny.“'
    why:
      cs: 'Hlášení začíná stanovištěm a končí příjmením. Samotné volno hlásí ten, kdo výhybky neobsluhuje.'
      en: 'The report opens with the post and ends with the surname. Volno alone is for someone who works no points.'

  - id: delegating-route-report
    card: who-reports-and-watches
    articles: [480]
    ask:
      cs: 'Smí výpravčí pověřit převzetím telefonického hlášení o postavení vlakové cesty operátora?'
      en: 'May the dispatcher have an operator take a telephone route report?'
    right:
      cs: 'Ne, musí je převzít sám.'
      en: 'No, the dispatcher alone may take it.'
    wrong:
      - cs: 'Ano, pro každý případ zvlášť.'
        en: 'Yes, with an order for each case.'
      - cs: 'Ano, je-li hovor nahráván.'
        en: 'Yes, if the call is being recorded.'
    why:
      cs: 'Dáváním ani přijímáním tohoto hlášení nelze nikoho pověřit.'
      en: 'Neither giving nor taking this report may be delegated.'

  - id: route-report-not-logged
    card: recording-a-route
    articles: [482]
    ask:
      cs: 'Které hlášení o přípravě vlakové cesty se do dopravního deníku nikdy nezapisuje?'
      en: 'Which route report is never entered in the register?'
    right:
      cs: 'Dané obsluhou zabezpečovacího zařízení.'
      en: 'One given by working the equipment.'
    wrong:
      - cs: 'Dané telefonicky ze stavědla.'
        en: 'One telephoned from a box.'
      - cs: 'Dané osobně.'
        en: 'One given in person.'
    why:
      cs: 'Telefonické hlášení se zapisuje časem, osobní i podpisem.'
      en: 'A telephone report is logged with the time, a personal one with a signature too.'
