kind: handbook
version: 1
id: basic-terms
title: { cs: 'Úvodní ustanovení a základní pojmy', en: 'Introduction and basic terms' }

cards:
  - id: whom-d2-binds
    articles: [1, 2, 3, 5]
    title: { cs: 'Účel a závaznost předpisu', en: 'What D2 is for, and whom it binds' }
    text:
      cs: |-
        D2 je základní předpis ČD pro dopravní službu; vychází z dopravního řádu drah a ostatní předpisy s ním musí souhlasit. Zavazuje zaměstnance, kteří se na dopravě podílejí nebo ji ovlivňují, a podle smlouvy i externí dopravce a dodavatele. Výjimky a změny schvaluje generální ředitel, ne však z obecně závazných předpisů. Nahradil starší D2 a jeho doplňky.
      en: |-
        D2 is ČD's basic regulation for traffic duty; it follows the state railway traffic code, and other regulations must agree with it. It binds staff who take part in traffic or affect it, and by contract outside carriers and contractors too. The director general approves exemptions and changes, but none from the law. It replaced the earlier D2 and its supplements.
    keywords:
      cs: ['pro koho platí', 'výjimky', 'externí dopravci', 'o čem je D2', 'obsah předpisu']
      en: ['scope', 'exemptions', 'outside carriers', 'what D2 covers']

  - id: mandatory-wordings
    articles: [4, 7]
    title: { cs: 'Závazná znění a odborné pojmy', en: 'Mandatory wordings and technical terms' }
    text:
      cs: |-
        Znění tištěná kurzívou se nesmějí měnit, kromě názvů, příjmení, čísel, kilometrů a časů s jejich předložkami. Pokynem se rozumí i rozkaz, příkaz, hlášení a sdělení. Odborné pojmy se používají důsledně a nesmějí se zaměňovat.
      en: |-
        Wordings printed in italics may not be changed, apart from names, surnames, numbers, kilometres and times with their prepositions. An instruction includes an order, a command, a report and a notice. Technical terms are used consistently and never interchanged.
    keywords: { cs: ['kurzíva', 'slovní znění', 'pokyn'], en: ['italics', 'fixed phrases', 'instruction'] }

  - id: kinds-of-vehicle
    articles: [8]
    title: { cs: 'Druhy vozidel', en: 'Kinds of vehicle' }
    text:
      cs: |-
        Hnací vozidlo vyvíjí tažnou sílu: lokomotiva, elektrický či motorový vůz a jednotka. Tažené vozidlo neboli vůz není hnací ani speciální. Řídicí vůz nemá pohon, ale ovládá hnací vozidlo; vlak s ním v čele není sunutý. Speciální vozidlo slouží stavbě, údržbě a kontrole dráhy. Speciální hnací má vlastní pohon a váží přes 20 t nebo jede přes 10 km/h; platí pro ně totéž co pro hnací.
      en: |-
        A traction unit gives tractive effort: a locomotive, a railcar or a multiple unit. A hauled vehicle, or wagon, is neither that nor special. A driving trailer has no motor but controls a traction unit; a train led by one is not propelled. A special vehicle serves building, maintaining and inspecting the line. A powered special vehicle has its own drive and weighs over 20 t or exceeds 10 km/h; it is treated as a traction unit.
    keywords:
      {
        cs: ['hnací vozidlo', 'řídicí vůz', 'speciální hnací vozidlo', 'definice'],
        en: ['traction unit', 'driving trailer', 'definition'],
      }

  - id: what-a-train-is
    articles: [9, 10]
    title: { cs: 'Vlak a trať', en: 'A train and a line' }
    text:
      cs: |-
        Vlak je svěšená skupina s aspoň jedním hnacím a jedním taženým vozidlem, nebo i samotné hnací vozidlo, která je označena návěstmi, má doprovod a jede podle jízdního řádu nebo pokynů osoby řídící dopravu. Trať je část dráhy pro jízdu vlaků; tratě ČD tvoří síť.
      en: |-
        A train is a coupled group of at least one traction unit and one wagon, or a traction unit alone, that carries the train signals, has a crew, and runs to a timetable or on the instructions of whoever controls traffic. A line is the part of a railway meant for trains; ČD's lines form its network.
    keywords: { cs: ['co je vlak', 'definice'], en: ['definition'] }

  - id: kinds-of-operating-point
    articles: [11, 12]
    title:
      {
        cs: 'Dopravny: stanice, výhybna a odbočka',
        en: 'Operating points: station, passing loop and junction',
      }
    text:
      cs: |-
        Dopravna je místo, které řídí jízdy vlaků a PMD. S kolejovým rozvětvením je to stanice (má i přepravní služby), výhybna (slouží křižování a předjíždění a platí pro ni totéž) a odbočka (přechod na jinou trať nebo traťovou kolej na širé trati).
      en: |-
        An operating point (dopravna) is a place that controls the running of trains and PMDs. Those with points are a station, which also serves customers; a passing loop, for crossing and overtaking, under the same rules; and a junction, where trains change line or track on the open line.
    keywords: { cs: ['co je dopravna', 'definice'], en: ['definition'] }

  - id: kinds-of-block-post
    articles: [12]
    title: { cs: 'Hláska, hradlo a traťové stanoviště', en: 'Block posts and line posts' }
    text:
      cs: |-
        Hláska je dopravna bez rozvětvení a bez závislosti na traťovém zabezpečovacím zařízení. Hradlo má poloautomatické zařízení. Oddílové návěstidlo automatického bloku či hradla je neobsazená samočinná dopravna. Traťová stanoviště jsou pracoviště závorářů, strážníků oddílů a strážníků trati.
      en: |-
        A hláska is a block post with no points and no dependence on block equipment. A hradlo has semi-automatic block. A signal of automatic block or an automatic block post is an unstaffed, self-acting operating point. Line posts are those of crossing keepers, block keepers and line watchmen.
    keywords:
      {
        cs: ['rozdíl', 'automatické hradlo', 'hláskař', 'hradlař'],
        en: ['difference', 'automatic block post'],
      }

  - id: open-line-and-sections
    articles: [13]
    title: { cs: 'Širá trať a oddíly', en: 'The open line and its sections' }
    text:
      cs: |-
        Širá trať leží mezi stanicemi a hranicí je vjezdové návěstidlo nebo jeho úroveň. Prostorový oddíl je trať mezi dvěma dopravnami. Mezistaniční oddíl má stanici na obou koncích; traťový oddíl aspoň na jednom oddílové návěstidlo nebo odbočku. Mezistaniční úsek je celá širá trať bez ohledu na dělení.
      en: |-
        The open line lies between stations, bounded by the entry signal or its level. A space section is the line between two operating points. A station-to-station section has a station at both ends; a block section has a block signal or junction at one end at least. The stretch between stations is the whole open line, however divided.
    keywords:
      {
        cs: ['prostorový oddíl', 'traťový oddíl', 'mezistaniční úsek', 'hranice stanice'],
        en: ['block section', 'station boundary'],
      }

  - id: sidings-and-halts
    articles: [14]
    title:
      {
        cs: 'Vlečka, nákladiště, zastávka, splítka a křižovatka',
        en: 'Private siding, loading point, halt, gauntlet and diamond',
      }
    text:
      cs: |-
        Vlečka je dráha pro vlastní potřebu podnikatele, zaústěná do jiné dráhy. Nákladiště je místo na trati s odbočnou kolejí, zastávka místo pro cestující s omezenými službami. U splítky se průjezdné průřezy dvou kolejí překrývají. Na kolejové křižovatce se koleje kříží bez možnosti přejet.
      en: |-
        A private siding is a railway for its owner's needs that joins another. A loading point is a place on the line with a spur, and a halt a place for passengers with limited services. In a gauntlet, the clearances of two tracks overlap. At a diamond, tracks cross with no way from one to the other.

  - id: local-documents
    articles: [15, 16, 17, 18]
    title: { cs: 'ZDD, staniční řád, TTP a Doplněk', en: 'Local rules, line tables and the Supplement' }
    text:
      cs: |-
        ZDD zahrnuje staniční řád, technologické postupy, přípojové a obsluhovací řády a prováděcí nařízení k D3. Staniční řád obsahuje místní opatření a popis stanice, obsluhovací řád totéž pro odbočku, nákladiště nebo traťové stanoviště. TTP mají technické údaje o tratích, Doplněk (D2/1) o hnacích vozidlech a normativech hmotnosti.
      en: |-
        The local rules (ZDD) comprise the station regulations, work procedures, siding and post regulations, and the rules implementing D3. Station regulations hold the local measures and a description of the station; post regulations do the same for a junction, loading point or line post. The line tables (TTP) give the lines' technical data, and the Supplement (D2/1) those of traction units and load norms.
    keywords:
      { cs: ['základní dopravní dokumentace', 'obsluhovací řád'], en: ['ZDD', 'TTP', 'station regulations'] }

  - id: contracts-between-railways
    articles: [19]
    title: { cs: 'Styk drah a Zmocnění', en: 'Where railways meet, and the authorisation' }
    text:
      cs: |-
        Vztah dvou provozovatelů drah upravuje smlouva o styku, vztah s dopravcem smlouva o provozování dopravy a vlečku přípojový provozní řád. Zaměstnanec externího dopravce smí sloužit na tratích ČD jen s platným Zmocněním.
      en: |-
        A junction agreement governs two infrastructure managers, an operating agreement a carrier, and siding regulations a private siding. An outside carrier's employee may work on ČD's lines only with a valid authorisation.

  - id: names-of-traffic-staff
    articles: [20]
    title:
      {
        cs: 'Výpravčí, výhybkář, strážník oddílu a závorář',
        en: 'Dispatcher, switchman, block keeper and crossing keeper',
      }
    text:
      cs: |-
        Výpravčí je způsobilý řídit dopravu, strojvedoucí hnací vozidlo. Výhybkář je každý, kdo obsluhuje výhybky. Strážník oddílu je hláskař, hradlař i obsluha odbočky. Závorář obsluhuje nebo kontroluje PZZ; kdo přejezd jen střeží, jím není. Strážník trati hlídá určený úsek. Staniční dozorce může dělat více činností podle své zkoušky.
      en: |-
        A dispatcher is qualified to control traffic, and a driver to drive. A switchman is anyone who works points. A block keeper staffs a block post or a junction. A crossing keeper works or monitors crossing equipment; one who only guards a crossing is not one. A line watchman guards a set stretch. A station attendant may do several jobs, as his exam allows.
    keywords: { cs: ['kdo je', 'odborná způsobilost'], en: ['who is', 'qualified person'] }

  - id: names-of-crews
    articles: [20]
    title: { cs: 'Doprovod a obsluha vlaku, čety', en: "A train's crews" }
    text:
      cs: |-
        Obsluha vlaku je vlaková nebo posunová četa. Spolu s lokomotivní četou tvoří doprovod vlaku, který dopravně řídí vedoucí strojvedoucí. Vlakové náležitosti jsou hnací vozidla a doprovod. Každá četa má vedoucího; jediný člen má jeho povinnosti. Vlaková četa smí posunovat, ale nesvěšuje.
      en: |-
        The train staff are the train crew or the shunting crew. With the engine crew they make up the train's complement, which the leading driver commands in traffic matters. A train's requisites are its engines and complement. Each crew has a head; a sole member has the head's duties. The train crew may shunt, but does not couple.
    keywords:
      { cs: ['vlaková četa', 'lokomotivní četa', 'vlakové náležitosti'], en: ['train crew', 'engine crew'] }

  - id: running-on-sight
    articles: [21]
    title: { cs: 'Jízda podle rozhledových poměrů', en: 'Running on sight' }
    text:
      cs: |-
        Strojvedoucí musí zastavit před stojícími nebo stejným směrem jedoucími vozidly a podle možnosti i před jinou překážkou. Přes výhybky ve stanici a nekryté výhybky na trati jede nejvýše 40 km/h, se značkou „3>“ 30 km/h. Návěst ji nařizuje k dalšímu hlavnímu návěstidlu; odjezdové návěstidlo k hranici stanice, na automatickém bloku k prvnímu oddílovému. Hradla a hlásky ji nenařizují.
      en: |-
        The driver must be able to stop short of vehicles that stand or run the same way, and if possible of any other obstacle. Over station points and unprotected points on the line he keeps to 40 km/h, or with the mark "3>" to 30 km/h. A signal imposes it as far as the next main signal; an exit signal to the station boundary, or on automatic block to the first block signal. Manned block posts do not impose it.
    keywords: { cs: ['na rozhled', '40 km/h', 'kam až platí'], en: ['at caution', 'how far'] }

  - id: running-with-extra-caution
    articles: [21]
    title: { cs: 'Jízda se zvýšenou opatrností', en: 'Running with extra caution' }
    text:
      cs: |-
        Od 250 m před přejezdem se opakovaně dává návěst Pozor. Od 60 m před ním, dokud jej čelo nemine, se jede nejvýše 10 km/h.
      en: |-
        From 250 m before the crossing the horn is sounded repeatedly. From 60 m before it until the head has passed it, the speed is 10 km/h at most.
    keywords: { cs: ['250 m', '60 m', '10 km/h', 'přejezd', 'houkání'], en: ['crossing', 'horn'] }

  - id: points-on-the-open-line
    articles: [22]
    title: { cs: 'Rychlost přes výhybky na širé trati', en: 'Speed over points on the open line' }
    text:
      cs: |-
        Po jízdě kolem odjezdového či oddílového návěstidla na přivolávací návěst, nebo kolem návěstidla automatického bloku či hradla, které jízdu nedovoluje, se přes nekryté výhybky v dalším oddílu jede nejvýše 40 km/h. Při jízdě na písemný rozkaz musí být snížení v rozkaze.
      en: |-
        After passing an exit or block signal on the call-on, or an automatic signal that does not show proceed, a train takes unprotected points in the next section at 40 km/h at most. When it passes on a written order, the order must state the reduction.

  - id: diversions-and-variants
    articles: [23, 24, 25]
    title: { cs: 'Odklon, objízdná trasa a další pojmy', en: 'Diversion, bypass and other terms' }
    text:
      cs: |-
        Po odklonové trase jede vlak podle jiného jízdního řádu a pod jiným číslem, po objízdné pod svým. Variantní cesta má stejný začátek a konec jako základní, ale jiné výhybky. Telekomunikačním zařízením je telefon, rádio i mobil a staniční rozhlas. Tabelární jízdní řád je tabulka jednoho či více vlaků, sešitový jejich souhrn.
      en: |-
        On a diversion a train runs to another timetable and under another number, on a bypass under its own. A variant route has the same ends as the basic one, but other points. Telecommunication means telephone, radio including mobiles, and the station loudspeakers. A tabular timetable is a table for one or more trains, and the timetable book collects them.
    keywords:
      {
        cs: ['variantní cesta', 'telekomunikační zařízení', 'tabelární jízdní řád'],
        en: ['variant route', 'telecommunication', 'working timetable'],
      }
