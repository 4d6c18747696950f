kind: asked
version: 1
cards:
  five-ways-to-dispatch:
    cs: čím vším můžu vlak vypravit? musím vždycky ven s plácačkou? může fíra odjet ze stanice, aniž ho někdo vypraví? smím dát odjezd, když soused nesouhlasí? co řeknu strojvedoucímu, když ho vypravuju osobně?
    en: how can I give a train the right away? can a train leave a staffed station on its own? what do I say when dispatching face to face? can I dispatch if the next station objects?
  readiness-and-crew-consent:
    cs: v jakém pořadí jdou návěsti při odjezdu osobáku? kdy můžu zvednout plácačku? který průvodčí dává souhlas k odjezdu? kdo dá souhlas k odjezdu, když vlak nemá průvodčího? kdy průvodčí zavírá dveře? dává se výzva k pohotovosti i nákladnímu vlaku? kterému fírovi dávám odjezd, když jsou na vlaku dvě mašiny?
    en: what is the order of signals when a passenger train leaves? which conductor gives consent to depart? does a freight need the call to readiness? which driver gets the order to leave?
  dispatch-by-the-signal:
    cs: mám zelenou, můžu odjet bez výpravčího? je přivolávačka rozkaz k odjezdu? dá se vypravit skupinovým návěstidlem? stojí dva vlaky za sebou na jedné koleji, komu platí volno? kdy smí na návěstidlo odjet ten druhý vlak?
    en: is a green signal enough to leave? does a call-on dispatch a train? two trains share a track, whose signal is it? can I depart on a group signal?
  leaving-a-halt:
    cs: kdo dává odjezd na zastávce? jak se odjíždí ze stanice, kde zrovna neslouží výpravčí? musí fíra průvodčímu potvrdit souhlas k odjezdu? jak odjedu ze zastávky, když jedu bez průvodčího?
    en: who gives the right away at a halt? how do I leave a station with nobody on duty? how do I leave a halt with no conductor?
  passenger-dispatch-by-signal:
    cs: co znamená černý puntík u stanice v jízdním řádu? kde smí osobák odjet jen na návěstidlo bez plácačky? kdo hlídá, aby vlak vypravený návěstidlem neodjel dřív? od perónu nevidím na odjezd, jak mám jet? jak podržím osobák kvůli přípoji, když se vypravuje návěstidlem? kdo mi řekne, že už mám postaveno, když návěstidlo nevidím?
    en: what does the black circle in the timetable mean? where can a passenger train leave on the signal alone? I cannot see the starter from the platform, how do I go? how do I hold a train where the signal dispatches?
  dispatch-by-word-or-writing:
    cs: jak vypravím vlak, když to nejde návěstidlem? co říkám při výpravě vysílačkou? smím dát odjezd staničním rozhlasem? kdy se vypravuje písemným rozkazem? můžu napsat rozkaz k odjezdu dvěma vlakům naráz? jak odjíždí osobák vypravený po rádiu?
    en: what do I say to dispatch over the radio? can I dispatch over the PA? when is a train dispatched on paper? what if the signal cannot be used to dispatch?
  stopped-after-dispatch:
    cs: vlak se rozjel a zase zastavil, musím ho vypravit znovu? kdo smí zastavit už vypravený vlak? potřebuju novou výpravu po projetí červené? zastavil jsem po výpravě před návěstidlem, stačí mi zelená? můžu po odstranění závady jet dál bez nového odjezdu? co když osobák po rozjezdu zůstane stát kusem u perónu?
    en: the train started and stopped again, do I dispatch it again? who can stop a train already dispatched? is a new right away needed after passing a red? what if a departing passenger train stops half in the platform?
  starting-beyond-the-signal:
    cs: mašina stojí až za odjezdem, jak vlak vypravím? kdy nepotřebuje vlak s čelem za návěstidlem rozkaz? jak odjedu, když stojím za cestovým návěstidlem? smí vlak odjet z koleje, která nemá odjezdové návěstidlo? jak se fírové domluví na rozjezdu s přípřeží nebo postrkem? jak se rozjet s postrkem bez vysílačky?
    en: my loco is past the starter, how do I depart? what if I stand beyond a route signal? can a train leave a track with no exit signal? how do two drivers start together?
  choosing-the-arrival-track:
    cs: kam vzít osobák, když má stanicí projet rychlík? po které koleji pustit projíždějící vlak? smí vlak projet mezi budovou a stojícím osobákem? kolik kolejí má být mezi stojícím osobákem a projíždějícím vlakem? můžu nechat projet vlak rovně na vjezdu a do odbočky na odjezdu?
    en: which track do I give a stopping train when an express passes? can a train run through between the building and a standing passenger train? can a train pass with a fast entry and a slow exit?
  where-a-train-stops:
    cs: kam až mám ve stanici s vlakem dojet? kde zastavím, když u koleje není odjezdové návěstidlo? kolik metrů za námezníkem má stát konec vlaku? nevešel jsem se za námezník, komu to hlásím? kde zastavit s krátkým motorákem u nástupiště?
    en: how far do I pull up in a station? how far inside the fouling point should my tail be? what if my train does not fit in clear? where does a short passenger train stop?
  protecting-passengers-on-the-level:
    cs: jak křižovat dva osobáky ve stanici bez podchodu? který vlak vezmu blíž k budově? můžu pustit vlak, když lidi přecházejí přes koleje? náklaďák stojí lidem v cestě k vlaku, co s ním? kdy smí osobák vjet, když jsem už dovolil průjezd po bližší koleji? jak varuju cestující, že přes přechod pojede vlak?
    en: how do two passenger trains meet where people cross the tracks? can I run a train while passengers walk across? a freight blocks the way to the platform, what do I do? how are passengers warned of a move on a nearer track?
  changing-track-or-stopping-place:
    cs: mám už postavený vjezd a chci vlak jinam, co udělám? smím vzít vlak na manipulačku? jak ukážu fírovi, kde má mimořádně zastavit? co dává výhybkář před změněným místem zastavení? můžu vlak navést na místo zastavení vysílačkou? jak změním místo zastavení dané jízdním řádem?
    en: the home signal is already clear, can I switch the train to another track? can a train be received into a siding? how do I show the driver a different place to stop? what if the stopping place cannot be marked?
