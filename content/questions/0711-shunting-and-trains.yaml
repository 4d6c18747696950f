kind: questions
version: 1

questions:
  - id: permission-is-not-consent
    card: permission-to-shunt
    articles: [711]
    ask:
      cs: 'Výpravčí dal svolení k posunu na kolejích pro jízdu vlaků. Smí se díl rozjet?'
      en: 'The dispatcher has permitted shunting on running tracks. May the cut move?'
    right:
      cs: 'Ne, potřebuje ještě souhlas k posunu.'
      en: 'No, it still needs a consent to the move.'
    wrong:
      - cs: 'Ano, svolení je zároveň souhlasem k první jízdě.'
        en: 'Yes, the permission is also the consent to the first move.'
      - cs: 'Ano, leží-li výhybky správně.'
        en: 'Yes, if the points lie right.'
    why:
      cs: 'Svolení není nikdy souhlasem k posunu.'
      en: 'A permission is never a consent to a move.'

  - id: resuming-stopped-shunting
    card: permission-to-shunt
    articles: [711]
    ask:
      cs: 'Posun byl na rozkaz výpravčího zastaven kvůli vlaku. Kdy smí pokračovat?'
      en: 'The dispatcher had shunting stopped for a train. When may it resume?'
    right:
      cs: 'Po novém svolení k posunu.'
      en: 'On a new permission to shunt.'
    wrong:
      - cs: 'Jakmile vlak mine místo posunu celý.'
        en: 'As soon as the whole train has gone by.'
      - cs: 'Po zrušení vlakové cesty, trvá-li původní doba.'
        en: 'Once the train route is released, if time is left.'
    why:
      cs: 'Zastavený posun vyžaduje nové svolení; původní neožívá.'
      en: 'Stopped shunting needs a new permission; the old one does not revive.'

  - id: adding-to-occupied-track
    card: permission-to-shunt
    articles: [713]
    ask:
      cs: 'Po posunu mají vozy zůstat na koleji pro jízdu vlaků, kde už stojí souprava. Je k tomu třeba svolení?'
      en: 'Wagons are to be left on a running track where a rake already stands. Is permission needed?'
    right:
      cs: 'Ano, i když je kolej už obsazena.'
      en: 'Yes, even though the track is already occupied.'
    wrong:
      - cs: 'Ne, kolej je už stejně obsazena.'
        en: 'No, the track is occupied anyway.'
      - cs: 'Ne, je obsaženo v každém svolení k posunu.'
        en: 'No, every permission to shunt includes it.'
    why:
      cs: 'Svolení k posunu kryje obsazení jen po dobu posunu, ať na koleji něco stojí, nebo ne.'
      en: 'A permission to shunt covers occupation only while shunting lasts, whatever stands there already.'

  - id: recording-shunting-permission
    card: permission-to-shunt
    articles: [714]
    ask:
      cs: 'Zapisuje se svolení k posunu na kolejích pro jízdu vlaků?'
      en: 'Is a permission to shunt on running tracks written down?'
    right:
      cs: 'Jen nařizuje-li to ZDD.'
      en: 'Only if the local rules say so.'
    wrong:
      - cs: 'Ano, do dopravního deníku.'
        en: 'Yes, in the train register.'
      - cs: 'Ano, trvá-li posun přes 10 minut.'
        en: 'Yes, if the shunting lasts over 10 minutes.'
    why:
      cs: 'D2 zápis nevyžaduje, ZDD jej však může nařídit.'
      en: 'D2 requires no entry, but the local rules may.'

  - id: when-conflicting-shunting-ends
    card: conflicting-shunting
    articles: [719]
    ask:
      cs: 'Kdy nejpozději musí před příjezdem vlaku skončit rušící posun?'
      en: 'By when must conflicting shunting end before a train arrives?'
    right:
      cs: 'V době, kterou pro daný druh vlaku stanoví ZDD.'
      en: 'At the time the local rules set for that kind of train.'
    wrong:
      - cs: 'Ve všech stanicích jednotně 5 minut před příjezdem.'
        en: 'Five minutes before it arrives, at every station alike.'
      - cs: 'Když vlak opouští sousední stanici.'
        en: 'When the train leaves the next station.'
    why:
      cs: 'Počet minut určuje ZDD podle místních poměrů a druhu vlaku.'
      en: 'The local rules set the minutes by local conditions and the kind of train.'

  - id: holding-train-for-shunting
    card: conflicting-shunting
    articles: [719]
    ask:
      cs: 'Smí být vlak kvůli posunu zadržen u vjezdového návěstidla?'
      en: 'May a train be held at the entry signal for the sake of shunting?'
    right:
      cs: 'Výjimečně ano, je-li posun naléhavější než vjezd.'
      en: 'Exceptionally yes, if the shunting is the more urgent.'
    wrong:
      - cs: 'Ne, vjezd vlaku má přednost vždy.'
        en: 'No, the arrival always comes first.'
      - cs: 'Jen nákladní vlak a nejvýše na 10 minut.'
        en: 'Only a freight train, for 10 minutes at most.'
    why:
      cs: 'Naléhavější posun výjimečné zadržení vlaku ospravedlňuje.'
      en: 'More urgent shunting justifies holding a train as an exception.'

  - id: no-report-of-stop-needed
    card: order-to-stop-shunting
    articles: [722]
    ask:
      cs: 'Díl je mimo vlakovou cestu. Před čím musí stát, aby nebylo třeba hlásit zastavení posunu?'
      en: 'A cut is clear of the train route. What must it stand before for no report of the stop to be needed?'
    right:
      cs: 'Před návěstidlem přímo u koleje, které zakazuje posun.'
      en: 'A signal right beside the track that forbids shunting.'
    wrong:
      - cs: 'Před označníkem na záhlaví.'
        en: 'The limit board on the neck.'
      - cs: 'Před návěstidlem na kolejové váze, které zakazuje posun.'
        en: 'A signal on a weighbridge that is set to forbid shunting.'
    why:
      cs: 'Označník ani návěstidlo na kolejové váze k tomu nestačí.'
      en: 'Neither a limit board nor a weighbridge signal is enough.'

  - id: move-towards-expected-train
    card: order-to-stop-shunting
    articles: [723]
    ask:
      cs: 'Kdy smí výpravčí svolit k pohybu dílu na záhlaví proti očekávanému vlaku?'
      en: 'When may the dispatcher permit a move on the neck towards an expected train?'
    right:
      cs: 'Zjistil-li spolehlivě, že vlak u vjezdového návěstidla zastavil.'
      en: 'When he reliably knows that the train has stopped at the entry signal.'
    wrong:
      - cs: 'Jakmile ověřil, že vjezdové návěstidlo ukazuje Stůj.'
        en: 'As soon as he has checked that the entry signal is at stop.'
      - cs: 'Je-li díl tažen a jede nejvýše rychlostí chůze.'
        en: 'When the cut is hauled and keeps to walking pace.'
    why:
      cs: 'Návěst Stůj nestačí; vlak musí u návěstidla skutečně stát.'
      en: 'A signal at stop is not enough; the train must really have stopped at it.'

  - id: limit-on-converging-track
    card: shunting-beside-a-train-route
    articles: [724]
    ask:
      cs: 'Je dovolen vjezd a ZDD nemá výjimku. Kam smí posun na koleji sbíhající se s vlakovou cestou?'
      en: 'An arrival is allowed and the local rules make no exception. How far may shunting go on a converging track?'
    right:
      cs: 'K návěstidlu přímo u koleje zakazujícímu posun nebo k výkolejce v poloze na koleji.'
      en: 'To a signal right beside the track that forbids shunting, or a derailer on the rail.'
    wrong:
      - cs: 'K námezníku výhybky, která leží ve vlakové cestě.'
        en: 'To the fouling point of the points that lie in the train route.'
      - cs: 'Do vzdálenosti 50 m před námezník, je-li díl tažen a průběžně brzděn.'
        en: 'To 50 m short of the fouling point, if the cut is hauled and fully braked.'
    why:
      cs: 'Vlakovou cestu musí chránit zakazující návěstidlo nebo výkolejka; námezník nestačí.'
      en: 'A forbidding signal or a derailer must protect the train route; a fouling point does not.'

  - id: stop-signal-before-route-end
    card: shunting-beside-a-train-route
    articles: [725]
    ask:
      cs: 'V pokračování vlakové cesty se posunuje a u vjezdové koleje není hlavní návěstidlo. Jak daleko před návěstí Konec vlakové cesty se dá vlaku Stůj?'
      en: 'There is shunting beyond a train route with no main signal at its end. How far before the end-of-route board is the train given a stop signal?'
    right:
      cs: 'Nejméně 50 m.'
      en: 'At least 50 m.'
    wrong:
      - cs: 'Nejméně 20 m.'
        en: 'At least 20 m.'
      - cs: 'Nejméně 100 m.'
        en: 'At least 100 m.'
    why:
      cs: 'Ruční nebo přenosná návěst Stůj se dává v místě zastavení, aspoň 50 m před touto návěstí.'
      en: 'The hand or portable signal is given at the stopping place, at least 50 m before the board.'

  - id: securing-points-on-jop
    card: shunting-beside-a-train-route
    articles: [726]
    ask:
      cs: 'V pokračování vlakové cesty se sune posunový díl proti vjíždějícímu vlaku. Výhybku vedoucí na vjezdovou kolej jste přestavili do opačné polohy. Jak ji zajistíte na JOP?'
      en: 'A cut is propelled towards an arriving train, beyond its route. You have set the points that lead to the arrival track the other way. How do you secure them on a JOP panel?'
    right:
      cs: 'Nouzovým závěrem.'
      en: 'By an emergency lock.'
    wrong:
      - cs: 'Varovným štítkem.'
        en: 'By a warning label.'
      - cs: 'Nijak, kryje-li ji seřaďovací návěstidlo.'
        en: 'Not at all, if a shunting signal protects them.'
    why:
      cs: 'Na JOP se použije nouzový závěr. Krytí návěstidlem stačí jen u taženého dílu.'
      en: 'A JOP uses the emergency lock. A protecting signal is enough only for a hauled cut.'

  - id: gradient-for-loose-shunting
    card: shunting-on-a-gradient
    articles: [733]
    ask:
      cs: 'Od jakého spádu je zakázán posun s nepřivěšenými vozidly, nebrání-li nic jejich ujetí?'
      en: 'From what gradient is shunting uncoupled vehicles forbidden if nothing prevents a runaway?'
    right:
      cs: 'Nad 2,5 ‰.'
      en: 'Over 2.5 ‰.'
    wrong:
      - cs: 'Nad 5 ‰.'
        en: 'Over 5 ‰.'
      - cs: 'Nad 15 ‰.'
        en: 'Over 15 ‰.'
    why:
      cs: 'Zákaz platí na spádu přes 2,5 ‰ a 50 m před ním.'
      en: 'The ban holds on more than 2.5 ‰ and for 50 m before it.'

  - id: crossing-freed-after
    card: shunting-over-a-crossing
    articles: [736]
    ask:
      cs: 'Po jaké době se má při posunu uvolnit přejezd, u něhož čeká automobil?'
      en: 'After how long should shunting free a crossing at which a car is waiting?'
    right:
      cs: 'Nejpozději po 10 minutách.'
      en: 'After 10 minutes at most.'
    wrong:
      - cs: 'Nejpozději po 5 minutách.'
        en: 'After 5 minutes at most.'
      - cs: 'Nejpozději po čtvrt hodině.'
        en: 'After a quarter of an hour at most.'
    why:
      cs: 'Pro čekající se přejezd uvolňuje nejpozději po 10 minutách, pro vozidlo s modrým světlem co nejdříve.'
      en: 'It is freed within 10 minutes for anyone waiting, and as soon as possible for a blue light.'

  - id: where-no-shunt-past-fouling
    card: shunting-past-the-fouling-point
    articles: [739]
    ask:
      cs: 'Kde je posun za námezník zakázán?'
      en: 'Where is shunting past the fouling point forbidden?'
    right:
      cs: 'Ve stanicích bez odjezdových návěstidel.'
      en: 'In stations without exit signals.'
    wrong:
      - cs: 'Ve stanicích bez kolejových obvodů.'
        en: 'In stations with no track circuits.'
      - cs: 'Ve stanicích s ručně přestavovanými výhybkami.'
        en: 'In stations with hand-worked points.'
    why:
      cs: 'Podmínkou je, že stanice má odjezdová návěstidla.'
      en: 'The station has to have exit signals.'

  - id: acknowledging-past-fouling
    card: shunting-past-the-fouling-point
    articles: [741]
    ask:
      cs: 'Čím strojvedoucí potvrdí návěst Posun za námezník?'
      en: 'How does the driver acknowledge the signal Posun za námezník?'
    right:
      cs: 'Návěstí Pozor.'
      en: 'By sounding Pozor.'
    wrong:
      - cs: 'Návěstí Povolte brzdy úplně.'
        en: 'By sounding Povolte brzdy úplně.'
      - cs: 'Zdvižením ruky z okna.'
        en: 'By raising a hand at the window.'
    why:
      cs: 'Potvrzuje se návěstí Pozor. Na návěst Povolte brzdy úplně se vlak musí zastavit.'
      en: 'Pozor acknowledges it. If he sounds Povolte brzdy úplně, the train must be stopped.'

  - id: past-fouling-onto-vehicles
    card: conditions-past-the-fouling-point
    articles: [745]
    ask:
      cs: 'Smí být posunová cesta při posunu za námezník obsazena vozidly?'
      en: 'May vehicles stand in the route when shunting past the fouling point?'
    right:
      cs: 'Ne, musí být volná.'
      en: 'No, it must be free.'
    wrong:
      - cs: 'Ano, ví-li o nich strojvedoucí.'
        en: 'Yes, if the driver knows of them.'
      - cs: 'Ano, jsou-li zajištěna proti ujetí.'
        en: 'Yes, if they are secured.'
    why:
      cs: 'Při posunu za námezník vozidla v posunové cestě být nesmějí.'
      en: 'In this kind of shunting the route must be free of vehicles.'

  - id: how-far-past-limit
    card: shunting-past-the-limit
    articles: [749]
    ask:
      cs: 'Kam nejdále se smí při posunu za označník?'
      en: 'How far may shunting past the limit go?'
    right:
      cs: 'Do úrovně vjezdového návěstidla vlastní stanice.'
      en: 'Level with the station’s own entry signal.'
    wrong:
      - cs: 'K prvnímu oddílovému návěstidlu.'
        en: 'To the first block signal.'
      - cs: 'K předvěsti vjezdového návěstidla vlastní stanice.'
        en: 'To the distant signal of the station’s own entry signal.'
    why:
      cs: 'Dál než na úroveň vjezdového (cestového) návěstidla tento posun nesmí.'
      en: 'It must not go beyond the level of the entry or route signal.'

  - id: telling-neighbour-of-past-limit
    card: shunting-past-the-limit
    articles: [750]
    ask:
      cs: 'Kdy musí výpravčí o posunu za označník informovat sousední stanici?'
      en: 'When must the dispatcher tell the next station of shunting past the limit?'
    right:
      cs: 'Když traťový souhlas není zřízen nebo má poruchu.'
      en: 'When there is no line consent or it has failed.'
    wrong:
      - cs: 'Při každém takovém posunu, i s přijatým souhlasem.'
        en: 'Every time it is done, even with the consent held.'
      - cs: 'Jen má-li trvat déle než 10 minut.'
        en: 'Only if it is to last over 10 minutes.'
    why:
      cs: 'Je-li traťový souhlas v činnosti, stačí jej mít přijat.'
      en: 'With a working line consent it is enough to hold it.'

  - id: offer-during-past-limit
    card: shunting-past-the-limit
    articles: [750]
    ask:
      cs: 'Právě se posunuje za označník a soused z té strany nabízí vlak. Smí ho výpravčí přijmout?'
      en: 'Shunting past the limit is under way and the station on that side offers a train. May it be accepted?'
    right:
      cs: 'Ne, dokud tento posun trvá.'
      en: 'Not while that shunting lasts.'
    wrong:
      - cs: 'Ano, zůstane-li vjezdové návěstidlo na Stůj.'
        en: 'Yes, if the entry signal is kept at stop.'
      - cs: 'Ano, skončí-li posun včas před příjezdem.'
        en: 'Yes, if the shunting will end before it arrives.'
    why:
      cs: 'Během posunu za označník se nesmí přijmout vlak, souhlasit s PMD ani udělit traťový souhlas.'
      en: 'Meanwhile no train may be accepted, no PMD agreed to and no line consent granted.'

  - id: past-limit-without-communication
    card: special-cases-past-the-limit
    articles: [754]
    ask:
      cs: 'Kdo smí dovolit posun za označník za nemožného dorozumění?'
      en: 'Who may allow shunting past the limit when there is no communication?'
    right:
      cs: 'Výpravčí, který má pro tu kolej povolenku.'
      en: 'The dispatcher who holds the permit for that track.'
    wrong:
      - cs: 'Nikdo, je po tu dobu zakázán.'
        en: 'Nobody; it is forbidden meanwhile.'
      - cs: 'Kterýkoli výpravčí, jde-li před dílem člen posunové čety.'
        en: 'Either dispatcher, if a crew member walks ahead of the cut.'
    why:
      cs: 'Rozhoduje povolenka pro kolej, po níž se má posunovat.'
      en: 'What counts is the permit for the track to be used.'
