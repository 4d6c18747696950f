kind: questions
version: 1

questions:
  - id: whose-wagons-go-first
    card: reporting-wagons-for-collection
    articles: [1028]
    ask:
      cs: 'Dispoziční stanice určuje vlaky pro odvoz vozidel. Která vozidla mají přednost?'
      en: 'A controlling station is assigning trains to collect vehicles. Which vehicles go first?'
    right:
      cs: 'Ohlášená z mezilehlých stanic.'
      en: 'Those reported by intermediate stations.'
    wrong:
      - cs: 'Z vlastní dispoziční stanice.'
        en: 'The controlling station’s own.'
      - cs: 'Ložená před prázdnými, ať jsou kdekoli.'
        en: 'Loaded ones before empties, wherever they are.'
    why:
      cs: 'Ohlášená vozidla mají přednost před vozidly dispoziční stanice.'
      en: 'Reported vehicles go before those of the controlling station itself.'

  - id: who-hears-of-formation-change
    card: goods-departure-report
    articles: [1040]
    ask:
      cs: 'Komu se hlásí podstatná odchylka v řazení vlaku osobní dopravy?'
      en: 'Who is told of a major change in a passenger train’s formation?'
    right:
      cs: 'Stanicím dispozičního úseku, kde vlak pravidelně zastavuje.'
      en: 'The section’s stations where it is booked to stop.'
    wrong:
      - cs: 'Pouze cílové stanici vlaku.'
        en: 'Only its destination.'
      - cs: 'Všem traťovým stanovištím a závorářům v úseku.'
        en: 'All line posts and crossing keepers on the way.'
    why:
      cs: 'Odchylku potřebují znát stanice, v nichž vlak staví.'
      en: 'The stations where it stops need to know.'

  - id: who-puts-on-trains-without-controller
    card: introducing-and-cancelling-trains
    articles: [1066]
    ask:
      cs: 'Kdo zavádí a odříká vlaky, nelze-li se dorozumět s provozním dispečerem?'
      en: 'Who puts on and cancels trains when the traffic controller cannot be reached?'
    right:
      cs: 'Dispoziční stanice.'
      en: 'The controlling station.'
    wrong:
      - cs: 'Stanice přednostního směru.'
        en: 'The priority-direction station.'
      - cs: 'Nikdo, jezdí jen pravidelné vlaky.'
        en: 'Nobody; only regular trains run.'
    why:
      cs: 'Dispoziční stanice dispečera zastoupí a potom mu oznámí, co zařídila.'
      en: 'The controlling station stands in, and later tells him what it has done.'

  - id: light-engine-in-fast-path
    card: introducing-and-cancelling-trains
    articles: [1065]
    ask:
      cs: 'Lokomotivní vlak (ne zkušební) jede v trase rychlíku se stanovenou rychlostí 120 km/h. Jakou nejvyšší rychlostí smí jet?'
      en: 'A light engine, not on test, runs in the path of a 120 km/h express. What is its highest speed?'
    right:
      cs: '80 km/h'
      en: '80 km/h'
    wrong:
      - cs: '100 km/h'
        en: '100 km/h'
      - cs: '120 km/h'
        en: '120 km/h'
    why:
      cs: 'V rychlejší trase jiného druhu vlaku nesmí překročit 80 km/h; odpovídá za to strojvedoucí.'
      en: 'In another kind of train’s faster path it keeps to 80 km/h, and the driver answers for that.'

  - id: sending-unnotified-train
    card: announcing-traffic-to-stations
    articles: [1067]
    ask:
      cs: 'Kdy se smí vypravit neohlášený vlak?'
      en: 'When may a train be sent that has not been notified?'
    right:
      cs: 'Jen při jízdě za nemožného dorozumění.'
      en: 'Only when running with no communication.'
    wrong:
      - cs: 'Jde-li o lokomotivní vlak.'
        en: 'When it is a light engine.'
      - cs: 'Kdykoli, souhlasí-li s tím výpravčí sousední stanice.'
        en: 'Whenever the dispatcher of the next station agrees.'
    why:
      cs: 'Jinak musí být každý vlak před jízdou zaveden a ohlášen.'
      en: 'Otherwise every train must be put on and notified before it runs.'

  - id: when-special-is-put-on
    card: announcing-traffic-to-stations
    articles: [1069]
    ask:
      cs: 'Kdy smí provozní dispečer zavést zvláštní vlak?'
      en: 'When may the traffic controller put on a special train?'
    right:
      cs: 'Až všechny zúčastněné jednotky potvrdí příjem jeho jízdního řádu.'
      en: 'Once all units involved confirm receiving its timetable.'
    wrong:
      - cs: 'Jakmile byl jeho jízdní řád rozeslán.'
        en: 'As soon as its timetable has been sent out.'
      - cs: 'Až výchozí stanice ohlásí, že je připraven k odjezdu.'
        en: 'Once its first station reports it ready to leave.'
    why:
      cs: 'Rozeslání nestačí, příjem jízdního řádu musí být potvrzen.'
      en: 'Sending the timetable is not enough; its receipt must be confirmed.'

  - id: post-missed-the-notice
    card: announcing-traffic-to-line-posts
    articles: [1078]
    ask:
      cs: 'Stanoviště se neúčastnilo ohlašování vlakové dopravy. Kdy nejpozději se mu doprava ohlásí?'
      en: 'A post missed the notice of trains. By when must it be told?'
    right:
      cs: 'Když se má hlásit předvídaný odjezd.'
      en: 'When the announcement is due.'
    wrong:
      - cs: 'Při příštím pravidelném ohlašování dopravy.'
        en: 'At the next regular notice of trains.'
      - cs: 'Při hlášení skutečného odjezdu.'
        en: 'With the actual departure.'
    why:
      cs: 'Dodatečné ohlášení nesmí přijít později než předvídaný odjezd.'
      en: 'The late notice must come no later than the announcement.'

  - id: order-of-train-notice
    card: announcing-traffic-to-line-posts
    articles: [1076]
    ask:
      cs: 'V jakém pořadí se na trať ohlašují změny ve vlakové dopravě?'
      en: 'In what order are changes in train running given to the line?'
    right:
      cs: 'Zavedené vlaky, odřeknuté vlaky, ostatní změny.'
      en: 'Trains put on, trains cancelled, other changes.'
    wrong:
      - cs: 'Odřeknuté vlaky, zavedené vlaky, ostatní změny.'
        en: 'Trains cancelled, trains put on, other changes.'
      - cs: 'Vlaky lichého směru, sudého směru, zvláštní vlaky.'
        en: 'Odd-numbered trains, even-numbered ones, specials.'
    why:
      cs: 'Začíná se zavedenými vlaky v časovém pořadí podle grafikonu.'
      en: 'Trains put on come first, in timetable order.'

  - id: notice-to-patrolman
    card: traffic-information-for-track-staff
    articles: [1081]
    ask:
      cs: 'Ohlašuje výpravčí vlakovou dopravu obchůzkáři?'
      en: 'Does the dispatcher notify a patrolman of trains?'
    right:
      cs: 'Ne, ale na dotaz mu musí sdělit okamžitou situaci.'
      en: 'No, but if asked he must give him the current position.'
    wrong:
      - cs: 'Ano, stejně jako traťovým stanovištím.'
        en: 'Yes, just as he does the line posts.'
      - cs: 'Ne, a na dotaz ho odkáže na provozního dispečera.'
        en: 'No, and if asked he refers him to the controller.'
    why:
      cs: 'Sám mu dopravu nehlásí, na dotaz však odpovědět musí.'
      en: 'He volunteers no notice, but has to answer when asked.'

  - id: priority-at-equal-rank
    card: priority-among-equal-trains
    articles: [1086]
    ask:
      cs: 'Co rozhoduje o přednosti mezi vlaky stejného pořadí?'
      en: 'What decides priority between trains of equal rank?'
    right:
      cs: 'Větší zpoždění nebo vyšší rychlost.'
      en: 'Greater delay or higher speed.'
    wrong:
      - cs: 'Nižší číslo vlaku.'
        en: 'The lower train number.'
      - cs: 'Menší zpoždění nebo větší hmotnost vlaku.'
        en: 'Smaller delay or the greater mass of the train.'
    why:
      cs: 'Přednost má vlak zpožděnější nebo rychlejší, u nákladních i zkazitelné zboží a živá zvířata.'
      en: 'The later or faster train goes first, and among freights also perishables and live animals.'
