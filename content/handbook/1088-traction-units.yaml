kind: handbook
version: 1
id: traction-units
title: { cs: 'Použití a doprava hnacích vozidel', en: 'Using and hauling traction units' }

cards:
  - id: fitness-of-traction-units
    articles: [1088, 1089, 1090, 1091]
    title: { cs: 'Způsobilost a výbava hnacích vozidel', en: 'Fitness and equipment of traction units' }
    text:
      cs: |-
        Požadavky určuje Dopravní řád drah a vnitřní předpisy. Za technickou způsobilost a průkaz způsobilosti odpovídá DOP, u speciálních a cizích vozidel jejich zařaditel. Zahraniční vozidlo je způsobilé, jezdí-li podle smlouvy s ČD a bezpečně. Na trati i při PMD musí vozidlo vézt návěstidla podle předpisu D1.
      en: |-
        The state railway traffic code and internal regulations set the requirements. The operations division (DOP) answers for technical fitness and the certificate; for special and third-party vehicles their keeper does. A foreign unit is fit if it runs safely and under a contract with ČD. On the line, and in a PMD, a unit carries the signalling equipment that D1 lists.
    keywords:
      { cs: ['lokomotiva', 'průkaz způsobilosti', 'zařaditel'], en: ['locomotive', 'certificate', 'keeper'] }

  - id: working-and-hauled-units
    articles: [1092, 1093, 1094]
    title: { cs: 'Činná hnací vozidla a přechodnost', en: 'Working units and route availability' }
    text:
      cs: |-
        Hnací vozidlo je ve vlaku činné, nebo dopravované. Činné vyvíjí tažnou sílu a je vlakové, přípřežní, postrkové nebo vložené. V čele a na konci smí být dvojice, dovoluje-li to přechodnost a namáhání spřáhel. Uvnitř vlaku jedou činné lokomotivy jen jednotlivě, elektrické a motorové vozy nejvýše po dvou (neplatí pro vlak jen z takových vozů). Přechodnost říká, zda daná řada smí na danou trať; uvádí ji Dodatek. Elektrické vozidlo smí se staženými sběrači zpravidla i na neelektrizovanou trať.
      en: |-
        A traction unit in a train is either working or hauled. A working one pulls or pushes, as train engine, pilot, banker or mid-train engine. Pairs may stand at the head and the tail where route availability and the couplings allow. Inside a train, working locomotives go singly and railcars at most in twos, unless the train is all railcars. Route availability says whether a class may use a line; the Supplement (Dodatek) gives it. With pantographs down, an electric unit may as a rule use unwired lines too.
    keywords:
      {
        cs: ['druhy hnacích vozidel', 'dvojice lokomotiv', 'Dodatek'],
        en: ['kinds of locomotive', 'pairs', 'supplement'],
      }

  - id: train-engine-and-pilot
    articles: [1095, 1096]
    title: { cs: 'Vlakové a přípřežní hnací vozidlo', en: 'Train engine and pilot' }
    text:
      cs: |-
        Trakci a řadu vlakového vozidla zpravidla určuje sešitový jízdní řád; změnu povoluje provozní dispečer. Ze dvou činných vozidel v čele je první přípřežní (a vždy vedoucí), druhé vlakové. Vzadu nebo uvnitř smí být vlakové vozidlo, je-li ovládáno z řídicího vozu v čele. Jinak smí sunout, kde to předpokládá GVD, a být uvnitř u vlaku, který se vrací ze širé trati; další případy povoluje ředitel OPŘ. Za rychlost odpovídá strojvedoucí vlakového vozidla, při dvou vozidlech v čele strojvedoucí prvního. Ostatní se řídí jeho návěstmi.
      en: |-
        The working timetable usually fixes the train engine's traction and class; the traffic controller allows a change. Of two working units at the head, the first is the pilot and always leads, the second is the train engine. The train engine may be at the rear or inside when it is driven from a driving trailer in front. Otherwise it may propel where the timetable provides for it, and be inside a train that returns from the open line; other cases need the OPŘ director. The train engine's driver answers for the speed, or with two at the head, the first one's. The others obey his signals.
    keywords:
      {
        cs: ['přípřež', 'sunutí vlaku', 'řídicí vůz', 'kdo odpovídá za rychlost'],
        en: ['double heading', 'propelling', 'driving trailer', 'who answers for speed'],
      }

  - id: coupled-and-uncoupled-banker
    articles: [1097, 1098]
    title: { cs: 'Zavěšený a nezavěšený postrk', en: 'Coupled and uncoupled bankers' }
    text:
      cs: |-
        Postrk je činné vozidlo na konci vlaku, který má činné vozidlo i v čele. Smějí být nejvýše dva, nebo jedna dvoudílná lokomotiva. Zavěšený je přivěšen a zapojen na průběžnou brzdu. Nezavěšený přivěšen nebo zapojen není a končí na širé trati či ve stanici, kterou vlak projíždí. Postrk je dovolen ve stanici k rozjezdu nebo rychlejšímu uvolnění zhlaví a na stoupáních uvedených v Dodatku. Elektrický nebo motorový vůz smí postrkovat vlak osobní dopravy všude.
      en: |-
        A banker is a working unit at the tail of a train that also has one at the head. There may be two at most, or one twin locomotive. A coupled banker is attached and on the continuous brake. An uncoupled one lacks one or the other, and drops off on the open line or in a station that the train passes. Banking is allowed in a station, to start the train or clear the throat sooner, and on the gradients listed in the Supplement. A railcar may bank a passenger train anywhere.
    keywords:
      {
        cs: ['kde je dovolen postrk', 'počet postrků'],
        en: ['pusher', 'rear engine', 'where banking is allowed'],
      }

  - id: two-bankers
    articles: [1099, 1101]
    title: { cs: 'Dva postrky a zpráva o svěšení', en: 'Two bankers, and word of how a banker is coupled' }
    text:
      cs: |-
        Dva postrky musí být svěšeny spolu i s vlakem a zapojeny na průběžnou brzdu, neurčí-li Dodatek jinak; dvoudílná lokomotiva platí za dva. Oznamují se vždy stanicím, výhybkářům a traťovým stanovištím. Jak je postrk svěšen, musí vědět stanice, kde se odvěsí nebo za kterou se vrátí. Zpraví ji výpravčí stanice, kde byl přivěšen nebo kde nastala změna. Není to třeba u pravidelného postrku beze změny ani s mechanickým rozpojovačem.
      en: |-
        Two bankers are coupled to each other and to the train, and on the continuous brake, unless the Supplement says otherwise; a twin locomotive counts as two. Stations, switchmen and line posts are always told of them. The station where a banker is detached, or beyond which it turns back, must know how it is coupled. The dispatcher where it was attached, or where that changed, tells it. A booked banker with no change, or one with a mechanical uncoupler, needs no such word.
    keywords: { cs: ['dvoudílná lokomotiva', 'dvojitý postrk'], en: ['twin locomotive', 'double banking'] }

  - id: telling-drivers-of-a-banker
    articles: [1100, 1102]
    title: { cs: 'Zpravení strojvedoucích o postrku', en: 'Telling the drivers about a banker' }
    text:
      cs: |-
        O postrku se všichni strojvedoucí činných vozidel dozvědí z jízdního řádu nebo písemným rozkazem; o postrku jen v obvodu stanice ústně. Každou odchylku (mimořádný postrk, jiné svěšení, porucha rozpojovače, jiné místo návratu) dostane vedoucí i postrkový strojvedoucí rozkazem a ohlásí se zúčastněným stanicím. Že postrk nepojede, stačí vedoucímu říci ústně. Elektrický postrk dostává rozkazem i mimořádnosti elektrického provozu. Postrk, který po skončení práce jede s vlakem dál, musí být přivěšen; nemá-li rozpojovač, vlak kvůli němu ve stanici zastaví.
      en: |-
        All drivers of working units learn of a banker from the timetable or a written order; of banking within a station only, by word of mouth. Any deviation (an extra banker, other coupling, a failed uncoupler, another turning point) goes by order to the leading and the banking driver, and is reported to the stations concerned. That a banker is left out may be told to the leading driver orally. An electric banker also gets orders about irregular electric working. A banker that stays with the train after its work must be coupled; without an uncoupler, the train stops for it at the station.
    keywords:
      {
        cs: ['mimořádný postrk', 'mechanický rozpojovač', 'písemný rozkaz'],
        en: ['extra banker', 'uncoupler', 'written order'],
      }

  - id: mid-train-engine
    articles: [1103]
    title: { cs: 'Vložené hnací vozidlo', en: 'A mid-train engine' }
    text:
      cs: |-
        Vložené vozidlo je činné a stojí uvnitř vlaku s činným vozidlem v čele. V osobní dopravě jím mohou být kdekoli nejvýše dva elektrické nebo motorové vozy. Ostatní vlaky smějí mít jedinou vloženou lokomotivu, v přední třetině, a musí být celé průběžně brzděny. Strojvedoucí se o ní zpraví jízdním řádem nebo písemným rozkazem. Dva vlaky osobní dopravy lze spojit podle GVD nebo výlukového rozkazu, jinak se souhlasem dispečera, a jen do počtu náprav dovoleného pro brzdění.
      en: |-
        A mid-train engine works inside a train that has a working unit at its head. Passenger trains may have up to two railcars anywhere. Other trains may have a single such locomotive, in the front third, and must be continuously braked throughout. Drivers learn of it from the timetable or a written order. Two passenger trains may be joined as the timetable or a closure order says, otherwise with the controller's consent, and only up to the axles allowed for braking.
    keywords:
      {
        cs: ['lokomotiva uvnitř vlaku', 'spojení dvou vlaků'],
        en: ['locomotive inside the train', 'joining two trains'],
      }

  - id: working-with-several-engines
    articles: [1104, 1105, 1106]
    title: { cs: 'Jízda s více činnými vozidly', en: 'Running with several working units' }
    text:
      cs: |-
        Více vozidel se použije při překročení normativu hmotnosti nebo kvůli oběhu. Z dvojice v čele vede rychlejší, při shodě výkonnější. Vložené vozidlo a přivěšený postrk zaberou až po vlakovém. Oddělí-li se nezavěšený postrk, zastaví, návěstí vlaku zastavení a připojí se až ke stojícímu. Po skončení práce jede k návěsti pro návrat podle rozhledu. Kdo potřebuje mimořádně zastavit, dá návěst „Zabrzďte úplně“; vedoucí strojvedoucí mimo nebezpečí brzdí, až ji ostatní zopakují, na návěst jiného zastaví ihned. S rádiem se domluví přímo.
      en: |-
        Several units are used when the load norm is exceeded, or to suit their diagrams. Of a pair at the head the faster leads, or if equal the stronger. A mid-train engine or coupled banker applies power only after the train engine. An uncoupled banker that falls behind stops, signals the train to stop, and rejoins it only at a stand. After its work it runs on sight to the return marker. A driver who needs to stop gives „Zabrzďte úplně“; short of danger the leading driver brakes once the others have repeated it, and on another's signal he stops at once. With radio they simply talk.
    keywords:
      {
        cs: ['postrk se oddělil', 'Zabrzďte úplně', 'návrat postrku'],
        en: ['banker falls behind', 'stopping', 'return of a banker'],
      }

  - id: marshalling-traction-units
    articles: [1107, 1108, 1109]
    title:
      { cs: 'Zvláštní případy řazení hnacích vozidel', en: 'Special cases of marshalling traction units' }
    text:
      cs: |-
        Elektrický ani motorový vůz nesmí jet v čele těsně před lokomotivou, kromě pomocných jízd a výjimek DOP. Souprava PMD se řadí jako vlak. Na mimořádně zařazené vozidlo skupiny přechodnosti 3 (jiné než vedoucí) upozorní výpravčího jeho strojvedoucí, průvodce i ten, kdo vlak sepisuje; výpravčí zpraví vedoucího strojvedoucího písemným rozkazem. Při posunu a PMD to řekne ústně zaměstnanec řídící posun. Opatření pro parní lokomotivu obsahuje zaváděcí rozkaz.
      en: |-
        A railcar may not run at the head directly before a locomotive, except when assisting or by leave of DOP. A PMD is marshalled like a train. If a unit of availability group 3 is in a train unbooked, other than leading, its driver or attendant and whoever lists the train tell the dispatcher, who gives the leading driver a written order. In shunting and a PMD the person in charge tells him orally. For a steam engine, the order that introduces the train holds the precautions.
    keywords:
      {
        cs: ['přechodnost 3', 'parní lokomotiva', 'motorový vůz před lokomotivou'],
        en: ['availability group 3', 'steam', 'railcar ahead of a locomotive'],
      }

  - id: hauled-traction-units
    articles: [1110, 1111]
    title: { cs: 'Nečinná a pohotová hnací vozidla', en: 'Dead and stand-by traction units' }
    text:
      cs: |-
        Dopravované vozidlo netáhne a smí jen do vlaku, jehož stanovená rychlost nepřevyšuje jeho konstrukční. Nečinné táhnout nemůže nebo nemá četu. Pohotové k službě je schopné a obsazené; o jeho neplánovaném použití zpraví strojvedoucího výpravčí. Obě se počítají do dopravní hmotnosti. Váží-li některé přes 65 t, nesmí být před ním (u sunutého vlaku za ním) vůz lehké stavby. Ke dvojici činných lokomotiv nesmí být přímo připojena další činná.
      en: |-
        A hauled unit gives no power, and may go only in a train whose set speed is within its design speed. A dead one cannot pull or has no crew. A stand-by one is fit and manned; the dispatcher tells the driver if it is to work unplanned. Both count towards the trailing load. If one weighs over 65 t, no light-built vehicle may be ahead of it (behind it, when propelled). No third working locomotive may be coupled directly to a working pair.
    keywords:
      {
        cs: ['dopravovaná lokomotiva', 'pohotové k službě', '65 tun'],
        en: ['dead locomotive', 'hauled engine', '65 tonnes'],
      }

  - id: sending-a-dead-engine
    articles: [1112, 1113]
    title: { cs: 'Podmínky dopravy hnacích vozidel', en: 'Conditions for hauling traction units' }
    text:
      cs: |-
        Vlakem osobní dopravy se hnací vozidlo veze jen mezi stanicemi, kde jeho přivěšení a odvěšení neprodlouží pobyt; nákladním a lokomotivním kamkoli. Řazení určuje příloha 23. Odesílatel nečinného vozidla vypne průběžnou brzdu, hrozí-li smyk kol, vystaví průvodní doklad (určení, průvodce, hmotnost, rychlost, brzdy) a dá na obě strany tabulky s určením a rychlostí. Doklad a tabulky odpadají ve služebním vlaku jen z hnacích vozidel a při jízdě k dalšímu výkonu nebo do depa, nejde-li o služební zásilku.
      en: |-
        A passenger train hauls a traction unit only between stations where attaching and detaching it does not lengthen the stop; goods and engine trains may anywhere. Appendix 23 gives its place. The sender of a dead unit isolates its continuous brake if its wheels tend to slide, makes out a waybill (destination, attendant, mass, speed, brakes) and fixes boards with destination and speed to both sides. Waybill and boards are not needed in a service train of engines only, or on the way to the next duty or the depot unless it is a service consignment.
    keywords: { cs: ['průvodní doklad', 'odesílatel'], en: ['waybill', 'sender'] }
