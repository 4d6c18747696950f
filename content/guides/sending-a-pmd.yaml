kind: guide
version: 1
id: sending-a-pmd
title:
  cs: 'Vypravení posunu mezi dopravnami'
  en: 'Sending a PMD'
start: line
nodes:
  line:
    ask:
      cs: 'Jaká je situace na traťové koleji?'
      en: 'What is the state of the line?'
    answers:
      - label:
          cs: 'Je volná'
          en: 'It is clear'
        next: free
      - label:
          cs: 'PMD má jet za vlakem'
          en: 'The PMD is to follow a train'
        next: behind
      - label:
          cs: 'Je vyloučena'
          en: 'It is closed'
        next: closed
      - label:
          cs: 'Je nemožné dorozumění'
          en: 'There is no communication'
        next: silent
  free:
    title:
      cs: 'PMD na volnou kolej'
      en: 'A PMD on a clear line'
    steps:
      - text:
          cs: 'V mezistaničním úseku smí být jen jeden PMD, ledaže další hledá předchozí PMD nebo odváží vlak, PMD či jejich část. Proti dovolené jízdě vlaku nebo PMD smí jet jen pro vozidla, jejichž strojvedoucí si vyžádal pomoc.'
          en: 'Only one PMD may be between two stations, unless another goes to find it or to fetch a train, a PMD or part of one. A PMD may run against an authorised train or PMD only to fetch one whose driver has asked for help.'
        articles: [844, 808]
      - text:
          cs: 'Sjednejte jízdu se sousedním výpravčím: kam, po které koleji, na jak dlouho a zda se vrátí; u speciálního vozidla také, zda spolehlivě ovlivňuje kolejové obvody. Například:'
          en: 'Arrange it with the next dispatcher: where to, which track, for how long and whether it returns; for a special vehicle, also whether it works track circuits reliably. For example:'
        articles: [809, 818, 819]
        say: 'Žádám o souhlas k PMD z … do … po … traťové koleji od … do …. …'
      - text:
          cs: 'Po souhlasu umístí oba výpravčí varovný štítek a jízdu zapíší do deníku. Funkční traťový souhlas musíte mít přijat, nejde-li o pomocné hnací vozidlo. Sousedovi oznamte, o jaké vozidlo nebo díl jde.'
          en: 'Once it is agreed, both dispatchers put up a warning label and enter it in the register. You must hold the line consent where it works, except for an assisting engine. Tell the next dispatcher what kind of vehicle or cut it is.'
        articles: [820, 824, 825, 818]
      - text:
          cs: 'Zpravte výhybkáře a všechna traťová stanoviště, těm řekněte i to, zda se obsluhují PZZ. Nepotvrdí-li hlášení závorář, uveďte v rozkaze neúčinkování PZZ. Totéž platí pro PZS, jehož obvody PMD při jízdě do km a zpět neuvolní.'
          en: 'Tell the switchmen and all line posts, telling the posts whether crossings are to be worked. If a crossing keeper does not confirm, state in the order that the crossing will not work. Do the same for a light crossing whose circuits the PMD will not clear on a run out and back.'
        articles: [826, 827, 839]
      - text:
          cs: 'Teprve po sjednání sepište rozkaz: kdy a kde jízda skončí, směr, kolej slovem, podmínky návratu a zvláštnosti, třeba jízdu za vlakem. Rozkaz ještě není souhlasem k jízdě.'
          en: 'Only after the agreement write the order: when and where the run ends, direction, track in words, terms of return and anything special, such as following a train. The order is not yet leave to move.'
        articles: [831, 832]
        order: V PMD
      - text:
          cs: 'Dáváte-li souhlas k odjezdu sami, zjistěte nejprve správné postavení posunové cesty. Odjezd dovolte jako posun, ne před oznámeným časem. Skutečný odjezd ohlaste sousední stanici.'
          en: 'If you give leave to move yourself, first check that the shunting route is set correctly. Let it leave as a shunting move, not before the announced time. Report the actual departure to the next station.'
        articles: [814, 826]
      - text:
          cs: 'Výpravčí stanice, kam PMD dojel celý, ohlásí sousedovi příjezd a uvolnění koleje. Dřív na ni nesmí žádný vlak.'
          en: 'The dispatcher at whose station it arrives complete reports the arrival and the clear line to the other. Until then no train may use the track.'
        articles: [842, 843, 845]
  behind:
    title:
      cs: 'PMD za vlakem'
      en: 'A PMD behind a train'
    steps:
      - text:
          cs: 'Za vlakem smí jet jen díl, který zcela neopustí stanici, speciální hnací vozidlo nenakolejované na trati, nebo PMD, který vlak hledá či odváží.'
          en: 'Only these may follow a train: a cut that does not wholly leave the station, a special vehicle not put on the rails out on the line, or a PMD sent to find or fetch the train.'
        articles: [808]
      - text:
          cs: 'Speciální hnací vozidlo, které vlak nehledá, nesmí jet při viditelnosti 100 m a menší, za nepřehledný tunel ani tam, kde to vylučuje typ PZS; tam musí být PMD, který vlak hledá, vždy zpraven o neúčinkování PZS. Za vlakem se jede podle rozhledových poměrů.'
          en: 'Unless searching for the train, a special vehicle may not follow in visibility of 100 m or less, beyond a blind tunnel, or where the type of crossing forbids it; there a searching PMD must always be told that the crossing will not work. A following PMD runs on sight.'
        articles: [844, 812]
      - text:
          cs: 'V mezistaničním úseku smí být jen jeden PMD, ledaže další hledá předchozí PMD nebo odváží vlak, PMD či jejich část. Proti dovolené jízdě vlaku nebo PMD smí jet jen pro vozidla, jejichž strojvedoucí si vyžádal pomoc.'
          en: 'Only one PMD may be between two stations, unless another goes to find it or to fetch a train, a PMD or part of one. A PMD may run against an authorised train or PMD only to fetch one whose driver has asked for help.'
        articles: [844, 808]
      - text:
          cs: 'Sjednejte jízdu se sousedním výpravčím: kam, po které koleji, na jak dlouho a zda se vrátí; u speciálního vozidla také, zda spolehlivě ovlivňuje kolejové obvody. Například:'
          en: 'Arrange it with the next dispatcher: where to, which track, for how long and whether it returns; for a special vehicle, also whether it works track circuits reliably. For example:'
        articles: [809, 818, 819]
        say: 'Žádám o souhlas k PMD z … do … po … traťové koleji od … do …. …'
      - text:
          cs: 'Po souhlasu umístí oba výpravčí varovný štítek a jízdu zapíší do deníku. Funkční traťový souhlas musíte mít přijat, nejde-li o pomocné hnací vozidlo. Sousedovi oznamte, o jaké vozidlo nebo díl jde.'
          en: 'Once it is agreed, both dispatchers put up a warning label and enter it in the register. You must hold the line consent where it works, except for an assisting engine. Tell the next dispatcher what kind of vehicle or cut it is.'
        articles: [820, 824, 825, 818]
      - text:
          cs: 'Zpravte výhybkáře a všechna traťová stanoviště, těm řekněte i to, zda se obsluhují PZZ. Nepotvrdí-li hlášení závorář, uveďte v rozkaze neúčinkování PZZ. Totéž platí pro PZS, jehož obvody PMD při jízdě do km a zpět neuvolní.'
          en: 'Tell the switchmen and all line posts, telling the posts whether crossings are to be worked. If a crossing keeper does not confirm, state in the order that the crossing will not work. Do the same for a light crossing whose circuits the PMD will not clear on a run out and back.'
        articles: [826, 827, 839]
      - text:
          cs: 'Teprve po sjednání sepište rozkaz: kdy a kde jízda skončí, směr, kolej slovem, podmínky návratu a zvláštnosti, třeba jízdu za vlakem. Rozkaz ještě není souhlasem k jízdě.'
          en: 'Only after the agreement write the order: when and where the run ends, direction, track in words, terms of return and anything special, such as following a train. The order is not yet leave to move.'
        articles: [831, 832]
        order: V PMD
      - text:
          cs: 'Dáváte-li souhlas k odjezdu sami, zjistěte nejprve správné postavení posunové cesty. Odjezd dovolte jako posun, ne před oznámeným časem. Skutečný odjezd ohlaste sousední stanici.'
          en: 'If you give leave to move yourself, first check that the shunting route is set correctly. Let it leave as a shunting move, not before the announced time. Report the actual departure to the next station.'
        articles: [814, 826]
      - text:
          cs: 'Výpravčí stanice, kam PMD dojel celý, ohlásí sousedovi příjezd a uvolnění koleje. Dřív na ni nesmí žádný vlak.'
          en: 'The dispatcher at whose station it arrives complete reports the arrival and the clear line to the other. Until then no train may use the track.'
        articles: [842, 843, 845]
    see: [train-failed-on-the-line]
  closed:
    title:
      cs: 'PMD na vyloučenou kolej'
      en: 'A PMD on a closed line'
    steps:
      - text:
          cs: 'Zaměstnanec pro řízení sledu písemně zpraví každý PMD (P1, P2…) o místě jeho zastavení, o PMD před ním a za ním, o neúčinkujících PZZ a omezeních rychlosti. Proti sobě smějí PMD jet, jen jsou-li místa jejich zastavení alespoň 200 m od sebe.'
          en: 'The person who sequences the moves gives each PMD (P1, P2…) an order with its stopping place, the PMDs ahead and behind, crossings not working and speed limits. PMDs may run towards each other only if their stopping places are at least 200 m apart.'
        articles: [940, 941, 943]
        order: V
      - text:
          cs: 'Svolení dáváte tomuto zaměstnanci a on strojvedoucím. Jízdy se do dopravní dokumentace nepíší.'
          en: 'You give permission to that person, who gives it to the drivers. The moves are not entered in the traffic records.'
        articles: [944, 946]
  silent:
    title:
      cs: 'Jen v nutných případech a s povolenkou'
      en: 'Only when essential, and with the permit'
    steps:
      - text:
          cs: 'PMD smí jet jen zjistit nebo obnovit sjízdnost koleje, stav trakčního vedení či činnost sdělovacího a zabezpečovacího zařízení, anebo doručit povolenku. Povolenku musíte mít a vždy ji vydáte strojvedoucímu.'
          en: 'A PMD may go only to inspect or restore the track, overhead line, communications or signalling, or to deliver the permit. You must hold the permit and always hand it to the driver.'
        articles: [342]
    see: [no-communication]
