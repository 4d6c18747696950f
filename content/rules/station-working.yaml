kind: rules
version: 1

cards:
  - id: dispatch-before-crew-consent
    articles: [498]
    title:
      cs: 'Výzva k pohotovosti'
      en: 'The call to readiness'
    text:
      cs: 'Před výpravou vlaku s cestujícími dá výpravčí Výzvu k pohotovosti. Odjezd následuje, až když doprovod odpoví Souhlasem k odjezdu.'
      en: 'Before dispatching a passenger train, the dispatcher gives the call to readiness. The order to leave follows only when the crew has answered with its consent.'
    breach:
      severity: error
      done:
        cs: 'Vlak byl vypraven bez souhlasu doprovodu k odjezdu.'
        en: "The train was dispatched without its crew's consent to leave."
      required:
        cs: 'Dát Výzvu k pohotovosti a vyčkat odpovědi.'
        en: 'Give the call to readiness and wait for the answer.'

  - id: ways-of-dispatch
    articles: [497, 502, 505, 506, 507]
    title:
      cs: 'Způsoby výpravy'
      en: 'The ways of dispatching'
    text:
      cs: 'Vlak lze vypravit výpravkou, ústně, návěstidlem, rádiem nebo písemně. Slovní rozkaz jmenuje vlak, kolej a příští stanici. Vlak s cestujícími odjíždí jen na návěstidlo pouze ve stanicích k tomu určených; čas odjezdu pak hlídá strojvedoucí.'
      en: 'A train can be dispatched with the paddle, in person, by signal, by radio or in writing. An order in words names the train, the track and the next station. A passenger train leaves on the signal alone only at stations chosen for that, and its driver then keeps the time.'

  - id: passengers-endangered
    articles: [519, 521]
    title:
      cs: 'Cestující přecházejí kolej'
      en: 'Passengers are crossing'
    text:
      cs: 'Kde se k vlakům chodí přes koleje, nesmí mezi budovou a zastavujícím osobním vlakem nic projet, dokud nezastaví a cestující nevystoupí a nenastoupí. Má-li vjezd dovolen projíždějící vlak, čeká naopak osobní.'
      en: 'Where passengers cross the tracks on the level, nothing may run between the building and a stopping passenger train until it has stopped and they have got off and on. If the passing train has been let in first, it is the passenger train that waits.'
    breach:
      severity: danger
      done:
        cs: 'Byly dovoleny dvě jízdy, z nichž jedna kříží cestu cestujícím od druhé.'
        en: "Two movements were permitted, one of which crosses the way of the other's passengers."
      required:
        cs: 'Druhý vlak zadržet, nebo jej vést po vzdálenější koleji.'
        en: 'Hold the second train, or take it over a track further out.'

  - id: passengers-not-warned
    articles: [520, 518]
    title:
      cs: 'Varování cestujících'
      en: 'Warning the passengers'
    text:
      cs: 'Musí-li vlak vjet nebo projet mezi budovou a stojícím osobním vlakem, varuje výpravčí včas cestující rozhlasem a upozorní doprovod stojícího vlaku.'
      en: "If a train has to come in or pass between the building and a standing passenger train, the dispatcher warns the passengers by loudspeaker in good time and tells that train's crew."
    breach:
      severity: error
      done:
        cs: 'Jízda před stojícím osobním vlakem byla dovolena bez varování.'
        en: 'A movement in front of a standing passenger train was permitted without a warning.'
      required:
        cs: 'Nejprve varovat cestující a doprovod.'
        en: 'Warn the passengers and the crew first.'

  - id: pass-in-front-of-passengers
    articles: [514, 518]
    title:
      cs: 'Osobní vlak blíže k budově'
      en: 'The passenger train stands nearer the building'
    text:
      cs: 'Projíždějící vlak se vede za stojícím osobním, i když tím ztratí rychlost. Těsně před ním smí projet, jen když to jinak nejde.'
      en: 'A passing train is taken behind a standing passenger train, even if that slows it. It may pass directly in front only when there is no other way.'
    breach:
      severity: remark
      done:
        cs: 'Vlak projížděl těsně před osobním, ačkoli byla volná vhodnější kolej.'
        en: 'A train passed directly in front of a passenger train although a better track was free.'
      required:
        cs: 'Vést průjezd po vzdálenější koleji.'
        en: 'Take the pass over a track further out.'

  - id: occupied-track-not-told
    articles: [530, 531, 533]
    title:
      cs: 'Vjezd na obsazenou kolej'
      en: 'Entry onto an occupied track'
    text:
      cs: 'Není-li vjezd na obsazenou kolej v jízdním řádu, smí být dovolen jen z nezbytnosti a strojvedoucí o něm musí mít předem písemný rozkaz: z poslední stanice, nebo u vjezdového návěstidla doručený či nadiktovaný. Pak jede podle rozhledu.'
      en: 'Unless the timetable provides for it, entry onto an occupied track is allowed only when unavoidable, and the driver must first have a written order: from the last station, or handed over or dictated at the entry signal. He then runs on sight.'
    breach:
      severity: danger
      done:
        cs: 'Vlak byl vpuštěn na obsazenou kolej bez zpravení strojvedoucího.'
        en: 'The train was let onto an occupied track without its driver being told.'
      required:
        cs: 'Dříve než se dovolí vjezd, předat mu rozkaz V, nebo nadiktovat rozkaz Pv.'
        en: 'Before the entry is permitted, hand him order V or dictate order Pv.'

  - id: dead-end-track-not-told
    articles: [529]
    title:
      cs: 'Vjezd na kusou kolej'
      en: 'Entry onto a dead-end track'
    text:
      cs: 'Na kolej, kde cesta končí zarážedlem, se vjíždí jen mimořádně a strojvedoucí o tom musí mít písemný rozkaz.'
      en: 'A track on which the route ends at a buffer stop is entered only as an exception, and the driver has to be told in a written order.'
    breach:
      severity: danger
      done:
        cs: 'Vlak byl vpuštěn na kusou kolej bez zpravení strojvedoucího.'
        en: 'The train was let onto a dead-end track without its driver being told.'
      required:
        cs: 'Dříve než se dovolí vjezd, předat mu rozkaz V, nebo nadiktovat rozkaz Pv.'
        en: 'Before the entry is permitted, hand him order V or dictate order Pv.'

  - id: entry-behind-departing-train
    articles: [532]
    title:
      cs: 'Ne za odjíždějící vlak'
      en: 'Not behind a departing train'
    text:
      cs: 'Na obsazenou kolej, ze které má jiný vlak postaven odjezd, se vjíždět nesmí.'
      en: 'No train may enter an occupied track from which another has its exit route set.'
    breach:
      severity: danger
      done:
        cs: 'Vjezd byl dovolen na kolej, ze které jiný vlak odjížděl.'
        en: 'An entry was permitted onto a track that another train was leaving.'
      required:
        cs: 'Vyčkat, až kolej uvolní.'
        en: 'Wait until it has cleared the track.'

  - id: unscheduled-stop-not-told
    articles: [548, 552]
    title:
      cs: 'Mimořádné zastavení'
      en: 'An unscheduled stop'
    text:
      cs: 'Projíždějící vlak lze zastavit, jen když to strojvedoucí čeká. Neřekne-li mu to nezávislé vjezdové návěstidlo, musí být zpraven, nebo u tohoto návěstidla nejprve zastaven.'
      en: 'A passing train can be stopped only if its driver expects it. Where an independent entry signal does not tell him, he has to be told, or first be stopped at that signal.'
    breach:
      severity: error
      done:
        cs: 'Projíždějící vlak byl vpuštěn proti odjezdovému návěstidlu na Stůj bez zpravení.'
        en: 'A passing train was let in against an exit signal at stop without being told.'
      required:
        cs: 'Zpravit jej rádiem, nebo jej zastavit u vjezdu.'
        en: 'Tell him by radio, or stop him at the entry signal.'

  - id: stop-not-kept
    articles: [545, 547]
    title:
      cs: 'Zastavení, které se musí dodržet'
      en: 'A stop that has to be made'
    text:
      cs: 'Pobyt jen z dopravních důvodů vlak vynechá, dovolují-li návěstidla jízdu. Má-li opravdu zastavit, staví se mu odjezd až po zastavení.'
      en: 'A train leaves out a stop that is only for traffic reasons if the signals let it. If it really has to stop, its exit is cleared only once it has.'
    breach:
      severity: error
      done:
        cs: 'Odjezd byl dovolen dříve, než vlak zastavil, a tak svůj pobyt vynechal.'
        en: 'The exit was cleared before the train had stopped, so it left its stop out.'
      required:
        cs: 'Postavit odjezd až po zastavení.'
        en: 'Clear the exit after it has stopped.'

  - id: simultaneous-routes
    articles: [557, 558, 559]
    title:
      cs: 'Současné jízdy'
      en: 'Simultaneous movements'
    text:
      cs: 'Kde to ZDD nedovoluje, nesmí se druhý vlak pustit do míst, kam by zajel vjíždějící vlak, kdyby neubrzdil, dokud ten nezastaví. Přednost má vlak, který by se od návěstidla hůře rozjížděl.'
      en: 'Where the local rules forbid it, a second train may not be let into the place that an arriving train would reach if it overran, until that one has stopped. The train that would find it harder to start from the signal goes first.'
    breach:
      severity: danger
      done:
        cs: 'Byly dovoleny dvě jízdy, které v této stanici nesmějí být současné.'
        en: 'Two movements were permitted that may not be made together in this station.'
      required:
        cs: 'Druhou dovolit až po zastavení prvního vlaku.'
        en: 'Permit the second when the first train has stopped.'
