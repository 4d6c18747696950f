kind: questions
version: 1

questions:
  - id: d2-exceptions-by
    card: whom-d2-binds
    articles: [3]
    ask:
      cs: 'Kdo povoluje výjimky z předpisu D2, neurčí-li ustanovení jinak?'
      en: 'Who grants exceptions to D2, unless a provision says otherwise?'
    right:
      cs: 'Generální ředitel ČD.'
      en: 'The director general of ČD.'
    wrong:
      - cs: 'Přednosta stanice.'
        en: 'The stationmaster.'
      - cs: 'Ředitel OPŘ.'
        en: 'The OPŘ director.'
    why:
      cs: 'Generální ředitel schvaluje i změny a doplňky předpisu.'
      en: 'The director general also approves changes and additions.'

  - id: wording-may-change
    card: mandatory-wordings
    articles: [4]
    ask:
      cs: 'Co lze měnit v závazném slovním znění?'
      en: 'What may vary in a mandatory wording?'
    right:
      cs: 'Údaje jako názvy dopraven, čísla a časy.'
      en: 'Details such as place names, numbers and times.'
    wrong:
      - cs: 'Pořadí slov, pokud zůstane zachován smysl.'
        en: 'The word order, provided that the sense is kept.'
      - cs: 'Cokoli, na čem se oba výpravčí předem dohodnou.'
        en: 'Anything that the two dispatchers agree beforehand.'
    why:
      cs: 'Znění je pevné; dosazují se jen konkrétní údaje s předložkami.'
      en: 'The wording is fixed; only the particulars and their prepositions are filled in.'

  - id: driving-trailer-not-propelled
    card: kinds-of-vehicle
    articles: [8]
    ask:
      cs: 'Vlak je řízen z řídicího vozu v čele, lokomotiva je na konci. Je to sunutý vlak?'
      en: 'A train is driven from a driving trailer in front, with the locomotive at the rear. Is it propelled?'
    right:
      cs: 'Ne, za sunutý se nepovažuje.'
      en: 'No, it does not count as propelled.'
    wrong:
      - cs: 'Ano, protože v čele není hnací vozidlo.'
        en: 'Yes, because no traction vehicle is in front.'
      - cs: 'Ano, pokud veze cestující.'
        en: 'Yes, if it carries passengers.'
    why:
      cs: 'Řídicí vůz v čele sunutí vylučuje; jeho strojvedoucí má povinnosti jako na vedoucím hnacím vozidle.'
      en: 'With a driving trailer in front it is not propelled, and its driver acts as on a leading traction vehicle.'

  - id: shv-threshold
    card: kinds-of-vehicle
    articles: [8]
    ask:
      cs: 'Které speciální vozidlo s vlastním pohonem je SHV?'
      en: 'Which self-propelled special vehicle is an SHV?'
    right:
      cs: 'Hmotnost 8 t, rychlost 30 km/h.'
      en: 'Mass 8 t, speed 30 km/h.'
    wrong:
      - cs: 'Hmotnost 18 t, rychlost 8 km/h.'
        en: 'Mass 18 t, speed 8 km/h.'
      - cs: 'Hmotnost 20 t, rychlost 10 km/h.'
        en: 'Mass 20 t, speed 10 km/h.'
    why:
      cs: 'Stačí jedno: hmotnost přes 20 t, nebo rychlost přes 10 km/h.'
      en: 'Either is enough: over 20 t, or over 10 km/h.'

  - id: light-engine-is-train
    card: what-a-train-is
    articles: [9]
    ask:
      cs: 'Může být samotné hnací vozidlo vlakem?'
      en: 'Can a traction vehicle on its own be a train?'
    right:
      cs: 'Ano, a to i speciální hnací vozidlo.'
      en: 'Yes, and so can a special traction vehicle.'
    wrong:
      - cs: 'Ne, vlak musí mít alespoň jeden vůz.'
        en: 'No, a train needs at least one hauled vehicle.'
      - cs: 'Ano, s výjimkou speciálního hnacího vozidla.'
        en: 'Yes, unless it is a special traction vehicle.'
    why:
      cs: 'Musí mít návěsti a doprovod a jet podle jízdního řádu či pokynů; vůz mít nemusí.'
      en: 'It needs the signals, a crew and a timetable or instructions to run by, but no hauled vehicle.'

  - id: operating-points-with-tracks
    card: kinds-of-operating-point
    articles: [11]
    ask:
      cs: 'Které dopravny mají kolejové rozvětvení?'
      en: 'Which operating points have points and tracks?'
    right:
      cs: 'Stanice, výhybny a odbočky.'
      en: 'Stations, passing loops and junctions.'
    wrong:
      - cs: 'Stanice, nákladiště a zastávky.'
        en: 'Stations, loading points and halts.'
      - cs: 'Stanice, hradla a hlásky.'
        en: 'Stations and manned block posts.'
    why:
      cs: 'Hradla a hlásky rozvětvení nemají; nákladiště a zastávky nejsou dopravny.'
      en: 'Block posts have none; loading points and halts are not operating points.'

  - id: passing-loop-definition
    card: kinds-of-operating-point
    articles: [12]
    ask:
      cs: 'Co je výhybna?'
      en: 'What is a passing loop (výhybna)?'
    right:
      cs: 'Dopravna s rozvětvením pro křižování a předjíždění vlaků.'
      en: 'An operating point with tracks for crossing and overtaking.'
    wrong:
      - cs: 'Dopravna na širé trati pro přechod vlaků na jinou trať.'
        en: 'An operating point on the open line where trains change lines.'
      - cs: 'Místo na širé trati s odbočnou kolejí.'
        en: 'A place on the open line with a side track.'
    why:
      cs: 'Přechod na jinou trať umožňuje odbočka; místo s odbočnou kolejí je nákladiště.'
      en: 'Trains change lines at a junction; a place with a side track is a loading point.'

  - id: hlaska-versus-hradlo
    card: kinds-of-operating-point
    articles: [12]
    ask:
      cs: 'Čím se liší hláska od hradla?'
      en: 'How does a hláska differ from a hradlo?'
    right:
      cs: 'Nemá závislost traťového zabezpečovacího zařízení.'
      en: 'It has no dependence on block equipment.'
    wrong:
      - cs: 'Není obsazena zaměstnancem, pracuje samočinně.'
        en: 'It is not staffed and works automatically.'
      - cs: 'Má kolejové rozvětvení.'
        en: 'It has points and side tracks.'
    why:
      cs: 'Obě jsou obsazené a bez rozvětvení; poloautomatické zařízení má jen hradlo.'
      en: 'Both are staffed and have no points; only a hradlo has semi-automatic block.'

  - id: station-boundary
    card: open-line-and-sections
    articles: [13]
    ask:
      cs: 'Co tvoří hranici mezi širou tratí a stanicí?'
      en: 'What is the boundary between the open line and a station?'
    right:
      cs: 'Vjezdové návěstidlo.'
      en: 'The entry signal.'
    wrong:
      - cs: 'Krajní výhybka.'
        en: 'The first points.'
      - cs: 'Označník.'
        en: 'The shunting limit.'
    why:
      cs: 'U koleje bez vjezdového návěstidla rozhoduje úroveň návěstidla u správné koleje.'
      en: 'On a track without one, the boundary is level with the right track’s entry signal.'

  - id: section-station-to-block-post
    card: open-line-and-sections
    articles: [13]
    ask:
      cs: 'Jak se nazývá prostorový oddíl mezi stanicí a hláskou?'
      en: 'What is the block section between a station and a block post called?'
    right:
      cs: 'Traťový oddíl.'
      en: 'A line section.'
    wrong:
      - cs: 'Mezistaniční oddíl.'
        en: 'A station-to-station section.'
      - cs: 'Mezistaniční úsek.'
        en: 'A stretch between stations.'
    why:
      cs: 'Z jedné strany jej ohraničuje oddílové návěstidlo.'
      en: 'A block signal bounds it at one end.'

  - id: not-part-of-local-rules
    card: local-documents
    articles: [17]
    ask:
      cs: 'Co nepatří do ZDD?'
      en: 'Which is not part of the local rules (ZDD)?'
    right:
      cs: 'Sešitový jízdní řád.'
      en: 'The working timetable.'
    wrong:
      - cs: 'Obsluhovací řád.'
        en: 'A post’s operating rules.'
      - cs: 'Přípojový provozní řád.'
        en: 'Siding connection rules.'
    why:
      cs: 'ZDD tvoří SŘ, TPÚ stanice, přípojové provozní a obsluhovací řády a prováděcí nařízení k D3.'
      en: 'They are the station rules, work procedures, siding connection and operating rules, and implementing orders to D3.'

  - id: who-is-not-crossing-keeper
    card: names-of-traffic-staff
    articles: [20]
    ask:
      cs: 'Kdo není závorářem?'
      en: 'Who is not a crossing keeper?'
    right:
      cs: 'Zaměstnanec určený ke střežení přejezdu.'
      en: 'An employee assigned to guard a crossing.'
    wrong:
      - cs: 'Výpravčí, který vyhodnocuje kontrolní zařízení PZZ.'
        en: 'A dispatcher who reads the crossing’s indications.'
      - cs: 'Zaměstnanec, jemuž přísluší místní nouzová obsluha PZZ.'
        en: 'An employee responsible for its local emergency operation.'
    why:
      cs: 'Závoráře dělá obsluha PZZ nebo vyhodnocování jeho kontrol, ne střežení.'
      en: 'Working the equipment or reading its indications makes a crossing keeper; guarding does not.'

  - id: who-is-block-keeper
    card: names-of-traffic-staff
    articles: [20]
    ask:
      cs: 'Koho D2 počítá mezi strážníky oddílu?'
      en: 'Whom does D2 count as a block keeper?'
    right:
      cs: 'Výpravčího na odbočce.'
      en: 'The dispatcher at a junction.'
    wrong:
      - cs: 'Závoráře na širé trati.'
        en: 'A crossing keeper on the open line.'
      - cs: 'Strážníka trati při výluce.'
        en: 'A lookout during a closure.'
    why:
      cs: 'Pojem zahrnuje hláskaře, hradlaře a dozorce i výpravčího na odbočce.'
      en: 'The term covers keepers of block posts and the supervisor or dispatcher at a junction.'

  - id: who-directs-train-crew
    card: names-of-traffic-staff
    articles: [20]
    ask:
      cs: 'Kdo po dopravní stránce řídí vícečlenný doprovod vlaku?'
      en: 'Who directs a train crew of several people in traffic matters?'
    right:
      cs: 'Strojvedoucí vedoucího hnacího vozidla.'
      en: 'The driver of the leading traction vehicle.'
    wrong:
      - cs: 'Vlakvedoucí osobní přepravy.'
        en: 'The chief conductor.'
      - cs: 'Vedoucí obsluhy vlaku, je-li u vlaku určen.'
        en: 'The leader of the train staff, if one is named.'
    why:
      cs: 'Vlakvedoucí vede vlakovou četu, ale celý doprovod řídí strojvedoucí.'
      en: 'The chief conductor leads the conductors, but the driver directs the whole crew.'

  - id: on-sight-must-stop-for
    card: running-on-sight
    articles: [21]
    ask:
      cs: 'Před čím musí strojvedoucí při jízdě podle rozhledových poměrů zastavit bezpodmínečně, nejen podle možnosti?'
      en: 'On sight, what must the driver stop short of without fail, not just if possible?'
    right:
      cs: 'Před vozidly stojícími nebo jedoucími stejným směrem.'
      en: 'Vehicles standing or moving the same way.'
    wrong:
      - cs: 'Před protijedoucími vozidly.'
        en: 'Oncoming vehicles.'
      - cs: 'Před každou překážkou ohrožující jízdu.'
        en: 'Any obstacle that endangers the run.'
    why:
      cs: 'Před protijedoucími vozidly a jinými překážkami zastavuje podle možnosti.'
      en: 'For oncoming vehicles and other obstacles the duty is to stop if possible.'

  - id: on-sight-points-speed
    card: running-on-sight
    articles: [21]
    ask:
      cs: 'Jak rychle se smí podle rozhledových poměrů přes výhybky přilehlé k hlavnímu návěstidlu, nemá-li dopravna v jízdním řádu zvláštní značku?'
      en: 'What is the limit on sight over the points adjoining a main signal, if the timetable has no special mark for the place?'
    right:
      cs: 'Nejvýše 40 km/h.'
      en: '40 km/h.'
    wrong:
      - cs: 'Nejvýše 30 km/h.'
        en: '30 km/h.'
      - cs: 'Nejvýše 50 km/h.'
        en: '50 km/h.'
    why:
      cs: 'Platí 40 km/h; 30 km/h jen v dopravnách označených v tabelárním jízdním řádu.'
      en: 'It is 40 km/h, and 30 km/h only at places marked in the train’s timetable.'

  - id: on-sight-onto-automatic-block
    card: running-on-sight
    articles: [21]
    ask:
      cs: 'Odjezdové návěstidlo přikazuje jízdu podle rozhledových poměrů; trať má automatický blok s oddílovými návěstidly. Kam příkaz platí?'
      en: 'An exit signal orders running on sight onto automatic block with block signals. How far does that apply?'
    right:
      cs: 'K prvnímu oddílovému návěstidlu.'
      en: 'To the first block signal.'
    wrong:
      - cs: 'K vjezdovému návěstidlu opačného směru.'
        en: 'To the opposite direction’s entry signal.'
      - cs: 'K vjezdovému návěstidlu příští stanice.'
        en: 'To the next station’s entry signal.'
    why:
      cs: 'K vjezdovému návěstidlu opačného směru platí na ostatních tratích.'
      en: 'The opposite entry signal is the limit on other lines.'

  - id: extra-caution-speed
    card: running-on-sight
    articles: [21]
    ask:
      cs: 'Jakou rychlost a odkud předepisuje jízda se zvýšenou opatrností?'
      en: 'What speed does extra caution prescribe, and from where?'
    right:
      cs: '10 km/h alespoň od 60 m před přejezdem.'
      en: '10 km/h from at least 60 m before the crossing.'
    wrong:
      - cs: '20 km/h alespoň od 60 m před přejezdem.'
        en: '20 km/h from at least 60 m before the crossing.'
      - cs: '30 km/h alespoň od 250 m před přejezdem.'
        en: '30 km/h from at least 250 m before the crossing.'
    why:
      cs: 'Od 250 m se dává návěst Pozor, od 60 m se jede nejvýše 10 km/h.'
      en: 'The warning is sounded from 250 m; from 60 m the limit is 10 km/h.'

  - id: extra-caution-ends
    card: running-on-sight
    articles: [21]
    ask:
      cs: 'Kdy končí omezení rychlosti při jízdě se zvýšenou opatrností?'
      en: 'When does the speed limit of extra caution end?'
    right:
      cs: 'Jakmile přejezd mine čelo vlaku.'
      en: 'Once the front has passed the crossing.'
    wrong:
      - cs: 'Jakmile přejezd mine poslední vozidlo.'
        en: 'Once the last vehicle has passed the crossing.'
      - cs: 'Až 60 m za přejezdem.'
        en: 'At 60 m beyond the crossing.'
    why:
      cs: 'Pro rychlost i návěst Pozor rozhoduje čelo vlaku.'
      en: 'The front of the train decides, for both the speed and the warning.'

  - id: call-on-open-line-points
    card: points-on-the-open-line
    articles: [22]
    ask:
      cs: 'Vlak odjíždí na PN. V následujícím oddílu je výhybka vlečky bez krycího návěstidla. Jak rychle přes ni smí jet?'
      en: 'A train leaves on a call-on. The next section has siding points with no protecting signal. How fast may it cross them?'
    right:
      cs: 'Nejvýše 40 km/h.'
      en: 'At up to 40 km/h.'
    wrong:
      - cs: 'Traťovou rychlostí.'
        en: 'At line speed.'
      - cs: 'Nejvýše 100 km/h.'
        en: 'At up to 100 km/h.'
    why:
      cs: 'Omezení by odpadlo jen za krycím návěstidlem dovolujícím jízdu jinak než PN.'
      en: 'Only a protecting signal at proceed, not a call-on, would lift the limit.'

  - id: bypass-train-number
    card: diversions-and-variants
    articles: [23]
    ask:
      cs: 'Jak jede vlak po objízdné trase?'
      en: 'How does a train run over a bypass (objízdná trasa)?'
    right:
      cs: 'Pod původním číslem podle tabulky 3 SJŘ.'
      en: 'Under its own number, by table 3 of the working timetable.'
    wrong:
      - cs: 'Pod novým číslem podle jízdního řádu této trasy.'
        en: 'Under a new number, to that path’s timetable.'
      - cs: 'Jako násled vlaku, který tudy jezdí pravidelně.'
        en: 'As an extra portion of a regular train there.'
    why:
      cs: 'Vlastní jízdní řád i číslo má trasa odklonová, nikoli objízdná.'
      en: 'It is a diversion, not a bypass, that has its own timetable and number.'

  - id: loudspeaker-two-way
    card: diversions-and-variants
    articles: [24]
    ask:
      cs: 'Lze staničním rozhlasem dát pokyn, který vyžaduje oboustrannou komunikaci?'
      en: 'May station loudspeakers carry an instruction that needs two-way communication?'
    right:
      cs: 'Jen má-li rozhlas zpětný dotaz.'
      en: 'Only if they have talk-back.'
    wrong:
      - cs: 'Ano, pokud se dvakrát zopakuje.'
        en: 'Yes, if it is repeated twice.'
      - cs: 'Ne, rozhlas není telekomunikační zařízení.'
        en: 'No, they are not telecommunication equipment.'
    why:
      cs: 'Rozhlas je ve stanici telekomunikačním zařízením, ale příjemce musí mít jak odpovědět.'
      en: 'They count as such equipment within a station, but the recipient must be able to answer.'
