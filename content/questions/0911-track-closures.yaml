kind: questions
version: 1

questions:
  - id: who-imposes-unplanned-closure
    card: planned-and-unplanned-closures
    articles: [914]
    ask:
      cs: 'Kdo zavádí nepředpokládanou výluku traťové koleje?'
      en: 'Who imposes an unplanned closure of a line track?'
    right:
      cs: 'Výpravčí stanice přednostního směru.'
      en: 'The priority-direction station’s dispatcher.'
    wrong:
      - cs: 'Provozní dispečer.'
        en: 'The traffic controller.'
      - cs: 'Zaměstnanec, který závadu zjistil.'
        en: 'The employee who found the defect.'
    why:
      cs: 'Traťovou kolej vylučuje stanice přednostního směru.'
      en: 'A line track is closed by the station of the priority direction.'

  - id: maintenance-without-closure-order
    card: planned-and-unplanned-closures
    articles: [914]
    ask:
      cs: 'Kdy lze na žádost SDC vyloučit kolej k běžné údržbě bez výlukového rozkazu?'
      en: 'When may a track be closed for routine maintenance at the SDC’s request without a closure order?'
    right:
      cs: 'Jen ve vlakové přestávce, bez podstatného narušení dopravy.'
      en: 'Only in a gap between trains, without much disturbing traffic.'
    wrong:
      - cs: 'Kdykoli, i za cenu zpoždění vlaků, nepřesáhne-li výluka hodinu.'
        en: 'At any time, even if trains are delayed, if it lasts under an hour.'
      - cs: 'Nikdy, údržba výlukový rozkaz vyžaduje.'
        en: 'Never; maintenance needs a closure order.'
    why:
      cs: 'Taková práce se musí vejít do přestávky mezi vlaky.'
      en: 'Such work has to fit into a gap between trains.'

  - id: closing-behind-track-machine
    card: beginning-a-closure
    articles: [920]
    ask:
      cs: 'Za vlakem odjelo jako PMD speciální vozidlo určené pro výluku. Kdy nejdříve lze kolej vyloučit?'
      en: 'A track machine for the work has followed a train as a PMD. How soon may the track be closed?'
    right:
      cs: 'Až vlak dojede do sousední stanice.'
      en: 'Once the train has reached the next station.'
    wrong:
      - cs: 'Jakmile PMD opustí stanici.'
        en: 'As soon as the PMD has left.'
      - cs: 'Až do sousední stanice dojede vlak i speciální vozidlo.'
        en: 'Once both the train and the machine have reached the next station.'
    why:
      cs: 'Vozidlo pro výluku na koleji zůstat smí, vlak ne.'
      en: 'The work vehicle may stay on the track, but the train may not.'

  - id: recording-a-closure
    card: beginning-a-closure
    articles: [921]
    ask:
      cs: 'Jak zapíše výpravčí hlášení o vyloučení traťové koleje?'
      en: 'How does the dispatcher record that a line track is closed?'
    right:
      cs: 'Červeně do dopravního deníku.'
      en: 'In red in the train register.'
    wrong:
      - cs: 'Červeně do telefonního zápisníku.'
        en: 'In red in the telephone logbook.'
      - cs: 'Do dopravního deníku v zeleném rámečku.'
        en: 'In the train register, framed in green.'
    why:
      cs: 'Výpravčí píše červeně na nejbližší volný dvouřádek deníku; do zápisníku píší ostatní.'
      en: 'He writes in red on the register’s next free double line; the others use the telephone log.'

  - id: confirming-a-closure
    card: beginning-a-closure
    articles: [921]
    ask:
      cs: 'Jak potvrdí sousední stanice hlášení o vyloučení koleje?'
      en: 'How does the next station confirm that a track is closed?'
    right:
      cs: 'Zopakuje je a dodá „Rozuměl“ a příjmení.'
      en: 'It repeats the message and adds „Rozuměl“ and a surname.'
    wrong:
      - cs: 'Slovem „Rozumí“ a názvem stanice.'
        en: 'With „Rozumí“ and the station’s name.'
      - cs: 'Slovy „Souhlasím s výlukou“, časem zahájení a příjmením.'
        en: 'With „Souhlasím s výlukou“, the starting time and a surname.'
    why:
      cs: 'Stanice hlášení opakuje; pouhým „Rozumí“ a názvem potvrzují ostatní stanoviště.'
      en: 'The station repeats it; only the other posts answer „Rozumí“ and their name.'

  - id: late-trains-before-closure
    card: during-a-closure
    articles: [922]
    ask:
      cs: 'Kdo rozhoduje, které zpožděné vlaky pojedou ještě před zahájením výluky?'
      en: 'Who decides which late trains still run before a closure?'
    right:
      cs: 'Provozní dispečer.'
      en: 'The traffic controller.'
    wrong:
      - cs: 'Výpravčí, který výluku zahajuje.'
        en: 'The dispatcher who begins it.'
      - cs: 'Odpovědný zástupce objednavatele.'
        en: 'The person in charge of the closure.'
    why:
      cs: 'Rozhoduje provozní dispečer; výpravčí změny času oznamuje.'
      en: 'The controller decides; the dispatcher passes on changes of time.'

  - id: who-answers-for-fit-track
    card: ending-a-closure
    articles: [926]
    ask:
      cs: 'Kdo po skončení prací odpovídá za sjízdnost a volnost vyloučené koleje?'
      en: 'Who answers for a closed track being passable and free when the work ends?'
    right:
      cs: 'Odpovědný zástupce objednavatele výluky.'
      en: 'The person in charge of the closure.'
    wrong:
      - cs: 'Výpravčí, který výluku zahájil.'
        en: 'The dispatcher who began it.'
      - cs: 'Zaměstnanec pro řízení sledu.'
        en: 'The work movement supervisor.'
    why:
      cs: 'Odpovídá OZOV a oznamuje to výpravčímu.'
      en: 'The OZOV answers for it and reports it to the dispatcher.'

  - id: handing-back-by-phone
    card: ending-a-closure
    articles: [926]
    ask:
      cs: 'Smí OZOV oznámit sjízdnost koleje telefonem, nepovoluje-li výlukový rozkaz ani zmocnění žádnou odchylku?'
      en: 'May the OZOV report the track fit by telephone if neither the closure order nor the authorisation makes an exception?'
    right:
      cs: 'Ano, je-li hovor nahráván.'
      en: 'Yes, if the call is recorded.'
    wrong:
      - cs: 'Ne, musí ji vždy osobně zapsat.'
        en: 'No, he must always write it in person.'
      - cs: 'Ano, slyší-li hovor i sousední výpravčí.'
        en: 'Yes, if the next dispatcher is listening too.'
    why:
      cs: 'Zápis do dopravního deníku může nahradit hovor zaznamenaný záznamovým zařízením.'
      en: 'A recorded call may take the place of the entry in the register.'

  - id: several-vehicles-onto-closed-track
    card: speed-on-a-closed-track
    articles: [934]
    ask:
      cs: 'Na vyloučenou kolej jede několik samostatných vozidel. Jakou nejvyšší rychlostí?'
      en: 'Several vehicles run separately onto a closed track. What is their highest speed?'
    right:
      cs: '30 km/h všechna.'
      en: '30 km/h for all.'
    wrong:
      - cs: '40 km/h první, ostatní 30 km/h.'
        en: '40 km/h for the first, 30 km/h for the rest.'
      - cs: '40 km/h, jsou-li tažena.'
        en: '40 km/h if hauled.'
    why:
      cs: 'Při více samostatně jedoucích vozidlech platí 30 km/h pro každé, a to podle rozhledových poměrů.'
      en: 'With several running separately, each keeps to 30 km/h, on sight.'

  - id: opposing-work-trains
    card: orders-for-a-closed-track
    articles: [940]
    ask:
      cs: 'Jak daleko od sebe musí zastavit PMD jedoucí na vyloučenou kolej ze sousedních stanic proti sobě?'
      en: 'How far apart must PMDs stop that run onto a closed track towards each other?'
    right:
      cs: 'Alespoň 200 m.'
      en: 'At least 200 m.'
    wrong:
      - cs: 'Alespoň 100 m.'
        en: 'At least 100 m.'
      - cs: 'Alespoň 500 m.'
        en: 'At least 500 m.'
    why:
      cs: 'Jízda proti sobě je dovolena při odstupu míst zastavení nejméně 200 m.'
      en: 'They may do so if their stopping places are at least 200 m apart.'

  - id: who-writes-work-train-order
    card: orders-for-a-closed-track
    articles: [943]
    ask:
      cs: 'Kdo zpravidla sepisuje rozkazy pro PMD na vyloučenou traťovou kolej?'
      en: 'Who normally writes the orders for PMDs onto a closed line track?'
    right:
      cs: 'Zaměstnanec pro řízení sledu.'
      en: 'The work movement supervisor.'
    wrong:
      - cs: 'Výpravčí výchozí stanice.'
        en: 'The station’s dispatcher.'
      - cs: 'Strojvedoucí podle diktátu výpravčího.'
        en: 'The driver, as the dispatcher dictates.'
    why:
      cs: 'Sepisuje i podepisuje je zaměstnanec pro řízení sledu; výpravčí jen výjimečně podle jeho diktátu.'
      en: 'The supervisor writes and signs them; the dispatcher only exceptionally, at his dictation.'

  - id: recording-work-trains
    card: leave-to-enter-a-closed-track
    articles: [946]
    ask:
      cs: 'Kam se zapisuje jízda na vyloučenou kolej a z ní?'
      en: 'Where is a run onto or off a closed track recorded?'
    right:
      cs: 'Do žádné dopravní dokumentace.'
      en: 'In no traffic record.'
    wrong:
      - cs: 'Do dopravního deníku jako jiný PMD.'
        en: 'In the register, like any PMD.'
      - cs: 'Červeně do telefonního zápisníku.'
        en: 'In red in the telephone log.'
    why:
      cs: 'Tyto jízdy se v dopravní dokumentaci neuvádějí.'
      en: 'These runs are not entered in the traffic records.'
