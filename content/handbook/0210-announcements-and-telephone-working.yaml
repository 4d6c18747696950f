kind: handbook
version: 1
id: announcements-and-telephone-working
title: { cs: 'Předvídaný odjezd a telefonické dorozumívání', en: 'Announcements and telephone working' }
cards:
  - id: before-a-train-comes
    articles: [210, 211]
    title: { cs: 'Před jízdou vlaku', en: 'Before a train comes' }
    text:
      cs: |-
        Výpravčí včas dbá na přípravu náležitostí, souprav a zásilek a na informování cestujících o zpoždění a přípojích. O větším posunu zpraví doprovod už ve stanici posledního zastavení. Na očekávané zdržení doprovod upozorní a urychlí nástup, nakládku i posun.
      en: |-
        The dispatcher sees in good time that train requisites, stock and consignments are ready and passengers know of delays and connections. A crew is told of major shunting at its previous station stop. The dispatcher warns it of an expected delay and speeds up boarding, loading and shunting.
    keywords:
      cs: ['povinnosti výpravčího', 'zdržení', 'opatření před jízdou vlaku']
      en: ['duties', 'delay', 'preparing for a train']
  - id: ways-of-securing-a-run
    articles: [212, 213]
    title: { cs: 'Způsoby zabezpečení jízdy', en: 'Ways of securing a run' }
    text:
      cs: |-
        Jízdu do sousední dopravny či na trať a zpět zabezpečuje jediný výpravčí bez zařízení, telefonické dorozumívání, poloautomatický blok, automatické hradlo, automatický blok, nebo za nemožného dorozumění jízda podle rozhledových poměrů. Pro odbočku platí její obsluhovací řád.
      en: |-
        A run to the next station, or out and back, is secured by one dispatcher without equipment, telephone working, semi-automatic block, an automatic block post, automatic block, or running on sight when communication is impossible. A junction follows its operating rules.
    keywords:
      cs:
        [
          'odbočka',
          'traťové zařízení',
          'druhy zabezpečení jízdy vlaků',
          'telefonické dorozumívání',
          'poloautomatický blok',
          'automatický blok',
        ]
      en: ['junction', 'block systems', 'methods of block working']
  - id: what-an-announcement-does
    articles: [220, 221, 222, 223]
    title: { cs: 'Předvídaný odjezd', en: 'The announcement' }
    text:
      cs: |-
        Čas očekávaného odjezdu či průjezdu se hlásí 1–5 minut předem (ZDD může určit jinak) závorářům, strážníkům trati a oddílů a sousednímu výpravčímu, a to nabídkou a přijetím, nebo samostatně. Samostatné hlášení nečeká na odhlášku ani na křižující vlak či PMD. Závorářům ukládá včas obsloužit přejezd a zkontrolovat PZS, strážníkům trati varovat pracující.
      en: |-
        The expected departure or passing time goes 1–5 minutes ahead (local rules may differ) to crossing keepers, lookouts, keepers and the next dispatcher, by offer and acceptance or on its own. On its own it need not wait for a clearance, an opposing train or a PMD. It orders crossing keepers to work and check their crossings in time, and lookouts to warn workers.
    keywords:
      cs: ['1–5 minut', 'závorář', 'komu a kdy se hlásí předvídaný odjezd', 'předvídák']
      en: ['expected departure', '1–5 minutes', 'announcing a departure', 'whom to tell']
  - id: announced-time-binds
    articles: [224, 225]
    title: { cs: 'Ohlášený čas je závazný', en: 'The announced time binds' }
    text:
      cs: |-
        Před ohlášeným časem se vlak nevypraví; při ručně ovládaných přejezdech v úseku lze průjezd dovolit nejdříve 3 minuty před ním. U zpožděného vlaku se počítá s krácením jízdních dob.
        Zaměstnanec určený ZDD dává samostatné hlášení jen na jednotlivý příkaz výpravčího a ihned mu hlásí, kdo nepotvrdil. Příjemce hlášení potvrdí (vlak přijme) až po zpravení svých zaměstnanců, kteří obsluhují či sledují traťové přejezdy a nejsou na okruhu.
      en: |-
        No train is dispatched before the announced time; with hand-worked crossings on the line, passing may be allowed at most 3 minutes before it. A late train is assumed to make up time.
        An employee named in the local rules announces only on the dispatcher's order each time, and reports at once who did not confirm. The receiver confirms (or accepts) only after telling station staff who work or monitor line crossings and are not on the circuit.
    keywords:
      cs: ['3 minuty', 'operátor', 'odjezd dříve než ohlášeno', 'kdo hlásí předvídaný odjezd']
      en: ['3 minutes', 'operator', 'leaving before the announced time']
  - id: announcement-wording-and-turns
    articles: [226, 227]
    title: { cs: 'Znění a potvrzení předvídaného odjezdu', en: 'Wording and confirming an announcement' }
    text:
      cs: |-
        „Vlak 680 odjede z Chocně v 7.30“, nebo „Vlak 107 projede v Chocni v 15.20“; doplní se nezavěšený postrk a jiná než pravidelná kolej. Nejvzdálenější (či určené) traťové stanoviště hlášení zopakuje a dodá „Rozumí Dobříkov“, ostatní jen potvrdí, sousední stanice poslední a jen souhlasí-li s jízdou. Není-li stanoviště, opakuje stanice.
        Při nabídce potvrzují stanoviště až po přijetí, od nejbližšího. Vlak se nabídne, i když se některé neohlásí.
      en: |-
        „Vlak 680 odjede z Chocně v 7.30“ or „Vlak 107 projede v Chocni v 15.20“, adding an uncoupled banker or an unusual line. The farthest (or a named) line post repeats it and adds „Rozumí Dobříkov“; the others only confirm, the next station last and only if it agrees. With no posts, the station repeats.
        With an offer, posts confirm after the acceptance, nearest first. The train is offered even if one does not answer.
    keywords:
      cs: ['rozumí', 'oběžníková výzva', 'vlak odjede z', 'jak se hlásí předvídaný odjezd']
      en: ['read-back', 'general call', 'wording of the expected departure', 'confirming']
  - id: when-nobody-confirms
    articles: [228, 229, 230]
    title: { cs: 'Nepotvrzený předvídaný odjezd', en: 'An unconfirmed announcement' }
    text:
      cs: |-
        - Nepotvrdí závorář, nebo stanice, jejíž zaměstnanec mimo okruh obsluhuje či kontroluje traťový přejezd: rozkaz Op, část A. Závorář přejezd přesto obslouží.
        - Strážník trati: rozkaz V s polohou pracoviště a příkazem dávat návěst Pozor.
        - Strážník oddílu: bez opatření.
        Vlak s nezavěšeným postrkem neodjede, nebyl-li ohlášen všem, jichž se týká. Kdo hlášení zmeškal, zeptá se. Neohlášený vlak výpravčí před vjezdem zjistí dotazem, jinak jej nepustí na obsazenou ani kusou kolej. Hlásí-li za něj soused, vyčká s odjezdem na jeho zprávu.
        Rozkaz V při nepotvrzení strážníkem trati: „V km 15,2-16,2 práce v sousední koleji. Při jízdě kolem pracovního místa dávejte návěst ‚Pozor‘.“
      en: |-
        - A crossing keeper fails to confirm, or a station whose off-circuit employee works or monitors a line crossing: order Op, part A. The crossing must still be worked.
        - A lookout: order V with the work site and an instruction to sound the warning.
        - A block keeper: no action.
        A train with an uncoupled banker leaves only if everyone knows. Whoever missed the message asks. An unannounced train is identified before entry, or kept off occupied and dead-end tracks. If the neighbour announces for you, departure waits for their report.
        Order V when a lookout does not confirm: „V km 15,2-16,2 práce v sousední koleji. Při jízdě kolem pracovního místa dávejte návěst ‚Pozor‘.“
    keywords:
      cs: ['závorář se nehlásí', 'Op A', 'závorář nebere telefon', 'hláskař nepotvrdil', 'soused nepotvrdil']
      en: ['no answer', 'caution order', 'keeper does not answer', 'not confirmed']
  - id: cancelling-and-actual-departure
    articles: [231, 232, 233, 234]
    title: { cs: 'Zápis, zrušení a skutečný odjezd', en: 'Recording, cancelling and actual departure' }
    text:
      cs: |-
        Ohlášený čas zapisují obě strany. Neodjede-li vlak včas a přejezdy lze jistě vrátit do základního stavu, hlášení se zruší a dá znovu; vždy se ruší před odjezdem dalšího vlaku: „Ruším předvídaný odjezd vlaku 680, vlak 680 z Chocně neodjede. Korbel.“ Zápis se čitelně škrtne a použije se nový řádek.
        Skutečný odjezd se hlásí, liší-li se od ohlášeného, nepotvrdil-li soused hlášení, a při telefonickém dorozumívání v mezistaničním oddílu na obousměrné koleji.
      en: |-
        Both sides record the announced time. If the train misses it and the crossings can certainly be reset, cancel and announce again; always cancel before another train leaves: „Ruším předvídaný odjezd vlaku 680, vlak 680 z Chocně neodjede. Korbel.“ Strike the entry legibly and use a new row.
        Report the actual departure if it differs, if the neighbour did not confirm, and under telephone working of a two-way line as one section.
    keywords:
      cs:
        [
          'vlak neodjede',
          'škrtnutí',
          'zrušení předvídaného odjezdu',
          'hlášení skutečného odjezdu',
          'odchylka',
        ]
      en: ['not leaving', 'striking out', 'cancel the expected departure', 'report the actual departure']
  - id: one-dispatcher-alone
    articles: [236]
    title: { cs: 'Úsek s jediným výpravčím', en: 'A line with one dispatcher' }
    text:
      cs: |-
        Jediný výpravčí úseku před jízdou zjistí volnost oddílu. Řídí-li obě dopravny, telefonické dorozumívání nezavádí; místo toho ověří i to, že do oddílu nebyl dovolen jiný vlak ani PMD.
      en: |-
        A sole dispatcher first establishes that the section is free. One who controls both ends introduces no telephone working, and instead also checks that no other train or PMD has been let in.
    keywords:
      cs: ['bez zařízení', 'dálkové ovládání', 'jeden výpravčí pro dvě stanice']
      en: ['no equipment', 'remote control', 'one dispatcher for two stations']
  - id: telephone-working-basics
    articles: [237, 238, 239, 240]
    title: { cs: 'Zásady telefonického dorozumívání', en: 'Basics of telephone working' }
    text:
      cs: |-
        Obousměrná kolej vyžaduje nabídku (žádost o souhlas), přijetí (souhlas) a odhlášku; jednosměrná jen odhlášku, není-li nařízeno více. Nepřijatý vlak se nevypraví. Nabízí výpravčí výpravčímu na traťovém spojení; na náhradním se oba představí: „Zde stanice Popelín, výpravčí Richter“. Nejde-li to přímo, je dorozumění nemožné. Jiné příkazy se nepřipojují.
        Nabídka se nezapisuje, čas přijetí zapíší oba, odmítnutí nabízející do poznámek s časem a slovem „čekat“.
      en: |-
        A two-way line needs an offer (a request), acceptance (consent) and clearance; a one-way line only clearance, unless more is ordered. An unaccepted train is not dispatched. Dispatchers offer on the line circuit; on a substitute both identify themselves: „Zde stanice Popelín, výpravčí Richter“. Without direct contact, communication counts as impossible. No other orders are attached.
        Offers are not recorded. Both record the acceptance time; the offerer notes a refusal with its time and „čekat“.
    keywords:
      cs: ['nabídka', 'přijetí', 'zápis nabídky a přijetí do deníku', 'trať bez zabezpečovacího zařízení']
      en: ['offer', 'acceptance', 'telephone block', 'recording an offer']
  - id: when-to-offer
    articles: [241, 242]
    title: { cs: 'Kdy vlak nabídnout', en: 'When to offer' }
    text:
      cs: |-
        Nabízí se 1–5 minut před předvídaným odjezdem (ZDD může určit jinak), a až když:
        - došla odhláška za předchozím vlakem,
        - dojel přijatý protivlak či sjednaný PMD a byla za ním dána odhláška či zpráva,
        - došla zpráva, že PMD dojel k sousedovi nebo uvolnil kolej,
        - se vrátil postrk z trati,
        - nákladiště či vlečka ohlásily uvolnění koleje vlakem.
      en: |-
        Offer 1–5 minutes before the expected departure (local rules may differ), and only once:
        - the previous train is cleared,
        - an accepted opposing train or agreed PMD has arrived and you have cleared or reported it,
        - a PMD is reported in at the neighbour or clear of the line,
        - a returning banker is back,
        - a loading point or siding has reported a train clear of the line.
    keywords:
      cs:
        [
          'zákaz nabídky',
          'volná trať',
          'kdy se nesmí nabídnout vlak',
          'kolik minut před odjezdem',
          'podmínky nabídky',
        ]
      en: ['offer window', 'line free', 'conditions for offering a train', 'how early']
  - id: wording-of-an-offer
    articles: [243]
    title: { cs: 'Znění nabídky', en: 'Wording of an offer' }
    text:
      cs: |-
        „Přijmete vlak 662 s průjezdem v Rantířově v 16.25? Pachr.“ (nebo „s odjezdem z“; bez půlminut). Stanoviště se svolají oběžníkovou výzvou. V traťových oddílech předchází:
        - za předchozím vlakem „Vlak 5903 v Kamenné.“
        - po protivlaku „Vlak 1519 dojel.“
        - po PMD „Posun mezi dopravnami ukončen.“
        - po výluce „Výluka druhé traťové koleje ukončena.“
        V mezistaničním oddílu lze při křižování do 5 minut předřadit odhlášku: „Vlak 8309 v Jarošově.“
      en: |-
        „Přijmete vlak 662 s průjezdem v Rantířově v 16.25? Pachr.“ (or „s odjezdem z“; no half minutes). All posts are called. On a divided line, begin:
        - behind a train, „Vlak 5903 v Kamenné.“
        - after an opposing train, „Vlak 1519 dojel.“
        - after a PMD, „Posun mezi dopravnami ukončen.“
        - after a closure, „Výluka druhé traťové koleje ukončena.“
        On an undivided line, when trains cross within 5 minutes, the clearance may come first: „Vlak 8309 v Jarošově.“
    keywords:
      cs: ['přijmete vlak', 'křižování', 'jak zní nabídka', 'nabídnout vlak']
      en: ['will you accept', 'crossing trains', 'how to offer a train']
  - id: accepting-and-refusing
    articles: [244]
    title: { cs: 'Přijetí a odmítnutí', en: 'Accepting and refusing' }
    text:
      cs: |-
        „Ano, přijímám vlak 661 s odjezdem z Okříšek v 19.57. Sobotka.“, nebo „Nikoliv, čekejte. Benč.“ Kdo odmítá, sdělí důvod a odhad trvání a později vyzve k nové nabídce. Musí-li jen zpravit svého zaměstnance o předvídaném odjezdu, odpadá důvod, nová nabídka i zápis odmítnutí.
      en: |-
        „Ano, přijímám vlak 661 s odjezdem z Okříšek v 19.57. Sobotka.“ or „Nikoliv, čekejte. Benč.“ Whoever refuses gives the reason and likely duration, and later invites a new offer. If it is only to pass the announcement to station staff, no reason, new offer or record is needed.
    keywords:
      cs: ['čekejte', 'přijímám', 'jak přijmout vlak', 'jak odmítnout vlak', 'znění přijetí']
      en: ['wait', 'refusal', 'how to accept a train', 'refuse an offer']
  - id: special-offers
    articles: [245, 246, 247]
    title: { cs: 'Dodatky v nabídce', en: 'Additions to an offer' }
    text:
      cs: |-
        Nabídka i přijetí se doplní:
        - za číslem vlaku „s nezavěšeným postrkem“, vrací-li se, pak ještě „do km 145,7, odkud se postrk vrátí jako vlak 78 121“,
        - u odvěšené části „se soupravou pro vlak 27 825, která se z km 6,5 vrátí zpět do Rokycan“,
        - za slovesem „po nesprávné koleji“, na vícekolejné trati číslem nepravidelné koleje,
        - u vlaku s návratem za časem „do km 42,5 a zpět do Města“, popř. „a zpět jako vlak 19 766 do Podlešína“.
      en: |-
        Both offer and acceptance add:
        - after the number, „s nezavěšeným postrkem“, and if the banker returns, „do km 145,7, odkud se postrk vrátí jako vlak 78 121“,
        - for a returning portion, „se soupravou pro vlak 27 825, která se z km 6,5 vrátí zpět do Rokycan“,
        - after the verb, „po nesprávné koleji“, or on multiple track the unusual line's number,
        - for a returning train, after the time, „do km 42,5 a zpět do Města“ or „a zpět jako vlak 19 766 do Podlešína“.
    keywords:
      cs: ['postrk', 'nesprávná kolej', 'nabídka vlaku s postrkem', 'nabídka vlaku do km a zpět']
      en: ['banker', 'wrong line', 'offering a banked train', 'returning train']
  - id: cancelling-an-acceptance
    articles: [248, 249]
    title: { cs: 'Zrušení přijetí a chybné znění', en: 'Cancelling an acceptance; wrong wording' }
    text:
      cs: |-
        Sousedovi a všem stanovištím: „Ruším přijetí a předvídaný odjezd vlaku 68 352. Vlak 68 352 z Kostelce neodjede, protože … Habr.“ Výpravčí zápis čitelně škrtnou, červeně připíší „V 15 h 30 min přijetí zrušeno. Habr.“, poznamenají důvod a pokračují novým dvouřádkem.
        Na chybné znění nabídky se vlak nepřijme, na chybné přijetí nepojede.
      en: |-
        Tell the neighbour and all posts: „Ruším přijetí a předvídaný odjezd vlaku 68 352. Vlak 68 352 z Kostelce neodjede, protože … Habr.“ Dispatchers strike the entry legibly, add in red „V 15 h 30 min přijetí zrušeno. Habr.“, note the reason and use a new double row.
        A misworded offer is not accepted; a misworded acceptance lets no train go.
    keywords:
      cs: ['ruším', 'červený zápis', 'přijatý vlak neodjede', 'neplatná nabídka']
      en: ['withdraw', 'red entry', 'accepted train will not leave', 'invalid wording']
  - id: giving-a-clearance
    articles: [252, 253, 254, 255]
    title: { cs: 'Odhláška', en: 'The clearance' }
    text:
      cs: |-
        Odhlášku dává výpravčí či hláskař zadní dopravně neprodleně, jakmile vlak minul vjezdové, cestové či oddílové návěstidlo, je jistě celý a návěstidlo je na Stůj (neobsluhuje-li vjezdové či cestové výpravčí sám, i uzavřeno). „Vlak 8309 v Popelíně. Lněnička.“ Odpověď: „Vlak 8309 v Popelíně. Rozuměl Jirků.“ Oba zapíší čas. Bez ní další vlak nejede.
        Celistvost dokládá návěst Konec vlaku, zařízení (schválené či dovolené ZDD), určený zaměstnanec, obsluha vlaku podle TTP, strojvedoucí, vlaková dokumentace nebo rozkaz Pv; hlášení osob se zapisují do deníku.
      en: |-
        The dispatcher or keeper clears to the rear without delay once the train has passed the entry, route or block signal, is certainly complete and the signal is at stop (also locked, for an entry or route signal the dispatcher does not work). „Vlak 8309 v Popelíně. Lněnička.“ Reply: „Vlak 8309 v Popelíně. Rozuměl Jirků.“ Both record the time. No train follows without it.
        Completeness is shown by the tail signal, approved equipment, a designated employee, the crew under the line tables, the driver, train papers or order Pv; people's reports go in the register.
    keywords:
      cs:
        [
          'konec vlaku',
          'celistvost',
          'znění odhlášky',
          'kdy dát odhlášku',
          'vlak dojel celý',
          'zápis odhlášky',
        ]
      en:
        [
          'tail signal',
          'train complete',
          'train arrived complete',
          'wording of the clearance',
          'train out of section',
        ]
  - id: overdue-and-relayed-clearance
    articles: [256, 257, 258]
    title: { cs: 'Dotaz na odhlášku a spojení', en: 'Asking for a clearance; circuits' }
    text:
      cs: |-
        Nedojde-li včas: „Dojel vlak 611 do Dobronína?“ Odpovědí je odhláška, nebo „Trať obsazena. Novák.“ Odhlašuje se hláskovým telefonem; kde není a v mezistaničním oddílu traťovým. Náhradní spojení se poznamená v deníku a zní: „Zde stanice Doňov, výpravčí Pravda. Vlak 8302 ve stanici Doňov v 7.40. Pravda.“ Mezi výpravčím a hláskařem smí odhlášku zprostředkovat sousední výpravčí.
        Potvrzení na náhradním spojení: „Zde stanice Veselí, výpravčí Novák. Vlak 8302 ve stanici Doňov v 7.40. Rozuměl Novák.“
      en: |-
        If overdue: „Dojel vlak 611 do Dobronína?“ The answer is a clearance or „Trať obsazena. Novák.“ Use the block circuit; where there is none, or the line is one section, the line circuit. A substitute is noted in the register and takes: „Zde stanice Doňov, výpravčí Pravda. Vlak 8302 ve stanici Doňov v 7.40. Pravda.“ The next dispatcher may relay between a dispatcher and a keeper.
        Acknowledging on a substitute circuit: „Zde stanice Veselí, výpravčí Novák. Vlak 8302 ve stanici Doňov v 7.40. Rozuměl Novák.“
    keywords:
      cs: ['trať obsazena', 'náhradní spojení', 'nedošla odhláška', 'výzva k odhlášce', 'porucha telefonu']
      en: ['overdue', 'substitute circuit', 'no clearance received', 'asking for a clearance']
  - id: block-post-cut-off
    articles: [259]
    title: { cs: 'Hláska bez spojení', en: 'A block post cut off' }
    text:
      cs: |-
        Ztratí-li i jediný hláskař spojení s oběma stanicemi, které se spolu dorozumějí, jezdí se v mezistaničním oddílu. Strojvedoucí ukáže hláskaři rozkaz: „Zpráva pro hlásku Anín: Vlak 1702 je v Plánici.“ Bez něj pojede dál jen s Op, částí B (popř. i A). Při delší poruše rozkaz dodá, že návěstidla neplatí a neobsluhují se, a další vlaky se zpravují o jízdě v mezistaničním oddílu. Zavedení i konec se zapíší.
        Dodatek pro delší poruchu: „Až do obnovení telefonického spojení budou vlaky jezdit v mezistaničním oddílu. Oddílová návěstidla po dobu nemožného dorozumění s hláskou neplatí, neobsluhujte je.“
        Zápisy: „Od 9.30 zavedena jízda v mezistaničním oddílu.“ – „Od 11.30 obnovena jízda v traťových oddílech.“
      en: |-
        If a keeper can reach neither station but they can talk, the line is worked as one section. The driver shows the keeper an order: „Zpráva pro hlásku Anín: Vlak 1702 je v Plánici.“ Without it the train goes on only with Op, part B (and A if needed). For a long failure the order adds that the block signals are void and not worked, and later trains get orders for one-section running. Start and end are recorded.
        The addition for a long failure: „Až do obnovení telefonického spojení budou vlaky jezdit v mezistaničním oddílu. Oddílová návěstidla po dobu nemožného dorozumění s hláskou neplatí, neobsluhujte je.“
        Entries: „Od 9.30 zavedena jízda v mezistaničním oddílu.“ – „Od 11.30 obnovena jízda v traťových oddílech.“
    keywords:
      cs: ['mezistaniční oddíl', 'zpráva pro hlásku', 'nedovolám se hláskaři', 'porucha hláskového telefonu']
      en: ['one section', 'message to keeper', 'cannot reach the block keeper']
  - id: clearing-a-banked-train
    articles: [260, 261]
    title: { cs: 'Odhláška a postrk', en: 'Clearance and bankers' }
    text:
      cs: |-
        Jede-li postrk nezavěšen až k sousedovi, platí odhláška jen se slovy „s nezavěšeným postrkem“. Vrací-li se z trati, výpravčí vyvěsí štítek, návěstidla se staví na Stůj, ale odhlášky čekají na: „Postrk 78 827 se vrátil do Blanska. Dávejte odhlášky za vlakem 66 328. Novák.“ (v mezistaničním oddílu bez druhé věty). Pak se štítek sejme a odhlašuje se od nejbližší hlásky. S traťovým klíčem se vlak odhlašuje běžně a návrat se jen ohlásí. Za vracejícím se postrkem se odhlášky nedávají; na nesprávné koleji pro něj oddílová návěstidla neplatí.
      en: |-
        If an uncoupled banker runs through, the clearance is valid only with „s nezavěšeným postrkem“. If it returns, the dispatcher hangs a label and signals go to stop, but clearances wait for: „Postrk 78 827 se vrátil do Blanska. Dávejte odhlášky za vlakem 66 328. Novák.“ (without the second sentence on an undivided line). The label then comes off and posts clear, nearest first. With a line key the train is cleared normally and the return just reported. A returning banker is not cleared; on the wrong line block signals do not apply to it.
    keywords:
      cs: ['varovný štítek', 'návrat postrku', 'nezavěšený postrk se vrací', 'hlášení o návratu']
      en: ['warning label', 'banker back', 'uncoupled banker returning']
  - id: pre-announcement-and-rings
    articles: [265, 266, 267]
    title: { cs: 'Předhláška a zadržení vlaků', en: 'Pre-announcement and holding trains' }
    text:
      cs: |-
        Před vstupem vlaku do oddílu se přední dopravně jednou déle zazvoní hláskovým telefonem; při poruše se to ohlásí, a nelze-li, jede se bez předhlášky. Mylná či nevyužitá se telefonicky odvolá. Dojde-li při obsazeném oddílu, ihned se pětkrát zazvoní a traťovým telefonem hlásí: „Zadržte vlaky, trať obsazena! Vlk.“ Při nebezpečí se na traťovém spojení dlouho nepravidelně střídá krátké a dlouhé zvonění.
      en: |-
        Before a train enters the section, give the post ahead one long ring on the block circuit; if that fails, phone, and failing that go without. A mistaken or unused one is revoked by phone. If one comes while the section is occupied, ring five times at once and say on the line circuit: „Zadržte vlaky, trať obsazena! Vlk.“ In danger, ring short and long irregularly and at length on the line circuit.
    keywords:
      cs: ['zvonění', 'nebezpečí', 'poplach', 'zadržte vlaky', 'nouzové zastavení všech vlaků']
      en: ['bell codes', 'danger', 'alarm', 'emergency ring', 'stop all trains', 'pre-announcement']
