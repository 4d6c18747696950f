kind: handbook
version: 1
id: special-vehicles
title:
  { cs: 'Speciální vozidla a lehké kolejové prostředky', en: 'Special vehicles and light rail equipment' }

cards:
  - id: duties-for-special-vehicles
    articles: [1123, 1124, 1125]
    title: { cs: 'Odpovědnost za speciální vozidla', en: 'Who answers for special vehicles' }
    text:
      cs: |-
        Za technické podmínky podle předpisu D2/81 (sklon, oblouk, rychlost, svěšování) odpovídá zařaditel nebo strojvedoucí speciálního hnacího vozidla, za dopravní podmínky, jako sjednání jízdy, výpravčí. Povinnosti zařaditele obsahují předpisy S8 a D2/81. Každé speciální hnací vozidlo veze klíč od telefonních skříněk.
      en: |-
        The keeper or the driver of a special vehicle answers for the technical conditions of D2/81 (gradient, curve, speed, coupling), and the dispatcher for the traffic ones, such as agreeing the run. S8 and D2/81 give the keeper's duties. Every powered special vehicle carries a key to the lineside telephone boxes.
    keywords: { cs: ['SHV', 'traťový stroj', 'klíč od telefonu'], en: ['track machine', 'telephone key'] }

  - id: ways-of-moving-special-vehicles
    articles: [1126, 1127, 1128]
    title: { cs: 'Způsoby dopravy speciálních vozidel', en: 'Ways of moving special vehicles' }
    text:
      cs: |-
        Speciální vozidlo jede jako vlak vlastním pohonem, jako vlak s hnacím vozidlem, zařazené ve vlaku, nebo jako PMD; lehké prostředky bez dopravního opatření. Z možností, které pro daný typ dává D2/81, vybere výpravčí na návrh strojvedoucího. Předem se projednává doprava určených typů a každá do ciziny; výsledkem je příkaz podle přílohy 4. Jízdy slouží zpravidla jen dráze. Zařaditel může dovolit svezení armády, policie, úředníků nebo osob jedoucích k nehodě.
      en: |-
        A special vehicle runs as a train under its own power, as a train behind an engine, marshalled in a train, or as a PMD; light equipment goes with no traffic measures. Of the ways that D2/81 allows its type, the dispatcher chooses on the driver's proposal. Listed types, and any run abroad, are arranged beforehand, by an order as in appendix 4. Runs are as a rule for railway purposes. The keeper may let the army, police, officials or people going to an accident ride.
    keywords:
      {
        cs: ['projednání', 'Příkaz k dopravě speciálního vozidla', 'drezína'],
        en: ['track machine', 'trolley', 'prior arrangement'],
      }

  - id: driver-of-a-special-vehicle
    articles: [1129, 1132, 1133]
    title: { cs: 'Strojvedoucí speciálního vozidla', en: 'The driver of a special vehicle' }
    text:
      cs: |-
        Řídit smí jen ten, kdo má oprávnění pro daný typ a průkaz způsobilosti. Odpovídá za bezpečnost jízdy, osob i nákladu a za dopravní opatření a dopravně velí všem na vozidle. U spojených vozidel odpovídá ten, kdo řídí vedoucí. Příjmení pilota a jeho úsek zapíše do knihy předávky a oba se podepíší.
      en: |-
        Only someone authorised for the type and holding a driving certificate may drive. He answers for the safety of the run, the people and the load and for the traffic measures, and in traffic matters commands everyone aboard. For coupled vehicles, whoever drives the leading one answers. He enters a pilot's surname and stretch in the handover book, and both sign.
    keywords: { cs: ['oprávnění', 'pilot'], en: ['licence', 'pilot'] }

  - id: second-person-on-a-special-vehicle
    articles: [1134, 1135]
    title: { cs: 'Druhý zaměstnanec na speciálním vozidle', en: 'A second person on a special vehicle' }
    text:
      cs: |-
        Jede-li vozidlo bez vlakového zabezpečovače jako vlak, musí na něm být další zaměstnanec, poučený, jak je zastavit a zajistit; poučení se zapíše a podepíše. Řídí-li strojvedoucí ze zadní kabiny bez výhledu, sedí vpředu u vlaku nejméně strojvedoucí, u PMD nejméně člen posunové čety a při posunu ve stanici či na vyloučenou kolej ten, kdo zná místo a smí dávat návěsti. Oba mají stálé spojení. Ztratí-li je, vozidlo ihned zastaví a jede dál až po dohodě.
      en: |-
        A vehicle without train protection that runs as a train needs a second person, shown how to stop and secure it; this is entered and signed. If the driver drives from a rear cab with no view, the front cab holds at least a driver for a train, at least a shunter for a PMD, and in station shunting or onto a closed track someone who knows the place and may give signals. The two stay in constant contact. If they lose it, the vehicle stops at once and goes on only after they have agreed how.
    keywords: { cs: ['vlakový zabezpečovač', 'zadní kabina', 'SHV'], en: ['train protection', 'rear cab'] }

  - id: special-vehicles-and-detection
    articles: [1136, 1137]
    title: { cs: 'Speciální vozidla a kolejové obvody', en: 'Special vehicles and track circuits' }
    text:
      cs: |-
        Jako vlak s vlastním pohonem má speciální vozidlo dokumentaci jako lokomotivní vlak a na trati s kolejovými obvody je musí spolehlivě ovlivňovat. Dvoucestné vozidlo se vždy pokládá za takové, které obvody ani počítače náprav spolehlivě neovlivní.
      en: |-
        As a train under its own power, a special vehicle has the papers of a light engine, and on a line with track circuits it must operate them reliably. A road-rail vehicle always counts as one that operates neither track circuits nor axle counters reliably.
    keywords:
      {
        cs: ['dvoucestné vozidlo', 'počítače náprav', 'dokumentace'],
        en: ['road-rail vehicle', 'axle counters', 'train papers'],
      }

  - id: passing-a-working-machine
    articles: [1138, 1139]
    title: { cs: 'Jízda po koleji vedle pracujícího stroje', en: 'Passing a machine at work' }
    text:
      cs: |-
        Pracují-li stroje určené v D2/81, nesmí po sousední koleji jet vlak se zásilkou s překročenou mírou, která má zákaz setkání. Kde je podél pracoviště předepsána nižší rychlost, určí ji objednavatel výluky s vedoucím práce a zástupce objednavatele dá pomalou jízdu označit.
      en: |-
        While machines listed in D2/81 work, no train may use the adjacent track with an out-of-gauge load that must not meet other vehicles. Where a lower speed past the site is prescribed, the closure's client and the works leader fix it, and the client's representative has the restriction signed.
    keywords:
      {
        cs: ['sousední kolej', 'překročená ložná míra', 'pomalá jízda'],
        en: ['adjacent track', 'out of gauge', 'speed restriction'],
      }

  - id: stabling-a-special-vehicle
    articles: [1140, 1141]
    title: { cs: 'Odstavení speciálního vozidla', en: 'Stabling a special vehicle' }
    text:
      cs: |-
        Ve stanici se odstavuje jen se souhlasem výpravčího, který kolej uvede v odevzdávce služby. Volí se kusá kolej nebo kolej chráněná výkolejkou, odvratem či uzamčenými výhybkami; klíče má výpravčí. Za zajištění a krytí odpovídá strojvedoucí nebo doprovod. Není-li taková kolej ani zabrzděné vozy z obou stran, dá se z každého směru 5 m před vozidlo přenosná výkolejka nebo záchytný pražec s návěstí Stůj.
      en: |-
        In a station it is stabled only with the dispatcher's consent, and he notes the track in the handover. A dead-end track is chosen, or one behind a derailer, trap points or locked points; the dispatcher keeps the keys. The driver or the escort answers for securing and protecting it. Failing such a track, or braked wagons on both sides, a portable derailer or stop sleeper with a Stop signal goes 5 m before it in each direction.
    keywords:
      { cs: ['přenosná výkolejka', 'krytí', '5 m'], en: ['parking a track machine', 'portable derailer'] }

  - id: special-vehicle-in-a-train
    articles: [1146, 1147, 1148]
    title: { cs: 'Speciální vozidlo ve vlaku', en: 'A special vehicle in a train' }
    text:
      cs: |-
        Podmínky podle předpisu S8 oznámí zařaditel výpravčímu výchozí stanice. Vedoucí strojvedoucí je musí dostat písemně; na písemnou žádost zařaditele rozkazem, který za správnost podepíše i doprovod. Výpravčí je uvede v hlášení o odjezdu, u PMD při sjednání. Prohlídku a zpravidla i zkoušku brzdy dělá vozmistr. Průvodce se vzdálí jen se svolením strojvedoucího nebo výpravčího a bez jeho přítomnosti a svolení se s vozidlem neposunuje.
      en: |-
        The keeper tells the starting station's dispatcher the conditions under S8. The leading driver must have them in writing; on the keeper's written request, by an order that the escort also signs as correct. The dispatcher includes them in the departure report, or when agreeing a PMD. A wagon examiner does the inspection and usually the brake test. The escort leaves only by leave of the driver or dispatcher, and the vehicle is not shunted without his presence and permission.
    keywords:
      { cs: ['podmínky dopravy', 'technický doprovod', 'průvodce'], en: ['conditions of carriage', 'escort'] }

  - id: light-rail-equipment
    articles: [1152, 1153, 1154, 1155]
    title: { cs: 'Lehké kolejové prostředky', en: 'Light rail equipment' }
    text:
      cs: |-
        Lehké prostředky, třeba ruční rozchodky a lehké zatáčečky, nejsou speciální vozidla a jezdí bez dopravních opatření. Na provozované koleji je doprovázejí nejméně dva: jeden tlačí, druhý hlídá, a před vozidlem je spolu sejmou. Vedoucí skupiny má nejméně zkoušku obchůzkáře a zjišťuje si dopravní situaci. V nepřehledných místech jdou navíc předsunuté hlídky. Za snížené viditelnosti na provozovanou kolej nesmějí.
      en: |-
        Light equipment, such as hand gauges and light bolting machines, is not a special vehicle and moves with no traffic measures. On a track in use at least two go with it: one pushes, one keeps lookout, and together they lift it off for a vehicle. The group's leader holds at least a patrolman's exam and asks about the traffic. Where sight is poor, advance lookouts are added. In reduced visibility it is banned from tracks in use.
    keywords:
      {
        cs: ['vozík', 'rozchodka', 'bezpečnostní hlídka', 'snížená viditelnost'],
        en: ['hand trolley', 'lookout', 'poor visibility'],
      }

  - id: light-equipment-in-a-station
    articles: [1156, 1157]
    title:
      {
        cs: 'Lehký prostředek ve stanici a na vyloučené koleji',
        en: 'Light equipment in a station or on a closed track',
      }
    text:
      cs: |-
        Nasazení ve stanici a směr jízdy dohodne vedoucí skupiny s výpravčím. Na vyloučené koleji stačí poučený zaměstnanec, kterého určí vedoucí práce.
      en: |-
        The group's leader agrees with the dispatcher on putting it on a station track, and on its direction. On a closed track, an instructed person named by the works leader is enough.
