kind: questions
version: 1

questions:
  - id: responsible-for-pantograph-order
    card: what-a-power-closure-is
    articles: [960]
    ask:
      cs: 'Kdo odpovídá za zpravení strojvedoucích při napěťové výluce na širé trati?'
      en: 'Who answers for drivers being told of a power closure on the open line?'
    right:
      cs: 'Výpravčí stanice bezprostředně před tímto místem.'
      en: 'The dispatcher of the station just before it.'
    wrong:
      - cs: 'Elektrodispečer, který vedení vypnul.'
        en: 'The power controller who switched off.'
      - cs: 'Výpravčí výchozí stanice vlaku.'
        en: 'The dispatcher where the train starts.'
    why:
      cs: 'Bez jistoty o zpravení nesmí tento výpravčí dovolit odjezd.'
      en: 'That dispatcher must not let a train leave without knowing that its driver is told.'

  - id: consent-to-power-closure
    card: beginning-a-power-closure
    articles: [963]
    ask:
      cs: 'Bez čího souhlasu nesmí začít žádná napěťová výluka?'
      en: 'Without whose consent may no power closure begin?'
    right:
      cs: 'Elektrodispečera.'
      en: 'The power controller’s.'
    wrong:
      - cs: 'Přednosty stanice.'
        en: 'The stationmaster’s.'
      - cs: 'Strojvedoucích stojících v úseku.'
        en: 'That of the drivers in the section.'
    why:
      cs: 'Napěťová výluka se zahajuje jen se souhlasem elektrodispečera.'
      en: 'A power closure begins only with the power controller’s consent.'

  - id: before-power-goes-off
    card: beginning-a-power-closure
    articles: [965]
    ask:
      cs: 'Co přikáže výpravčí před zahájením napěťové výluky strojvedoucím elektrických vozidel na dotčených kolejích?'
      en: 'What does the dispatcher order drivers of electric engines on the affected tracks to do before a power closure?'
    right:
      cs: 'Stáhnout sběrače.'
      en: 'Lower their pantographs.'
    wrong:
      - cs: 'Jen vypnout hlavní vypínač.'
        en: 'Just open the main circuit breaker.'
      - cs: 'Opustit vozidlo a podložit je klíny.'
        en: 'Leave the engine and wedge it.'
    why:
      cs: 'Sběrače se stáhnou a bez pokynu se nesmějí zvednout.'
      en: 'Pantographs come down and stay down until the driver is told otherwise.'

  - id: whom-to-tell-of-wire-failure
    card: contact-line-failure
    articles: [968]
    ask:
      cs: 'Komu výpravčí ihned oznámí poruchu trakčního vedení?'
      en: 'Whom does the dispatcher tell at once of a failure of the overhead line?'
    right:
      cs: 'Elektrodispečerovi a vlakovému (provoznímu) dispečerovi.'
      en: 'The power controller and the train (traffic) controller.'
    wrong:
      - cs: 'Jen elektrodispečerovi, ten zpraví ostatní.'
        en: 'Only the power controller, who tells the rest.'
      - cs: 'Přednostovi stanice a strojmistrovi nejbližšího depa.'
        en: 'The stationmaster and the foreman of the nearest depot.'
    why:
      cs: 'Hlásí ji oběma dispečerům, ať je na trati, nebo ve stanici.'
      en: 'Both controllers are told, whether it is on the line or in the station.'
