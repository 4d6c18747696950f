kind: handbook
version: 1
id: timetable-and-trains
title: { cs: 'Grafikon a druhy vlaků', en: 'The timetable and kinds of train' }

cards:
  - id: timetable-and-train-number
    articles: [149, 153]
    title: { cs: 'Grafikon a označení vlaku', en: "The timetable, and a train's designation" }
    text:
      cs: |-
        GVD je souhrn opatření a pomůcek pro vlakovou dopravu a zavádí se v celé síti naráz. Každý vlak jede podle jízdního řádu a je označen druhovou zkratkou a číslem, které je v síti jen jednou.
      en: |-
        The GVD is the whole of the measures and documents for train traffic, and begins on the entire network at once. Every train runs to a timetable and is designated by its kind and a number that occurs only once on the network.
    keywords:
      cs: ['GVD', 'číslo vlaku', 'stejné číslo vlaku']
      en: ['train number', 'same number']

  - id: kinds-of-timetable
    articles: [154, 155, 156, 157, 158]
    title: { cs: 'Druhy jízdních řádů', en: 'Kinds of timetable' }
    text:
      cs: |-
        Službě slouží nákresné a sešitové jízdní řády, řády zvláštních vlaků a seznamy vlaků; cestujícím vývěsné a knižní řády a seznamy příjezdů a odjezdů. Nákresný řád obsahuje vlaky pravidelné, podle potřeby a rušící, ne však zvláštní, a určuje pravidelné křižování a předjíždění.
      en: |-
        Staff have train graphs, timetable books, special trains' timetables and train lists; passengers have posters, the public book and lists of arrivals and departures. The graph shows regular, conditional and interfering trains, but not specials, and fixes the booked crossings and overtakings.
    keywords: { cs: ['nákresný jízdní řád', 'křižování'], en: ['train graph', 'crossings'] }

  - id: train-lists
    articles: [159, 160, 161, 162]
    title: { cs: 'Seznamy vlaků', en: 'Train lists' }
    text:
      cs: |-
        Na staničních i traťových pracovištích leží seznam všech vlaků přilehlých úseků v časovém pořadí, s poznámkami o postrku, sunutí a omezeních. Pravidelný vjezd na obsazenou kolej je podtržen červeně, trasa pravidelně využitá lokomotivním vlakem zeleně. Odpovídá za něj přednosta. Alternativní grafikon musí být výrazně označen.
      en: |-
        Station and line posts have a list of all trains on the adjoining lines in time order, with notes on bankers, propelling and restrictions. A booked entry onto an occupied track is underlined in red, and a path regularly used by a light engine in green. The stationmaster answers for it. An alternative timetable must be boldly marked.
    keywords: { cs: ['seznam pro staniční a traťové zaměstnance'], en: ['list for station and line staff'] }

  - id: changes-to-the-timetable
    articles: [163, 164, 165, 166, 167]
    title: { cs: 'Změny a zveřejnění jízdního řádu', en: 'Changing and publishing the timetable' }
    text:
      cs: |-
        Služební pomůcky i jejich změny musí dojít týden předem. Jízdní řád se zveřejní 15 dnů a vývěsky 24 hodin předem. O mimořádné změně důležité pro bezpečnost se vlaky 21 dnů zpravují rozkazem V. Novým GVD končí platnost starých pomůcek kromě Dodatků a Tabulek dopravních údajů. Četa dostane pokyny, nevejde-li se vlak k nástupišti.
      en: |-
        Working documents and their changes must arrive a week ahead. The timetable is published 15 days ahead, and posters 24 hours. Trains get order V for 21 days about an unscheduled change that matters to safety. A new GVD ends the old documents, except the Supplements and the tables of traffic data. The crew is instructed if a train does not fit a platform.
    keywords:
      cs: ['15 dnů', '21 dnů', 'vývěsné jízdní řády ve stanici']
      en: ['notice periods', 'timetables displayed at stations']

  - id: kinds-of-speed
    articles: [175, 177]
    title: { cs: 'Pojmy rychlostí', en: 'Kinds of speed' }
    text:
      cs: |-
        Základní rychlost patří druhu vlaku, traťová místu, stanovená vlaku podle jízdního řádu a konstrukční vozidlu. Nejvyšší dovolená je stanovená rychlost po všech omezeních tratí, návěstidly, vozidlem a rozkazy. Po manipulačních kolejích se jede nejvýše 40 km/h.
      en: |-
        The basic speed belongs to a kind of train, the line speed to a place, the set speed to a train by its timetable, and the design speed to a vehicle. The highest permitted speed is the set speed after all limits of the line, signals, vehicle and orders. Sidings are run at 40 km/h at most.
    keywords:
      {
        cs: ['traťová', 'stanovená', 'nejvyšší dovolená', 'konstrukční', 'manipulační kolej'],
        en: ['line speed', 'set speed', 'permitted speed', 'siding'],
      }

  - id: basic-speeds
    articles: [176]
    title: { cs: 'Základní rychlosti vlaků', en: 'Basic speeds of trains' }
    text:
      cs: |-
        - 160 km/h: osobní doprava
        - 120: nákladní vlaky brzděné I. způsobem a Nex s kamiony
        - 100: ostatní nákladní, i se zavěšeným postrkem; osobní s postrkem bez dálkového řízení
        - 80: lokomotivní vlaky a vlaky s nezavěšeným postrkem
        - 70: jeřáby, koncově naložená vozidla, nebrzděné nečinné hnací vozidlo
        - 65: vozy širokého rozchodu
        - 50: dlouhé zásilky na vozech spojených nákladem
        - 30: sunuté vlaky, se středními nárazníky 15
      en: |-
        - 160 km/h: passenger trains
        - 120: goods trains in the fast-acting brake mode, and Nex with lorries
        - 100: other goods trains, also with a coupled banker; passenger trains with a banker not under remote control
        - 80: light engines, and trains with an uncoupled banker
        - 70: cranes, end-loaded vehicles, an unbraked dead engine
        - 65: broad-gauge wagons
        - 50: long loads on wagons joined by the load
        - 30: propelled trains, or 15 with centre buffers
    keywords:
      {
        cs: ['maximální rychlost', 'sunutý vlak', 'lokomotivní vlak', 'postrk'],
        en: ['top speed', 'propelled train', 'light engine', 'banker'],
      }

  - id: categories-of-train
    articles: [184, 185, 186]
    title: { cs: 'Druhy vlaků a jejich zkratky', en: 'Kinds of train and their abbreviations' }
    text:
      cs: |-
        Osobní doprava: expresní (EC, IC, EN, Ex), rychlík (R), spěšný (Sp), osobní (Os) a soupravový (Sv). Nákladní: expresní (Nex), rychlý (Rn), vyrovnávkový s prázdnými vozy (Vn), průběžný (Pn), manipulační (Mn), vlečkový (Vleč) a služební (Služ, nutný pomocný Pom). Lokomotivní vlak je Lv. Vojenský vlak vlastní druh nemá.
      en: |-
        Passenger: expresses (EC, IC, EN, Ex), fast (R), semi-fast (Sp), stopping (Os) and empty stock (Sv). Goods: express (Nex), fast (Rn), empties (Vn), through (Pn), pick-up (Mn), siding (Vleč) and service (Služ; urgent relief Pom). A light engine is Lv. A military train has no kind of its own.
    keywords:
      { cs: ['Os', 'R', 'Sp', 'Pn', 'Mn', 'Lv', 'Sv', 'vojenský vlak'], en: ['categories', 'military train'] }

  - id: priority-of-trains
    articles: [187, 188]
    title: { cs: 'Pořadí důležitosti vlaků', en: 'The order of priority of trains' }
    text:
      cs: |-
        První jsou nutné pomocné vlaky, pak mimořádné v obecném zájmu, EC, IC, ostatní expresy, rychlíky, mezistátní spěšné, mezistátní a poštovní Nex, vnitrostátní spěšné, osobní, soupravové, ostatní nákladní a nakonec lokomotivní. Mezistátní jde před vnitrostátním téhož druhu. Dále rozhoduje vyšší rychlost a pak větší zpoždění. Lv a Sv mohou mít důležitost vlaku, pro který jedou. Vojenský nákladní vlak ustupuje z nákladních jen expresnímu.
      en: |-
        Urgent relief trains come first, then specials in the public interest, EC, IC, other expresses, fast trains, international semi-fasts, international and mail Nex, domestic semi-fasts, stopping trains, empty stock, other goods and last light engines. International goes before domestic of the same kind. After that the higher speed decides, and then the greater delay. A light engine or empty stock may rank as the train that it is going to work. Among goods trains a military one yields only to an express.
    keywords: { cs: ['přednost', 'kdo jede první'], en: ['precedence', 'which goes first'] }

  - id: kind-not-said-in-messages
    articles: [189]
    title: { cs: 'Druh vlaku v hlášeních', en: 'The kind of train in messages' }
    text:
      cs: |-
        Druhová zkratka patří do pomůcek. V nabídce, přijetí, odhlášce a podobných hlášeních se neuvádí. Přeprava cestujících druh nákladního vlaku nemění.
      en: |-
        The abbreviation of a train's kind belongs in the timetables. It is not used in an offer, an acceptance, a clearance or the like. Carrying passengers does not change a goods train's kind.

  - id: regular-and-extra-trains
    articles: [190]
    title: { cs: 'Pravidelné a mimořádné vlaky', en: 'Regular and extra trains' }
    text:
      cs: |-
        Pravidelný vlak jede podle GVD aspoň jednou týdně. Mimořádné se musí zavést a ohlásit: vlaky v obecném zájmu, podle potřeby (mají trasu v GVD), rušící (narušují jiný vlak a to slovo se vždy uvádí), zvláštní (v GVD nejsou) a následy.
      en: |-
        A regular train runs to the GVD at least once a week. Extra ones must be introduced and announced: trains in the public interest, conditional ones (with a path in the GVD), interfering ones (which disturb another, and are always called so), specials (not in the GVD) and relief portions.
    keywords: { cs: ['podle potřeby', 'rušící', 'zvláštní'], en: ['conditional', 'interfering', 'special'] }

  - id: relief-portions
    articles: [191, 192, 193]
    title: { cs: 'Následy', en: 'Relief portions' }
    text:
      cs: |-
        Násled jede podle řádu kmenového vlaku, není-li jiná trasa; smějí být nejvýše tři. Hlásí se například „první násled vlaku 86620“ a píše „1.nsl“. Nutný pomocný vlak se vždy označí i těmito slovy.
      en: |-
        A relief portion (násled) runs to its parent train's timetable when there is no other path; there may be three at most. It is called, for example, „první násled vlaku 86620“ and written "1.nsl". An urgent relief train is always called that in words too.
    keywords: { cs: ['násled', 'nsl', 'kolik následů'], en: ['follower', 'second section'] }

  - id: leaving-ahead-of-time
    articles: [197, 198, 199, 200]
    title: { cs: 'Jízda s náskokem', en: 'Running early' }
    text:
      cs: |-
        S náskokem nesmí odjet vlak, jehož odjezd byl oznámen veřejnosti, ani vlak se zaměstnanci. Nesmí zdržet důležitější vlak nebo včasný vlak osobní dopravy, nerozhodne-li dispečer jinak, ani bez souhlasu rušit práce. Vojenský vlak potřebuje souhlas velitele. Přijetí vlaku je i souhlasem s náskokem; kde se nenabízí, dohodnou se výpravčí před předvídaným odjezdem.
      en: |-
        A train may not leave early if its departure is published, or it carries staff. It must not delay a more important train or a punctual passenger train, unless the controller decides otherwise, nor disturb works without consent. A military train needs its commander's consent. Accepting a train also agrees to its running early; where trains are not offered, the dispatchers agree before the expected departure.
    keywords: { cs: ['dřívější odjezd', 'před časem'], en: ['ahead of time', 'leaving early'] }

  - id: late-trains
    articles: [201, 202, 203]
    title: { cs: 'Zpoždění', en: 'Late trains' }
    text:
      cs: |-
        Doprava se řídí tak, aby se zpoždění snižovalo a nepřenášelo. Výpravčí se na vlaky ptá sám a méně důležité včas zadrží. Na přípoje se čeká podle pomůcky o čekacích dobách. Informační pracoviště se dozvědí zpoždění od 10 minut a jeho změny od 5 minut.
      en: |-
        Traffic is run so that delays shrink and do not spread. The dispatcher asks after trains himself, and holds less important ones in time. Connections wait as the list of waiting times says. Information desks are told of delays from 10 minutes, and of changes from 5 minutes.
    keywords:
      {
        cs: ['čekací doby', 'informování cestujících', '10 minut'],
        en: ['delay', 'connections', 'informing passengers'],
      }

  - id: headway-between-trains
    articles: [204, 205]
    title: { cs: 'Následné mezidobí', en: 'The headway' }
    text:
      cs: |-
        Je to nejkratší čas mezi odjezdy či průjezdy dvou vlaků po téže koleji, při němž druhý dojede plynule do stanice, kde lze předjíždět. Výpravčí je musí dodržet. Počítá se podle předpisu D23.
      en: |-
        It is the shortest time between two trains leaving or passing onto the same track that lets the second run unchecked to a station where it could overtake. The dispatcher must keep it. D23 says how it is worked out.
    keywords: { cs: ['odstup vlaků'], en: ['interval between trains'] }
