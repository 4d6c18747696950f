kind: asked
version: 1
cards:
  timetable-and-train-number:
    cs: co je grafikon a co znamená GVD? začíná nový grafikon všude ve stejnou dobu? můžou mít dva vlaky totéž číslo? z čeho se skládá označení vlaku? může vlak jet bez jízdního řádu?
    en: what does GVD mean? can two trains share a number? how is a train identified?
  kinds-of-timetable:
    cs: jaké jízdní řády existují? které jízdní řády jsou služební a které pro veřejnost? které vlaky jsou zakreslené v nákresném jízdním řádu? najdu v nákresňáku zvláštní vlak? kde zjistím, kde se vlaky pravidelně křižují a předjíždějí?
    en: which timetables are for staff and which for the public? which trains are drawn on the graph? where do I see where trains are booked to meet or overtake?
  train-lists:
    cs: co najdu v seznamu vlaků na stavědle? co znamená červené podtržení v seznamu vlaků? proč je vlak v seznamu podtržený zeleně? kdo ručí za správnost seznamu vlaků? jak poznám seznam pro alternativní grafikon?
    en: what is in the train list at my post? what does red or green underlining in the train list mean? who is responsible for the train list?
  changes-to-the-timetable:
    cs: jak dlouho dopředu se musí zveřejnit nový jízdní řád? kdy nejpozději vyvěsit odjezdy na nádraží? s jakým předstihem máme dostat pomůcky ke grafikonu? kolik dní se píše rozkaz o změně v jízdním řádu? které staré pomůcky platí i po změně grafikonu? kdo dostane pokyny, když je vlak delší než peron?
    en: how far in advance must a new timetable be out? for how many days do drivers get an order about a timetable change? which old documents survive the timetable change?
  kinds-of-speed:
    cs: čím se liší traťová a stanovená rychlost? co je nejvyšší dovolená rychlost a co ji omezuje? co znamená konstrukční rychlost? k čemu se vztahuje základní rychlost? kolik smím jet po manipulační koleji?
    en: how does line speed differ from set speed? what determines my maximum permitted speed? what is design speed? how fast can a train go on a siding?
  basic-speeds:
    cs: kolik smí nejvýš jet osobák nebo rychlík? jak rychle může jet náklaďák? kolik smí jet samotná mašina? jak rychle se smí vlak tlačit? kolik se jede se zavěšeným a kolik s nezavěšeným postrkem? jakou rychlostí se veze jeřáb nebo nebrzděná studená mašina? jak rychle s širokorozchodnými vozy nebo dlouhou zásilkou?
    en: how fast may a passenger or freight train go at most? what is the limit for a loco running alone? how fast when pushing a train or with a helper at the rear? how fast with a crane or a dead loco?
  categories-of-train:
    cs: jaké jsou kategorie vlaků? co znamená zkratka Pn, Mn, Vn, Rn nebo Nex? co je Sv a co Lv? jakou zkratku má spěšňák nebo manipulák? jak se značí služební a pomocný vlak? má vojenský transport svou zkratku?
    en: what train types are there? what do Os, Sp, Sv and Lv stand for? what are the codes for freight trains?
  priority-of-trains:
    cs: který vlak mám pustit dřív? má přednost rychlík, osobák, nebo náklad? který vlak je ze všech nejdůležitější? co rozhoduje, když se sejdou dva stejně důležité vlaky? jde mezinárodní vlak před domácím? jakou přednost má mašina nebo prázdná souprava jedoucí pro vlak? kam se v pořadí řadí vojenský vlak?
    en: which train do I let go first? does freight or a local passenger train have right of way? what breaks the tie between two equally ranked trains? where does a military train rank?
  kind-not-said-in-messages:
    cs: mám v nabídce říkat i druh vlaku, nebo jen číslo? říká se v odhlášce Os nebo Pn? kde se používá zkratka druhu vlaku? změní se druh nákladního vlaku, když veze lidi?
    en: do I say the train type when offering it, or just the number? where is the category code used? does a freight train change category if people ride on it?
  regular-and-extra-trains:
    cs: jak často musí vlak jezdit, aby byl pravidelný? které vlaky jsou mimořádné? čím se liší vlak podle potřeby od zvláštního? co znamená rušící vlak? musí se mimořádný vlak předem zavést a ohlásit?
    en: how often must a train run to count as regular? which trains count as extras? how does a conditional train differ from a special? what is an interfering train?
  relief-portions:
    cs: co je násled vlaku? kolik následů může jet za jedním vlakem? podle jakého jízdního řádu jede násled? jak násled ohlásím a zapíšu? co znamená 1.nsl? jak se v hlášení označuje nutný pomocný vlak?
    en: what is a násled? how many extra sections can follow one train? how do I say and write the number of a relief portion?
  leaving-ahead-of-time:
    cs: můžu pustit vlak dřív, než má v jízdním řádu? smí osobák odjet před časem? smí náklad jedoucí s náskokem zdržet jiný vlak nebo práce na trati? musím se na náskoku domluvit se sousedem? kdo povolí dřívější odjezd vojenského vlaku?
    en: can I send a train off before its booked time? may a passenger train depart early? whose agreement do I need for an early freight or military train?
  late-trains:
    cs: od kolika minut se hlásí zpoždění na informace? vlak nabral další sekeru, kdy to mám znovu nahlásit? jak dlouho se čeká na zpožděný přípoj? co má výpravčí dělat, když jsou vlaky opožděné? musím si zpoždění zjišťovat sám?
    en: from how many minutes is a delay reported to the information desk? how long do we hold a connection? what should the dispatcher do when trains are behind schedule?
  headway-between-trains:
    cs: co znamená následné mezidobí? jak brzo po sobě můžu pustit dva vlaky stejným směrem? musím mezidobí dodržet? podle čeho se rozestup mezi vlaky počítá?
    en: what is headway? how soon can I send a second train after the first? which regulation says how the gap between trains is calculated?
