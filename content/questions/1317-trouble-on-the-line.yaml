kind: questions
version: 1

questions:
  - id: minutes-before-emergency-measures
    card: unplanned-stop-on-the-line
    articles: [1317]
    ask:
      cs: 'Vlak stojí na trati bez spojení. Po jaké době musí strojvedoucí předpokládat nouzová opatření výpravčího?'
      en: "A train stands on the line with no contact. After how long must its driver expect the dispatcher's emergency measures?"
    right:
      cs: 'Po 15 minutách'
      en: 'After 15 minutes'
    wrong:
      - cs: 'Po 5 minutách'
        en: 'After 5 minutes'
      - cs: 'Po celé půlhodině'
        en: 'After a full half hour'
    why:
      cs: 'Po 15 minutách musí počítat např. s jízdou PMD za vlakem nebo s příchodem posla.'
      en: 'After 15 minutes he must expect, for example, a PMD from behind or a messenger.'

  - id: minutes-at-entry-signal
    card: waiting-at-a-signal
    articles: [1318]
    ask:
      cs: 'Vlak stojí u vjezdového návěstidla s návěstí Stůj. Kdy má strojvedoucí povinnost na sebe upozornit?'
      en: 'A train stands at an entry signal showing stop. When is the driver bound to draw attention to it?'
    right:
      cs: 'Stojí-li déle než 10 minut'
      en: 'After standing over 10 minutes'
    wrong:
      - cs: 'Stojí-li déle než 3 minuty'
        en: 'After standing over 3 minutes'
      - cs: 'Teprve stojí-li déle než 20 minut'
        en: 'Only after standing over 20 minutes'
    why:
      cs: 'Lhůta je 10 minut; ihned se hlásí např. u zhaslého návěstidla.'
      en: 'The time is 10 minutes; he reports at once at a dark signal, for example.'

  - id: moving-after-asking-for-help
    card: failed-train-asks-for-help
    articles: [1319]
    ask:
      cs: 'Strojvedoucí si vyžádal pomocnou lokomotivu, ale závadu pak odstranil. Smí jet dál?'
      en: 'A driver asked for an assisting engine, then fixed the fault. May he go on?'
    right:
      cs: 'Jen se souhlasem výpravčího přední stanice'
      en: 'Only with the consent of the dispatcher ahead'
    wrong:
      - cs: 'Ano, podle rozhledových poměrů'
        en: 'Yes, if he runs on sight'
      - cs: 'Ano, neuplynulo-li ještě 15 minut'
        en: 'Yes, if 15 minutes have not yet passed'
    why:
      cs: 'Pomocná lokomotiva už může být na cestě, proto je souhlas nutný.'
      en: 'The assisting engine may already be on its way, so consent is needed.'

  - id: how-assisting-engine-runs
    card: failed-train-asks-for-help
    articles: [1319]
    ask:
      cs: 'Jak jede pomocná lokomotiva na traťovou kolej obsazenou uváznutým vlakem?'
      en: 'How does an assisting engine run onto a line occupied by a failed train?'
    right:
      cs: 'Jako PMD'
      en: 'As a PMD'
    wrong:
      - cs: 'Jako následný vlak'
        en: 'As a following train'
      - cs: 'Jako vlak s rozkazem Op'
        en: 'As a train with order Op'
    why:
      cs: 'Na kolej obsazenou uváznutým vlakem se jede posunem mezi dopravnami.'
      en: 'A line occupied by a failed train is entered as shunting between stations.'

  - id: before-leave-to-go-on
    card: going-on-after-a-reported-stop
    articles: [1320]
    ask:
      cs: 'Co musí výpravčí udělat, než dá svolení k další jízdě vlaku, který ohlásil zastavení na trati?'
      en: 'What must the dispatcher do before letting a train go on that reported a stop on the line?'
    right:
      cs: 'Zpravit dotčená traťová stanoviště'
      en: 'Tell the line posts concerned'
    wrong:
      - cs: 'Znovu vlak nabídnout sousední stanici'
        en: 'Offer the train to the next station again'
      - cs: 'Vyžádat si souhlas provozního dispečera'
        en: "Get the traffic controller's consent"
    why:
      cs: 'Stanoviště musí o odjezdu vědět; nelze-li některé zpravit, sepíše se rozkaz Pv.'
      en: 'The posts must know that it is moving; if one cannot be told, order Pv is written.'

  - id: portable-stop-no-reason
    card: unexplained-portable-stop-signal
    articles: [1321]
    ask:
      cs: 'Vlak zastavil před přenosnou návěstí Stůj, důvod nelze zjistit a spojení není. Jak pokračuje?'
      en: 'A train has stopped at a portable Stop signal, with no reason to be found and no contact. How does it go on?'
    right:
      cs: 'Podle rozhledových poměrů do nejbližší stanice, kde zastaví'
      en: 'On sight to the nearest station, where it stops and reports'
    wrong:
      - cs: 'Nijak, musí vyčkat příchodu posla'
        en: 'It does not; it waits for a messenger'
      - cs: 'Jeden kilometr krokem a dál stanovenou rychlostí'
        en: 'One kilometre at walking pace, then at booked speed'
    why:
      cs: 'Bez spojení platí rozhledové poměry až do stanice, kde se případ ohlásí.'
      en: 'Without contact it runs on sight all the way to the station, where the matter is reported.'

  - id: air-loss-on-double-line
    card: loss-of-brake-pressure
    articles: [1322]
    ask:
      cs: 'Strojvedoucí hlásí z dvoukolejné trati zastavení pro silný únik vzduchu. Co platí pro sousední kolej?'
      en: 'A driver on a double line reports a stop after a heavy loss of air. What applies to the adjacent track?'
    right:
      cs: 'Do zjištění sjízdnosti se na ni nevypraví žádný vlak'
      en: 'No train is sent onto it until it is known to be passable'
    wrong:
      - cs: 'Vlaky po ní jedou s rozkazem Op'
        en: 'Trains use it with order Op'
      - cs: 'Provoz pokračuje, dokud strojvedoucí výslovně neohlásí překážku'
        en: 'Traffic goes on until the driver expressly reports an obstruction'
    why:
      cs: 'Musí se předpokládat, že na sousední koleji vznikla překážka.'
      en: 'An obstruction of the adjacent track must be assumed.'

  - id: failed-protecting-signal-order
    card: protecting-signal-at-stop
    articles: [1325]
    ask:
      cs: 'Krycí návěstidlo trvale zakazuje jízdu a kryté zařízení je nepoškozené. Čím výpravčí vlaky zpravuje?'
      en: 'A protecting signal is stuck at stop and what it protects is undamaged. How does the dispatcher inform trains?'
    right:
      cs: 'Rozkazem V o jeho neplatnosti'
      en: 'By order V that it is void'
    wrong:
      - cs: 'Rozkazem Z'
        en: 'By order Z'
      - cs: 'Ústně při výpravě každého vlaku'
        en: 'Orally when each train is dispatched'
    why:
      cs: 'O neplatnosti návěstidla se vlaky zpravují rozkazem V až do odstranění závady.'
      en: 'Trains get order V voiding the signal until the fault is put right.'

  - id: leave-past-unattended-post
    card: block-keeper-absent
    articles: [1324]
    ask:
      cs: 'Hláskař není přítomen a návěstidlo zakazuje jízdu; spojení funguje. Kdo dá svolení k další jízdě?'
      en: 'The keeper is absent and his signal is at stop; the telephone works. Who gives leave to go on?'
    right:
      cs: 'Následující strážník oddílu nebo výpravčí přední stanice'
      en: 'The next keeper or the dispatcher of the station ahead'
    wrong:
      - cs: 'Předchozí strážník oddílu nebo výpravčí zadní stanice'
        en: 'The previous keeper or the dispatcher in rear'
      - cs: 'Nikdo, po 10 minutách jede vlak sám'
        en: 'Nobody; the train goes on after 10 minutes'
    why:
      cs: 'Svolení dává ten, kdo je ve směru jízdy před vlakem.'
      en: 'Leave comes from whoever is ahead of the train.'

  - id: when-returning-train-becomes-pmd
    card: unforeseen-return
    articles: [1340]
    ask:
      cs: 'Kdy se vlak při nepředvídaném návratu z trati mění v PMD?'
      en: 'When does a train returning unforeseen from the line become a PMD?'
    right:
      cs: 'Sepsáním rozkazu Pv'
      en: 'When order Pv is written'
    wrong:
      - cs: 'Zastavením na širé trati'
        en: 'When it stops on the open line'
      - cs: 'Uvedením do zpětného pohybu'
        en: 'When it starts to move backwards'
    why:
      cs: 'Rozhoduje okamžik sepsání rozkazu Pv.'
      en: 'The moment order Pv is written down decides.'

  - id: what-counts-as-return
    card: unforeseen-return
    articles: [1339]
    ask:
      cs: 'Od kterého místa je zpětný pohyb vlaku návratem z trati?'
      en: "From what point is a train's backward move a return from the line?"
    right:
      cs: 'Minulo-li čelo úroveň vjezdového návěstidla opačného směru'
      en: "Once its head has passed the opposite direction's entry signal"
    wrong:
      - cs: 'Minulo-li čelo odjezdové návěstidlo'
        en: 'Once its head has passed the exit signal'
      - cs: 'Teprve minul-li celý vlak předvěst vjezdového návěstidla opačného směru'
        en: "Only once the whole train has passed the opposite direction's distant signal"
    why:
      cs: 'Rozhoduje, že čelo vlaku vjelo na širou trať.'
      en: 'What counts is that the head of the train has entered the open line.'

  - id: before-consent-to-return
    card: dispatcher-and-a-returning-train
    articles: [1343]
    ask:
      cs: 'Koho výpravčí zpravuje dříve, než dá souhlas k návratu vlaku z trati?'
      en: "Whom does the dispatcher tell before consenting to a train's return from the line?"
    right:
      cs: 'Dotčené závoráře a ty, kdo zajišťují bezpečnost pracovních čet'
      en: 'The crossing keepers concerned and those protecting track gangs'
    wrong:
      - cs: 'Přednostu stanice a vozmistra'
        en: 'The stationmaster and the examiner'
      - cs: 'Ústředního dispečera a strojmistra domovského depa lokomotivy'
        en: 'The central controller and the foreman of the engine’s home depot'
    why:
      cs: 'Souhlas přijde až po jejich zpravení; koho zpravit nelze, uvede se v rozkazu Pv.'
      en: 'Consent follows once they are told; anyone who cannot be told is named in order Pv.'

  - id: clearance-after-return
    card: dispatcher-and-a-returning-train
    articles: [1343]
    ask:
      cs: 'Dokumentuje se odhláška za vlakem, který se vrátil z trati, i na autobloku?'
      en: 'Is the clearance for a train that returned from the line recorded on automatic block too?'
    right:
      cs: 'Ano, při každém způsobu zabezpečení'
      en: 'Yes, under every method of working'
    wrong:
      - cs: 'Ne, jen při telefonickém dorozumívání'
        en: 'No, it is recorded only under telephone working'
      - cs: 'Ne, pokud kolejové obvody hlásí volnou trať'
        en: 'No, provided the track circuits show the line clear'
    why:
      cs: 'Zpráva o dojezdu PMD a uvolnění koleje je odhláškou a zapisuje se vždy.'
      en: 'Word that the PMD is in and the line clear is the clearance, and is always recorded.'

  - id: portions-run-as
    card: running-in-portions
    articles: [1350]
    ask:
      cs: 'Jak se uskutečňují jízdy částí vlaku odváženého z trati?'
      en: 'How do the portions of a train taken off the line run?'
    right:
      cs: 'Jako PMD na provozované koleji'
      en: 'As PMD on a line open to traffic'
    wrong:
      - cs: 'Jako následy vlaku'
        en: 'As extra portions (následy) of the train'
      - cs: 'Jako jízdy vozidel na vyloučené koleji'
        en: 'As vehicle movements on a closed track'
    why:
      cs: 'Části jedou jako posun mezi dopravnami do přední, zadní nebo obou stanic.'
      en: 'They run as shunting between stations, to the station ahead, in rear or both.'

  - id: keeper-after-first-portion
    card: first-portion
    articles: [1358]
    ask:
      cs: 'Co udělá strážník oddílu po průjezdu první části vlaku?'
      en: 'What does a keeper do after the first portion of a train has passed?'
    right:
      cs: 'Dá návěstidlo na Stůj a odhlášku nedá'
      en: 'Puts the signal to stop, with no clearance'
    wrong:
      - cs: 'Dá návěstidlo na Stůj a telefonickou odhlášku'
        en: 'Puts the signal to stop and gives a telephone clearance'
      - cs: 'Ponechá návěstidlo na Volno pro další část vlaku'
        en: "Leaves the signal clear for the train's next portion"
    why:
      cs: 'V oddílu zůstal zbytek vlaku, odhláška se proto dát nesmí.'
      en: 'The rest of the train is still in the section, so no clearance may be given.'

  - id: unannounced-first-portion-stops
    card: first-portion
    articles: [1359]
    ask:
      cs: 'Výpravčí o jízdě po částech neví a vjezdové návěstidlo dovoluje jízdu. Kde první část zastaví?'
      en: 'The dispatcher does not know that the train is in portions and the entry signal is clear. Where does the first portion stop?'
    right:
      cs: 'Před krajní výhybkou'
      en: 'Before the outermost points'
    wrong:
      - cs: 'U předvěsti'
        en: 'At the distant signal'
      - cs: 'Před dopravní kanceláří'
        en: "In front of the dispatcher's office"
    why:
      cs: 'Vjede do obvodu stanice, zastaví před krajní výhybkou a odtud zpraví výpravčího.'
      en: 'It enters the station, stops before the outermost points and informs the dispatcher from there.'

  - id: proving-nothing-left
    card: last-portion
    articles: [1362]
    ask:
      cs: 'Jak výpravčí obou stanic zjistí, že po odvezení vlaku po částech na trati nic nezůstalo?'
      en: 'How do the dispatchers establish that no portion is left on the line?'
    right:
      cs: 'Porovnají rozkazy Pv, výkaz vozidel a došlá vozidla'
      en: 'They compare the orders Pv, the vehicle list and what arrived'
    wrong:
      - cs: 'Ověří koncovou návěst na poslední odvezené části'
        en: 'They check the tail signal on the last portion brought in'
      - cs: 'Ověří, že zařízení indikuje volnou traťovou kolej'
        en: 'They check that the equipment shows the line as clear'
    why:
      cs: 'Porovnání provedou výpravčí obou stanic po dojezdu poslední části.'
      en: 'Both dispatchers make the comparison after the last portion arrives.'
