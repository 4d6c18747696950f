kind: asked
version: 1
cards:
  dangerous-goods-in-a-train:
    cs: čím se oddělují vozy s výbušninami nebo chemikáliemi? potřebuju ochranný vůz i při posunu? můžu jako ochranný vůz použít jinou nebezpečnou cisternu? smí nebezpečný náklad do vlaku, kterým jedou lidi? kam zařadit nebezpečné věci ve vlaku s cestujícími a kdo to povolí?
    en: how do I separate hazmat wagons from the rest? can another hazardous tank serve as a barrier wagon? may dangerous cargo travel in a train with people on board?
  what-is-an-exceptional-load:
    cs: co všechno se bere jako mimořádná zásilka? kdo schvaluje převoz nadrozměrného nákladu? co má na starosti URMIZA? kdo vybírá, kudy PLM pojede? jaký papír potřebuju, aby mimořádná zásilka mohla jet? jak na voze poznám, že veze mimořádnou zásilku?
    en: what counts as an abnormal load? who approves oversize cargo and picks its route? what paperwork and labels does an exceptional load need?
  carrying-an-exceptional-load:
    cs: můžu vzít vlak s PLM na kteroukoli kolej? smím nadrozměr přistavit k rampě? můžou se dva vlaky s PLM potkat na dvoukolejce? jak dlouho dopředu se dozvím, že pojede mimořádná zásilka? mám sousedovi při odjezdu říct, že vlak veze PLM? jak se fíra dozví o omezeních pro nadrozměrný náklad?
    en: can I put an oversize load on any track or at the ramp? may two wide loads pass each other between stations? how early are stations warned of an out-of-gauge train? how does the driver learn the limits for the load?
  long-rails:
    cs: jak rychle smí jet vlak s dlouhými kolejnicemi? kam do vlaku dát vozy s kolejnicovými pásy? musí být vozy s dlouhými kolejnicemi svěšené a brzděné? může vlak s dlouhými kolejnicemi někdo tlačit? smím dlouhé kolejnice pustit ze spádoviště? kdo cestou kontroluje náklad kolejnic?
    en: how fast can I haul long rails? where in the train do rail-carrying wagons go? can long rails be banked or sent over the hump? who checks a load of rails on the way?
  heavy-and-long-loads:
    cs: kam zařadit vůz s hodně těžkým nákladem? kolik můžu jet, když vozy drží pohromadě jen náklad? kolik skupin s dlouhým nákladem smí být v jednom vlaku? může mít postrk vlak s vozy na tuhé spojce? co nesmí být za dlouhou zásilkou? jak protáhnout vzduch přes nesvěšené vozy s dlouhým nákladem?
    en: where does an extra heavy wagon go in the train? how fast can I run with wagons held together only by the cargo? can I take two such long loads or a banker? how do I get brake air past uncoupled wagons under a long load?
  speed-with-a-slash:
    cs: mám v rozkaze dvě rychlosti přes lomítko, která platí? co znamená rychlost 50/20? co je N před lomítkem v rozkaze? kde musím s PLM zpomalit na to druhé číslo? jak napíšu do rozkazu omezení rychlosti pro mimořádnou zásilku?
    en: my order shows two speeds, which one do I keep to? what does N before the slash mean? where do I slow to the lower number with an oversize load?
  long-rails-through-a-station:
    cs: kolik můžu jet s dlouhými kolejnicemi do odbočky? vezu kolejnicové pásy a na vjezdu nemám volno, jak rychle pojedu? platí třicítka s kolejnicemi přes celé nádraží? kdy se vlaku s kolejnicemi píše třicítka do rozkazu?
    en: how fast can I take long rails into a loop? what speed with a rail train when the signal is not green? when does a rail train need a written 30 limit?
  holding-an-exceptional-load:
    cs: nejdou telefony, můžu pustit vlak s PLM? co s nadrozměrem, když se nedovolám sousedovi? komu řeknu, že jsem mimořádnou zásilku odstavil? přijel vůz s překročenou mírou a nemá papíry, co s ním? komu nahlásit PLM, o které nikdo nevěděl?
    en: can an oversize load go when the phones are down? what do I do with an out-of-gauge wagon that has no paperwork? who do I tell that I have held back an exceptional load?
  standing-conditions-for-loads:
    cs: platí obecné zásady pro úplně všechny mimořádné zásilky? může D31 stanovit pro mimořádnou zásilku něco jiného? dají se podmínky vydat pro víc mimořádných zásilek najednou? může URMIZA dát podmínky natrvalo?
    en: do the general rules cover all exceptional loads? can one set of conditions cover many oversize shipments? can URMIZA give permanent conditions?
  broad-gauge-wagons:
    cs: mám ve vlaku ruské vozy, co musí být v rozkaze? musí o širokorozchodných vozech vědět i fíra PMD? jak rychle posunovat s širokorozchodnými vozy těsně kolem staveb? můžu skupinu širokorozchodných vozů rozpojit?
    en: what must the driver be told about Russian wagons? how slowly do I shunt wide-gauge wagons close to buildings? can I uncouple a broad-gauge group from its adapter wagons?
  marshalling-for-a-banker:
    cs: které vozy nesmím dát do vlaku, který se bude tlačit? kolik musí vůz nejméně vážit, aby mohl jet s postrkem? můžou před postrk dlouhé kolejnice nebo vozy na tuhé spojce? co nesmí být před vloženou mašinou? co platí navíc, když tlačí dvě lokomotivy? o kolik se smějí lišit nárazníky postrku a posledního vozu a kdo to kontroluje?
    en: which wagons are banned when a loco pushes at the rear? how light can a wagon be in a banked train? what changes with two pushers? who checks that the buffers of the banker line up?
