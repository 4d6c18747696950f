kind: asked
version: 1
cards:
  permission-to-shunt:
    cs: koho se ptám, když chci šíbovat na dopravní koleji? je svolení k posunu totéž co souhlas? co všechno říká výpravčí, když povoluje posun? můžu po posunu nechat vagony na dopravní koleji? výpravčí posun zastavil, můžu pak sám pokračovat? píše se svolení k posunu do deníku?
    en: whose OK do I need to shunt on a running line? does permission to shunt mean I can move? can I leave wagons on a running line afterwards? must permission to shunt be logged?
  shunting-on-sidings:
    cs: kdo povoluje posun na manipulační koleji? s kým se domluvím na šíbování mimo dopravní koleje? potřebuju výpravčího k posunu na odstavných kolejích? kde zjistím, kdo dává svolení na manipulačkách?
    en: who allows shunting in the sidings? do I need the dispatcher to shunt in the yard? who do I arrange a shunt with away from running lines?
  conflicting-shunting:
    cs: kolik minut před vlakem musím přestat posunovat? kdo zařídí, aby posun nepřekážel vlaku? co musí ukazovat návěstidla, která kryjí posun? smím šíbovat na záhlaví, když se blíží vlak? můžu nechat vlak čekat u vjezdu kvůli posunu?
    en: how long before a train must shunting end? what must the signals protecting a shunt show? can I shunt towards an approaching train? can I keep a train outside to finish a shunt?
  order-to-stop-shunting:
    cs: kdy smím stavět vlaku na kolej, kde se šíbovalo? výpravčí nařídil zastavit posun, co mám udělat? musím vždycky hlásit, že posun stojí? stačí při zastavení posunu stát před označníkem? smím před vjezdem vlaku vyjet s posunem na záhlaví? kdy můžu posunovat proti vlaku, co stojí u vjezdu?
    en: I was told to stop shunting, what do I do? when need I not report that the shunt has stopped? when can I route a train onto a track just shunted? can I shunt towards a train waiting at the home signal?
  shunting-beside-a-train-route:
    cs: můžu posunovat na vedlejší koleji, když jede vlak? kam až smí posun na koleji, která ústí do vlakové cesty? smí se šíbovat za koncem cesty vjíždějícího vlaku? kolik metrů před koncem cesty dám vlaku Stůj, když se za ní posunuje? jak musí ležet výhybka při posunu proti vjíždějícímu vlaku?
    en: can I shunt on the next track while a train runs in? where is the train stopped if there is shunting beyond its route? how must the points lie when shunting towards an arriving train?
  shunting-under-the-wire:
    cs: smím zajet s pantografem nahoře k vypnutému úseku? jak vytáhnu elektrikou vagony z koleje bez proudu? jak daleko od troleje musí být náklad a lidi, než se zapne? komu se hlásí zapnutí a vypnutí troleje při posunu? může se nakládat vagon pod živými dráty nebo pod děličem?
    en: can I shunt into a dead section with the pan up? how does an electric loco fetch wagons from an unpowered track? how far from the overhead must loads and people be? can wagons be loaded under live wires?
  shunting-on-a-gradient:
    cs: jak se posunuje z kopce? od kolika promile nesmím posunovat s nepřivěšenými vagony? co musí bránit ujetí vozů při posunu na spádu? musí mít první vagon tlačený z kopce brzdu? kdy musí být posun ve velkém sklonu na vzduchu? u kolika vozů zkouším brzdu při posunu na prudkém spádu?
    en: can I shunt loose wagons on a slope? does the leading wagon need a brake when pushing downhill? when does a shunt on a steep hill need air brakes?
  shunting-over-a-crossing:
    cs: co musím udělat, než s posunem vjedu na přejezd? kdy se při posunu hlídá přejezd bez závor a světel? jak dlouho můžu posunem blokovat přejezd? u přejezdu čeká záchranka nebo hasiči, musím s posunem uhnout? které návěsti nesmí posunovač dávat u silnice?
    en: how long can a shunt block the road? who closes or guards a level crossing for shunting? an ambulance is waiting while we shunt, what now? which hand signals are banned near a crossing?
  shunting-past-the-fouling-point:
    cs: co znamená posun za námezník? může vlak při vjezdu bez zastavení popojet za odjezdové návěstidlo? jde posun za námezník ve stanici, kde nejsou odjezdy? jak fíra potvrdí návěst Posun za námezník? smí posun za námezník řídit vlakvedoucí? co když mi při posunu za námezník nikdo nedává pokyny?
    en: can an arriving train roll on past the fouling point? how do I acknowledge the signal to shunt past the fouling point? who directs a move past the fouling point? what if nobody signals me on past the fouling point?
  conditions-past-the-fouling-point:
    cs: co musí být splněno, než dovolím posun za námezník? jak zruším už dovolený posun za námezník? můžu na svolení k posunu za námezník jet i za označník? platí posun za námezník i pro PMD?
    en: what must be ready before shunting past the fouling point? how do I call off a move past the fouling point? does leave past the fouling point let me pass the shunting limit?
  shunting-past-the-limit:
    cs: potřebuju vytáhnout za označník, kdo to povolí? jak daleko za označník smím zajet? můžu pustit posun za označník, když jsem přijal vlak? musím posun za označník hlásit sousedovi? smí soused poslat vlak, když posunuju za označník? jde posun za označník, když u vjezdu stojí vlak? kdo se musí dozvědět o svolení za označník?
    en: who lets me go beyond the limit of shunt and how far? must I ring the next station to shunt past the limit? can I accept a train while shunting past the limit? what if a train is waiting at the home signal during that shunt?
  special-cases-past-the-limit:
    cs: co když je za označníkem přejezd? jak se posunuje za označník před cestovým návěstidlem? označník je hned u poslední výhybky, co to znamená pro posun? můžu posunovat za označník, když se nedovolám sousedovi?
    en: what if there is a level crossing beyond the shunting limit? what if the limit board is right at the last points? can I shunt past the limit when the phones are down?
  shunting-without-a-crew:
    cs: může fíra posunovat sám bez posunovače? kdo nařizuje posun bez čety? kdo připraví vozy, když není posunovač? kolik vagonů smím tlačit bez čety? kdo rozhodne, jestli přes sunutý vůz vidím dost? ze kterého stanoviště řídím při posunu bez čety?
    en: can a driver shunt with no shunter? how many wagons can I push on my own? which cab do I use when shunting alone? who prepares the vehicles if there is no crew?
  briefing-a-lone-driver:
    cs: co všechno říct fírovi před posunem bez čety? kdo strojvedoucího o posunu bez čety informuje? musím pokyny k posunu bez čety zopakovat? kde se dozvím o pravidelném objíždění bez posunovače? svítí mi bílá, ale nikdo mi nic neřekl, můžu jet?
    en: what do I tell a driver before he shunts alone? must the driver read the shunting briefing back? the shunt signal is clear but nobody briefed me, can I go? how do I learn of a booked shunt with no crew?
  route-and-brakes-without-a-crew:
    cs: kam až musí být volno, když sunu bez posunovače? smím bez čety tlačit vůz kolem perónu? musí být vagony při posunu bez čety na vzduchu? u kolika vozů se zkouší brzda při posunu bez čety? může vlak po vjezdu rovnou pokračovat jako posun bez čety?
    en: can I push past a platform with no shunter? do wagons need air brakes when I shunt alone? how many brakes are tested for a crewless shunt? can a train carry straight on as a shunt with no crew?
  consent-to-a-lone-driver:
    cs: jak dám fírovi souhlas k posunu, když nemá četu? kam až můžu jet na souhlas při posunu bez čety? co když je cesta pro posun bez čety postavená jen kousek? kdo udělá pomocné práce při posunu bez čety? je posun s mašinou na dálkové ovládání posun bez čety?
    en: how does a lone driver get the go-ahead to shunt? how far does consent hold with no crew? what if a lone driver's route is only partly set? is a remote-controlled loco shunting without a crew?
