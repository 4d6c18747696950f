kind: questions
version: 1

questions:
  - id: graph-omits
    card: kinds-of-timetable
    articles: [156]
    ask:
      cs: 'Které vlaky nejsou zakresleny v nákresném jízdním řádu?'
      en: 'Which trains are not drawn in the train graph?'
    right:
      cs: 'Zvláštní vlaky.'
      en: 'Special trains.'
    wrong:
      - cs: 'Rušící vlaky.'
        en: 'Conflicting trains.'
      - cs: 'Nákladní vlaky podle potřeby.'
        en: 'As-required freight trains.'
    why:
      cs: 'Kromě zvláštních vlaků chybějí jen lokomotivní vlaky z tabulky 5 SJŘ.'
      en: 'Apart from special trains, only the light engines of table 5 are left out.'

  - id: what-fixes-crossings
    card: kinds-of-timetable
    articles: [158]
    ask:
      cs: 'Co určuje pravidelné křižování a předjíždění vlaků?'
      en: 'What fixes the regular crossing and overtaking of trains?'
    right:
      cs: 'Nákresný jízdní řád.'
      en: 'The train graph.'
    wrong:
      - cs: 'Staniční řád.'
        en: 'The station rules.'
      - cs: 'Tabulky traťových poměrů.'
        en: 'The line tables.'
    why:
      cs: 'Vyplývá z tras zakreslených v nákresném jízdním řádu.'
      en: 'It follows from the paths drawn in the graph.'

  - id: train-list-red-underline
    card: train-lists
    articles: [160]
    ask:
      cs: 'Co se v seznamu vlaků pro staniční zaměstnance podtrhuje červeně?'
      en: 'What is underlined in red in the list of trains for station staff?'
    right:
      cs: 'Pravidelný vjezd na obsazenou kolej.'
      en: 'A regular arrival on an occupied track.'
    wrong:
      - cs: 'Jízda s nezavěšeným postrkem.'
        en: 'Running with an uncoupled banker.'
      - cs: 'Podmínky pro jízdu rušícího vlaku.'
        en: 'The conditions for a conflicting train.'
    why:
      cs: 'Všechny tři údaje patří do sloupce 11, červeně se však podtrhuje jen tento.'
      en: 'All three go in column 11, but only this one is underlined in red.'

  - id: timetable-change-order-v
    card: changes-to-the-timetable
    articles: [164]
    ask:
      cs: 'Jak dlouho se vlaky zpravují rozkazem V o trvalé změně SJŘ, vydané mimo pravidelné změny a významné pro bezpečnost?'
      en: 'For how long are trains given order V about a permanent, safety-related change to the working timetable issued out of cycle?'
    right:
      cs: '21 dnů od platnosti změny.'
      en: 'For 21 days from its validity.'
    wrong:
      - cs: 'Jeden týden ode dne vydání změny.'
        en: 'For one week from the day of its issue.'
      - cs: 'Až do konce platnosti GVD.'
        en: 'Until the timetable period ends.'
    why:
      cs: 'Zpravuje dispoziční (výchozí) stanice po dobu 21 dnů.'
      en: 'The controlling or starting station does so for 21 days.'

  - id: booked-speed-meaning
    card: kinds-of-speed
    articles: [175]
    ask:
      cs: 'Co je stanovená rychlost?'
      en: 'What is the booked speed (stanovená rychlost)?'
    right:
      cs: 'Rychlost předepsaná vlaku tabelárním jízdním řádem.'
      en: 'The speed prescribed by the train’s tabular timetable.'
    wrong:
      - cs: 'Rychlost úseku uvedená v TTP a na rychlostnících.'
        en: 'The speed of a stretch, in the line tables and on speed boards.'
      - cs: 'Rychlost určená druhu vlaku předpisy D2 a D4.'
        en: 'The speed that D2 and D4 set for a kind of train.'
    why:
      cs: 'V TTP je rychlost traťová; druhu vlaku se určuje rychlost základní.'
      en: 'The tables give line speed; a kind of train has a basic speed.'

  - id: basic-speed-propelled
    card: basic-speeds
    articles: [176]
    ask:
      cs: 'Jaká je základní rychlost sunutého vlaku bez vozů se středními nárazníky?'
      en: 'What is the basic speed of a propelled train with no centre-buffer wagons?'
    right:
      cs: '30 km/h.'
      en: '30 km/h.'
    wrong:
      - cs: '15 km/h.'
        en: '15 km/h.'
      - cs: '40 km/h.'
        en: '40 km/h.'
    why:
      cs: 'Na 15 km/h klesá jen s vozy se středními nárazníky.'
      en: 'It drops to 15 km/h only with centre-buffer wagons.'

  - id: basic-speed-uncoupled-banker
    card: basic-speeds
    articles: [176]
    ask:
      cs: 'Jaká je základní rychlost vlaku s nezavěšeným postrkem?'
      en: 'What is the basic speed of a train with an uncoupled banker?'
    right:
      cs: '80 km/h.'
      en: '80 km/h.'
    wrong:
      - cs: '100 km/h.'
        en: '100 km/h.'
      - cs: '50 km/h.'
        en: '50 km/h.'
    why:
      cs: 'Postrk nezapojený na průběžnou brzdu omezuje vlak na 80 km/h.'
      en: 'A banker not on the continuous brake limits the train to 80 km/h.'

  - id: siding-speed-limit
    card: kinds-of-speed
    articles: [177]
    ask:
      cs: 'Jakou nejvyšší rychlostí se smějí pojíždět manipulační koleje, není-li určena nižší?'
      en: 'What is the highest speed on sidings, unless a lower one is set?'
    right:
      cs: '40 km/h.'
      en: '40 km/h.'
    wrong:
      - cs: '30 km/h.'
        en: '30 km/h.'
      - cs: '20 km/h.'
        en: '20 km/h.'
    why:
      cs: 'Platí i pro výhybky v nich; nižší rychlost by uváděla ZDD.'
      en: 'It applies to their points too; the local rules would give a lower one.'

  - id: empty-stock-category
    card: categories-of-train
    articles: [185]
    ask:
      cs: 'Kam podle druhu dopravy patří soupravový vlak (Sv)?'
      en: 'Which kind of traffic does an empty stock train (Sv) belong to?'
    right:
      cs: 'Mezi vlaky osobní dopravy.'
      en: 'Passenger trains.'
    wrong:
      - cs: 'Mezi vlaky nákladní dopravy.'
        en: 'Freight trains.'
      - cs: 'Mezi lokomotivní vlaky.'
        en: 'Light engines.'
    why:
      cs: 'Patří k osobní dopravě, přestože slouží jen k přemístění souprav.'
      en: 'It is passenger traffic although it only moves stock.'

  - id: what-is-vn
    card: categories-of-train
    articles: [185]
    ask:
      cs: 'K čemu je určen vlak Vn?'
      en: 'What is a Vn train for?'
    right:
      cs: 'K dopravě prázdných vozů do míst nakládky.'
      en: 'Taking empty wagons to where they are loaded.'
    wrong:
      - cs: 'K přepravě vojsk a vojenské techniky.'
        en: 'Carrying troops and military equipment.'
      - cs: 'K obsluze vlečky na širé trati.'
        en: 'Serving a private siding on the open line.'
    why:
      cs: 'Vn je vyrovnávkový vlak; vojenský vlastní zkratku nemá a vlečkový je Vleč.'
      en: 'Vn is an empties train; military trains have no abbreviation, and a siding train is Vleč.'

  - id: highest-priority-train
    card: priority-of-trains
    articles: [187]
    ask:
      cs: 'Který vlak má při mimořádnostech nejvyšší přednost?'
      en: 'Which train has the highest priority in disruption?'
    right:
      cs: 'Nutný pomocný vlak.'
      en: 'An urgent relief train.'
    wrong:
      - cs: 'Mimořádný vlak v obecném zájmu.'
        en: 'An extra train in the public interest.'
      - cs: 'Mezistátní vlak EuroCity.'
        en: 'An international EuroCity.'
    why:
      cs: 'Vlak v obecném zájmu je druhý, EuroCity třetí.'
      en: 'A public-interest train comes second and a EuroCity third.'

  - id: priority-nex-or-stopping
    card: priority-of-trains
    articles: [187]
    ask:
      cs: 'Který z těchto vlaků má při mimořádnostech přednost?'
      en: 'Which of these trains has priority in disruption?'
    right:
      cs: 'Mezistátní Nex.'
      en: 'An international Nex.'
    wrong:
      - cs: 'Vnitrostátní spěšný vlak.'
        en: 'A domestic semi-fast train.'
      - cs: 'Mezistátní osobní vlak.'
        en: 'An international stopping train.'
    why:
      cs: 'Mezistátní Nex stojí v pořadí hned za mezistátními spěšnými vlaky.'
      en: 'An international Nex ranks right after international semi-fast trains.'

  - id: priority-equal-trains
    card: priority-of-trains
    articles: [187]
    ask:
      cs: 'Dva vlaky mají stejnou kategorii i stanovenou rychlost. Který je důležitější?'
      en: 'Two trains have the same category and booked speed. Which ranks first?'
    right:
      cs: 'Ten s větším zpožděním.'
      en: 'The one with the greater delay.'
    wrong:
      - cs: 'Ten, který jede podle jízdního řádu.'
        en: 'The one that is running to its timetable.'
      - cs: 'Ten, který má nižší číslo.'
        en: 'The one with the lower train number.'
    why:
      cs: 'Po kategorii a rychlosti rozhoduje velikost zpoždění.'
      en: 'After category and speed, the size of the delay decides.'

  - id: category-in-offer
    card: kind-not-said-in-messages
    articles: [189]
    ask:
      cs: 'Uvádí se v nabídce druh vlaku (Os, R, Pn)?'
      en: 'Does an offer state the train’s category (Os, R, Pn)?'
    right:
      cs: 'Ne, druhové označení se nepoužívá.'
      en: 'No, the category is not used.'
    wrong:
      - cs: 'Ano, vyslovuje se před každým číslem vlaku.'
        en: 'Yes, it is spoken before every train number.'
      - cs: 'Ano, ale jen u vlaků s přepravou cestujících.'
        en: 'Yes, but only for trains that carry passengers.'
    why:
      cs: 'Druh se vyznačuje v pomůckách, ne v dopravních hlášeních.'
      en: 'The category appears in documents, not in traffic messages.'

  - id: regular-train-off-day
    card: regular-and-extra-trains
    articles: [190]
    ask:
      cs: 'Čím je pravidelný vlak ve dnech, kdy podle GVD nejezdí?'
      en: 'What is a regular train on days when the timetable does not run it?'
    right:
      cs: 'Vlakem podle potřeby.'
      en: 'An as-required train.'
    wrong:
      - cs: 'Vlakem zvláštním, mimo GVD.'
        en: 'A special train, off the timetable.'
      - cs: 'Stále vlakem pravidelným.'
        en: 'Still a regular train.'
    why:
      cs: 'Má-li v takový den jet, musí se zavést a ohlásit.'
      en: 'To run on such a day it must be introduced and announced.'

  - id: conflicting-train-meaning
    card: regular-and-extra-trains
    articles: [190]
    ask:
      cs: 'Co je rušící vlak?'
      en: 'What is a conflicting train (rušící vlak)?'
    right:
      cs: 'Vlak z GVD, který vylučuje či narušuje jízdu jiného.'
      en: 'A timetabled train that excludes or disturbs another.'
    wrong:
      - cs: 'Vlak, jehož jízdní řád není v platném GVD vůbec obsažen.'
        en: 'A train whose path is not in the current timetable at all.'
      - cs: 'Pravidelný vlak, který byl pro daný den odřeknut.'
        en: 'A regular train that has been cancelled for the day.'
    why:
      cs: 'Je mimořádný a slovo „rušící“ se uvádí i v dopravním deníku.'
      en: 'It is an extra train, and the word „rušící“ goes in the register too.'

  - id: most-extra-portions
    card: relief-portions
    articles: [192]
    ask:
      cs: 'Kolik následů smí mít jeden vlak?'
      en: 'How many extra portions may one train have?'
    right:
      cs: 'Nejvýše tři.'
      en: 'Three at most.'
    wrong:
      - cs: 'Nejvýše dva.'
        en: 'Two at most.'
      - cs: 'Nejvýše devět.'
        en: 'Nine at most.'
    why:
      cs: 'Číslují se od 1 a více než tři být nesmějí.'
      en: 'They are numbered from 1, and there may be no more than three.'

  - id: six-digit-portion
    card: relief-portions
    articles: [192]
    ask:
      cs: 'Co v počítači znamená číslo vlaku 309312?'
      en: 'What does train number 309312 mean on a computer?'
    right:
      cs: 'Třetí násled vlaku 9312.'
      en: 'The third extra portion of train 9312.'
    wrong:
      - cs: 'Druhý násled vlaku 30931.'
        en: 'The second extra portion of train 30931.'
      - cs: 'Rušící vlak 9312.'
        en: 'Conflicting train 9312.'
    why:
      cs: 'První číslice je pořadí následu, dalších pět číslo vlaku.'
      en: 'The first digit is the ordinal and the other five are the train number.'

  - id: early-public-departure
    card: leaving-ahead-of-time
    articles: [197]
    ask:
      cs: 'Smí s náskokem odjet vlak, jehož odjezd byl závazně oznámen veřejnosti?'
      en: 'May a train leave early if its departure has been bindingly announced to the public?'
    right:
      cs: 'Ne, ani se souhlasem dispečera.'
      en: 'No, not even with the controller’s consent.'
    wrong:
      - cs: 'Ano, se souhlasem dispečera.'
        en: 'Yes, with the controller’s consent.'
      - cs: 'Ano, po vyhlášení rozhlasem.'
        en: 'Yes, after a loudspeaker announcement.'
    why:
      cs: 'Tento zákaz nemá výjimku.'
      en: 'This ban has no exception.'

  - id: early-military-train
    card: leaving-ahead-of-time
    articles: [198]
    ask:
      cs: 'Čí souhlas je vždy nutný k odjezdu vojenského vlaku s náskokem?'
      en: 'Whose consent is always needed for a military train to leave early?'
    right:
      cs: 'Velitele vojenského vlaku.'
      en: 'The train’s commander’s.'
    wrong:
      - cs: 'Přednosty stanice.'
        en: 'The stationmaster’s.'
      - cs: 'Vedoucího posunu.'
        en: 'The shunt leader’s.'
    why:
      cs: 'Bez velitelova souhlasu vojenský vlak dříve odjet nesmí.'
      en: 'Without it the train must not leave ahead of time.'

  - id: early-run-agreed-when
    card: leaving-ahead-of-time
    articles: [200]
    ask:
      cs: 'Jak se sjedná náskok na trati, kde se vlaky nenabízejí?'
      en: 'How is an early run agreed where trains are not offered?'
    right:
      cs: 'Dohodou výpravčích před ohlášením předvídaného odjezdu.'
      en: 'The dispatchers agree on it before the announcement.'
    wrong:
      - cs: 'Nesjednává se, stačí udělený traťový souhlas.'
        en: 'It is not; holding the line consent is enough.'
      - cs: 'Dohodou, kterou oba výpravčí zvlášť zapíší do dopravního deníku.'
        en: 'By an agreement that both enter separately in the register.'
    why:
      cs: 'Dohoda musí předcházet předvídanému odjezdu a zvlášť se nezapisuje.'
      en: 'The agreement comes before the announcement and is not entered separately.'

  - id: delay-information-threshold
    card: late-trains
    articles: [203]
    ask:
      cs: 'Kdy musí výpravčí zajistit, aby o zpoždění věděla pracoviště informující cestující?'
      en: 'When must the dispatcher see that passenger information offices know of a delay?'
    right:
      cs: 'Od 10 minut, při změně od 5 minut.'
      en: 'From 10 minutes, and changes from 5.'
    wrong:
      - cs: 'Od 5 minut, při změně od 10 minut.'
        en: 'From 5 minutes, and changes from 10.'
      - cs: 'Od 15 minut, při změně od 10 minut.'
        en: 'From 15 minutes, and changes from 10.'
    why:
      cs: 'Hlásí se zpoždění 10 minut a více a jeho změny o 5 minut a více.'
      en: 'A delay of 10 minutes or more is passed on, and so is a change of 5 or more.'

  - id: headway-meaning
    card: headway-between-trains
    articles: [204]
    ask:
      cs: 'Co je následné mezidobí?'
      en: 'What is a headway?'
    right:
      cs: 'Nejkratší čas mezi odjezdy dvou vlaků po téže koleji do téhož oddílu.'
      en: 'The least time between two departures on one line into one section.'
    wrong:
      - cs: 'Nejkratší čas mezi příjezdem vlaku a odjezdem protijedoucího.'
        en: 'The least time between an arrival and an opposing departure.'
      - cs: 'Nejdelší doba čekání na zpožděný přípoj.'
        en: 'The longest wait for a late connection.'
    why:
      cs: 'Týká se vlaků jedoucích za sebou; stanovuje se podle D23.'
      en: 'It concerns trains that follow each other and is set under D23.'
