kind: handbook
version: 1
id: vehicles-in-trains
title: { cs: 'Zařazování vozidel do vlaku a zkušební jízdy', en: 'Vehicles in trains, and test runs' }

cards:
  - id: vehicles-barred-from-trains
    articles: [1161]
    title: { cs: 'Která vozidla nesmějí do vlaku', en: 'Vehicles that may not go in a train' }
    text:
      cs: |-
        Do vlaku nesmí vozidlo:
        - označené jako nezpůsobilé, nebo vozidlo ČD bez průkazu a platné technické kontroly;
        - s nečitelným číslem, únosností (je-li ložené) nebo nezjistitelnou vlastní hmotností;
        - zjevně nebezpečné: vadné, nerovnoměrně ložené, s otevřenými dveřmi, s vadnými nárazníky;
        - po vykolejení nebo závažné události, dokud není prohlédnuto;
        - pod trakční vedení s volnou střechou, plachtou, nákladem nebo vysokým sněhem.
        Po odstavení delším než 30 dnů je nutná výchozí technická prohlídka vozmistrem.
      en: |-
        A vehicle is barred if it:
        - is marked unfit, or is ČD's and lacks a certificate and a valid technical check;
        - has an illegible number or (when loaded) capacity, or a tare that cannot be found;
        - is plainly dangerous: defective, unevenly loaded, with open doors or faulty buffers;
        - has derailed or been in a serious incident and is not yet examined;
        - is to run under wires with a loose roof, sheet or load, or deep snow on top.
        After more than 30 days' stabling it needs a full inspection by a wagon examiner.
    keywords:
      cs: ['nezpůsobilý vůz', 'odstavený 30 dnů', 'vykolejený vůz', 'které vozy nesmějí do vlaku']
      en: ['unfit wagon', 'stabled 30 days', 'derailed wagon', 'which wagons are barred']

  - id: vehicle-that-lowers-the-speed
    articles: [1162, 1163, 1164]
    title: { cs: 'Vozidlo, které snižuje rychlost vlaku', en: "A vehicle that lowers the train's speed" }
    text:
      cs: |-
        Jak rychle vůz smí, závisí hlavně na době od revize (V62); dovolené rozvory a zatížení tratí má S66. Vozidlo, kvůli němuž se sníží stanovená rychlost, smí do EC, IC, EN, Ex, R, Sp a Nex jen se svolením ústředního dispečera, do Os a Rn provozního. U nákladního vlaku o ně žádá výpravčí, u hnacích a osobních vozidel depo. Vlak se zpraví písemným rozkazem; je-li příčinou vedoucí hnací vozidlo, zpraví strojvedoucího depo.
      en: |-
        A wagon's speed depends mainly on the time since its overhaul (V62); S66 has each line's wheelbases and loadings. A vehicle that lowers the set speed needs the central controller's leave for EC, IC, EN, Ex, R, Sp and Nex trains, and the traffic controller's for Os and Rn. The dispatcher asks for a goods train, the depot for engines and passenger stock. The train gets a written order; if the leading engine is the cause, the depot tells the driver instead.
    keywords:
      {
        cs: ['svolení dispečera', 'omezení rychlosti', 'hmotnost na nápravu'],
        en: ["controller's leave", 'slow wagon', 'axle load'],
      }

  - id: forming-passenger-trains
    articles: [1165, 1167, 1168, 1169]
    title: { cs: 'Řazení vlaků osobní dopravy', en: 'Forming passenger trains' }
    text:
      cs: |-
        Řazení určuje předpis D4 a pomůcky GVD; v mezích náprav a hmotnosti lze přidat nákladní vozy se spěšnými zásilkami. Vozy lehké stavby jedou za normálními, dvounápravové pokud možno poslední. Za nejvýše třemi lehkými smí být do 65 t normálních vozidel s účinnou průběžnou brzdou. Krajní čelní dveře vlaku jsou zamčeny a můstky zvednuty. S cestujícími v upravených nákladních vozech se jede nejvýše 70 km/h.
      en: |-
        D4 and the timetable documents fix the formation; within the axle and load limits, wagons with urgent goods may be added. Light-built coaches go behind normal ones, two-axle ones preferably last. Behind at most three light ones there may be up to 65 t of normal vehicles with a working continuous brake. The train's outermost end doors are locked and the gangway plates raised. With passengers in adapted goods wagons the limit is 70 km/h.
    keywords:
      { cs: ['vozy lehké stavby', 'čelní dveře', '70 km/h'], en: ['light-built coaches', 'end doors'] }

  - id: forming-goods-trains
    articles: [1170, 1171, 1172, 1173]
    title: { cs: 'Řazení nákladních vlaků', en: 'Forming goods trains' }
    text:
      cs: |-
        Řazení určuje pomůcka ND; v Mn jdou vozy zpravidla v pořadí stanic. Hlubinový vůz s deseti a více nápravami smí být ve vlaku jeden, a to poslední; od postrku (jen jednoho) ho dělí dva dvounápravové vozy, ne cisterny. Ložený vůz s více než osmi nápravami je vždy mimořádná zásilka. Od hranice k první přeřazovací stanici smí být vlak sestaven podle cizích předpisů.
      en: |-
        The ND booklet fixes the formation; in a pick-up goods, wagons are usually in station order. A train may have one well wagon of ten or more axles, and it goes last; two two-axle wagons, not tanks, separate it from a banker, of which there may be only one. A loaded wagon with over eight axles is always an exceptional load. From the border to where it is re-formed, a train may follow the foreign railway's rules.
    keywords:
      {
        cs: ['hlubinový vůz', 'mimořádná zásilka', 'manipulační vlak'],
        en: ['well wagon', 'exceptional load'],
      }

  - id: crippled-wagons
    articles: [1179, 1180]
    title: { cs: 'Náběžníky', en: 'Crippled wagons' }
    text:
      cs: |-
        Náběžník je vůz, který pro svůj stav nemůže jet za obvyklých podmínek. Veze se na konci vlaku či PMD, nejvýše 12 náprav (jediné vozidlo i více); více než tři vozy smějí vážit nejvýše 200 t. Nemá-li poslední průběžnou brzdu, musí mít obsazenou ruční, nebo za sebou brzděné vozidlo. Jinak v nich nikdo nejede. Do vlaků osobní dopravy kromě soupravových smějí, jen dovoluje-li to nálepka. Nesmějí do vlaků s výbušninami, jedy nebo dlouhými zásilkami na nespojených vozech. Hromadnou dopravu povoluje ředitel OPŘ za podmínek depa.
      en: |-
        A crippled wagon (náběžník) is unfit to run on the usual terms. Such wagons go at the tail of a train or PMD, 12 axles at most (a single vehicle may have more); more than three may weigh 200 t at most. If the last has no continuous brake, its hand brake is manned or a braked vehicle follows. Nobody else rides in them. They are barred from passenger trains, other than empty stock or by their label, and from trains with explosives, poisons or long loads on uncoupled wagons. The OPŘ director may allow a whole train of them, on the depot's terms.
    keywords: { cs: ['správkový vůz', 'poškozený vůz na konci vlaku'], en: ['defective wagon', 'swinger'] }

  - id: end-loading
    articles: [1187, 1188]
    title: { cs: 'Koncové nakládání', en: 'Loading across wagon ends' }
    text:
      cs: |-
        Kolové vozidlo s rozvorem aspoň 3 m smí stát na koncích dvou sousedních vozů; speciální auta ne. Skupina má nejvýše pět vozů se stejnými táhly a nárazníky, skupin může být libovolně. Nikdo v nákladu nejede a skupina se nesmí rozvěsit. Každému vozu se počítá polovina hmotnosti. Rychlost je nejvýše 70 km/h; postrk i sunutí jsou dovoleny.
      en: |-
        A wheeled vehicle with a wheelbase of at least 3 m may stand on the ends of two adjacent wagons; special-purpose lorries may not. A group has at most five wagons with the same drawgear and buffers, and there may be any number of groups. Nobody rides in the load, and a group must not be uncoupled. Each wagon is reckoned half the mass. The limit is 70 km/h; banking and propelling are allowed.
    keywords: { cs: ['kolová vozidla přes dva vozy'], en: ['road vehicles bridging two wagons'] }

  - id: test-runs
    articles: [1194, 1196, 1197, 1198]
    title: { cs: 'Zkušební jízdy', en: 'Test runs' }
    text:
      cs: |-
        Zkouší se buď do traťové rychlosti, nebo nad ni. O první žádá objednavatel OPŘ; neovlivňuje-li vozidlo spolehlivě kolejové obvody, uvede to a jízda je možná jen v mezistaničním oddílu. Pro druhou určí úseky, rychlost a podmínky vrchní přednosta SDC; totéž platí pro zkoušky vyšší traťové rychlosti.
      en: |-
        A test runs either within the line speed or above it. For the first, the client applies to the OPŘ; if the vehicle does not operate track circuits reliably he says so, and it runs only station to station. For the second, the head of the SDC fixes the stretches, speed and conditions; the same goes for trials of a higher line speed.
    keywords:
      { cs: ['zkouška vozidla', 'zvýšení traťové rychlosti'], en: ['trial run', 'raising the line speed'] }

  - id: under-braked-test-run
    articles: [1199]
    title: { cs: 'Nedostatečně brzděná zkušební jízda', en: 'An under-braked test run' }
    text:
      cs: |-
        Nedostatečně brzděný vlak potřebuje zvláštní opatření ředitelství DOP.
      en: |-
        An under-braked train needs special measures from the DOP directorate.

  - id: order-for-a-test-run
    articles: [1200]
    title: { cs: 'Rozkaz pro zkušební jízdu', en: 'The order for a test run' }
    text:
      cs: |-
        Výchozí stanice dá strojvedoucímu rozkaz V s úsekem a rychlostí a oznámí to stanici u zkušebního úseku; ta bez této zprávy zpraví vlak sama.
      en: |-
        The starting station gives the driver order V with the stretch and speed, and tells the station next to the test stretch, which without that word issues the order itself.

  - id: test-run-above-line-speed
    articles: [1195]
    title: { cs: 'Zkušební jízda nad traťovou rychlost', en: 'A test run above the line speed' }
    text:
      cs: |-
        Jízda má vlastní jízdní řád, brzdicí procenta a odpovědného zaměstnance a koná se v mezistaniční vzdálenosti. Po ostatních kolejích se nejezdí. Před výpravou musí být splněna všechna opatření, například uzavřené přejezdy, odhláška z příští stanice a postavený vjezd; výpravčí se o tom přesvědčí.
      en: |-
        The run has its own timetable, brake percentage and person in charge, and goes station to station. Nothing runs on the other tracks. Before dispatch all measures must be in place, such as closed crossings, a clearance from the next station and the entry set there; the dispatcher makes sure.
    keywords:
      { cs: ['rozkaz V', 'zákaz jízdy po sousední koleji'], en: ['order V', 'adjacent tracks barred'] }
