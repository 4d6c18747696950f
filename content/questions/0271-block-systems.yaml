kind: questions
version: 1

questions:
  - id: how-long-consent-lasts
    card: semi-automatic-block-consent
    articles: [273]
    ask:
      cs: 'Jak dlouho smí stanice s uděleným traťovým souhlasem poloautomatického bloku vypravovat vlaky?'
      en: 'On semi-automatic block, how long may the station holding the line consent send trains?'
    right:
      cs: 'Dokud souhlas nevrátí.'
      en: 'Until it gives the consent back.'
    wrong:
      - cs: 'Souhlas platí pro jediný vlak.'
        en: 'The consent is good for a single train.'
      - cs: 'Do konce směny jejího výpravčího.'
        en: 'Until the end of its dispatcher’s shift.'
    why:
      cs: 'Souhlas určuje směr; o každý vlak se znovu nežádá.'
      en: 'The consent sets the direction; it is not requested again for each train.'

  - id: block-without-consent
    card: semi-automatic-block-consent
    articles: [274]
    ask:
      cs: 'Jak se zajišťují jízdy opačných směrů na poloautomatickém bloku bez traťového souhlasového hradla?'
      en: 'How are opposing moves protected on semi-automatic block that has no consent instrument?'
    right:
      cs: 'Nabídkou a přijetím.'
      en: 'By offer and acceptance.'
    wrong:
      - cs: 'Předhláškou pro každý vlak.'
        en: 'By pre-announcing every train.'
      - cs: 'Předáváním traťového klíče.'
        en: 'By handing over the line key.'
    why:
      cs: 'Takový blok zabezpečuje jen následné vlaky.'
      en: 'Such a block protects only following trains.'

  - id: reminder-ring
    card: clearing-by-block-instrument
    articles: [277]
    ask:
      cs: 'Jak na poloautomatickém bloku upomenete přední dopravnu o odhlášku?'
      en: 'On semi-automatic block, how do you remind the post ahead of a clearance?'
    right:
      cs: 'Trojím delším zvoněním.'
      en: 'With three longish rings.'
    wrong:
      - cs: 'Jedním delším zvoněním.'
        en: 'With one longish ring.'
      - cs: 'Pěti kratšími zazvoněními.'
        en: 'With five fairly short rings.'
    why:
      cs: 'Jedno zvonění je předhláška, pět zazvonění znamená obsazenou trať.'
      en: 'One ring is a pre-announcement; five mean that the line is occupied.'

  - id: valid-clearance-through-banker
    card: clearing-by-block-instrument
    articles: [278]
    ask:
      cs: 'Která odhláška platí na poloautomatickém bloku za vlakem s nezavěšeným postrkem až do sousední stanice?'
      en: 'On semi-automatic block, which clearance is valid for a train banked, uncoupled, to the next station?'
    right:
      cs: 'Jen telefonická s dovětkem o postrku.'
      en: 'Only one by telephone that names the banker.'
    wrong:
      - cs: 'Jen daná obsluhou bloku.'
        en: 'Only one given by the block.'
      - cs: 'Kterákoli z obou, podle toho, která dojde dříve.'
        en: 'Either of the two, whichever of them comes first.'
    why:
      cs: 'Blok se obsluhuje až po takto doplněné telefonické odhlášce.'
      en: 'The block is worked only after that telephone clearance.'

  - id: what-line-key-locks
    card: line-key-on-semi-automatic-block
    articles: [279]
    ask:
      cs: 'Co znemožňuje vyjmutý traťový klíč pro postrk?'
      en: 'What does a withdrawn line key prevent?'
    right:
      cs: 'Změnu traťového souhlasu a postavení odjezdu následnému vlaku.'
      en: 'Changing the consent and clearing the exit signal for a following train.'
    wrong:
      - cs: 'Obsluhu bloku a oddílových návěstidel pro vlak, který měl postrk.'
        en: 'Working the block and the block signals for the train that was banked.'
      - cs: 'Postavení vjezdu v sousední stanici.'
        en: 'Clearing the next station’s entry signal.'
    why:
      cs: 'Vlak jede za normální obsluhy bloku; klíč chrání vracející se postrk.'
      en: 'The train runs under normal block working; the key protects the returning banker.'

  - id: who-gives-post-call-on
    card: automatic-block-post-working
    articles: [287]
    ask:
      cs: 'Kdo může dát přivolávací návěst na oddílovém návěstidle automatického hradla?'
      en: 'Who can give the call-on at an automatic block post’s signal?'
    right:
      cs: 'Výpravčí přední stanice ve směru jízdy.'
      en: 'The dispatcher of the station ahead.'
    wrong:
      - cs: 'Výpravčí zadní stanice ve směru jízdy.'
        en: 'The dispatcher of the station in rear.'
      - cs: 'Kterýkoli z obou, má-li traťový souhlas.'
        en: 'Either of them, if holding the line consent.'
    why:
      cs: 'Dává ji jen přední stanice; zařízení přitom nekontroluje souhlas ani volnost oddílu.'
      en: 'Only the station ahead gives it, and the equipment checks neither consent nor occupation.'

  - id: post-banker-no-key
    card: banker-at-automatic-block-post
    articles: [291]
    ask:
      cs: 'Na trati s automatickým hradlem nejde vyjmout traťový klíč a nezavěšený postrk se má z trati vrátit. Co je nutné?'
      en: 'On a line with an automatic block post the line key is stuck, and an uncoupled banker is to return from the line. What is needed?'
    right:
      cs: 'Rozkaz V, telefonické dorozumívání a varovný štítek.'
      en: 'Order V, telephone working and a warning label.'
    wrong:
      - cs: 'Rozkaz Op, část B, a povolenka pro postrk.'
        en: 'Order Op, part B, and the permit for the banker.'
      - cs: 'Jen ústní zpravení strojvedoucího postrku.'
        en: 'Only a word with the banker’s driver.'
    why:
      cs: 'Bez klíče zařízení postrk nechrání, proto se přechází na telefonické dorozumívání.'
      en: 'Without the key the equipment does not protect the banker, so telephone working takes over.'

  - id: post-call-on-condition
    card: automatic-block-post-failure
    articles: [298]
    ask:
      cs: 'Kdy smíte dát následnému vlaku přivolávací návěst na porouchaném oddílovém návěstidle automatického hradla?'
      en: 'When may you give a following train the call-on at an automatic block post’s failed signal?'
    right:
      cs: 'Až zjistím, že předchozí vlak dojel celý.'
      en: 'Once I know the previous train has arrived complete.'
    wrong:
      - cs: '10 minut po odjezdu předchozího vlaku.'
        en: '10 minutes after the previous train left.'
      - cs: 'Hned, jak u něj vlak zastaví.'
        en: 'As soon as the train stops there.'
    why:
      cs: 'Přivolávací návěst volnost oddílu nekontroluje, musí ji zjistit výpravčí.'
      en: 'The call-on does not check that the section is free; the dispatcher must.'

  - id: post-failure-working
    card: automatic-block-post-failure
    articles: [300, 418]
    ask:
      cs: 'Pro poruchu automatického hradla nelze obsluhovat odjezdové návěstidlo ani zjistit volnost přilehlého oddílu. Jak se jezdí?'
      en: 'An automatic block post fault disables the exit signal, and you cannot establish that the first section is free. How do trains run?'
    right:
      cs: 'S telefonickým dorozumíváním v mezistaničním oddílu.'
      en: 'Under telephone working, station to station.'
    wrong:
      - cs: 'S telefonickým dorozumíváním ve dvou traťových oddílech.'
        en: 'Under telephone working, in the two block sections.'
      - cs: 'V následném mezidobí bez odhlášek.'
        en: 'At the headway, without clearances.'
    why:
      cs: 'Celý úsek pak tvoří jediný oddíl. Výjimka z čl. 418 vyžaduje mimo jiné zjištěnou volnost přilehlého oddílu.'
      en: 'The whole line is then one section. The exception in article 418 needs, among other things, a first section known to be free.'

  - id: driver-calls-from-post
    card: stopped-at-automatic-block-post
    articles: [302]
    ask:
      cs: 'Vlak zastavil u zhaslého oddílového návěstidla automatického hradla. Kdy se strojvedoucí ohlásí?'
      en: 'A train has stopped at an automatic block post’s dark signal. When does the driver call?'
    right:
      cs: 'Ihned.'
      en: 'At once.'
    wrong:
      - cs: 'Po 5 minutách.'
        en: 'After 5 minutes.'
      - cs: 'Po 10 minutách.'
        en: 'After 10 minutes.'
    why:
      cs: 'Deset minut se čeká jen před návěstí Stůj.'
      en: 'The ten-minute wait applies only at a stop aspect.'

  - id: held-at-entry-report
    card: automatic-block-working
    articles: [306]
    ask:
      cs: 'Jak dlouhé zadržení vlaku u vjezdového návěstidla hlásíte zadní stanici na automatickém bloku s oddílovými návěstidly?'
      en: 'On automatic block with block signals, how long a hold at the entry signal do you report to the station in rear?'
    right:
      cs: 'Delší než 10 minut.'
      en: 'Over 10 minutes.'
    wrong:
      - cs: 'Delší než 5 minut.'
        en: 'Over 5 minutes.'
      - cs: 'Až delší než 20 minut.'
        en: 'Only over 20 minutes.'
    why:
      cs: 'Zadní stanice podle toho řídí výpravu následných vlaků.'
      en: 'The station in rear regulates following trains accordingly.'

  - id: most-trains-on-line
    card: automatic-block-working
    articles: [305]
    ask:
      cs: 'Kolik vlaků smí být nejvýše v mezistaničním úseku na koleji s automatickým blokem?'
      en: 'At most how many trains may be on an automatic block track between two stations?'
    right:
      cs: 'Tolik, kolik má prostorových oddílů.'
      en: 'As many as it has block sections.'
    wrong:
      - cs: 'O jeden více, než má oddílů.'
        en: 'One more than it has sections.'
      - cs: 'Vždy nanejvýš dva.'
        en: 'Never more than two.'
    why:
      cs: 'Výpravčí nesmí připustit více vlaků než oddílů ani jejich hromadění.'
      en: 'The dispatcher must not let trains outnumber the sections or pile up.'

  - id: exit-fault-spacing
    card: automatic-block-faults
    articles: [309]
    ask:
      cs: 'Na automatickém bloku odjíždí vlak na přivolávací návěst. První oddíl je prokazatelně volný, následné mezidobí ale neuplynulo. Smí odjet?'
      en: 'On automatic block a train is to leave on a call-on. The first section is certainly free, but the headway has not passed. May it go?'
    right:
      cs: 'Ne, mezidobí musí uplynout i tak.'
      en: 'No, the headway must pass as well.'
    wrong:
      - cs: 'Ano, volný oddíl stačí.'
        en: 'Yes, a free section is enough.'
      - cs: 'Ano, dostane-li navíc rozkaz Z, část 1.'
        en: 'Yes, if it also gets order Z, part 1.'
    why:
      cs: 'Volnost prvního oddílu je podmínka navíc, mezidobí nenahrazuje.'
      en: 'A free first section is an extra condition, not a substitute for the headway.'

  - id: signals-making-a-failure
    card: automatic-block-faults
    articles: [310]
    ask:
      cs: 'Od kolika vadných návěstidel v úseku s oddílovými návěstidly se musí postupovat jako při poruše automatického bloku?'
      en: 'On a line with block signals, how many faulty signals oblige you to treat the automatic block as failed?'
    right:
      cs: 'Od dvou.'
      en: 'Two.'
    wrong:
      - cs: 'Od jednoho.'
        en: 'One.'
      - cs: 'Od tří.'
        en: 'Three.'
    why:
      cs: 'Při jednom vadném návěstidle tak výpravčí postupovat může, ale nemusí.'
      en: 'With one faulty signal the dispatcher may do so, but need not.'

  - id: indicator-lights-fail
    card: automatic-block-faults
    articles: [311]
    ask:
      cs: 'Automatický blok pracuje správně, nesvítí jen kontroly vzdalovacích úseků. Co platí?'
      en: 'The automatic block works, but the indicators for the departure sections are out. What applies?'
    right:
      cs: 'Jezdí se dál podle bloku a jeho činnost se ověřuje.'
      en: 'Trains still run under the block, and its working is checked.'
    wrong:
      - cs: 'Zavede se telefonické dorozumívání v mezistaničním oddílu.'
        en: 'Telephone working is introduced, from station to station.'
      - cs: 'Všechny vlaky dostanou rozkaz Z, část 2.'
        en: 'Every train is given order Z, part 2.'
    why:
      cs: 'Porucha kontrolních světel jízdu podle bloku nepřerušuje.'
      en: 'Failed indicator lights do not suspend block working.'

  - id: permissive-in-fog
    card: passing-a-permissive-signal
    articles: [312]
    ask:
      cs: 'Vlak stojí u návěsti Stůj automatického bloku a viditelnost je pod 100 m. Návěst se nemění. Co strojvedoucí udělá?'
      en: 'A train stands at an automatic block signal at stop, with visibility under 100 m. The aspect does not change. What does the driver do?'
    right:
      cs: 'Po 5 minutách jede podle rozhledových poměrů.'
      en: 'Goes on sight after 5 minutes.'
    wrong:
      - cs: 'Ihned jede podle rozhledových poměrů.'
        en: 'Goes on sight at once.'
      - cs: 'Musí stát, dokud mu výpravčí nenadiktuje rozkaz Pv.'
        en: 'Must stay until the dispatcher dictates order Pv.'
    why:
      cs: 'Při takové viditelnosti se čeká 5 minut, zda se neobjeví návěst dovolující jízdu.'
      en: 'In such visibility the driver waits 5 minutes for a proceed aspect.'
