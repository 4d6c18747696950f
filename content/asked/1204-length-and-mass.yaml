kind: asked
version: 1
cards:
  train-length:
    cs: jak dlouhý smí být vlak a kde to najdu? udává se délka vlaku v metrech, nebo v nápravách? kolik metrů počítám na mašinu? kde zjistím, kolik nejvíc náprav může vlak mít? kdo ručí za to, že vozy nejsou na trať moc těžké?
    en: where do I find how long a train can be? is train length given in metres or axles? how many metres do I add for the loco? who makes sure wagons suit the line class?
  train-mass:
    cs: jak spočítám, kolik vlak váží? počítá se mašina do dopravní hmotnosti? kde zjistím váhu vagonu a nákladu? kolik tun počítat, když váha nákladu není uvedená? kolik kilo se bere na jednoho cestujícího? kolik tun počítám na vůz s dobytkem nebo poštou? jak se hmotnost vlaku zaokrouhluje?
    en: how do I work out what a train weighs? is the loco part of the trailing load? what if the load's weight is not shown? how many kilos do I count per passenger?
  load-norms:
    cs: co je to normativ hmotnosti? kde najdu, kolik tun mašina uveze v jízdní době? jaký je rozdíl mezi normativem a maximální přípustnou hmotností? na kolik tun se má vlak sestavovat? co znamená pravidelná hmotnost vlaku?
    en: what is a load norm? where do I see how many tonnes my loco can pull to time? how does the maximum load differ from the norm? what weight should a train be made up to?
  reducing-the-load:
    cs: o kolik se ubere zátěž, když hodně mrzne? mašina klouže, můžu chtít lehčí vlak? kdo určí zátěž, když má lokomotiva závadu? kolik tun utáhnou dvě mašiny dohromady? kam s další lokomotivou, když nemůže do čela? co dělat, když na vlak přijde pomalejší mašina?
    en: can I ask for a lighter train in hard frost or with wheelslip? who sets the load for a faulty loco? how much can two locos pull together? what if the replacement loco is slower?
  exceeding-the-load-norm:
    cs: o kolik tun smí být vlak přes normativ? může mi někdo nařídit vzít těžší vlak? smí se někdy jet přes maximální přípustnou hmotnost? vlak je moc těžký a přípřež není, co teď? dá se jet pomaleji, když chybí brzdicí procenta? může motorák vézt víc, než má normativ?
    en: how many tonnes over the norm are tolerated? can I refuse an overweight train? the train is too heavy and there is no second loco, what now? can a train short of brakes run slower instead?
