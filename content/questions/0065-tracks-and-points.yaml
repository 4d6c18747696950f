kind: questions
version: 1

questions:
  - id: walkway-width
    card: clearances-beside-the-track
    articles: [65]
    ask:
      cs: 'Jaká je základní šířka volného schůdného a manipulačního prostoru od osy koleje?'
      en: 'What is the standard width of the clear walking and working space from the track centre?'
    right:
      cs: '3 000 mm.'
      en: '3,000 mm.'
    wrong:
      - cs: '2 500 mm.'
        en: '2,500 mm.'
      - cs: '4 750 mm.'
        en: '4,750 mm.'
    why:
      cs: 'Šířka 2 500 mm je jen podmíněná úleva; 4 750 mm je vzdálenost os kolejí.'
      en: '2,500 mm is only a conditional relaxation; 4,750 mm is a distance between track centres.'

  - id: heaps-beside-track
    card: clearances-beside-the-track
    articles: [66]
    ask:
      cs: 'Jak smí ležet hromada štěrku vedle koleje?'
      en: 'How may a heap of ballast lie beside a track?'
    right:
      cs: 'Nejméně 80 cm od vnitřní hrany kolejnice, se sklonem do 45°.'
      en: 'At least 80 cm from the rail’s inner edge, sloping at up to 45°.'
    wrong:
      - cs: 'Nejméně 20 cm od vnitřní hrany kolejnice, se sklonem do 45°.'
        en: 'At least 20 cm from the rail’s inner edge, sloping at up to 45°.'
      - cs: 'Nejméně 80 cm od osy koleje, se sklonem do 60°.'
        en: 'At least 80 cm from the track centre, sloping at up to 60°.'
    why:
      cs: 'Hodnota 20 cm platí pro volný pás uvnitř koleje.'
      en: 'The 20 cm is the clear strip between the rails.'

  - id: what-is-neck
    card: parts-of-a-station
    articles: [70]
    ask:
      cs: 'Jak se nazývá kolej mezi vjezdovým návěstidlem a krajní výhybkou?'
      en: 'What is the track between the entry signal and the outermost points called?'
    right:
      cs: 'Záhlaví.'
      en: 'The neck.'
    wrong:
      - cs: 'Zhlaví.'
        en: 'The throat.'
      - cs: 'Spojovací kolej.'
        en: 'A connecting track.'
    why:
      cs: 'Zhlaví je až navazující část s výhybkami.'
      en: 'The throat is the adjoining part with the points.'

  - id: tracks-meant-for-trains
    card: parts-of-a-station
    articles: [70]
    ask:
      cs: 'Co jsou koleje určené pro jízdu vlaků?'
      en: 'Which are the tracks meant for trains?'
    right:
      cs: 'Dopravní koleje, vlaky pojížděná část zhlaví a záhlaví.'
      en: 'Running tracks, the part of the throat that trains use, and the neck.'
    wrong:
      - cs: 'Pouze hlavní a předjízdné koleje, bez zhlaví a záhlaví.'
        en: 'Only the main and overtaking tracks, without the throat and the neck.'
      - cs: 'Dopravní a manipulační koleje kromě kusých.'
        en: 'Running tracks and sidings other than dead ends.'
    why:
      cs: 'Pojem je širší než dopravní koleje, manipulační však nezahrnuje.'
      en: 'The term is wider than running tracks but does not include sidings.'

  - id: what-is-main-track
    card: parts-of-a-station
    articles: [71]
    ask:
      cs: 'Která dopravní kolej je hlavní?'
      en: 'Which running track is a main track?'
    right:
      cs: 'Ta, která přímo pokračuje z průběžné traťové koleje.'
      en: 'One that directly continues a through line.'
    wrong:
      - cs: 'Ta, která leží nejblíže výpravní budově.'
        en: 'The one nearest the station building.'
      - cs: 'Ta, která má největší užitečnou délku.'
        en: 'The one with the most usable length.'
    why:
      cs: 'Stačí přímé pokračování na jednom zhlaví.'
      en: 'A direct continuation at one throat is enough.'

  - id: station-track-numbers
    card: numbering-tracks
    articles: [72, 73]
    ask:
      cs: 'Jak se zpravidla číslují staniční koleje od hlavních kolejí?'
      en: 'How are station tracks usually numbered from the main tracks?'
    right:
      cs: 'Vlevo liše, vpravo sudě při pohledu ke konci trati.'
      en: 'Odd left, even right, facing the end of the line.'
    wrong:
      - cs: 'Vlevo sudě, vpravo liše při pohledu ke konci trati.'
        en: 'Even left, odd right, facing the end of the line.'
      - cs: 'Liše u výpravní budovy, sudě na protější straně.'
        en: 'Odd by the station building, even on the far side.'
    why:
      cs: 'Strany se určují od začátku ke konci trati.'
      en: 'The sides are as seen from the start of the line towards its end.'

  - id: track-with-suffix
    card: numbering-tracks
    articles: [74]
    ask:
      cs: 'Za co se považuje část staniční koleje označená písmenným indexem, např. 3a?'
      en: 'What does a part of a station track with a letter suffix, such as 3a, count as?'
    right:
      cs: 'Za samostatnou kolej.'
      en: 'A separate track.'
    wrong:
      - cs: 'Za součást koleje bez indexu.'
        en: 'Part of the track without the suffix.'
      - cs: 'Za součást přilehlého zhlaví.'
        en: 'Part of the adjoining throat.'
    why:
      cs: 'Indexem označená část je kolejí sama o sobě.'
      en: 'A part so marked is a track in its own right.'

  - id: line-track-numbers
    card: numbering-tracks
    articles: [80]
    ask:
      cs: 'Jak se číslují koleje tříkolejné trati zleva doprava?'
      en: 'How are the tracks of a triple line numbered from left to right?'
    right:
      cs: '1, 0, 2.'
      en: '1, 0, 2.'
    wrong:
      - cs: '1, 2, 3.'
        en: '1, 2, 3.'
      - cs: '2, 0, 1.'
        en: '2, 0, 1.'
    why:
      cs: 'Levá má číslo 1, střední 0 a pravá 2.'
      en: 'The left is 1, the middle 0 and the right 2.'

  - id: extent-of-points
    card: throwing-points
    articles: [84]
    ask:
      cs: 'Čím je pro účely D2 vymezena jednoduchá výhybka?'
      en: 'What are the limits of simple points under D2?'
    right:
      cs: 'Hroty jazyků a námezníkem.'
      en: 'The blade tips and the fouling point.'
    wrong:
      - cs: 'Hroty jazyků a srdcovkou.'
        en: 'The blade tips and the frog.'
      - cs: 'Námezníky na obou stranách.'
        en: 'A fouling point at either end.'
    why:
      cs: 'Dvěma námezníky je vymezena výhybka křižovatková.'
      en: 'It is a slip that lies between two fouling points.'

  - id: throw-ahead-of-vehicles
    card: throwing-points
    articles: [85]
    ask:
      cs: 'Kdy se smí výměna přestavit těsně před jedoucími vozidly, nehrozí-li nebezpečí?'
      en: 'With no danger to avert, when may a switch be thrown just ahead of moving vehicles?'
    right:
      cs: 'Na spádovišti a při posunu trhnutím.'
      en: 'On a hump and in fly shunting.'
    wrong:
      - cs: 'Při každém posunu rychlostí do 5 km/h.'
        en: 'In any shunting at up to 5 km/h.'
      - cs: 'Kdykoli, je-li přestavována ústředně.'
        en: 'Whenever it is worked centrally.'
    why:
      cs: 'Ani tam se nesmí přestavit, je-li obsazena sama výměna.'
      en: 'Even there it must not be thrown if the switch itself is occupied.'

  - id: points-numbered-from
    card: numbering-and-working-points
    articles: [86]
    ask:
      cs: 'Odkud se ve stanici číslují výhybky?'
      en: 'From where are a station’s points numbered?'
    right:
      cs: 'Postupně od začátku trati.'
      en: 'In order from the start of the line.'
    wrong:
      - cs: 'Od výpravní budovy na obě strany.'
        en: 'Outwards from the station building.'
      - cs: 'Od konce trati.'
        en: 'From the end of the line.'
    why:
      cs: 'V každé stanici, nákladišti a odbočce se začíná číslem 1.'
      en: 'Each station, loading point and junction starts at 1.'

  - id: points-for-train-order
    card: numbering-and-working-points
    articles: [88]
    ask:
      cs: 'Na čí pokyn přestavuje výhybkář výhybky pro jízdu vlaku?'
      en: 'On whose word does a switchman throw points for a train?'
    right:
      cs: 'Jen na přímý rozkaz výpravčího.'
      en: 'Only on the dispatcher’s direct order.'
    wrong:
      - cs: 'Na rozkaz výpravčího, i vyřízený posunovačem.'
        en: 'On the dispatcher’s order, even relayed by a shunter.'
      - cs: 'Sám podle seznamu vlaků pro staniční zaměstnance.'
        en: 'Unprompted, following the station’s list of trains.'
    why:
      cs: 'Přímý rozkaz znamená bez prostředníka.'
      en: 'A direct order means one with no intermediary.'

  - id: points-for-closed-track
    card: numbering-and-working-points
    articles: [88]
    ask:
      cs: 'Podle čích pokynů se přestavují výhybky pro jízdu na vyloučenou kolej?'
      en: 'On whose instructions are points thrown for a move onto a closed track?'
    right:
      cs: 'Zaměstnance pro řízení sledu.'
      en: 'The work movement supervisor.'
    wrong:
      - cs: 'Strojvedoucího pracovního stroje.'
        en: 'The driver of the track machine.'
      - cs: 'Provozního dispečera.'
        en: 'The traffic controller.'
    why:
      cs: 'Totéž platí pro jízdu z vyloučené koleje.'
      en: 'The same holds for a move off the closed track.'

  - id: keys-permanently-locked
    card: main-keys-of-points
    articles: [93]
    ask:
      cs: 'Kdo uschovává hlavní klíče od trvale uzamčených výhybek?'
      en: 'Who keeps the main keys of permanently locked points?'
    right:
      cs: 'Přednosta stanice.'
      en: 'The stationmaster.'
    wrong:
      - cs: 'Výpravčí.'
        en: 'The dispatcher.'
      - cs: 'Výhybkář.'
        en: 'The switchman.'
    why:
      cs: 'Přednosta má od těchto výhybek i klíče náhradní.'
      en: 'The stationmaster keeps their spare keys too.'

  - id: spare-keys-where
    card: spare-and-lost-keys
    articles: [95]
    ask:
      cs: 'Jak se běžně ukládají náhradní klíče od výhybek?'
      en: 'How are spare point keys normally stored?'
    right:
      cs: 'Zapečetěné ve zvláštní skříňce u výpravčího.'
      en: 'Sealed, in a special cabinet in the dispatcher’s room.'
    wrong:
      - cs: 'Zapečetěné na tabuli společně s hlavními klíči.'
        en: 'Sealed, on the board together with the main keys.'
      - cs: 'Nezapečetěné v zamčené skříňce na stanovišti výhybkáře.'
        en: 'Unsealed, in a locked cabinet in the switchman’s own box.'
    why:
      cs: 'Pečetí se jednotlivě a musí být odděleny od hlavních.'
      en: 'They are sealed one by one and kept apart from the main keys.'

  - id: spare-key-issued-by
    card: spare-and-lost-keys
    articles: [97]
    ask:
      cs: 'Náhradní klíče uschovává podle ZDD dozorce výhybek. Kdy smí klíč vydat?'
      en: 'The local rules give custody of spare keys to a points supervisor. When may they issue one?'
    right:
      cs: 'Se svolením výpravčího.'
      en: 'With the dispatcher’s leave.'
    wrong:
      - cs: 'Podle vlastního uvážení, zapíše-li to.'
        en: 'At their own discretion, if they log it.'
      - cs: 'Na žádost vedoucího posunu, bez dalšího.'
        en: 'At a shunt leader’s request, with nothing more.'
    why:
      cs: 'O vydání rozhoduje výpravčí, i když klíče uschovává někdo jiný.'
      en: 'The dispatcher decides, even when someone else keeps the keys.'

  - id: lost-spare-key
    card: spare-and-lost-keys
    articles: [98]
    ask:
      cs: 'Ztratil se náhradní klíč od výhybky. Kdy se výhybka za jízdy vlaku nemusí střežit?'
      en: 'A spare point key is lost. When need the points not be guarded for a train?'
    right:
      cs: 'Je-li navíc zajištěna přenosným uzamykatelným zámkem.'
      en: 'If they are also secured by a portable lockable clamp.'
    wrong:
      - cs: 'Je-li uzamčena a výpravčí má hlavní klíč stále u sebe.'
        en: 'If they are locked and the dispatcher holds the main key.'
      - cs: 'Je-li ztráta zapsána v odevzdávce služby.'
        en: 'If the loss is entered in the handover.'
    why:
      cs: 'Ztráta náhradního klíče má stejné následky jako ztráta hlavního.'
      en: 'Losing the spare has the same consequences as losing the main key.'

  - id: points-inspection-entry
    card: defective-points
    articles: [107]
    ask:
      cs: 'Kam se zapisuje výsledek prohlídky výhybky?'
      en: 'Where is the result of a points inspection entered?'
    right:
      cs: 'Do telefonního zápisníku toho, v jehož obvodu leží.'
      en: 'In the telephone log of whoever’s area they are in.'
    wrong:
      - cs: 'Do dopravního deníku výpravčího.'
        en: 'In the dispatcher’s train register.'
      - cs: 'Do záznamníku uloženého ve skříňce s náhradními klíči.'
        en: 'In the log that is kept in the cabinet of spare keys.'
    why:
      cs: 'Zapisuje jej ten, kdo prohlídku provedl; stejně se zapisuje oprava.'
      en: 'The person who inspected them writes it; a repair is entered the same way.'

  - id: points-repair-protection
    card: defective-points
    articles: [106]
    ask:
      cs: 'Kdo odpovídá za krytí výhybky při její opravě?'
      en: 'Who answers for protecting points under repair?'
    right:
      cs: 'Vedoucí opravářských prací.'
      en: 'The person in charge of the repair.'
    wrong:
      - cs: 'Výpravčí, který dal k práci souhlas.'
        en: 'The dispatcher who consented to the work.'
      - cs: 'Výhybkář, do jehož obvodu výhybka patří.'
        en: 'The switchman in whose area the points lie.'
    why:
      cs: 'Krytí ohlásí výpravčímu nejpozději při udělení souhlasu k práci.'
      en: 'They report it to the dispatcher by the time consent is given.'

  - id: derailer-purpose
    card: derailers
    articles: [110]
    ask:
      cs: 'K čemu slouží výkolejka?'
      en: 'What is a derailer for?'
    right:
      cs: 'K boční ochraně jízdních cest.'
      en: 'Flank protection of routes.'
    wrong:
      - cs: 'K brzdění odvěsů pod spádovištěm.'
        en: 'Braking cuts below a hump.'
      - cs: 'K nakolejování vykolejených vozidel.'
        en: 'Rerailing derailed vehicles.'
    why:
      cs: 'Vozidlo při nežádoucím pohybu vykolejí dříve, než cestu ohrozí.'
      en: 'It derails a stray vehicle before it can endanger the route.'
