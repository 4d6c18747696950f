kind: asked
version: 1
cards:
  dead-end-and-occupied-tracks:
    cs: můžu pustit vlak na slepou kolej? co je kusá kolej? je to vjezd na kusou, když je před šturcem návěstidlo? kdy se kolej bere jako obsazená? kdo schvaluje, že vlak jezdí na obsazenou pravidelně? co znamená kolečko v jízdním řádu? musím fírovi říct, že jede na kusou?
    en: can I send a train into a bay that ends at the buffers? when does a track count as occupied? who approves booked arrivals on an occupied track? what does the circle in my timetable mean?
  exceptional-entry-to-occupied-track:
    cs: můžu vzít vlak neplánovaně na kolej, kde už něco stojí? jak dám fírovi vědět, že pojede na obsazenou? kdo sepíše rozkaz na vjezd na obsazenou? vlak už od souseda odjel a nemám volnou kolej, co teď? stačí na obsazenou přivolávačka bez rozkazu? jde vjezd na obsazenou nadiktovat vysílačkou?
    en: how do I warn the driver that the platform is already occupied? where is the order for an unplanned occupied entry handed over? is a call-on alone enough to bring a train onto an occupied track?
  running-into-an-occupied-track:
    cs: jak rychle můžu jet na obsazenou kolej? odkud jedu na rozhled, když na koleji stojí vozy? smím pustit vlak, když něco stojí na záhlaví? můžu vzít vlak na kolej, ze které má jiný postavený odjezd? smím najet rovnou na soupravu a nezastavit před ní? co ověřit, než nechám vlak najet na stojící vozy?
    en: from where must I drive on sight into an occupied platform? may a train come in with wagons standing in the neck? can I go straight onto the standing coaches without a stop? can I admit a train behind one that has its exit set?
  route-to-an-occupied-track:
    cs: jak nařídím postavit cestu na obsazenou? co hlásí signalista, když mu v obvodu stojí vozy? kdo ukazuje Výstrahu vlaku jedoucímu na obsazenou kolej? kdy se Výstraha při vjezdu na obsazenou dávat nemusí? jak zapíšu vjezd na obsazenou do deníku? co napsat místo času hlášení, když kolej není volná?
    en: what do I say when ordering a route onto an occupied track? what does the signaller report with wagons standing in the area? who gives the caution hand signal before the standing vehicles? how do I log an arrival on an occupied track?
  telling-of-a-changed-path:
    cs: vlak pojede odklonem, komu to musím říct? dostává rozkaz o odklonu i vlakvedoucí? stačí objížďku oznámit vysílačkou? jak dám projíždějícímu vlaku vědět, že pojede jinudy? kde najdu, že se o objízdné trase nezpravuje?
    en: who must be told when a train is rerouted? does the guard get a diversion order too? is radio enough to announce a bypass route? how do I show a non-stop train that it goes another way?
  dropping-or-keeping-a-stop:
    cs: můžu nechat projet vlak, který u mě má stavět? mám v jízdním řádu pobyt a na odjezdu volno, musím zastavit? smí osobák vynechat stanici, když nikdo nenastupuje? mám zastavení v rozkaze, můžu projet na zelenou? je zastavení z rozkazu i pro nástup lidí? kdy postavit odjezd, aby mi vlak neprojel?
    en: can I let a freight skip its booked stop? must I stop as ordered although the exit signal is green? may a stop for passengers be skipped? when do I clear the exit so that the train does not run through?
  making-an-unscheduled-stop:
    cs: potřebuju zastavit vlak, který má projíždět, jak na to? podle čeho fíra pozná, že bude neplánovaně stavět? musím projíždějící vlak nejdřív chytit u vjezdu? která stanice dá rozkaz o mimořádném zastavení? co když mi nepotvrdili, že vlak o zastavení ví? kdy musím ukázat Stůj tam, kde má vlak zastavit?
    en: how do I stop a train that is booked non-stop? must I hold it at the home signal first? which station warns the driver of an unplanned stop? do I have to show where the train should pull up?
  changed-calls-at-halts:
    cs: má rychlík výjimečně zastavit na zastávce, potřebuje rozkaz? smí osobák vynechat zastávku? jedu s prázdnou soupravou pod číslem osobáku, stavím na zastávkách? musí samotná mašina v trase osobního vlaku zastavovat? jaký je pobyt ve dnech, kdy vlak pro lidi nestaví? staví vlak na zastávkách při odklonu? komu ve stanici říct, že vlak výjimečně zastaví nebo projede?
    en: what is needed for an express to call at a halt just once? can a local train skip a halt? do I call at halts when running empty under a passenger number? who at the station must hear of an extra stop?
  routes-at-the-same-time:
    cs: můžu pustit do stanice dva vlaky naráz? kde zjistím, které cesty nesmějí být postavené zároveň? který vlak vzít při křižování první? kdy smí vjet druhý vlak, když jsou současné vjezdy zakázané? co si můžu přehodit dopředu, než první vlak zastaví? nechat u vjezdu těžký náklad ve stoupání, nebo protijedoucí vlak?
    en: can two trains come into the station at once? which train do I take first at a crossing of trains? where do I find which routes clash? what may I set in advance while the first train is still moving?
  passing-an-unworked-signal:
    cs: nejde mi rozsvítit volno, jak dostanu vlak do stanice? co dělat, když nesvítí ani přivolávačka? můžu dát přivolávačku hned, nebo mám poruchu nejdřív prověřit? jede se na rozkaz stejně jako na přivolávačku? jak zapíšu jízdu na přivolávačku do deníku? co znamená Vjezd RPN v poznámkách?
    en: the signal is stuck at red, how do I get the train past? what if the call-on does not light either? must I check that the signal is really broken? how do I log a train let past a signal at danger?
  orders-past-a-signal:
    cs: co napsat do rozkazu, když nejde postavit odjezd? jak zní rozkaz k jízdě kolem červené na vjezdu? musím v rozkaze uvést, o které návěstidlo jde? nefunguje víc návěstidel za sebou, stačí jeden rozkaz? jde jedním rozkazem povolit průjezd celou stanicí? dávám ještě výpravku, když má vlak v rozkaze vjezd i odjezd?
    en: what do I write in an order to pass a red signal? can one order cover several failed signals? is the paddle still needed when the order allows both entry and exit?
  what-a-closing-is:
    cs: co znamená výluka dopravní služby? může být stanice v noci bez obsluhy? kdy smí závorář odejít domů? kdo rozhoduje, že ve stanici nikdo neslouží? co všechno stojí v rozkaze o výluce služby? kde poznám, kdy ve stanici není výpravčí? dostane strojní jízda rozkaz o výluce služby?
    en: can a station be left with nobody on duty? who decides when a station is unmanned? when may the crossing keeper go home? where can I see the hours a station is switched out?
  running-through-a-closed-post:
    cs: jak rychle projedu stanicí, kde není výpravčí? komu nabízím vlak, když soused neslouží? po které koleji se jezdí přes neobsazenou stanici? platí návěstidla, když ve stanici nikdo není? kdo mi řekne, která návěstidla za výluky služby neplatí? stojím u červené před neobsazenou stanicí a nemám rozkaz, co teď?
    en: how fast can I go through an unmanned station? who do I offer trains to when my neighbour is switched out? do signals apply when nobody is on duty? what if I am stuck at a red at an unstaffed station?
  closing-and-opening-a-post:
    cs: co řeknu sousedům, když večer zavírám stanici? můžu skončit službu, když se nikam nedovolám? co udělat ráno při nástupu po výluce služby? smím zavřít stanici, když je ještě vlak na trati? můžu zahájit službu, když mezi sousedy něco jede? kam zapíšu začátek a konec služby?
    en: what do I tell the neighbours when I shut the station for the night? can I close with the phones down? may I open up while a train is still in the section? where do I log opening and closing?
  changes-during-a-closing:
    cs: vlak má zpoždění a další stanice už bude zavřená, kdo mu to řekne? musí fíra vědět, že ve stanici výjimečně výpravčí bude? kdo může odvolat výluku služby? s kým domluvím posun mezi dopravnami, když soused neslouží? nastupuju po výluce služby a PMD je pořád na trati, co teď?
    en: who warns a delayed train that the next station has already shut? is the driver told when a normally unmanned station is staffed? who can call off a station closing? what if a PMD is still out when the station reopens?
