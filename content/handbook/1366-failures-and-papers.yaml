kind: handbook
version: 1
id: failures-and-papers
title:
  {
    cs: 'Poruchy na vlaku, sunutí a vlaková dokumentace',
    en: 'Failures on the train, propelling and train papers',
  }

cards:
  - id: brake-or-vigilance-failure
    articles: [1366, 1367, 1368]
    title: { cs: 'Selhání brzdy a kontroly bdělosti', en: 'Failure of the brake or the vigilance device' }
    text:
      cs: |-
        Selže-li průběžná brzda, strojvedoucí všemi prostředky zastaví a řídí se předpisem V15/I. S vadnou kontrolou bdělosti dojede nejvýše 30 km/h do nejbližší stanice a ohlásí to. Není-li tam druhý člověk do kabiny, dohodne výpravčí s dispečerem výměnu vozidla, nebo další jízdu 30 km/h. Druhého člověka strojvedoucí poučí, jak zastavit; poučení se podepíše a platí pro jednu jízdu.
      en: |-
        If the continuous brake fails, the driver stops by every means and follows V15/I. With a failed vigilance device he runs at 30 km/h at most to the next station and reports it. If no second person for the cab is at hand, the dispatcher agrees with the controller on another engine, or on going on at 30 km/h. The driver shows the second person how to stop; that is signed for, and holds for one run.
    keywords: { cs: ['živák', 'mrtvý muž', '30 km/h'], en: ["dead man's switch", 'DSD'] }

  - id: propelled-train
    articles: [1372, 1373, 1374, 1375, 1376]
    title: { cs: 'Sunutý vlak', en: 'A propelled train' }
    text:
      cs: |-
        Na prvním voze jede způsobilý zaměstnanec znalý trati, dosáhne na záchrannou brzdu a rádiem hlásí strojvedoucímu všechny návěsti. Chybějící hlášení znamená poruchu rádia. Kdo ji zjistí, vlak zastaví; do nejbližší obsazené stanice se pak jede na ruční návěsti. Za nemožného dorozumění se sunutý vlak podle rozhledu vypravit nesmí. Pravidelné sunutí je v Rozkazu o doprovodu vlaků, pro mimořádné vydá opatření přednosta.
      en: |-
        A qualified person who knows the line rides on the first vehicle, within reach of the emergency brake, and radios every signal to the driver. A missing call means that the radio has failed. Whoever notices stops the train, which then goes to the next staffed station by hand signals. With no communication, a propelled train may not be sent on sight. Regular propelling is in the order on train crews; for an unplanned one the stationmaster issues measures.
    keywords: { cs: ['sunutí', 'porucha rádia', 'záchranná brzda'], en: ['pushing', 'radio failure'] }

  - id: station-work-procedures
    articles: [1382]
    title: { cs: 'Technologické postupy úkonů stanice', en: "A station's work procedures" }
    text:
      cs: |-
        Jsou součástí ZDD a doprovod vlaku je musí v potřebném rozsahu znát. Kde začínají nebo končí vlaky bez obsluhy, přesně určují, kdo její povinnosti převezme, včetně dokumentace.
      en: |-
        They are part of the local rules, and train crews must know what they need of them. Where unstaffed trains start or end, they say exactly who takes over the staff's duties, the papers included.
    keywords: { cs: ['TPÚ'], en: ['TPÚ'] }

  - id: train-papers
    articles: [1385, 1386, 1387]
    title: { cs: 'Vlaková dokumentace', en: 'Train papers' }
    text:
      cs: |-
        Sepisuje se výkaz vozidel, zpráva o brzdění, Zpráva o vlaku a u nákladního vlaku vlaková hlášenka. Dostane je vedoucí strojvedoucí, ostatní strojvedoucí opis Zprávy o vlaku. Ta se píše ve výchozí stanici a při změně sestavy nebo činných vozidel; beze změny může sloužit více vlakům. Výkaz vozidel osobního vlaku odpadá, není-li třeba pro obě zprávy a nikdo jej nežádá. Neodstranitelné nedostatky se hlásí výpravčímu.
      en: |-
        They are the wagon list, the brake sheet, the train report and, for a goods train, the train notice. The leading driver gets them, and other drivers a copy of the train report. That is written at the starting station and whenever the formation or the working engines change; unchanged, it may serve several trains. A passenger train's vehicle list is not needed if neither report requires it and nobody asks. Shortcomings that cannot be put right go to the dispatcher.
    keywords:
      {
        cs: ['Zpráva o vlaku', 'výkaz vozidel', 'zpráva o brzdění', 'vlaková hlášenka'],
        en: ['train report', 'wagon list', 'brake sheet'],
      }

  - id: light-engine-sheet
    articles: [1390, 1391, 1393, 1394]
    title: { cs: 'Vlakopis pro lokomotivní vlak', en: 'The light-engine sheet' }
    text:
      cs: |-
        Říká strojvedoucímu číslo a trasu, jede-li podle jízdního řádu vlaku jiného druhu, zkušebně nad 80 km/h nebo na trati D3. Jindy se nevydává a lze jej nahradit písemným rozkazem. Píše a doručuje jej výpravčí nebo jím určený zaměstnanec. Zůstává na vedoucím vozidle do konečné stanice a při střídání se předává.
      en: |-
        It gives the driver his number and route when he runs to another kind of train's timetable, on test above 80 km/h, or on a D3 line. It is not issued otherwise, and a written order may replace it. The dispatcher or someone he names writes and delivers it. It stays on the leading unit to the end of the run, and is handed over at a relief.
    keywords: { cs: ['Lv', 'strojní jízda'], en: ['light engine'] }

  - id: light-engine-timetables
    articles: [1392]
    title: { cs: 'Jízdní řády lokomotivních vlaků', en: 'Light-engine timetables' }
    text:
      cs: |-
        Ve stanici s nezávislými návěstidly všechny lokomotivní vlaky jednoho směru buď zastavují, nebo projíždějí, a mají stejná zvláštní opatření. Podle tabulky 5 SJŘ zastavují všude. Neplatí to pro tratě D3 a zkušební jízdy nad 80 km/h, jejichž jízdní řád nesmí použít jiný vlak.
      en: |-
        In a station with independent signals, all light engines of one direction either stop or pass, and have the same special measures. Under table 5 of the timetable they stop everywhere. This does not hold for D3 lines or tests above 80 km/h, whose timetable no other train may use.

  - id: service-train
    articles: [1398, 1399, 1400, 1401]
    title: { cs: 'Služební vlak', en: 'A service train' }
    text:
      cs: |-
        Slouží jen provozovateli dráhy a jede podle jízdního řádu, za jehož dodržení odpovídá vedoucí strojvedoucí. Kromě nutného pomocného se objednává písemně nejpozději 12 hodin předem u provozního dispečera nebo výchozí stanice, s trasou, rychlostí, hmotností a brzděním. Za sestavu odpovídá objednavatel.
      en: |-
        It serves only the infrastructure manager and runs to a timetable, which its leading driver answers for keeping. Except for an urgent relief train, it is ordered in writing at least 12 hours ahead from the traffic controller or the starting station, with its route, speed, mass and braking. Whoever orders it answers for its formation.
    keywords: { cs: ['objednávka', '12 hodin'], en: ['departmental train', 'ordering'] }

  - id: urgent-relief-train
    articles: [1402, 1403, 1404, 1405, 1406]
    title: { cs: 'Nutný pomocný vlak', en: 'An urgent relief train' }
    text:
      cs: |-
        Zavádí se ke zjištění stavu trati, k odvozu uvázlého vlaku nebo jeho části, k odstranění překážky či následků nehody a při neschopnosti strojvedoucího. Má přednost před všemi vlaky. O nasazení rozhoduje výpravčí, případně s dispečerem, a smí vzít i hnací vozidlo od jiného vlaku; nehodovou techniku zajistí provozní dispečer. Z poslední stanice na trať a zpět jede jako PMD.
      en: |-
        It runs to find the state of the line, to fetch a failed train or a portion, to clear an obstruction or an accident, or when a driver is incapacitated. It has priority over all trains. The dispatcher decides on it, with the controller if need be, and may take another train's engine; the traffic controller provides breakdown equipment. From the last station onto the line and back it runs as a PMD.
    keywords:
      cs: ['přednost', 'nehodový vlak', 'Pom', 'pomocný vlak jako PMD']
      en: ['priority', 'breakdown train', 'rescue train']

  - id: crew-member-incapacitated
    articles: [1409]
    title: { cs: 'Neschopnost strojvedoucího nebo čety', en: 'A driver or crew member is incapacitated' }
    text:
      cs: |-
        Bez způsobilé náhrady za strojvedoucího vlak dál nejede a vedoucí obsluhy volá výpravčího. Neozve-li se nikdo, předpokládá výpravčí překážku na trati, zjistí stav a pošle pomocné vozidlo. Vlak s cestujícími, který by zůstal bez nařízené obsluhy, nesmí jet, dokud jejich bezpečnost nezajistí způsobilý zaměstnanec.
      en: |-
        With no qualified relief for the driver the train goes no farther, and the head of the staff calls the dispatcher. If nobody calls, the dispatcher assumes an obstruction, finds out, and sends an assisting engine. A passenger train left without its prescribed staff may not run until a qualified person sees to the passengers' safety.
    keywords: { cs: ['nevolnost strojvedoucího'], en: ['driver taken ill'] }
