kind: questions
version: 1

questions:
  - id: what-simple-shunting-is
    card: what-shunting-is
    articles: [621]
    ask:
      cs: 'Co z uvedeného je jednoduchý posun?'
      en: 'Which of these is simple shunting?'
    right:
      cs: 'Pouhé svěšování a rozvěšování vozidel.'
      en: 'Mere coupling and uncoupling.'
    wrong:
      - cs: 'Jízda samotné lokomotivy z koleje na kolej.'
        en: 'Moving a light engine from track to track.'
      - cs: 'Posun lokomotivou s jediným přivěšeným vozem.'
        en: 'Shunting a single wagon with a locomotive.'
    why:
      cs: 'Jednoduchý je posun ruční, silničními vozidly či mechanizací a také samo svěšování a rozvěšování; posun hnacím vozidlem ne.'
      en: 'Simple shunting is done by hand, road vehicles or mechanical aids, and includes coupling and uncoupling. Shunting by an engine is not simple.'

  - id: shunt-into-train-speed
    card: shunting-becomes-a-train
    articles: [626]
    ask:
      cs: 'Posun přechází bez zastavení v jízdu vlaku. Dokdy nejméně platí mez 40 km/h?'
      en: 'Shunting turns into a train’s run without a stop. Until when does the 40 km/h limit last?'
    right:
      cs: 'Než návěstidlo na začátku vlakové cesty mine poslední vozidlo.'
      en: 'Until the last vehicle passes the signal where the train route begins.'
    wrong:
      - cs: 'Než návěstidlo na začátku vlakové cesty mine čelo.'
        en: 'Until the front passes the signal where the train route begins.'
      - cs: 'Než strojvedoucí spatří návěst dovolující jízdu.'
        en: 'Until the driver sees that the main signal is cleared.'
    why:
      cs: 'Minutím návěstidla čelem končí jednání jako při posunu, ale 40 km/h platí až do minutí posledním vozidlem.'
      en: 'Shunting rules end when the front passes the signal, but 40 km/h holds until the last vehicle has.'

  - id: leader-without-crew
    card: who-leads-shunting
    articles: [632]
    ask:
      cs: 'Kdo je zaměstnancem řídícím posun při posunu bez posunové čety?'
      en: 'Who is the shunt leader in shunting without a crew?'
    right:
      cs: 'Strojvedoucí.'
      en: 'The driver.'
    wrong:
      - cs: 'Výpravčí, který posun nařídil.'
        en: 'The dispatcher who ordered it.'
      - cs: 'Výhybkář daného obvodu.'
        en: 'The district’s switchman.'
    why:
      cs: 'Bez posunové čety řídí posun strojvedoucí; výpravčí plní jen některé povinnosti zaměstnance řídícího posun.'
      en: 'Without a crew the driver leads; the dispatcher takes on only some of the leader’s duties.'

  - id: leader-of-unscheduled-shunting
    card: who-leads-shunting
    articles: [633]
    ask:
      cs: 'Kdo určí zaměstnance řídícího mimořádný posun?'
      en: 'Who names the leader of unscheduled shunting?'
    right:
      cs: 'Výpravčí.'
      en: 'The dispatcher.'
    wrong:
      - cs: 'Provozní dispečer.'
        en: 'The traffic controller.'
      - cs: 'Strojvedoucí.'
        en: 'The driver.'
    why:
      cs: 'Pro pravidelné odstavování a dobírání ho stanoví ZDD, pro mimořádný posun výpravčí.'
      en: 'The local rules name him for regular work, the dispatcher for unscheduled shunting.'

  - id: radio-lost-in-shunting
    card: signals-and-safety-in-shunting
    articles: [634]
    ask:
      cs: 'Při posunu se přeruší rádiové spojení. Co udělá strojvedoucí?'
      en: 'The radio link breaks off during shunting. What does the driver do?'
    right:
      cs: 'Ihned zastaví a dohodne další postup.'
      en: 'He stops at once and agrees what to do next.'
    wrong:
      - cs: 'Dojede krokem k nejbližšímu návěstidlu.'
        en: 'He creeps on to the next signal.'
      - cs: 'Dokončí jízdu podle posledního pokynu.'
        en: 'He completes the last instruction.'
    why:
      cs: 'Ztráta spojení znamená okamžité zastavení; další postup se dohodne se zaměstnancem řídícím posun.'
      en: 'A lost link means stopping at once; what follows is agreed with the shunt leader.'

  - id: right-line-without-limit-board
    card: how-far-shunting-may-go
    articles: [637]
    ask:
      cs: 'Kam nejdále se smí za dvoukolejného provozu posunovat na správnou kolej, která nemá označník?'
      en: 'In double-line working, how far may shunting go on a right line that has no limit board?'
    right:
      cs: 'Do úrovně vjezdového návěstidla.'
      en: 'Level with the entry signal.'
    wrong:
      - cs: 'K hrotu krajní výhybky.'
        en: 'To the outermost points.'
      - cs: 'Do úrovně předvěsti vjezdového návěstidla.'
        en: 'Level with the entry signal’s distant signal.'
    why:
      cs: 'Bez označníku je na správné koleji mezí úroveň vjezdového návěstidla.'
      en: 'With no limit board, the right line may be used as far as the level of the entry signal.'

  - id: vehicles-left-on-crossover
    card: where-vehicles-may-be-left
    articles: [639]
    ask:
      cs: 'Kdy smí výpravčí svolit, aby vozidla zůstala stát na kolejové spojce?'
      en: 'When may the dispatcher let vehicles be left on a crossover?'
    right:
      cs: 'Připouští-li to ZDD na základě souhlasu SDC.'
      en: 'If the local rules allow it, with the SDC’s consent.'
    wrong:
      - cs: 'Souhlasí-li s tím provozní dispečer.'
        en: 'If the traffic controller agrees.'
      - cs: 'Jsou-li podložena z obou stran a nestojí tam déle než 30 minut.'
        en: 'If they are scotched on both sides and stay no more than 30 minutes.'
    why:
      cs: 'K obsazení kolejové spojky musí mít výpravčí oporu v ZDD, podloženou souhlasem SDC.'
      en: 'Occupying a crossover has to be provided for in the local rules, on the SDC’s consent.'

  - id: reach-of-dispatchers-consent
    card: dispatcher-in-shunting
    articles: [661]
    ask:
      cs: 'Kam platí souhlas k posunu, který dal výpravčí po dohodě s výhybkářem?'
      en: 'How far does a consent to a move hold that the dispatcher gave after agreeing it with the switchman?'
    right:
      cs: 'K nejbližšímu nepřenosnému návěstidlu platnému pro posun, jinak k námezníku, hrotu jazyka či výkolejce.'
      en: 'To the nearest fixed signal valid for shunting, failing that to the fouling point, switch toe or derailer.'
    wrong:
      - cs: 'Až k označníku na tom zhlaví, kde se posunuje, bez ohledu na návěstidla před ním.'
        en: 'Up to the limit board at that end of the station, whatever signals come before it.'
      - cs: 'Pro všechny jízdy potřebné ke splnění úkolu, až do času, kdy musí být koleje volné.'
        en: 'For all the moves that the task needs, until the time when the tracks must be clear.'
    why:
      cs: 'Souhlas výpravčího kryje jen první úsek; k dalšímu posunu dává souhlas výhybkář.'
      en: 'The dispatcher’s consent covers only the first stretch; the switchman consents to the rest.'

  - id: what-counts-as-consent
    card: switchmans-consent
    articles: [665]
    ask:
      cs: 'Co je platným souhlasem výhybkáře k posunu?'
      en: 'Which is a valid consent to a move from the switchman?'
    right:
      cs: 'Návěst dovolující posun na návěstidle platném pro jedinou kolej.'
      en: 'A shunt aspect on a signal that applies to one track alone.'
    wrong:
      - cs: 'Přestavení všech výhybek pro zamýšlenou jízdu.'
        en: 'Throwing all the points for the intended move.'
      - cs: 'Samotná návěst dovolující posun na návěstidle platném pro více kolejí.'
        en: 'A shunt aspect, by itself, on a signal that applies to several tracks.'
    why:
      cs: 'Návěstidlem lze dát souhlas, jen platí-li pro jednu kolej. Přestavené výhybky souhlasem nejsou.'
      en: 'A signal gives consent only if it applies to one track. Thrown points are no consent.'

  - id: withdrawing-spoken-consent
    card: withdrawing-a-consent-to-shunt
    articles: [667]
    ask:
      cs: 'Posunový díl dostal ústní souhlas a nestojí před návěstidlem zakazujícím posun. Kdy lze jeho cestu zrušit?'
      en: 'A cut has a spoken consent and is not standing before a signal that forbids shunting. When may its route be cancelled?'
    right:
      cs: 'Až zaměstnanec řídící posun ohlásí zastavení posunu.'
      en: 'Once the shunt leader reports the shunting stopped.'
    wrong:
      - cs: 'Jakmile výhybkář vidí, že díl stojí.'
        en: 'As soon as the switchman sees the cut at a stand.'
      - cs: 'Nerozjede-li se díl do tří minut od souhlasu.'
        en: 'If the cut has not moved within three minutes of the consent.'
    why:
      cs: 'Bez zakazujícího návěstidla před dílem je nutné hlášení zaměstnance řídícího posun.'
      en: 'With no forbidding signal in front of the cut, the leader’s report is needed.'
