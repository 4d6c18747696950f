kind: handbook
version: 1
id: track-closures
title: { cs: 'Výluky kolejí', en: 'Track closures' }

cards:
  - id: planned-and-unplanned-closures
    articles: [911, 912, 913, 914, 915]
    title: { cs: 'Předpokládaná a nepředpokládaná výluka', en: 'Planned and unplanned closures' }
    text:
      cs: |-
        Vyloučit lze koleje, výhybky, trakční i zabezpečovací zařízení. Předpokládaná výluka má výlukový rozkaz podle D7/2. Bez něj ji výpravčí zavede k odstranění překážky, při ohlášeném ohrožení bezpečnosti nebo na žádost SDC ve vlakové přestávce. Traťovou kolej v tom případě vylučuje stanice přednostního směru a zástupce SDC zapíše, kdo bude OZOV a kdo bude řídit sled. O chystané výluce výpravčí zpraví dotčené zaměstnance.
      en: |-
        Tracks, points, electric and signalling equipment may be closed. A planned closure has a closure order under D7/2. Without one, the dispatcher imposes it to remove an obstruction, on a report of danger, or at the SDC's request between trains. In that case a line track is closed by the station with the priority direction, and the SDC's representative writes down who will be the OZOV and who will direct the moves. The dispatcher tells the staff concerned of a coming closure.
    keywords:
      {
        cs: ['výlukový rozkaz', 'ROV', 'bez rozkazu'],
        en: ['possession', 'closure order', 'engineering works'],
      }

  - id: beginning-a-closure
    articles: [919, 920, 921]
    title: { cs: 'Zahájení výluky', en: 'Beginning a closure' }
    text:
      cs: |-
        OZOV oznámí, že je připraven. V úseku nesmí být vozidlo, které k výluce nepatří, a bez svolení výpravčího se nezačne. Výpravčí zavolá souseda a traťová stanoviště: „Traťová kolej mezi stanicemi Adamov - Blansko v 8.10 vyloučena. Rak.“ Soused hlášení opakuje a připojí „Rozuměl“ a příjmení, ostatní „Rozumí“ a název. Zpraví se výhybkáři a vše se zapíše červeně.
      en: |-
        The OZOV reports ready. No vehicle foreign to the works may be in the section, and nothing starts without the dispatcher's leave. He calls his neighbour and the line posts: „Traťová kolej mezi stanicemi Adamov - Blansko v 8.10 vyloučena. Rak.“ The neighbour repeats it and adds „Rozuměl“ and his surname, the others „Rozumí“ and their name. The switchmen are told, and all is recorded in red.
    keywords:
      {
        cs: ['vyloučení koleje', 'hlášení', 'červený zápis'],
        en: ['closing a track', 'wording', 'red entry'],
      }

  - id: during-a-closure
    articles: [922, 923, 924, 925]
    title: { cs: 'Průběh a přerušení výluky', en: 'During a closure, and interrupting it' }
    text:
      cs: |-
        Hned po zahájení se v obou stanicích zavěsí varovné štítky. Na kolej smějí jen vozidla pro práce. O zpožděných vlacích a změně začátku rozhoduje provozní dispečer; odřeknout výluku je třeba 24 hodin předem. Přerušit ji pro vlak lze jen se svolením OZOV nebo podle rozkazu, stejným postupem jako ukončení a nové zahájení.
      en: |-
        Warning labels go up in both stations at once. Only vehicles for the works may use the track. The traffic controller decides on late trains and a changed start; a closure is called off 24 hours ahead. It is interrupted for a train only by the OZOV's leave or as its order says, in the same way as ending and beginning it.
    keywords: { cs: ['varovný štítek', 'odřeknutí výluky', '24 hodin'], en: ['warning label', 'cancelling'] }

  - id: ending-a-closure
    articles: [926, 927]
    title: { cs: 'Ukončení výluky', en: 'Ending a closure' }
    text:
      cs: |-
        OZOV ohlásí sjízdnost a volnost koleje, omezení rychlosti a vypnutá PZS zápisem do dopravního deníku nebo nahrávaným hovorem. Výpravčí, který výluku zahájil, pak hlásí: „Výluka traťové koleje mezi stanicemi Adamov - Blansko ukončena ve 14.30. Bláha.“ Po potvrzení se sejmou štítky. Začátek, konec i změny délky se hlásí provoznímu dispečerovi.
      en: |-
        The OZOV reports the track fit and clear, with any restrictions and switched-off crossings, by an entry in the register or a recorded call. The dispatcher who began it then announces: „Výluka traťové koleje mezi stanicemi Adamov - Blansko ukončena ve 14.30. Bláha.“ After the confirmations the labels come down. The start, the end and any change in length are reported to the traffic controller.
    keywords: { cs: ['sjízdnost a volnost koleje'], en: ['track handed back'] }

  - id: track-found-impassable
    articles: [928]
    title: { cs: 'Kolej je náhle nesjízdná', en: 'A track is found impassable' }
    text:
      cs: |-
        Kdo to zjistí, hlásí ihned polohu, příčinu a rozsah výpravčímu, na trati oběma a pokud možno i traťovým stanovištím. Bez spojení zastaví na vícekolejné trati nejbližší vlak a pošle zprávu po něm. Výpravčí kolej vyloučí.
      en: |-
        Whoever finds it at once reports the place, cause and extent to the dispatcher; on the line to both, and if possible to the line posts. With no communication, on a multiple line he stops the next train and sends word by it. The dispatcher closes the track.
    keywords: { cs: ['lom kolejnice', 'překážka'], en: ['broken rail', 'obstruction'] }

  - id: speed-on-a-closed-track
    articles: [933, 934, 935]
    title: { cs: 'Jízdy na vyloučenou kolej', en: 'Moves onto a closed track' }
    text:
      cs: |-
        Na traťovou kolej se jede jako PMD, na staniční jako posun, vždy podle rozhledu. Tažený díl jede nejvýše 40 km/h, sunutý 30 km/h. Dílů smí být více, a pak žádný nepřekročí 30 km/h.
      en: |-
        Onto a line track they run as PMDs, onto a station track as shunting, always on sight. A hauled move keeps to 40 km/h, a propelled one to 30 km/h. There may be several, and then none exceeds 30 km/h.
    keywords: { cs: ['pracovní vlak', 'rychlost'], en: ['work train', 'speed'] }

  - id: person-directing-the-moves
    articles: [936, 937, 938, 939]
    title: { cs: 'OZOV a zaměstnanec pro řízení sledu', en: 'The OZOV and the person directing the moves' }
    text:
      cs: |-
        Oba určí výlukový rozkaz; u malých prací to může být jeden člověk. OZOV rozdělí obvody a odpovídá za včasné ukončení. Zaměstnanec pro řízení sledu má kvalifikaci k řízení posunu, organizuje odjezdy, návraty a střežení přejezdů a ohlašuje jízdy do sousední stanice.
      en: |-
        The closure order names both; for small works they may be one person. The OZOV allots the areas and answers for ending on time. The person directing the moves is qualified to lead shunting, organises departures, returns and the guarding of crossings, and announces runs to the next station.

  - id: orders-for-a-closed-track
    articles: [940, 941, 942, 943]
    title: { cs: 'Rozkaz pro jízdu na vyloučenou kolej', en: 'Orders for a closed track' }
    text:
      cs: |-
        Každý PMD, značený P1, P2 a tak dále, dostane rozkaz V s místem zastavení svým i sousedních PMD, s přejezdy a omezeními. Protijedoucí PMD musí zastavit aspoň 200 m od sebe. Rozkazy ze svazku „výluky“ píše a podepisuje zaměstnanec pro řízení sledu a prvopisy dá výpravčímu. Nemůže-li, nadiktuje je výpravčímu, který je přečte zpět a podepíše s doložkou „zr“.
      en: |-
        Each PMD, numbered P1, P2 and so on, gets order V with its own stopping place and its neighbours', the crossings and any restrictions. Opposing PMDs must stop at least 200 m apart. The person directing the moves writes and signs the orders, from the pad marked „výluky“, and gives the originals to the dispatcher. If he cannot, he dictates them to the dispatcher, who reads them back and signs with „zr“.
    keywords: { cs: ['200 m', 'P1', 'svazek výluky'], en: ['two hundred metres'] }

  - id: leave-to-enter-a-closed-track
    articles: [944, 945, 946, 947]
    title:
      { cs: 'Svolení a meze jízdy na vyloučené koleji', en: 'Leave to enter a closed track, and its limits' }
    text:
      cs: |-
        Svolení dává strojvedoucím zaměstnanec pro řízení sledu, když je dostal od výpravčího. Za práci na koleji odpovídají vedoucí prací s ním. Jízdy se do dopravní dokumentace nezapisují. Z obou stran se smí jen k přenosné návěsti Stůj nebo k sousední výhybce, na trati jen do úrovně vjezdového návěstidla.
      en: |-
        The person directing the moves gives drivers leave once he has it from the dispatcher. The works leaders answer with him for the work on the track. The moves are not entered in traffic records. From either side a move may go only to the portable stop signal or the adjoining points, and on the line only as far as the entry signal.
    keywords: { cs: ['dokumentace', 'přenosná návěst Stůj'], en: ['records', 'portable stop signal'] }

  - id: leaving-a-closed-track
    articles: [948, 949, 950, 951]
    title: { cs: 'Návrat z vyloučené koleje', en: 'Leaving a closed track' }
    text:
      cs: |-
        Na provozovanou kolej se smí jen se svolením výpravčího nebo na návěst výhybkáře danou s jeho souhlasem. Strojvedoucím jízdu dovolí zaměstnanec pro řízení sledu, který zůstává ve styku s výpravčím, odpovídá za uvolnění koleje a ohlásí je OZOV.
      en: |-
        A track in use is entered only by the dispatcher's leave, or on a switchman's signal given with his consent. The person directing the moves lets the drivers go, stays in touch with the dispatcher, answers for clearing the track and reports that to the OZOV.

  - id: single-and-joined-work-trains
    articles: [952, 953]
    title: { cs: 'Jediný a spojené pracovní díly', en: 'Single and joined work trains' }
    text:
      cs: |-
        Pravidla platí i pro jediný díl. Cestou tam a zpět lze díly spojit, dovolují-li to předpisy pro daná vozidla.
      en: |-
        The rules hold for a single move too. On the way there and back, moves may be joined if their vehicles' rules allow.

  - id: what-a-power-closure-is
    articles: [960, 961]
    title: { cs: 'Napěťová výluka a stažené sběrače', en: 'A power closure and lowered pantographs' }
    text:
      cs: |-
        Vedení je vypnuté nebo nesjízdné; vlak projede setrvačností nebo s nezávislou trakcí. Strojvedoucí všech činných a pohotových elektrických vozidel musí mít písemný rozkaz, jinak jim výpravčí stanice před místem jízdu nedovolí. Rozkaz určuje místo, například: „V Řevnicích při vjezdu projeďte beznapěťový úsek se staženými sběrači.“ Přenosná návěstidla zajistí OZOV; dokud nestojí, uvede se to v rozkaze s kilometry.
      en: |-
        The wire is dead or unusable; a train coasts through or is hauled by diesel. The drivers of all working and stand-by electric units must have a written order, or the dispatcher before the place does not let them go. The order names the place, for example: „V Řevnicích při vjezdu projeďte beznapěťový úsek se staženými sběrači.“ The OZOV provides the portable signs; until they stand, the order says so and gives the kilometres.
    keywords:
      {
        cs: ['beznapěťový úsek', 'jízda setrvačností', 'vypnutá trolej'],
        en: ['dead section', 'coasting', 'isolation'],
      }

  - id: pushing-out-of-a-dead-track
    articles: [962]
    title: { cs: 'Vysunutí vlaku z koleje bez napětí', en: 'Pushing a train out of a dead track' }
    text:
      cs: |-
        Vozidlo nezávislé trakce vysune vlak za elektrické dělení. Po jeho odvěšení se jede až se souhlasem toho, kdo je odvěsil. Drží-li hlavní vzduchojem 5 bar, nemusí být přivěšeno a vlak nemusí zastavit; výpravčí to dohodne se strojvedoucími.
      en: |-
        A diesel pushes the train beyond the section break. After it is detached, the train goes only with the consent of whoever detached it. If the main reservoir holds 5 bar, it need not be coupled and the train need not stop; the dispatcher agrees that with the drivers.
    keywords: { cs: ['5 bar'], en: ['five bar'] }

  - id: beginning-a-power-closure
    articles: [963, 964, 965, 966, 967]
    title: { cs: 'Zahájení a ukončení napěťové výluky', en: 'Beginning and ending a power closure' }
    text:
      cs: |-
        Zahajuje se jen se souhlasem elektrodispečera a jinak jako výluka koleje: „Napěťová výluka trakčního vedení traťové koleje mezi stanicemi Adamov - Blansko zahájena v 7.00 h. Kratochvíl.“ Výpravčí předtím ověří, zda na koleji není elektrické vozidlo, a nařídí stáhnout sběrače; zvednout se smějí až na pokyn. Odpojovače se obsluhují na příkaz elektrodispečera, který také povolí práce a oznámí, že výluka může skončit. Změny času dohodnou všichni zúčastnění.
      en: |-
        It begins only with the electrical controller's consent, and otherwise like a track closure: „Napěťová výluka trakčního vedení traťové koleje mezi stanicemi Adamov - Blansko zahájena v 7.00 h. Kratochvíl.“ Before that the dispatcher checks for electric units on the track and orders pantographs down; they go up only on instruction. Isolators are worked on the electrical controller's order, and he also allows the work and says when the closure may end. All concerned agree any change of time.
    keywords: { cs: ['elektrodispečer', 'hlášení'], en: ['electrical controller', 'wording'] }

  - id: contact-line-failure
    articles: [968, 969, 970]
    title: { cs: 'Porucha trakčního vedení', en: 'A failure of the contact line' }
    text:
      cs: |-
        Výpravčí ji hned hlásí elektrodispečerovi a vlakovému dispečerovi a zpraví staniční zaměstnance. Na kolej bez napětí nesmí nic se zdviženým sběračem. Elektrický vlak, který na ní zastaví, se odtáhne nezávislou trakcí. Podmínky pro jízdy má ZDD.
      en: |-
        The dispatcher reports it at once to the electrical and train controllers, and tells the station staff. Nothing may enter a dead track with a pantograph up. An electric train that stops there is hauled away by diesel. The local rules give the conditions for running.
    keywords: { cs: ['spadlá trolej', 'kolej bez napětí'], en: ['wire down', 'dead track'] }
