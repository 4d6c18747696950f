kind: rules
version: 1

cards:
  - id: train-route
    articles: [445, 455, 466]
    title:
      cs: 'Vlaková cesta'
      en: 'The train route'
    text:
      cs: 'Vlaková cesta je úsek koleje ve stanici určený pro jednu jízdu vlaku. Musí být volná a správně postavená dříve, než návěstidlo dovolí jízdu; na panelu to ověří a zajistí zabezpečovací zařízení.'
      en: "A train route is the stretch of track in a station that is set aside for one train's movement. It must be clear and correctly set before the signal permits the movement; on a panel, the interlocking checks and locks it."

  - id: dispatch-before-route
    articles: [455, 496, 497]
    title:
      cs: 'Výprava vlaku'
      en: 'Dispatching a train'
    text:
      cs: 'Výprava je poslední úkon před odjezdem. Vlak s cestujícími, který ve stanici stojí, se vypraví výpravkou, až když je přijat, má postavenou cestu a nastal jeho čas. Ostatní vlaky zpravidla vypraví už odjezdové návěstidlo, ve stanicích k tomu určených i vlaky s cestujícími (čl. 505).'
      en: 'The dispatch is the last act before a train leaves. A passenger train that stands in the station gets the paddle once it is accepted, its route is set and its time has come. For other trains the exit signal itself is normally the dispatch, and at stations chosen for that it is for passenger trains too (art. 505).'
    breach:
      severity: error
      done:
        cs: 'Rozkaz k odjezdu byl dán, když odjezdové návěstidlo zakazovalo jízdu.'
        en: 'The order to leave was given while the exit signal was at stop.'
      required:
        cs: 'Nejprve postavit odjezdovou cestu.'
        en: 'Set the exit route first.'

  - id: early-passenger-train
    articles: [197]
    title:
      cs: 'Vlak s cestujícími nikdy dříve'
      en: 'A passenger train never leaves early'
    text:
      cs: 'Čas odjezdu, který zná veřejnost, je závazný. Před ním se vlak nevypraví, ani když je přijat.'
      en: 'A departure time that the public knows is binding. The train is not dispatched before it, even when accepted.'
    breach:
      severity: error
      done:
        cs: 'Vlak s cestujícími byl vypraven před časem jízdního řádu.'
        en: 'A passenger train was dispatched before its timetabled time.'
      required:
        cs: 'Vyčkat pravidelného odjezdu.'
        en: 'Wait for the booked departure.'

  - id: early-staff-train
    articles: [199]
    title:
      cs: 'Vlak pro zaměstnance bez náskoku'
      en: 'A staff train keeps its time'
    text:
      cs: 'Vlak, kterým podle rozvrhu jezdí zaměstnanci do služby, nesmí jet s náskokem.'
      en: 'A train that railway staff are rostered to travel on may not run early.'
    breach:
      severity: error
      done:
        cs: 'Vlak přepravující zaměstnance byl vypraven s náskokem.'
        en: 'A train that carries staff was sent early.'
      required:
        cs: 'Vyčkat času jízdního řádu.'
        en: 'Wait for the timetabled time.'

  - id: early-train-delays-another
    articles: [199]
    title:
      cs: 'Náskok nesmí zdržet jiné'
      en: 'Running early must delay nobody'
    text:
      cs: 'Vlak nesmí jet s náskokem, zpozdil-li by tím včas jedoucí vlak osobní dopravy nebo vlak důležitější, ledaže tak rozhodne dispečer.'
      en: 'A train may not run early if that would delay a passenger train or a more important train that is on time, unless the controller decides so.'
    breach:
      severity: error
      done:
        cs: 'Vlak jedoucí s náskokem obsadil trať vlaku, který měl přednost.'
        en: 'A train running early took the line from one that had priority.'
      required:
        cs: 'Pustit nejprve vlak, který má přednost.'
        en: 'Let the train with priority go first.'

  - id: running-early
    articles: [197, 198, 200]
    title:
      cs: 'Jízda s náskokem'
      en: 'Running early'
    text:
      cs: 'Vlak bez zveřejněného odjezdu smí jet před svým časem, je-li to účelné; vojenský jen se souhlasem velitele. Kde se vlaky nabízejí, je přijetí zároveň souhlasem s náskokem a zvlášť se nic nezapisuje.'
      en: 'A train with no published departure may run ahead of its time when that is useful; a military train only if its commander agrees. Where trains are offered, the acceptance is also the consent to running early, and nothing extra is written down.'
