kind: asked
version: 1
cards:
  where-hauled-engines-go:
    cs: kolik studených mašin můžu vzít do osobáku? kam zařadit mrtvou lokomotivu v nákladním vlaku? kolik tun smí mít skupina nečinných mašin uprostřed vlaku a kolik náprav mezi skupinami? může jet nečinná lokomotiva jako poslední? smím přivěsit motorák na konec nákladu? může být v nákladním vlaku pohotový motorový vůz?
    en: how many dead locos can a passenger train tow? where do I put a cold engine in a freight? can I attach a railcar to the back of a freight train?
  vehicles-stabled-over-a-week:
    cs: vozy stojí na koleji přes týden, co s tím? po kolika dnech odstavené vozy přestanou šuntovat? kam dát vozy, které budou dlouho stát? kdy musím výpravčímu nahlásit dlouhé odstavení? kdy se pod odstavenými vozy vypíná izolace? čím zajistit dlouho stojící vozy, když tam není výkolejka? můžu věřit indikaci koleje, kde vozy stály déle než týden?
    en: what happens when wagons are parked for more than a week? where should I store wagons long term and how do I secure them? how early must the dispatcher hear of long stabling? can I trust the track indication under long-parked wagons?
  running-long-stabled-vehicles:
    cs: jak odvézt vozy, které dlouho stály a mají rezavá kola? kolikrát a jak musím zabrzdit, aby vozy zase šuntovaly? smějí při obnově šuntu ve vlaku sedět lidi? komu říct, že pojedou dlouho odstavené vozy? co s výhybkami a přejezdy při jízdě nešuntujících vozů? nešuntující vůz je na konci, můžu na autobloku pustit další vlak?
    en: how do I move wagons with rusty wheels? how must I brake so that stored wagons show on track circuits again? can passengers ride in stock fresh out of storage? when can the next train follow long-parked wagons?
  recording-speed-restrictions:
    cs: kdo vyhlašuje a ruší pomalou jízdu? co musí být ve zprávě o nové pomalé jízdě? jak často chodí seznam pomalých jízd? kdo ve stanici ručí za knihu pomalých jízd? co si o pomalé jízdě zapsat?
    en: who puts on and takes off a temporary speed limit? how often does the list of slow orders come? who keeps the station log of speed restrictions and what goes in it?
  timetable-changeover:
    cs: jak hlásit vlaky v noci, kdy se mění grafikon? co znamená s/n u čísla vlaku? můžu kolem půlnoci při změně grafikonu přečíslovat vlak? kde se ze starého vlaku stane nový? musím kvůli novému jízdnímu řádu zastavit projíždějící vlak? které pomůcky platí i po změně grafikonu? můžou být o víkendu změny jízdního řádu výluky?
    en: what do I call trains on the night the new timetable starts? where does a train switch to its new schedule? which documents stay valid after the timetable change? can engineering works run over the changeover weekend?
  changing-the-clocks:
    cs: co dělají vlaky, když se v noci přeřizují hodiny? stojí noční rychlík na podzim hodinu ve stanici? musí při přechodu na zimní čas čekat i náklad? kdy pojede vlak s odjezdem v půl třetí, když začíná letní čas? který vlak pustit po jarní změně času první?
    en: do night trains stand for an hour when summer time ends? must freights wait for the autumn clock change too? what happens to a 2.30 departure when summer time starts?
  changed-formation-and-staff-stops:
    cs: z rychlíku jsme odvěsili vagon, komu to nahlásit? jak se lidi dozvědí, že jsou vozy řazené jinak? může vlak vysadit zaměstnance u hradla cestou do práce? kdo schvaluje zastavování pro železničáře? píše se rozkaz na zastavení pro zaměstnance pokaždé? kterými dveřmi má zaměstnanec na odlehlém stanovišti nastoupit?
    en: who do I tell when a coach is missing or out of order in the set? can a train drop a worker at a remote box? is an order needed every time for a staff stop? which door do staff board by?
  contents-of-the-line-tables:
    cs: co všechno najdu v TTP? kde zjistím traťovou rychlost a sklon? kde je napsáno, jak dlouhý vlak smí na trať? kde vyhledám kilometry návěstidel a přejezdů? kde se dočtu, kde smí postrk a kde nesmí PMD za vlakem? který dokument popisuje provoz na vlečce? kde je dáno, co má být ve smlouvě o styku drah?
    en: where do I look up line speed, gradients and maximum train length? what is in the TTP? which document covers working a private siding?
