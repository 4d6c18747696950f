kind: rules
version: 1
cards:
  - id: closure-on-occupied-line
    articles: [919, 920, 921, 963]
    title:
      cs: 'Zahájení výluky'
      en: 'Beginning a closure'
    text:
      cs: 'Kolej se vyloučí, až jsou pracovníci připraveni a na trati není žádný vlak. Výpravčí to ohlásí sousední stanici i traťovým stanovištím a oba výpravčí to červeně zapíší. Napětí se nevypíná nad elektrickým vlakem.'
      en: 'A track is closed once the men are ready and no train is on the line. The dispatcher tells the next station and the line posts, and both dispatchers enter it in red. The power is not switched off above an electric train.'
    breach:
      severity: danger
      done:
        cs: 'Výluka byla zahájena, ačkoli na trati byl vlak nebo byl na ni přijat.'
        en: 'The closure was begun with a train on the line, or agreed for it.'
      required:
        cs: 'Vyčkat, až bude trať volná.'
        en: 'Wait until the line is free.'

  - id: closure-not-confirmed
    articles: [921, 926]
    title:
      cs: 'Potvrzení výluky'
      en: 'Confirming a closure'
    text:
      cs: 'Zahájení i ukončení výluky sousední stanice celé zopakuje a připojí „Rozuměl“ s příjmením. Traťová stanoviště potvrdí slovem „Rozumí“ a svým názvem.'
      en: 'The next station repeats the beginning and the end of a closure in full, and adds “Rozuměl” with its surname. The line posts confirm with “Rozumí” and their name.'
    breach:
      severity: error
      done:
        cs: 'Hlášení o výluce zůstalo bez potvrzení.'
        en: 'The notice of a closure went unconfirmed.'
      required:
        cs: 'Zopakovat je, nebo na traťovém stanovišti potvrdit.'
        en: 'Repeat it, or at a line post confirm it.'

  - id: warning-label-missing
    articles: [261, 280, 370, 820, 923, 926]
    title:
      cs: 'Varovný štítek'
      en: 'The warning label'
    text:
      cs: 'Po dobu výluky a od sjednání PMD visí v obou stanicích varovný štítek, a v jedné i po dobu, kdy je na trati její postrk. Sundá se až po hlášení, že je trať opět volná. Při poruše souhlasu na dvoukolejné trati jej stanice, která souhlas má, zavěsí po přijetí vlaku opačného směru a sundá, až soused přijme její vlak.'
      en: 'A warning label hangs in both stations during a closure and once a PMD is agreed, and in one while its banker is out on the line. It comes down only after the report that the line is free again. When the consent of a double line has failed, the station that has it hangs one on accepting an opposing train, until the neighbour accepts a train of its own.'
    breach:
      severity: error
      done:
        cs: 'Varovný štítek nebyl zavěšen, nebo byl sundán předčasně.'
        en: 'The warning label was not hung up, or was taken down too soon.'
      required:
        cs: 'Zavěsit štítek hned a nechat jej až do konce.'
        en: 'Hang the label up at once and leave it to the end.'

  - id: train-onto-closed-track
    articles: [924]
    title:
      cs: 'Na vyloučenou kolej vlak nesmí'
      en: 'No train onto a closed track'
    text:
      cs: 'Na vyloučenou kolej smějí jen vozidla pro samotné práce. Na dvoukolejné trati jedou vlaky po druhé koleji, na jednokolejné čekají.'
      en: 'Only the vehicles for the work itself may go onto a closed track. On a double line the trains take the other track; on a single line they wait.'
    breach:
      severity: danger
      done:
        cs: 'Vlak byl vypraven na vyloučenou kolej.'
        en: 'A train was sent onto a closed track.'
      required:
        cs: 'Vyčkat ukončení výluky, nebo použít druhou kolej.'
        en: 'Wait for the closure to end, or use the other track.'

  - id: closure-ended-early
    articles: [926, 966]
    title:
      cs: 'Ukončení výluky'
      en: 'Ending a closure'
    text:
      cs: 'Výluku ukončí výpravčí, který ji zahájil, až mu odpovědný zástupce oznámí, že je kolej volná a sjízdná. Ohlásí to všem, kterým ohlásil zahájení.'
      en: 'The dispatcher who began a closure ends it once the man in charge has reported the track free and fit for trains. He tells everyone whom he told of its beginning.'
    breach:
      severity: danger
      done:
        cs: 'Výluka byla ukončena před zprávou, že práce skončily.'
        en: 'The closure was ended before the word that the work was over.'
      required:
        cs: 'Vyčkat zprávy o sjízdnosti koleje.'
        en: 'Wait for the word that the track is fit.'

  - id: service-closed-too-soon
    articles: [572, 577, 579]
    title:
      cs: 'Ukončení dopravní služby'
      en: 'Closing a post'
    text:
      cs: 'Služba končí ve stanovený čas, a jen když ve stanici ani v přilehlých úsecích není žádný vlak, za posledním došla odhláška a žádný není přijat ani ohlášen.'
      en: 'Duty ends at the set time, and only when no train is in the station or on its lines, the last one has been cleared, and none is accepted or announced.'
    breach:
      severity: error
      done:
        cs: 'Služba byla ukončena před stanoveným časem, nebo s vlakem v obvodu.'
        en: 'Duty was ended before its time, or with a train still about.'
      required:
        cs: 'Vyčkat času a odhlášky za posledním vlakem.'
        en: "Wait for the time, and for the last train's clearance."

  - id: service-hours-not-reported
    articles: [577, 578]
    title:
      cs: 'Konec i začátek služby se hlásí oběma směry'
      en: 'Closing and opening are told both ways'
    text:
      cs: 'Ukončení i začátek dopravní služby se ohlásí na každé traťové spojení a zapíše do deníku.'
      en: 'The end and the beginning of duty are reported on each line circuit, and entered in the register.'
    breach:
      severity: error
      done:
        cs: 'Jedna ze sousedních stanic se o změně nedozvěděla.'
        en: 'One of the neighbouring stations was not told.'
      required:
        cs: 'Ohlásit to i na druhou stranu.'
        en: 'Tell the other side too.'

  - id: service-opened-unasked
    articles: [578, 579]
    title:
      cs: 'Začátek dopravní služby'
      en: 'Opening a post'
    text:
      cs: 'Než zaměstnanec službu zahájí, vyžádá si od sousedních stanic zprávu o vlakové dopravě. Zahájit ji smí, jen když v přilehlých úsecích není žádný vlak.'
      en: 'Before he opens, a man asks the neighbouring stations how the trains stand. He may open only when no train is on the adjoining lines.'
    breach:
      severity: error
      done:
        cs: 'Služba byla zahájena bez zprávy o vlakové dopravě, nebo s vlakem na trati.'
        en: 'Duty was begun without a report on the trains, or with a train on the line.'
      required:
        cs: 'Zeptat se sousedů a vyčkat volné trati.'
        en: 'Ask the neighbours, and wait for a free line.'

  - id: train-to-closed-station
    articles: [570, 572, 575]
    title:
      cs: 'Stanice bez výpravčího'
      en: 'A station with nobody on duty'
    text:
      cs: 'Rozkaz o výluce služby stanoví, zda se za ní smí jezdit. Zde se do stanice bez výpravčího nejezdí. Kolem hlásky bez hláskaře se jezdí v mezistaničním oddílu a její návěstidla neplatí.'
      en: 'The order for a closing says whether trains may run during it. Here none runs to a station with nobody on duty. Past a closed block post trains run from station to station, and its signals do not apply.'
    breach:
      severity: danger
      done:
        cs: 'Vlak byl vypraven do stanice s výlukou služby.'
        en: 'A train was sent to a station that is closed.'
      required:
        cs: 'Vyčkat hlášení o začátku služby.'
        en: 'Wait for the report that it has opened.'
