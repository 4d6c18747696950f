kind: questions
version: 1

questions:
  - id: propelling-without-crew
    card: shunting-without-a-crew
    articles: [758]
    ask:
      cs: 'Kolik vozidel smí sunout lokomotiva při posunu bez posunové čety?'
      en: 'How many vehicles may a locomotive propel when shunting without a crew?'
    right:
      cs: 'Jedno, přehlédne-li strojvedoucí kolej před ním.'
      en: 'One, if the driver can see the track ahead of it.'
    wrong:
      - cs: 'Žádné, smí se jen táhnout.'
        en: 'None; it may only haul.'
      - cs: 'Nejvýše tři, jsou-li všechna průběžně brzděna.'
        en: 'Up to three, if all are on the continuous brake.'
    why:
      cs: 'Více vozidel smí bez čety sunout jen speciální hnací vozidlo.'
      en: 'Only a track machine may propel more than one without a crew.'

  - id: unbriefed-driver-at-clear-signal
    card: briefing-a-lone-driver
    articles: [763]
    ask:
      cs: 'Strojvedoucí bez čety nebyl o posunu zpraven a návěstidlo před ním posun dovoluje. Co udělá?'
      en: 'A driver without a crew has not been briefed, and the signal ahead allows shunting. What does he do?'
    right:
      cs: 'Zůstane stát.'
      en: 'He stays where he is.'
    wrong:
      - cs: 'Dojede k příštímu návěstidlu.'
        en: 'He moves up to the next signal.'
      - cs: 'Dá návěst Pozor a jede krokem.'
        en: 'He sounds Pozor and creeps on.'
    why:
      cs: 'Bez zpravení se rozjet nesmí, ať návěstidla ukazují cokoli.'
      en: 'Unbriefed he must not move, whatever the signals show.'

  - id: crewless-propelling-at-platform
    card: route-and-brakes-without-a-crew
    articles: [765]
    ask:
      cs: 'Kde se smí bez čety sunout v místech pro nástup a výstup cestujících?'
      en: 'Where passengers board and alight, where may a cut be propelled without a crew?'
    right:
      cs: 'Jen kolem nástupišť s podchody nebo lávkami.'
      en: 'Only along platforms with subways or footbridges.'
    wrong:
      - cs: 'U každého nástupiště, jede-li se krokem.'
        en: 'At any platform, at walking pace.'
      - cs: 'U každého nástupiště po varování rozhlasem.'
        en: 'At any platform, after a loudspeaker warning.'
    why:
      cs: 'Sunutí bez čety je dovoleno jen tam, kde mají cestující mimoúrovňový přístup.'
      en: 'It is allowed only where passengers need not cross the track on the level.'
