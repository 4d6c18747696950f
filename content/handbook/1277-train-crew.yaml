kind: handbook
version: 1
id: train-crew
title: { cs: 'Doprovod vlaku a jeho povinnosti', en: "The train's crew and its duties" }

cards:
  - id: riding-in-the-cab
    articles: [1277, 1278, 1279]
    title: { cs: 'Kdo smí jet v kabině', en: 'Who may ride in the cab' }
    text:
      cs: |-
        Řídit smí jen držitel platného průkazu způsobilosti. V řídicí kabině jedou nejvýše čtyři lidé včetně strojvedoucího: s povolením, na poznání trati, posunovači a dopravní zaměstnanci za prací, přednosta a výpravčí ve svém obvodu, doprovod vlaku, určení zaměstnanci při zkouškách a pomocných jízdách, vojáci podle D33 a záchranáři. Od prvních dvou skupin a od určených zaměstnanců strojvedoucí žádá doklad; u určených jej může nahradit písemný rozkaz. Nikdo nesmí rušit, kouřit ani na nic sahat a všichni poslouchají strojvedoucího.
      en: |-
        Only the holder of a valid certificate may drive. The driving cab takes at most four, the driver included: holders of a pass, route learners, shunters and traffic staff on their way to work, the stationmaster and dispatcher in their own area, train crew, named staff on tests and assisting runs, soldiers under D33 and rescuers. The driver asks the first two groups and the named staff for proof; for the latter a written order may do. Nobody may distract him, smoke or touch anything, and all obey him.
    keywords:
      cs: ['stanoviště strojvedoucího', 'čtyři osoby', 'povolení', 'kdo smí řídit lokomotivu']
      en: ['footplate', 'four people', 'cab pass', 'who may drive']

  - id: driver-only-trains
    articles: [1282, 1283, 1284, 1285]
    title: { cs: 'Obsazení vlaku četou', en: 'Crewing a train' }
    text:
      cs: |-
        Vlak s cestujícími doprovází i vlaková četa. Jen se strojvedoucím smí jet, má-li účinnou kontrolu bdělosti, rádiové spojení s výpravčím či dispečerem a centrálně zavírané dveře. Ostatní vlaky mají zpravidla jen lokomotivní četu. Obsazení určuje Rozkaz o doprovodu vlaků. Nákladním vlakem bez obsluhy nesmí nikdo jet, kromě průvodců zásilek, stráží a osob podle přepravní smlouvy.
      en: |-
        A train with passengers also has a train crew. It may run with the driver alone if it has a working vigilance device, radio to the dispatcher or controller, and centrally closed doors. Other trains as a rule have only the engine crew. The order on train crews fixes the staffing. Nobody may ride in an unstaffed goods train except load attendants, guards and those named in the contract of carriage.
    keywords:
      {
        cs: ['vlak bez průvodčího', 'jen strojvedoucí', 'osoby v nákladním vlaku'],
        en: ['driver-only operation', 'no guard'],
      }

  - id: preparing-a-train
    articles: [1291, 1292, 1293]
    title: { cs: 'Příprava vlaku k odjezdu', en: 'Preparing a train to leave' }
    text:
      cs: |-
        Vlak připravují staniční zaměstnanci určení technologickými postupy. Kde nejsou nebo jsou poměry jednoduché, může to dělat obsluha vlaku, a není-li ani ta, strojvedoucí. Jde o prohlídku vozů, dokumentaci, zkoušku brzdy a koncová návěstidla. Strojvedoucí vede Záznam o výkonech hnacích vozidel podle údajů ze Zprávy o vlaku.
      en: |-
        Station staff named in the work procedures prepare the train. Where there are none, or the station is simple, the train staff may, and failing them the driver. It means the wagon check, the papers, the brake test and the tail signals. The driver keeps the engine's log from the train report.
    keywords:
      {
        cs: ['zkouška brzdy', 'koncová návěst', 'Záznam o výkonech'],
        en: ['brake test', 'tail signal', 'engine log'],
      }

  - id: head-of-the-train-crew
    articles: [1294, 1295, 1296]
    title: { cs: 'Vedoucí obsluhy vlaku před odjezdem', en: 'The head of the crew before departure' }
    text:
      cs: |-
        Ověří, že je četa úplná a schopná, a její připravenost ohlásí výpravčímu i strojvedoucímu. Ústně jí rozdělí vozy. Co se týká čety a cestujících, dostane před odjezdem písemným rozkazem; příkazy jen pro jízdu jdou přímo strojvedoucímu.
      en: |-
        He makes sure that the crew is complete and fit, and reports it ready to the dispatcher and the driver. He shares the coaches out orally. What concerns the crew and passengers reaches him by written order before departure; orders about the running alone go straight to the driver.
    keywords: { cs: ['vlakvedoucí', 'připravenost čety'], en: ['chief guard', 'conductor'] }

  - id: crew-at-departure
    articles: [1301, 1302]
    title: { cs: 'Četa a strojvedoucí při odjezdu', en: 'Crew and driver at departure' }
    text:
      cs: |-
        Četa zavře dveře nejpozději při Výzvě k pohotovosti. Souhlas k odjezdu dává na přímé a na vnitřní straně oblouku až ze stupátka nebo ze dveří, z okna jen ze služebního oddílu. Na zastávce na vnější straně oblouku po něm strojvedoucí vyčká aspoň 5 sekund. Při odjezdu i průjezdu sleduje návěstidla a kolej. Nevidí-li odjezdové návěstidlo a nebylo-li předvěstěno, počítá s jeho nejvíce omezující dovolující návěstí.
      en: |-
        The crew shuts the doors no later than the call to readiness. On the straight or the inside of a curve it gives its consent to leave only from the step or doorway, and from a window only in the guard's compartment. At a halt on the outside of a curve the driver then waits at least 5 seconds. Leaving or passing, he watches the signals and the track. If he cannot see the exit signal and had no warning of its aspect, he assumes its more restrictive proceed aspect.
    keywords: { cs: ['Souhlas k odjezdu', 'zavření dveří', '5 sekund'], en: ['right away', 'closing doors'] }

  - id: driver-sent-the-wrong-way
    articles: [1303]
    title: { cs: 'Vlak odjíždí jinam, než má', en: 'The train is sent the wrong way' }
    text:
      cs: |-
        Strojvedoucí ihned zastaví a oznámí to výpravčímu, odjíždí-li bez písemného zpravení na nesprávnou kolej, bez informace či rozkazu na jinou trať (nedovoluje-li to tabulka 3 SJŘ), nebo jinam, než mu bylo řečeno. Totéž platí pro PMD, který jede jinam, než má v rozkaze.
      en: |-
        The driver stops at once and tells the dispatcher if he is leaving onto the wrong line with no written order, onto another line with no word or order (unless table 3 of the timetable allows it), or anywhere other than he was told. The same goes for a PMD that is not going where its order says.
    keywords: { cs: ['špatná trať', 'nesprávná kolej bez rozkazu'], en: ['wrong route', 'misrouted'] }

  - id: driver-on-the-run
    articles: [1305, 1306, 1307]
    title: { cs: 'Strojvedoucí za jízdy', en: 'The driver on the run' }
    text:
      cs: |-
        Odpovídá za dopravní opatření při jízdě. Mimořádnou událost hned hlásí výpravčímu a dohodne s ním další jízdu. Čeká-li, že nedodrží jízdní dobu, upozorní přední stanici. Podle možnosti sleduje, zda vozy jedou klidně, mají zavřené dveře a nehřejí.
      en: |-
        He answers for the traffic measures on the run. He reports an incident to the dispatcher at once and agrees how to go on. If he expects to lose time, he warns the station ahead. As far as he can, he watches for rough riding, open doors and hot boxes.
    keywords: { cs: ['překročení jízdní doby', 'sledování vlaku'], en: ['losing time', 'looking back'] }

  - id: driver-sees-danger
    articles: [1308, 1309]
    title: { cs: 'Strojvedoucí zjistí nebezpečí', en: 'The driver sees danger' }
    text:
      cs: |-
        Není-li jízda dovolena nebo hrozí-li nebezpečí, zastaví všemi prostředky. Je-li ohrožena sousední kolej, rozsvítí vpředu jedno červené světlo, ostatní zhasne a zpraví výpravčího; bez spojení zajistí krytí místa. Stojí-li před krytým nesjízdným místem, zjistí příčinu a další jízdu dohodne s výpravčími sousedních stanic.
      en: |-
        If his run is not allowed, or there is danger, he stops by every means. If the adjacent track is endangered, he shows one red light in front, puts the others out and tells the dispatcher; with no contact he has the place protected. Stopped before a protected obstruction, he finds the cause and agrees the onward run with the dispatchers on both sides.
    keywords:
      {
        cs: ['překážka na sousední koleji', 'červené světlo', 'nesjízdné místo'],
        en: ['obstruction', 'red headlight'],
      }

  - id: no-setting-back-after-a-signal
    articles: [1310]
    title: { cs: 'Couvání po projetí návěstidla', en: 'Setting back after passing a signal' }
    text:
      cs: |-
        Vlak, který zastavil až za hlavním návěstidlem zakazujícím jízdu, smí couvnout jen se souhlasem výpravčího nebo strážníka oddílu, který návěstidlo obsluhuje.
      en: |-
        A train that has stopped beyond a main signal at stop may set back only with the consent of the dispatcher or block keeper who works that signal.
    keywords: { cs: ['projeté návěstidlo', 'couvnout'], en: ['SPAD', 'reversing'] }

  - id: tail-clear-of-the-fouling-point
    articles: [1312]
    title: { cs: 'Konec vlaku u námezníku', en: 'The tail at the fouling point' }
    text:
      cs: |-
        Výhybkáři, a je-li postrk, i jeho strojvedoucí, hlídají, zda konec vlaku po zastavení nesjel zpět za námezník. Má-li se jet po sbíhající se koleji, musí konec vlaku bez postrku stát nejméně 20 m od námezníku. Jinak to ihned oznámí výpravčímu, který dá například utáhnout ruční brzdu posledního vozu.
      en: |-
        Switchmen, and a banker's driver, watch that the tail does not roll back past the fouling point after the stop. If the converging track is to be used, the tail of an unbanked train must stand at least 20 m from it. Otherwise they tell the dispatcher at once, who has the last wagon's hand brake applied, for example.
    keywords: { cs: ['20 m', 'zadní námezník'], en: ['twenty metres', 'rear clearance'] }

  - id: request-stop
    articles: [1315]
    title: { cs: 'Zastávka na znamení', en: 'A request stop' }
    text:
      cs: |-
        V jízdním řádu ji značí „X“. Platí jen pro samotný motorový či elektrický vůz (i s vozy bez cestujících) nebo soupravu s účinnou signalizací žádosti o zastavení. Projet se smí jen na pokyn čety nebo podle zařízení a je-li nástupiště prázdné. Strojvedoucí jede tak, aby mohl plynule zastavit a neodjel dřív. Při poruše zařízení nebo špatné viditelnosti zastaví vždy.
      en: |-
        The timetable marks it "X". It applies only to a single railcar (even with vehicles that carry no passengers) or a set with working stop-request signalling. The train may pass only on the crew's word or the device's, and if the platform is empty. The driver runs so that he can stop smoothly and does not leave early. If the device has failed or visibility is poor, he always stops.
    keywords: { cs: ['značka X', 'žádost o zastavení'], en: ['flag stop'] }
