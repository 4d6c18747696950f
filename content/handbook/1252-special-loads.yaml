kind: handbook
version: 1
id: special-loads
title: { cs: 'Nebezpečné a mimořádné zásilky', en: 'Dangerous and exceptional loads' }

cards:
  - id: dangerous-goods-in-a-train
    articles: [1252, 1253]
    title: { cs: 'Nebezpečné zboží ve vlaku', en: 'Dangerous goods in a train' }
    text:
      cs: |-
        Ve vlaku i při posunu se oddělí ochrannými vozy podle přílohy 5 předpisu D1; ochranným nesmí být vůz, který sám ochranu potřebuje. Vozí se nákladními vlaky. Jezdí-li na trati jen nákladní vlaky s cestujícími, smí se výjimečně a se svolením ředitele OPŘ zařadit na jejich konec.
      en: |-
        In a train and in shunting they are separated by barrier wagons under appendix 5 of D1; a wagon that needs barriers itself cannot be one. They go by goods train. Where the only goods trains carry passengers, they may exceptionally go at the tail, by leave of the OPŘ director.
    keywords: { cs: ['ochranné vozy', 'RID'], en: ['barrier wagons', 'hazardous'] }

  - id: what-is-an-exceptional-load
    articles: [1258, 1259]
    title: { cs: 'Mimořádná zásilka', en: 'An exceptional load' }
    text:
      cs: |-
        Mimořádná je zásilka, která pro rozměry, hmotnost nebo povahu potřebuje zvláštní podmínky, a také převázaný vůz širokého rozchodu. Přepravu předem projedná a povolí URMIZA; určí cestu a podmínky a oznámí je stanicím. Zásilka jede jen na „Příkaz k dopravě mimořádné zásilky“, neurčí-li D31 jinak, a vůz má nálepky z obou stran.
      en: |-
        A load is exceptional if its size, mass or nature needs special conditions, and so is a re-gauged broad-gauge wagon. URMIZA arranges and allows the carriage beforehand, fixes the route and the conditions and tells the stations. The load runs only on URMIZA's order, unless D31 says otherwise, and the wagon is labelled on both sides.
    keywords:
      {
        cs: ['URMIZA', 'překročená ložná míra', 'PLM', 'široký rozchod'],
        en: ['out of gauge', 'oversize', 'broad gauge'],
      }

  - id: carrying-an-exceptional-load
    articles: [1260]
    title: { cs: 'Zásady dopravy mimořádné zásilky', en: 'Carrying an exceptional load' }
    text:
      cs: |-
        Zásilka jede určenou cestou, zpravidla nákladním vlakem, a ve stanici jen na koleje, které podmínky připouštějí, s předepsaným odstupem od námezníků. K rampám smí jen s výslovným povolením a s posunovou četou. Na širé trati se bez povolení nesmí setkat s jinou mimořádnou zásilkou. Dispoziční stanice ohlásí vlak stanicím nejméně dvě hodiny předem a ty zpraví dotčené zaměstnance. Zásilka se uvádí v hlášení o odjezdu a strojvedoucí dostane omezení písemným rozkazem.
      en: |-
        The load keeps to its route, as a rule in a goods train, and in a station uses only the tracks that its conditions allow, at the set distance from fouling points. It goes to loading docks only by express leave and with a shunting crew. On the open line it may not meet another exceptional load without leave. The controlling station names the train to the stations at least two hours ahead, and they tell the staff concerned. The load is named in the departure report, and the driver gets its restrictions by written order.
    keywords:
      {
        cs: ['setkání na trati', 'ohlášení dvě hodiny předem', 'PLM'],
        en: ['meeting on the line', "two hours' notice"],
      }

  - id: long-rails
    articles: [1261]
    title: { cs: 'Kolejnice delší než 36 m', en: 'Rails longer than 36 m' }
    text:
      cs: |-
        Skupina vozů je spojena šroubovkami, oba krajní mají účinnou brzdu a jede v zadní třetině určeného vlaku bez postrku, nejvýše 50 km/h. Nesmí přes svážný pahrbek a vozmistr ji prohlíží v každé stanici technických prohlídek, kde vlak staví.
      en: |-
        The group is screw-coupled, both end wagons are braked, and it runs in the rear third of a named train with no banker, at 50 km/h at most. It may not be humped, and an examiner sees it at each inspection station where the train stops.
    keywords: { cs: ['kolejnicové pásy', '50 km/h'], en: ['long welded rail'] }

  - id: heavy-and-long-loads
    articles: [1262, 1263, 1264]
    title: { cs: 'Zásilky mimořádné hmotnosti a délky', en: 'Very heavy and very long loads' }
    text:
      cs: |-
        Těžké zásilky se řadí dopředu. Dlouhé zásilky na vozech nespojených šroubovkou jedou jen nákladním vlakem do 50 km/h; v obou případech může URMIZA určit jinak. Taková skupina smí být ve vlaku jedna, vlak nesmí mít postrk a za ní nesmějí být náběžníky. Brzda se propojí přenosným potrubím, jinak se zapojí aspoň první vůz.
      en: |-
        Heavy loads go at the front. Long loads on wagons that are not screw-coupled go only by goods train at up to 50 km/h; in both cases URMIZA may rule otherwise. A train may have one such group, no banker, and no crippled wagons behind it. The brake is carried through by a portable pipe, or else at least the first wagon is connected.
    keywords: { cs: ['tuhá spojka', 'vozy spojené nákladem'], en: ['rigid bar', 'wagons joined by the load'] }

  - id: speed-with-a-slash
    articles: [1265]
    title: { cs: 'Rychlost s lomítkem', en: 'A speed with a slash' }
    text:
      cs: |-
        Omezení pro mimořádnou zásilku se píše do rozkazu V ve tvaru „Rychlost 50/20 km/h“. První číslo platí pro celou jízdu; „N“ znamená stanovenou rychlost. Druhé platí v obvodu hlavního návěstidla, které snižuje rychlost na 30, 40, 50 nebo 60 km/h, a přes výhybky stanic s vjezdovou či odjezdovou rychlostí do 40 km/h.
      en: |-
        The limit for an exceptional load goes on order V as „Rychlost 50/20 km/h“. The first figure holds for the whole run; "N" means the train's set speed. The second holds beyond a main signal that reduces the speed to 30, 40, 50 or 60 km/h, and over the points of stations with an entry or exit speed of 40 km/h or less.
    keywords: { cs: ['50/20', 'N/20', 'rozkaz V', 'mimořádná zásilka'], en: ['order V', 'exceptional load'] }

  - id: long-rails-through-a-station
    articles: [1266]
    title: { cs: 'Dlouhé kolejnice při jízdě stanicí', en: 'Long rails through a station' }
    text:
      cs: |-
        Vlak s kolejnicemi delšími než 36 m jede na jinou návěst než Volno celou stanicí nejvýše 30 km/h. Kde se i vjezd vedlejším směrem návěstí jen návěstí Volno, nařídí se 30 km/h rozkazem V.
      en: |-
        On any aspect but Clear, a train with rails over 36 m runs through the whole station at 30 km/h at most. Where a diverging route too is signalled only by Clear, order V imposes 30 km/h.

  - id: holding-an-exceptional-load
    articles: [1267, 1268]
    title: { cs: 'Kdy se mimořádná zásilka zadrží', en: 'When an exceptional load is held' }
    text:
      cs: |-
        Za nemožného dorozumění, nebo nelze-li ohlásit předvídaný odjezd, smí jet jen zásilka bez jakéhokoli omezení. Jinak vlak čeká, nebo se zásilka odstaví a oznámí se to provoznímu dispečerovi. Stanice, která objeví mimořádnou zásilku bez příkazu, ji zadrží a ohlásí dispoziční stanici a přes dispečera URMIZA.
      en: |-
        With no communication, or when the expected departure cannot be announced, only a load with no restriction at all may run. Otherwise the train waits, or the load is detached and the traffic controller told. A station that finds an exceptional load with no order holds it, and reports it to the controlling station and, through the controller, to URMIZA.
    keywords:
      {
        cs: ['nemožné dorozumění', 'neohlášená zásilka', 'překročená ložná míra'],
        en: ['no communication', 'undeclared load'],
      }

  - id: standing-conditions-for-loads
    articles: [1269]
    title: { cs: 'Souhrnné podmínky pro mimořádné zásilky', en: 'Standing conditions for exceptional loads' }
    text:
      cs: |-
        Zásady článku 1260 platí pro každou mimořádnou zásilku, neurčí-li D31 jinak. URMIZA může podmínky vydat souhrnně, trvale i dočasně.
      en: |-
        The principles of article 1260 hold for every exceptional load unless D31 says otherwise. URMIZA may issue conditions for a whole class of loads, for good or for a time.

  - id: broad-gauge-wagons
    articles: [1270]
    title: { cs: 'Vozy širokého rozchodu', en: 'Broad-gauge wagons' }
    text:
      cs: |-
        Strojvedoucí vlaku i PMD dostane písemným rozkazem jejich počet, hmotnost, umístění a hmotnost těch, které brzdí. Kde stavby zasahují do volného schůdného prostoru, posunuje se s nimi nejvýše 5 km/h. Skupina se spojovacími vozy se až do návratu na hranici nedělí.
      en: |-
        The driver of a train or PMD gets a written order with their number, mass and place, and the mass of those that are braked. Where structures intrude on the walking space they are shunted at 5 km/h at most. The group, with its adapter wagons, is not split until it is back at the border.
    keywords: { cs: ['1520 mm', '5 km/h'], en: ['Russian gauge'] }

  - id: marshalling-for-a-banker
    articles: [1273, 1274]
    title: { cs: 'Řazení vlaku s postrkem', en: 'Marshalling a banked train' }
    text:
      cs: |-
        Ve vlaku s postrkem, a před vloženým vozidlem, nesmějí být zejména:
        - kolejnice od 36 m, vozy spojené jen tuhou spojkou nebo nákladem a skupiny s dlouhým nákladem bez oplenů;
        - vozy pod 10 t, se samočinným spřáhlem bez nárazníků pod 13 t a oplenové skupiny tří a více vozů s vozem pod 20 t;
        - prázdné vozy s nárazníky na podvozcích, náběžníky a vozy určené jen na konec;
        - lehké vozy za vozem normální stavby a zakázaná speciální vozidla.
        Při dvou postrcích nesmí být v zadní polovině vůz pod 13 t ani rozdíl výšky nárazníků přes 60 mm. Stejnou mez mezi postrkem a sousedním vozem hlídá vždy strojvedoucí.
      en: |-
        A banked train, or the part ahead of a mid-train engine, may in particular not have:
        - rails of 36 m or more, wagons joined only by a bar or the load, or long loads without bolsters;
        - wagons under 10 t, bufferless ones with automatic couplers under 13 t, or bolster groups of three or more with one under 20 t;
        - empty wagons with buffers on the bogies, crippled wagons, or those labelled for the tail only;
        - light-built wagons behind a normal one, or barred special vehicles.
        With two bankers, the rear half may have no wagon under 13 t and no difference in buffer height over 60 mm. The driver always answers for the same limit between the banker and the next wagon.
    keywords:
      { cs: ['lehké vozy', '10 tun', 'výška nárazníků', '60 mm'], en: ['light wagons', 'buffer height'] }
