kind: questions
version: 1

questions:
  - id: shunting-beyond-entry-signal
    card: what-a-pmd-is
    articles: [807]
    ask:
      cs: 'Díl má zajet za vjezdové návěstidlo, ale stanici celý neopustí. Jak se jízda uskuteční?'
      en: 'A cut is to pass the entry signal without wholly leaving the station. How is the move made?'
    right:
      cs: 'Jako posun mezi dopravnami.'
      en: 'As shunting between stations.'
    wrong:
      - cs: 'Jako posun za označník.'
        en: 'As shunting past the limit.'
      - cs: 'Jako jízda vlaku do km a zpět.'
        en: 'As a train out to a kilometre and back.'
    why:
      cs: 'Posun za označník končí u vjezdového návěstidla; cokoli dál je PMD.'
      en: 'Shunting past the limit ends at the entry signal; anything further is a PMD.'

  - id: pmd-against-a-train
    card: kinds-of-pmd
    articles: [808]
    ask:
      cs: 'Kdy smí PMD jet proti dovolené jízdě vlaku?'
      en: 'When may a PMD run against a train that has been allowed to run?'
    right:
      cs: 'Jede-li pro vlak, jehož strojvedoucí si vyžádal pomocné hnací vozidlo.'
      en: 'To fetch the train when its driver has asked for a relief engine.'
    wrong:
      - cs: 'Zjišťuje-li, proč vlak nedojel ani 15 minut po předpokládaném příjezdu.'
        en: 'To find why the train has not come 15 minutes after it was due.'
      - cs: 'Zůstane-li mezi ním a vlakem volný prostorový oddíl.'
        en: 'If a free block section stays between it and the train.'
    why:
      cs: 'Proti vlaku smí PMD jet, jen má-li odvézt vlak, který žádal o pomoc, nebo jeho zbytek. Příčina nedojetí se zjišťuje jízdou za vlakem.'
      en: 'Only fetching a train that asked for help, or its remainder, allows it. A missing train is looked for from behind.'

  - id: hauled-pmd-speed
    card: pmd-speed-and-brakes
    articles: [812]
    ask:
      cs: 'Jakou nejvyšší rychlostí smí jet tažený PMD s nákladními vozy?'
      en: 'What is the highest speed of a hauled PMD of freight wagons?'
    right:
      cs: '40 km/h'
      en: '40 km/h'
    wrong:
      - cs: '30 km/h'
        en: '30 km/h'
      - cs: '50 km/h'
        en: '50 km/h'
    why:
      cs: 'Tažený 40 km/h, sunutý 30 km/h; 50 km/h patří jen práci některých speciálních vozidel.'
      en: 'Hauled 40 km/h, propelled 30 km/h; 50 km/h is only for the work of some track machines.'

  - id: search-pmd-wait
    card: overdue-train-or-pmd
    articles: [813]
    ask:
      cs: 'Kdy nejdříve lze sjednat PMD ke zjištění, proč vlak nedojel do sousední stanice?'
      en: 'How soon may a PMD be agreed to find why a train has not reached the next station?'
    right:
      cs: '15 minut po předpokládaném dojezdu.'
      en: '15 minutes after it was due there.'
    wrong:
      - cs: '15 minut po odjezdu vlaku.'
        en: '15 minutes after it left.'
      - cs: 'Půl hodiny po předpokládaném dojezdu.'
        en: 'Half an hour after it was due there.'
    why:
      cs: 'Čeká se 15 minut od doby, kdy měl vlak dojet.'
      en: 'The wait is 15 minutes from the expected arrival.'

  - id: pmd-direction-after-time
    card: overdue-train-or-pmd
    articles: [813]
    ask:
      cs: 'PMD sjednanému do km a zpět uplynula doba. Kam se smí pohybovat?'
      en: 'An out-and-back PMD’s time is up. Where may it move?'
    right:
      cs: 'Jen zpět do výchozí stanice.'
      en: 'Only back to its starting station.'
    wrong:
      - cs: 'Do té stanice, která je mu blíže.'
        en: 'To whichever of the two stations is nearer.'
      - cs: 'Nikam, musí vyčkat nového rozkazu.'
        en: 'Nowhere; it must wait for a new order.'
    why:
      cs: 'Po uplynutí doby smí jen sjednaným směrem, a tím je zde návrat.'
      en: 'After its time it may go only in the agreed direction, here homeward.'

  - id: pmd-and-block-signals
    card: signals-for-a-pmd
    articles: [815]
    ask:
      cs: 'Která návěstidla pro PMD neplatí, aniž by to musel uvádět rozkaz?'
      en: 'Which signals do not apply to a PMD, without any order having to say so?'
    right:
      cs: 'Oddílová.'
      en: 'Block signals.'
    wrong:
      - cs: 'Krycí.'
        en: 'Protecting signals.'
      - cs: 'Vjezdová a cestová.'
        en: 'Entry and route signals.'
    why:
      cs: 'Oddílová neplatí nikdy; krycí platí, dokud je rozkaz nezruší, a vjezdová platí.'
      en: 'Block signals never apply; protecting signals do unless an order cancels them, and entry signals do.'

  - id: pmd-leaving-on-exit-signal
    card: signals-for-a-pmd
    articles: [814]
    ask:
      cs: 'Kdy platí pro odjezd PMD návěst odjezdového návěstidla dovolující jízdu vlaku?'
      en: 'When does an exit signal’s train aspect apply to a departing PMD?'
    right:
      cs: 'Je-li to uvedeno v písemném rozkaze.'
      en: 'When its written order says so.'
    wrong:
      - cs: 'Vždy, stejně jako pro vlak.'
        en: 'Always, as for a train.'
      - cs: 'Jede-li PMD až do sousední stanice.'
        en: 'When it runs through to the next station.'
    why:
      cs: 'Bez údaje v rozkaze odjíždí PMD podle návěstí pro posun.'
      en: 'Without that in the order, a PMD leaves on shunting signals.'

  - id: pmd-let-in-by-radio
    card: pmd-entering-a-station
    articles: [816]
    ask:
      cs: 'Výpravčí dovoluje vjezd PMD rádiem. Sepisuje se rozkaz Pv?'
      en: 'The dispatcher lets a PMD in by radio. Is order Pv written?'
    right:
      cs: 'Ne, nesepisuje.'
      en: 'No, it is not.'
    wrong:
      - cs: 'Ano, stejně jako u vlaku.'
        en: 'Yes, just as for a train.'
      - cs: 'Jen při vjezdu na obsazenou kolej.'
        en: 'Only for an occupied track.'
    why:
      cs: 'Při dovolení vjezdu PMD telekomunikačním zařízením nebo ústně se Pv nepíše.'
      en: 'No Pv is written when a PMD is let in by radio, telephone or word.'

  - id: pmd-behind-train-at-entry
    card: pmd-entering-a-station
    articles: [816]
    ask:
      cs: 'PMD jede za vlakem a vjezdové návěstidlo stále ukazuje návěst, na kterou vjel vlak. Co udělá?'
      en: 'A PMD follows a train, and the entry signal still shows the aspect that let the train in. What does it do?'
    right:
      cs: 'Vyčká, až návěstidlo přejde na Stůj a znovu dovolí jízdu.'
      en: 'It waits for the signal to return to stop and clear again.'
    wrong:
      - cs: 'Vjede za vlakem podle rozhledových poměrů.'
        en: 'It follows the train in on sight.'
      - cs: 'Zastaví a po dvou minutách vjede rychlostí chůze.'
        en: 'It stops, and creeps in after two minutes.'
    why:
      cs: 'Pro PMD musí být vjezd po vlaku dovolen znovu.'
      en: 'Its entry has to be allowed afresh after the train’s.'

  - id: pmd-onto-occupied-track
    card: pmd-entering-a-station
    articles: [817]
    ask:
      cs: 'Musí být strojvedoucí PMD zpraven o vjezdu na obsazenou kolej?'
      en: 'Must a PMD’s driver be told that he is entering an occupied track?'
    right:
      cs: 'Ne, zpravovat se nemusí.'
      en: 'No, he need not be told.'
    wrong:
      - cs: 'Ano, písemným rozkazem.'
        en: 'Yes, by written order.'
      - cs: 'Ano, alespoň ústně nebo rádiem.'
        en: 'Yes, at least by word or radio.'
    why:
      cs: 'PMD smí na obsazenou i manipulační kolej bez zpravení a před vozidly musí zastavit.'
      en: 'A PMD may enter an occupied track or a siding untold, and must stop short of vehicles.'

  - id: agreeing-track-machine
    card: asking-consent-for-a-pmd
    articles: [818]
    ask:
      cs: 'Co se při sjednávání PMD oznamuje navíc u speciálního hnacího vozidla?'
      en: 'What more is stated when agreeing a PMD for a track machine?'
    right:
      cs: 'Zda spolehlivě ovlivňuje kolejové obvody (počítače náprav).'
      en: 'Whether it reliably works track circuits or axle counters.'
    wrong:
      - cs: 'Jméno jeho strojvedoucího a počet přepravovaných osob.'
        en: 'Its driver’s name and the number of people aboard.'
      - cs: 'Jeho hmotnost a skutečná brzdicí procenta.'
        en: 'Its mass and actual brake percentage.'
    why:
      cs: 'Soused musí vědět, zda se lze spolehnout na indikaci obsazení.'
      en: 'The neighbour has to know whether detection can be relied on.'

  - id: pmd-warning-label
    card: asking-consent-for-a-pmd
    articles: [820]
    ask:
      cs: 'Kdo a kdy umístí při PMD varovný štítek?'
      en: 'Who puts up the warning label for a PMD, and when?'
    right:
      cs: 'Výpravčí obou stanic, jakmile je dán souhlas.'
      en: 'Both dispatchers, as soon as consent is given.'
    wrong:
      - cs: 'Výpravčí obou stanic, až PMD odjede.'
        en: 'Both dispatchers, once it has left.'
      - cs: 'Jen výpravčí výchozí stanice při sepsání rozkazu.'
        en: 'Only the starting station, on writing the order.'
    why:
      cs: 'Štítek patří do obou stanic už od souhlasu k PMD.'
      en: 'The label goes up in both stations from the moment of consent.'

  - id: pmd-column-five
    card: pmd-in-the-register
    articles: [825]
    ask:
      cs: 'Co se u PMD zapisuje do sloupce 5 dopravního deníku?'
      en: 'What goes in column 5 of the register for a PMD?'
    right:
      cs: 'Čas, kdy musí být jízda ukončena.'
      en: 'The time by which the run must end.'
    wrong:
      - cs: 'Čas sjednání jízdy.'
        en: 'The time of agreement.'
      - cs: 'Čas zprávy o uvolnění traťové koleje.'
        en: 'The time of the report that the line is free.'
    why:
      cs: 'Sjednání patří do sloupce 2, konec povolené doby do 5 a zpráva o uvolnění do 16.'
      en: 'The agreement goes in column 2, the end of the time in 5 and the line-free report in 16.'

  - id: pmd-wrong-line-entry
    card: pmd-in-the-register
    articles: [825]
    ask:
      cs: 'Jak se v dopravním deníku vyznačí PMD po nesprávné koleji?'
      en: 'How is a PMD on the wrong line marked in the register?'
    right:
      cs: 'Údaje ve sloupci 1 se zeleně orámují.'
      en: 'Column 1 is framed in green.'
    wrong:
      - cs: 'Celý dvouřádek se zapíše červeně a podtrhne.'
        en: 'The whole double line is written in red.'
      - cs: 'Číslo koleje ve sloupci 7 se modře zakroužkuje.'
        en: 'The track in column 7 is ringed in blue.'
    why:
      cs: 'Nesprávnou kolej značí zelený rámeček v prvním sloupci.'
      en: 'A green frame in the first column marks the wrong line.'

  - id: pmd-leaving-early
    card: telling-staff-of-a-pmd
    articles: [826]
    ask:
      cs: 'PMD je připraven pět minut před oznámeným časem odjezdu. Smí dostat souhlas k odjezdu?'
      en: 'A PMD is ready five minutes before its announced departure. May it be given consent to leave?'
    right:
      cs: 'Ne, až v oznámený čas.'
      en: 'No, not before that time.'
    wrong:
      - cs: 'Ano, dá-li jej osobně výpravčí.'
        en: 'Yes, if the dispatcher gives it in person.'
      - cs: 'Ano, není-li na trati žádný přejezd.'
        en: 'Yes, if the line has no level crossing.'
    why:
      cs: 'Před oznámeným časem nesmí dát souhlas výpravčí ani výhybkář.'
      en: 'Neither dispatcher nor switchman may consent before the announced time.'

  - id: keeper-silent-on-pmd
    card: telling-staff-of-a-pmd
    articles: [827]
    ask:
      cs: 'Závorář nepotvrdil hlášení o jízdě PMD. Co udělá výpravčí?'
      en: 'A crossing keeper has not confirmed the notice of a PMD. What does the dispatcher do?'
    right:
      cs: 'Zpraví PMD písemným rozkazem o neúčinkování PZZ.'
      en: 'He gives the PMD a written order that the crossing is not working.'
    wrong:
      - cs: 'Nic, PMD jezdí vždy podle rozhledových poměrů.'
        en: 'Nothing, as a PMD always runs on sight.'
      - cs: 'Upozorní strojvedoucího na jeho přejezdy ústně.'
        en: 'He warns the driver orally about the crossings of that keeper.'
    why:
      cs: 'U závoráře je nutný písemný rozkaz; bez opatření zůstává jen mlčení ostatních stanovišť.'
      en: 'A silent crossing keeper calls for a written order; only other posts’ silence needs nothing.'

  - id: order-for-pmd-from-line
    card: written-order-for-a-pmd
    articles: [831]
    ask:
      cs: 'PMD začíná jízdu na širé trati. Jak dostane strojvedoucí rozkaz?'
      en: 'A PMD starts on the open line. How does the driver get his order?'
    right:
      cs: 'Výpravčí, který jízdu sjednal, mu ho nadiktuje do rozkazu Pv.'
      en: 'The dispatcher who agreed the run dictates it onto form Pv.'
    wrong:
      - cs: 'Rozkaz nepotřebuje, stačí ústní souhlas.'
        en: 'He needs none; a spoken consent will do.'
      - cs: 'Sepíše mu ho zaměstnanec řídící posun na tiskopis V PMD.'
        en: 'The shunt leader writes it for him on form V PMD.'
    why:
      cs: 'Rozkaz diktuje sjednávající výpravčí a strojvedoucí jej zapisuje do Pv.'
      en: 'The agreeing dispatcher dictates, and the driver writes on form Pv.'

  - id: timing-of-pmd-order
    card: written-order-for-a-pmd
    articles: [832]
    ask:
      cs: 'Kdy výpravčí sepíše písemný rozkaz pro PMD?'
      en: 'When does the dispatcher write a PMD’s order?'
    right:
      cs: 'Až po sjednání jízdy.'
      en: 'After agreeing the run.'
    wrong:
      - cs: 'Ještě před sjednáním, aby z něj mohl číst.'
        en: 'Before agreeing it, so as to read from it.'
      - cs: 'Hned, jak o jízdu někdo požádá.'
        en: 'As soon as someone asks for the run.'
    why:
      cs: 'Rozkaz následuje po sjednání a sám souhlasem k jízdě není.'
      en: 'The order follows the agreement, and is itself no consent to move.'

  - id: pmd-cannot-reach-dispatcher
    card: pmd-on-the-line
    articles: [838]
    ask:
      cs: 'PMD zpravený o neúčinkování PZZ skončil manipulaci a výpravčího se nelze dovolat. Co smí strojvedoucí?'
      en: 'A PMD told that crossings are not working has finished its work, and the dispatcher cannot be reached. What may the driver do?'
    right:
      cs: 'Jet do určené stanice podle svého rozkazu.'
      en: 'Run to the set station under his order.'
    wrong:
      - cs: 'Jen čekat na obnovení spojení.'
        en: 'Only wait for the link to return.'
      - cs: 'Vyjet nejdříve 15 minut po uplynutí povolené doby.'
        en: 'Set off no sooner than 15 minutes after his time is up.'
    why:
      cs: 'Bez spojení platí obdržený rozkaz a jízda smí pokračovat.'
      en: 'With no link, the order he holds applies and he may go on.'

  - id: repeated-pmd-runs
    card: pmd-clears-the-line
    articles: [843]
    ask:
      cs: 'PMD vyjíždí v povolené době na trať opakovaně. Kdy se dává zpráva o uvolnění traťové koleje?'
      en: 'A PMD goes out several times within its time. When is the line reported free?'
    right:
      cs: 'Až po poslední jízdě.'
      en: 'After the last run.'
    wrong:
      - cs: 'Po každém návratu do stanice.'
        en: 'After each return to the station.'
      - cs: 'Uplynutím povolené doby, i když je PMD na trati.'
        en: 'When its time is up, even if it is still out.'
    why:
      cs: 'Za nezměněných podmínek se zpráva dává jednou, po ukončení poslední jízdy.'
      en: 'On unchanged terms there is one report, after the last run.'

  - id: track-machine-in-fog
    card: pmd-behind-a-train
    articles: [844]
    ask:
      cs: 'Při jaké viditelnosti už nesmí SHV jet jako PMD za vlakem (nejde-li o pátrání po vlaku)?'
      en: 'At what visibility may a track machine no longer follow a train as a PMD (other than to search for it)?'
    right:
      cs: '100 m a menší.'
      en: '100 m or less.'
    wrong:
      - cs: '200 m a menší.'
        en: '200 m or less.'
      - cs: 'Až pod 50 m.'
        en: 'Only below 50 m.'
    why:
      cs: 'Hranicí je viditelnost snížená na 100 m.'
      en: 'The ban begins when visibility falls to 100 m.'

  - id: train-after-pmd
    card: pmd-clears-the-line
    articles: [845]
    ask:
      cs: 'Kdy smí být po PMD vypraven na tutéž traťovou kolej vlak?'
      en: 'When may a train be sent onto the same line track after a PMD?'
    right:
      cs: 'Po zprávě o příjezdu PMD a o uvolnění traťové koleje.'
      en: 'After the report that the PMD is in and the line is free.'
    wrong:
      - cs: 'Jakmile PMD uvolní první prostorový oddíl.'
        en: 'As soon as the PMD has left the first block section.'
      - cs: 'Po uplynutí povolené doby posunu.'
        en: 'Once the PMD’s allowed time is up.'
    why:
      cs: 'Za PMD se v oddílech nejezdí a uplynutí doby kolej neuvolňuje.'
      en: 'Trains do not follow a PMD by block sections, and time alone does not free the line.'
