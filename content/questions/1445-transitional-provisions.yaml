kind: questions
version: 1

questions:
  - id: undetected-pmd-and-crossings
    card: vehicle-not-detected
    articles: [1445]
    ask:
      cs: 'PMD tvoří jen speciální vozidla, která nespolehlivě ovlivňují kolejové obvody. Co výpravčí zařídí u PZS?'
      en: 'A PMD consists solely of special vehicles that work track circuits unreliably. What does the dispatcher do about light crossings?'
    right:
      cs: 'Jejich uzavření, nebo písemný rozkaz o neúčinkování'
      en: 'Has them closed, or gives a written order that they will not work'
    wrong:
      - cs: 'Ústně upozorní strojvedoucího'
        en: 'Warns the driver orally'
      - cs: 'Nic, omezí-li písemným rozkazem rychlost PMD na 30 km/h'
        en: "Nothing, provided a written order limits the PMD's speed to 30 km/h"
    why:
      cs: 'Na samočinné spuštění výstrahy se spolehnout nelze.'
      en: 'The warning cannot be relied on to start by itself.'

  - id: stabling-undetected-machine
    card: undetected-vehicle-in-a-station
    articles: [1446]
    ask:
      cs: 'Smí se speciální vozidlo, které nespolehlivě ovlivňuje kolejové obvody, odstavit na kolej s kolejovými obvody?'
      en: 'May a special vehicle that works track circuits unreliably be stabled on a track-circuited track?'
    right:
      cs: 'Ne, není to dovoleno'
      en: 'No, that is not allowed'
    wrong:
      - cs: 'Ano, nejdéle však na 7 dnů'
        en: 'Yes, but for 7 days at most'
      - cs: 'Ano, se zápisem v odevzdávce služby'
        en: 'Yes, with a note in the handover'
    why:
      cs: 'Zákaz platí pro koleje s kolejovými obvody i s počítači náprav.'
      en: 'The ban covers tracks with track circuits and with axle counters.'

  - id: following-undetected-machine
    card: undetected-vehicle-running-alone
    articles: [1447]
    ask:
      cs: 'Na autobloku jede jako vlak samotné vozidlo nezaručující součinnost s kolejovými obvody. Kdy smí odjet následný vlak?'
      en: 'A lone vehicle that track circuits may miss runs as a train on automatic block. When may the next train leave?'
    right:
      cs: 'Po telefonické odhlášce'
      en: 'After a telephone clearance'
    wrong:
      - cs: 'Po uvolnění prvního traťového oddílu'
        en: 'Once the first block section is clear'
      - cs: 'Po uplynutí následného mezidobí'
        en: 'Once the headway time has elapsed'
    why:
      cs: 'Indikaci volnosti věřit nelze, odhlášku si vyžádá výpravčí zadní dopravny.'
      en: 'The clear indication cannot be trusted, so the dispatcher in rear asks for a clearance.'

  - id: booked-stops-without-exit-signals
    card: station-without-exit-signals
    articles: [1451]
    ask:
      cs: 'Které vlaky pravidelně zastavují v obsazené stanici bez odjezdových návěstidel?'
      en: 'Which trains are booked to stop at a staffed station without exit signals?'
    right:
      cs: 'Všechny'
      en: 'All of them'
    wrong:
      - cs: 'Jen vlaky s cestujícími'
        en: 'Only those with passengers'
      - cs: 'Jen vlaky, které se křižují'
        en: 'Only those that cross another'
    why:
      cs: 'Výjimku mají jen vlaky jedoucí za výluky služby dopravních zaměstnanců.'
      en: 'The only exception is for trains that run during a closing.'
