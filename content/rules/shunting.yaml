kind: rules
version: 1

cards:
  - id: shunting-without-permission
    articles: [711, 723, 743]
    title:
      cs: 'Svolení k posunu'
      en: 'Permission to shunt'
    text:
      cs: 'Na dopravních kolejích se posunuje jen se svolením výpravčího. Ten v něm jmenuje koleje, čas jejich uvolnění a koleje, které smějí zůstat obsazené. Svolení není souhlasem k žádné jízdě. Po zastavení posunu na jeho příkaz je třeba nového.'
      en: 'Running tracks are shunted on only with the dispatcher’s permission. It names the tracks, the time by which they are to be clear, and those that may stay occupied. It is not a consent to any move. Once he has had the shunting stopped, a new one is needed.'
    breach:
      severity: danger
      done:
        cs: 'Posunovalo se bez platného svolení, nebo na koleji, kterou nejmenuje.'
        en: 'A move was made with no permission in force, or on a track that it does not name.'
      required:
        cs: 'Vyžádat si svolení výpravčího pro všechny potřebné koleje.'
        en: 'Ask the dispatcher’s permission for every track that is needed.'

  - id: shunting-after-time
    articles: [661, 711]
    title:
      cs: 'Doba posunu'
      en: 'The time allowed for shunting'
    text:
      cs: 'Výpravčí určí, dokdy se musí dopravní koleje uvolnit. Potom se smí už jen odklízet, co je v cestě.'
      en: 'The dispatcher sets the time by which the running tracks have to be clear. After it, vehicles move only to get out of the way.'
    breach:
      severity: error
      done:
        cs: 'Nová jízda začala po čase určeném ve svolení.'
        en: 'A new move was begun after the time in the permission.'
      required:
        cs: 'Ohlásit zastavení posunu a požádat o nové svolení.'
        en: 'Report the shunting stopped, and ask for a new permission.'

  - id: consent-before-permission
    articles: [665, 711]
    title:
      cs: 'Souhlas až po svolení'
      en: 'Consent only after the permission'
    text:
      cs: 'Souhlas k posunu na dopravních kolejích se dá, až když výpravčí dal svolení, a jen na koleje v něm uvedené. Souhlasem je i návěst dovolující posun.'
      en: 'Consent to a move on running tracks follows the dispatcher’s permission, and keeps to the tracks that it names. A signal cleared for shunting is a consent too.'
    breach:
      severity: error
      done:
        cs: 'Souhlas k posunu byl dán bez svolení pro tuto kolej.'
        en: 'A move was consented to with no permission for its track.'
      required:
        cs: 'Nejprve svolení výpravčího, potom souhlas.'
        en: 'First the dispatcher’s permission, then the consent.'

  - id: shunting-without-consent
    articles: [646, 649, 656, 665]
    title:
      cs: 'Svolení, souhlas, pokyn'
      en: 'Permission, consent, instruction'
    text:
      cs: 'Každá jízda má tři kroky. Výpravčí svolí k posunu. Výhybkář, nebo výpravčí u panelu, postaví posunovou cestu a dá souhlas návěstidlem či slovy „… posun dovolen“. Teprve pak dá vedoucí posunu pokyn strojvedoucímu. Samo přestavení výhybek souhlasem není.'
      en: 'Each move has three steps. The dispatcher permits the shunting. The switchman, or the dispatcher at a panel, sets the route and consents by a signal or with the words “… posun dovolen”. Only then does the leader instruct the driver. Points that have been thrown are no consent.'
    breach:
      severity: danger
      done:
        cs: 'Strojvedoucí dostal pokyn k jízdě bez souhlasu k posunu.'
        en: 'The driver was told to move with no consent.'
      required:
        cs: 'Požádat o posunovou cestu a vyčkat souhlasu.'
        en: 'Ask for the route, and wait for the consent.'

  - id: consent-before-route-set
    articles: [623, 666, 678]
    title:
      cs: 'Souhlas po postavení cesty'
      en: 'Consent once the route is set'
    text:
      cs: 'Souhlas se dává, až když všechny výhybky a výkolejky posunové cesty leží správně, a platí jen pro tuto cestu. Nelze-li návěstidlo přestavit, dá se slovy s dodatkem „od návěstidla …“.'
      en: 'Consent is given once all the points and derailers of the route lie right, and holds for that route alone. Where the signal will not clear, it is given in words that add “od návěstidla …”.'
    breach:
      severity: danger
      done:
        cs: 'Souhlas k posunu byl dán, ač výhybka nebo výkolejka neležela správně.'
        en: 'Consent was given with points or a derailer lying wrong.'
      required:
        cs: 'Nejprve cestu postavit a zkontrolovat.'
        en: 'Set the route and check it first.'

  - id: consent-against-train-route
    articles: [666, 724]
    title:
      cs: 'Posun a vlaková cesta'
      en: 'Shunting and a train route'
    text:
      cs: 'Posunová cesta nesmí ohrozit vlakovou cestu, která je nařízena či postavena a dosud nezrušena.'
      en: 'A shunting route must not endanger a train route that has been ordered or set, and not yet given up.'
    breach:
      severity: danger
      done:
        cs: 'Souhlas k posunu vede do vlakové cesty.'
        en: 'The consent leads into a train route.'
      required:
        cs: 'Vyčkat, až vlak cestu uvolní a cesta bude zrušena.'
        en: 'Wait until the train has used its route and the route is given up.'

  - id: shunting-route-taken-away
    articles: [667]
    title:
      cs: 'Zrušení posunové cesty'
      en: 'Taking a shunting route back'
    text:
      cs: 'Cesta dovolená návěstidlem se smí zrušit, stojí-li díl před ním. Souhlas daný slovy lze odvolat až po hlášení, že je posun zastaven.'
      en: 'A route given by a signal may be cancelled while the cut stands before that signal. A consent given in words can be taken back only after the report that the shunting has stopped.'
    breach:
      severity: danger
      done:
        cs: 'Cesta byla zrušena nebo výhybka přestavena, zatímco souhlas platil.'
        en: 'The route was cancelled, or points were thrown, under a consent that still held.'
      required:
        cs: 'Nejprve posun zastavit a vyčkat hlášení.'
        en: 'Stop the shunting first, and wait for the report.'

  - id: crew-not-briefed
    articles: [645, 648, 656]
    title:
      cs: 'Zpravení čety a strojvedoucího'
      en: 'Briefing the crew and the driver'
    text:
      cs: 'Před zahájením posunu řekne vedoucí všem zúčastněným, co a jak se bude dělat. Strojvedoucího zvlášť upozorní na každé najíždění na vozy.'
      en: 'Before shunting begins, the leader tells everyone who takes part what will be done and how. He warns the driver separately each time that they are to run up to vehicles.'
    breach:
      severity: error
      done:
        cs: 'Posun začal, aniž četa a strojvedoucí znali postup prací.'
        en: 'Shunting began before the crew and the driver knew the plan.'
      required:
        cs: 'Zpravit je před první jízdou.'
        en: 'Brief them before the first move.'

  - id: driver-not-briefed
    articles: [758, 761, 762, 763]
    title:
      cs: 'Posun bez posunové čety'
      en: 'Shunting without a crew'
    text:
      cs: 'Bez čety se posunuje výjimečně, na příkaz výpravčího. Ten předem strojvedoucímu řekne, že jde o posun bez čety, proč, kam a zda najede na vozidla. Strojvedoucí to zopakuje a bez zpravení se nerozjede ani na dovolující návěst.'
      en: 'Shunting without a crew is an exception, made on the dispatcher’s order. Beforehand he tells the driver that there is no crew, why he is to move, where to, and whether he will run up to vehicles. The driver repeats it, and unbriefed does not move even on a clear signal.'
    breach:
      severity: error
      done:
        cs: 'Zpravení strojvedoucího chybělo, bylo neúplné nebo nebylo zopakováno.'
        en: 'The driver’s briefing was missing, incomplete or not repeated.'
      required:
        cs: 'Zpravit jej o cílové koleji i o najetí a vyčkat opakování.'
        en: 'Tell him the track and any coupling, and wait for him to repeat it.'

  - id: route-before-shunting-stopped
    articles: [719, 721, 722, 724]
    title:
      cs: 'Zastavení rušícího posunu'
      en: 'Stopping conflicting shunting'
    text:
      cs: 'Před vlakem dá výpravčí včas příkaz k zastavení rušícího posunu. Vlakovou cestu nařídí až po hlášení, že posun stojí. Hlášení není třeba, stojí-li díl mimo cestu před návěstidlem zakazujícím posun nebo za výkolejkou.'
      en: 'Ahead of a train the dispatcher orders conflicting shunting stopped in good time. He orders the train route only after the report that it has. No report is needed while the cut stands clear of the route, behind a signal that forbids shunting or behind a derailer.'
    breach:
      severity: danger
      done:
        cs: 'Vlaková cesta byla nařízena nebo stavěna, ač rušící posun nebyl zastaven.'
        en: 'A train route was ordered or set while conflicting shunting had not been stopped.'
      required:
        cs: 'Přikázat zastavení posunu a vyčkat hlášení.'
        en: 'Order the shunting stopped, and wait for the report.'

  - id: shunting-reported-stopped-early
    articles: [722, 723]
    title:
      cs: 'Hlášení o zastavení posunu'
      en: 'Reporting the shunting stopped'
    text:
      cs: 'Na příkaz vedoucí posunu ihned uvolní vlakovou cestu. Zastavení ohlásí, až když díl stojí mimo ni.'
      en: 'On the order, the leader clears the train route at once. He reports the shunting stopped only when the cut stands clear of it.'
    breach:
      severity: danger
      done:
        cs: 'Posun byl ohlášen jako zastavený, ač díl jel, stál na zhlaví nebo na koleji, která se má uvolnit.'
        en: 'The shunting was reported stopped with the cut moving, in the throat, or on a track that is to be cleared.'
      required:
        cs: 'Nejprve zajet na kolej mimo vlakovou cestu.'
        en: 'First draw onto a track clear of the train route.'

  - id: shunting-against-expected-train
    articles: [719, 720, 723]
    title:
      cs: 'Posun proti očekávanému vlaku'
      en: 'Shunting against an expected train'
    text:
      cs: 'V posledních minutách před příjezdem, jak je určí místní předpis, se nesmí posunovat za krajní výhybku vstříc vlaku. Výjimkou je vlak, který už spolehlivě stojí u vjezdového návěstidla.'
      en: 'In the last minutes before an arrival, as the local rules set them, nothing may be shunted beyond the outermost points towards the train. The exception is a train that is known to have stopped at the entry signal.'
    breach:
      severity: danger
      done:
        cs: 'Jízda na záhlaví byla dovolena vstříc vlaku, který má už přijet.'
        en: 'A move beyond the points was allowed towards a train that is about to arrive.'
      required:
        cs: 'Zastavit posun včas, nebo vyčkat, až vlak zastaví u návěstidla.'
        en: 'Stop the shunting in time, or wait until the train stands at the signal.'

  - id: shunting-task-not-done
    articles: [646, 661, 786]
    title:
      cs: 'Splnění úkolu'
      en: 'Finishing the task'
    text:
      cs: 'Vedoucí posunu vykoná, co výpravčí nařídil, a ten si to ověří. Vlak, který z posunu vzejde, je svěšen, má lokomotivu v čele a není zajištěn.'
      en: 'The leader does what the dispatcher has ordered, and the dispatcher checks it. A train that comes of the shunting is coupled up, has its engine in front, and is free of hand brakes and skids.'
    breach:
      severity: error
      done:
        cs: 'Posun byl ohlášen jako ukončený, ač některé vozidlo není, jak má být.'
        en: 'The shunting was reported finished with a vehicle not as it should be.'
      required:
        cs: 'Dokončit úkol a teprve pak jej ohlásit.'
        en: 'Finish the task before reporting it.'

  - id: vehicles-left-foul
    articles: [639]
    title:
      cs: 'Vozidla za námezníkem'
      en: 'Vehicles left foul'
    text:
      cs: 'Po posunu smějí vozidla zůstat za námezníkem, na záhlaví či na spojce jen se svolením výpravčího.'
      en: 'After shunting, vehicles may stay beyond a fouling point, on the neck or on a crossover only with the dispatcher’s permission.'
    breach:
      severity: danger
      done:
        cs: 'Posun byl ohlášen jako ukončený, ač vozidla nestojí celá na koleji.'
        en: 'The shunting was reported finished with vehicles not wholly on a track.'
      required:
        cs: 'Zatáhnout je mezi námezníky.'
        en: 'Draw them in between the fouling points.'

  - id: track-left-occupied
    articles: [711, 713]
    title:
      cs: 'Obsazení koleje po posunu'
      en: 'Tracks left occupied'
    text:
      cs: 'Svolení k posunu dovoluje obsadit dopravní kolej jen po dobu posunu. Má-li zůstat obsazená, je k tomu třeba zvláštního svolení, i když na ní vozidla stála už dříve.'
      en: 'A permission to shunt lets a running track be occupied only while the shunting lasts. To leave it occupied needs a permission of its own, even if vehicles stood there before.'
    breach:
      severity: error
      done:
        cs: 'Dopravní kolej zůstala obsazena bez svolení.'
        en: 'A running track was left occupied without permission.'
      required:
        cs: 'Vyžádat si k tomu svolení, nebo kolej uvolnit.'
        en: 'Ask for that permission, or clear the track.'

  - id: vehicles-not-secured
    articles: [779, 780, 781, 782, 786]
    title:
      cs: 'Zajištění vozidel'
      en: 'Securing vehicles'
    text:
      cs: 'Odstavené vozy drží ruční brzdy: do spádu 5 ‰ aspoň 2 % jejich hmotnosti, do 10 ‰ 3 %, do 20 ‰ 5 %. Na spádu přes 2,5 ‰ se navíc podloží na dolním konci, a to ještě před odvěšením. Podloží se i jednotlivý vůz na dopravní koleji a vozy, jimž brzdy nestačí. Před jízdou se vše uvolní.'
      en: 'Wagons that are left are held by hand brakes: for at least 2 % of their mass up to a gradient of 5 ‰, 3 % up to 10 ‰, 5 % up to 20 ‰. On more than 2.5 ‰ they also get skids at the lower end, before they are uncoupled. So does a lone wagon on a running track, and any whose brakes fall short. All is released before they move.'
    breach:
      severity: danger
      done:
        cs: 'Vozy zůstaly stát bez potřebného zajištění.'
        en: 'Wagons were left without being secured as they should be.'
      required:
        cs: 'Utáhnout dost ručních brzd a podle potřeby vozy podložit.'
        en: 'Apply enough hand brakes, and skids where they are needed.'

  - id: shunting-over-open-crossing
    articles: [647, 735]
    title:
      cs: 'Posun přes přejezd'
      en: 'Shunting over a crossing'
    text:
      cs: 'Než se začne posunovat přes zabezpečený přejezd, postará se vedoucí posunu o jeho uzavření.'
      en: 'Before a move over a protected crossing, the leader sees to it that the crossing is closed.'
    breach:
      severity: danger
      done:
        cs: 'Jízda vede přes otevřený přejezd.'
        en: 'The move leads over an open crossing.'
      required:
        cs: 'Nejprve přejezd uzavřít.'
        en: 'Close the crossing first.'

  - id: crossing-kept-closed
    articles: [736]
    title:
      cs: 'Uvolnění přejezdu'
      en: 'Letting the road traffic through'
    text:
      cs: 'Čeká-li někdo u přejezdu, uvolní se mu nejpozději po deseti minutách. Zde čeká vždy.'
      en: 'If anybody is waiting at a crossing, it is opened for him after ten minutes at the latest. Here somebody always is.'
    breach:
      severity: remark
      done:
        cs: 'Přejezd byl pro posun uzavřen déle než deset minut.'
        en: 'The crossing was kept closed for shunting for more than ten minutes.'
      required:
        cs: 'Mezi jízdami jej otevřít.'
        en: 'Open it between moves.'

  - id: past-fouling-without-route
    articles: [739, 741, 742, 743, 745]
    title:
      cs: 'Posun za námezník'
      en: 'Shunting past the fouling point'
    text:
      cs: 'Vjíždějící vlak smí pokračovat jako posun bez zastavení za odjezdové návěstidlo. Výpravčí mu to dovolí návěstí Posun za námezník. Posunová cesta musí být postavena a volná. Bez pokynu vedoucího posunu vlak přesto zastaví.'
      en: 'A train that is coming in may go on as shunting past the exit signal without a stop. The dispatcher allows it with the hand signal Posun za námezník. The shunting route has to be set and free of vehicles. Without the leader’s instruction the train stops all the same.'
    breach:
      severity: danger
      done:
        cs: 'Návěst byla dána, ač posunová cesta nebyla postavena a volná.'
        en: 'The signal was given with no shunting route set and free.'
      required:
        cs: 'Nejprve postavit posunovou cestu od odjezdového návěstidla.'
        en: 'First set the shunting route from the exit signal.'

  - id: past-limit-without-permission
    articles: [637, 749, 750, 751]
    title:
      cs: 'Posun za označník'
      en: 'Shunting past the limit'
    text:
      cs: 'Posunuje se jen k označníku. Dál, nejvýše k vjezdovému návěstidlu, jen se zvláštním svolením výpravčího pro daný směr; vedoucí posunu o něm zpraví strojvedoucího.'
      en: 'Shunting ends at the limit board. It may go on, as far as the entry signal, only with the dispatcher’s special permission for that direction, of which the leader tells the driver.'
    breach:
      severity: danger
      done:
        cs: 'Strojvedoucí byl poslán za označník bez svolení.'
        en: 'The driver was sent past the limit without permission.'
      required:
        cs: 'Vyžádat si svolení a uvést předpokládanou dobu.'
        en: 'Ask for the permission, and say how long it will take.'

  - id: past-limit-against-train
    articles: [750]
    title:
      cs: 'Označník a přijatý vlak'
      en: 'The limit and an accepted train'
    text:
      cs: 'K posunu za označník se nesvolí, byl-li dán souhlas s jízdou vlaku nebo PMD z té strany. Zcela výjimečně to lze, stojí-li vlak u vjezdového návěstidla a jeho strojvedoucí o tom ví.'
      en: 'Shunting past the limit is not permitted once a train or a PMD has been agreed to from that side. Quite exceptionally it may be, if the train stands at the entry signal and its driver has been told.'
    breach:
      severity: danger
      done:
        cs: 'Svolení za označník bylo dáno proti přijatému vlaku nebo PMD.'
        en: 'Shunting past the limit was permitted against an agreed train or PMD.'
      required:
        cs: 'Vyčkat jeho příjezdu.'
        en: 'Wait until it has arrived.'

  - id: past-limit-line-not-secured
    articles: [750, 754]
    title:
      cs: 'Označník a sousední stanice'
      en: 'The limit and the next station'
    text:
      cs: 'Před svolením musí mít stanice traťový souhlas. Kde není nebo je v poruše, oznámí výpravčí posun sousedovi. Za nemožného dorozumění smí svolit jen ten, kdo má povolenku.'
      en: 'Before the permission the station has to hold the line consent. Where there is none, or it has failed, the dispatcher tells his neighbour. With no communication, only he who holds the permit may allow it.'
    breach:
      severity: danger
      done:
        cs: 'Svolení za označník bylo dáno, ač soused mohl vypravit vlak.'
        en: 'Shunting past the limit was permitted while the neighbour could still send a train.'
      required:
        cs: 'Nejprve získat traťový souhlas, nebo posun oznámit.'
        en: 'First get the line consent, or announce the shunting.'

  - id: train-towards-shunting
    articles: [750]
    title:
      cs: 'Vlak k posunu za označník'
      en: 'A train towards shunting past the limit'
    text:
      cs: 'Dokud se posunuje za označník, stanice z té strany nepřijme vlak ani PMD a neudělí traťový souhlas. Soused, kterému byl posun oznámen, k ní nic nevypraví.'
      en: 'While shunting goes on past the limit, the station accepts no train or PMD from that side, and does not give the line consent away. A neighbour who has been told of it sends nothing there.'
    breach:
      severity: danger
      done:
        cs: 'Během posunu za označník byla dovolena jízda proti němu.'
        en: 'A movement was allowed towards shunting past the limit.'
      required:
        cs: 'Vyčkat hlášení, že posun skončil.'
        en: 'Wait for the word that it has ended.'

  - id: past-limit-end-misreported
    articles: [750]
    title:
      cs: 'Konec posunu za označník'
      en: 'The end of shunting past the limit'
    text:
      cs: 'Vedoucí posunu ohlásí, že je prostor za označníkem opět volný. Teprve potom, a bez odkladu, to výpravčí oznámí sousedovi, kterého o posunu zpravil.'
      en: 'The leader reports that the track past the limit is clear again. Only then, and without delay, does the dispatcher tell the neighbour whom he had informed.'
    breach:
      severity: error
      done:
        cs: 'Konec posunu za označník byl ohlášen předčasně, nebo vůbec.'
        en: 'The end of shunting past the limit was reported too soon, or not at all.'
      required:
        cs: 'Ohlásit jej, jakmile je prostor opravdu volný.'
        en: 'Report it as soon as the track is really clear.'
