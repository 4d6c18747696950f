kind: questions
version: 1

questions:
  - id: who-picks-special-vehicle-mode
    card: ways-of-moving-special-vehicles
    articles: [1127]
    ask:
      cs: 'Kdo určí způsob dopravy speciálního vozidla?'
      en: 'Who decides how a special vehicle is moved?'
    right:
      cs: 'Výpravčí na návrh jeho strojvedoucího'
      en: "The dispatcher, on its driver's proposal"
    wrong:
      - cs: 'Vozmistr na návrh výpravčího'
        en: "The examiner, on the dispatcher's word"
      - cs: 'Vedoucí práce s dispečerem'
        en: 'The work supervisor with the controller'
    why:
      cs: 'Strojvedoucí navrhuje, výpravčí určuje, a to ze způsobů dovolených v D2/81.'
      en: 'The driver proposes and the dispatcher decides, among the ways that D2/81 allows.'

  - id: road-rail-vehicle-detection
    card: special-vehicles-and-detection
    articles: [1137]
    ask:
      cs: 'Jak se posuzuje dvoucestné vozidlo?'
      en: 'How is a road-rail vehicle treated?'
    right:
      cs: 'Vždy jako speciální vozidlo, které nespolehlivě ovlivňuje kolejové obvody'
      en: 'Always as a special vehicle that operates track circuits unreliably'
    wrong:
      - cs: 'Jako lehký kolejový prostředek bez dopravních opatření'
        en: 'As light rail equipment needing no traffic measures'
      - cs: 'Jako speciální vozidlo, které spolehlivě ovlivňuje alespoň počítače náprav'
        en: 'As a special vehicle that axle counters, at least, detect reliably'
    why:
      cs: 'Dvoucestná vozidla platí za nespolehlivá pro kolejové obvody i počítače náprav.'
      en: 'Road-rail vehicles count as unreliable for both track circuits and axle counters.'

  - id: stabled-machine-protection-distance
    card: stabling-a-special-vehicle
    articles: [1141]
    ask:
      cs: 'Jak daleko před odstaveným speciálním vozidlem se umístí přenosná výkolejka, nelze-li je chránit jinak?'
      en: 'How far before a stabled special vehicle does a portable derailer go, if nothing else protects it?'
    right:
      cs: '5 m'
      en: '5 m'
    wrong:
      - cs: '20 m'
        en: '20 m'
      - cs: '50 m'
        en: '50 m'
    why:
      cs: 'Zařízení s přenosnou návěstí Stůj se klade 5 m před vozidlo z každého možného směru.'
      en: 'The device and a portable Stop signal go 5 m before the vehicle in every possible direction.'

  - id: stabled-machine-record
    card: stabling-a-special-vehicle
    articles: [1140]
    ask:
      cs: 'Kam výpravčí zapíše odstavení speciálního vozidla a číslo koleje?'
      en: 'Where does the dispatcher record a stabled special vehicle and its track?'
    right:
      cs: 'Do odevzdávky služby'
      en: 'In the handover entry'
    wrong:
      - cs: 'Do vlakopisu tohoto vozidla'
        en: 'In the train sheet of that vehicle'
      - cs: 'Do Záznamníku poruch zařízení'
        en: 'In the equipment fault book'
    why:
      cs: 'Odstavení se uvádí v odevzdávce služby, aby o něm věděl i nástupce.'
      en: 'It goes in the handover, so that the next dispatcher knows of it too.'

  - id: light-equipment-poor-visibility
    card: light-rail-equipment
    articles: [1155]
    ask:
      cs: 'Smí lehký kolejový prostředek jet po provozované koleji za snížené viditelnosti?'
      en: 'May light rail equipment run on an open track in reduced visibility?'
    right:
      cs: 'Ne, taková jízda je zakázána'
      en: 'No, such a run is forbidden'
    wrong:
      - cs: 'Ano, je-li z obou stran osvětlen'
        en: 'Yes, if it is lit at both ends'
      - cs: 'Ano, ale jen s předsunutými hlídkami'
        en: 'Yes, but only with advance lookouts'
    why:
      cs: 'Zákaz nemá výjimku; předsunuté hlídky patří do míst se špatným rozhledem nebo stísněných.'
      en: 'The ban has no exception; advance lookouts are for places with a poor view or little room.'
