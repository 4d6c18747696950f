kind: guide
version: 1
id: signal-passed-or-other-incident
title:
  cs: 'Projeté návěstidlo a jiné mimořádné události'
  en: 'A signal passed at stop, or another incident'
start: what
nodes:
  what:
    ask:
      cs: 'Co se stalo?'
      en: 'What has happened?'
    answers:
      - label:
          cs: 'Vlak projel návěstidlo zakazující jízdu'
          en: 'A train has passed a signal at stop'
        next: passed
      - label:
          cs: 'Srážka, vykolejení, střetnutí na přejezdu nebo roztržení vlaku'
          en: 'A collision, derailment, crossing accident or divided train'
        next: crash
      - label:
          cs: 'Vozidlo zachytilo osobu'
          en: 'A person has been struck'
        next: person
      - label:
          cs: 'Byl nalezen podezřelý předmět'
          en: 'A suspicious object has been found'
        next: object
  passed:
    title:
      cs: 'Zastavte ohrožené jízdy'
      en: 'Stop endangered movements'
    steps:
      - text:
          cs: 'Hrozí-li nebezpečí, vyzvěte stanoviště k zastavení vlaků dlouhým nepravidelným střídáním krátkého a dlouhého zvonění. Jedou-li vozidla nedovoleně proti sobě nebo za sebou, udělejte vše proti srážce a nic nepouštějte ani na sousední kolej, dokud není jisté, že je sjízdná.'
          en: 'If there is danger, call on the posts to stop trains by a long, irregular run of short and long rings. If vehicles are wrongly running towards or behind each other, do all you can to prevent a collision, and keep the adjacent track blocked until it is known to be passable.'
        articles: [267, 1418]
      - text:
          cs: 'Vlak nesmí couvnout bez souhlasu výpravčího nebo strážníka oddílu, který návěstidlo obsluhuje.'
          en: 'The train may not set back without the consent of the dispatcher or keeper who works the signal.'
        articles: [1310]
      - text:
          cs: 'Událost ihned ohlaste vedoucímu zaměstnanci organizační složky, určenému dispečerovi OPŘ a operačnímu středisku HZS ČD; nehodu také Policii ČR. Stopy ponechte beze změny až do zahájení šetření.'
          en: "Report the incident at once to the head of your unit, the designated regional (OPŘ) controller and the ČD fire service's control room; report an accident to the police too. Leave the evidence untouched until the investigation begins."
        articles: [1416, 1421]
      - text:
          cs: 'Projel-li na poloautomatickém bloku nebo automatickém hradle celý vlak až za izolovanou kolejnici či kolejový obvod, je třeba i telefonická odhláška; vjel-li do obsazeného oddílu, za oběma vlaky.'
          en: 'On semi-automatic block or with an automatic block post, if the whole train ran beyond the insulated rail or track circuit, a telephone clearance is needed too; for both trains if it entered an occupied section.'
        articles: [412, 417]
      - text:
          cs: 'Ze stanice smí vlak pokračovat až po výpravě.'
          en: 'In a station, the train may go on only after being dispatched.'
        articles: [508]
  crash:
    title:
      cs: 'Chraňte místo i sousední koleje'
      en: 'Protect the site and adjacent tracks'
    steps:
      - text:
          cs: 'Dokud není spolehlivě známo, že je sousední kolej sjízdná, nic do oddílu nepouštějte ani po ní; co tam už jede, hleďte zastavit.'
          en: 'Until the adjacent track is reliably known to be passable, let nothing into the section on it either, and try to stop whatever is already there.'
        articles: [1418]
      - text:
          cs: 'Zabraňte dalšímu nebezpečí a zajistěte první pomoc. K vyproštění, požáru nebo úniku nebezpečných látek, i jen hrozícímu, ihned volejte HZS ČD.'
          en: 'Prevent further danger and see to first aid. Call the ČD fire service at once for trapped people, fire or a dangerous leak, even a threatened one.'
        articles: [1420]
      - text:
          cs: 'Událost ihned ohlaste vedoucímu zaměstnanci organizační složky, určenému dispečerovi OPŘ a operačnímu středisku HZS ČD; nehodu také Policii ČR.'
          en: "Report the incident at once to the head of your unit, the designated regional (OPŘ) controller and the ČD fire service's control room; report an accident to the police too."
        articles: [1416]
      - text:
          cs: 'Stopy ponechte beze změny až do zahájení šetření. Odklízet se smí jen se souhlasem Policie ČR, HZS ČD a vyšetřujících zaměstnanců; záchrana životů na souhlas nečeká.'
          en: 'Leave the evidence untouched until the investigation begins. Clearing up needs the consent of the police, the ČD fire service and the investigators; saving life does not wait for it.'
        articles: [1421, 1422]
      - text:
          cs: 'Co nejrychleji dejte zjistit sjízdnost kolejí; jízdu po sousední koleji dovolte, až je spolehlivě zjištěno, že na ní není překážka.'
          en: 'Have the tracks checked as fast as possible, and reopen the adjacent track only once it is reliably known to be unobstructed.'
        articles: [1419]
    see: [runaway-vehicles]
  person:
    title:
      cs: 'Zastavte vozidlo a zajistěte pomoc'
      en: 'Stop the vehicle and get help'
    steps:
      - text:
          cs: 'Udělejte vše pro zastavení vozidla.'
          en: 'Do everything possible to stop the vehicle.'
        articles: [1417]
      - text:
          cs: 'Zabraňte dalšímu nebezpečí a zajistěte první pomoc. K vyproštění, požáru nebo úniku nebezpečných látek, i jen hrozícímu, ihned volejte HZS ČD.'
          en: 'Prevent further danger and see to first aid. Call the ČD fire service at once for trapped people, fire or a dangerous leak, even a threatened one.'
        articles: [1420]
      - text:
          cs: 'Událost ihned ohlaste vedoucímu zaměstnanci organizační složky, určenému dispečerovi OPŘ a operačnímu středisku HZS ČD; nehodu také Policii ČR.'
          en: "Report the incident at once to the head of your unit, the designated regional (OPŘ) controller and the ČD fire service's control room; report an accident to the police too."
        articles: [1416]
      - text:
          cs: 'Stopy ponechte beze změny až do zahájení šetření. Odklízet se smí jen se souhlasem Policie ČR, HZS ČD a vyšetřujících zaměstnanců; záchrana životů na souhlas nečeká.'
          en: 'Leave the evidence untouched until the investigation begins. Clearing up needs the consent of the police, the ČD fire service and the investigators; saving life does not wait for it.'
        articles: [1421, 1422]
  object:
    title:
      cs: 'Ohlaste nález'
      en: 'Report the find'
    steps:
      - text:
          cs: 'Nález se ihned hlásí výpravčímu jako mimořádná událost. Ten postupuje podle bezpečnostních opatření své organizační složky.'
          en: "The find is reported to the dispatcher at once, like an incident. The dispatcher follows the unit's security measures."
        articles: [1413, 1414]
