kind: rules
version: 1
cards:
  - id: order-missing
    articles: [584, 605, 606, 609, 612]
    title:
      cs: 'Písemný rozkaz před odjezdem'
      en: 'A written order before the train leaves'
    text:
      cs: 'O všem, co se na trati vymyká běžnému stavu, musí mít strojvedoucí písemný rozkaz nejpozději z poslední obsazené stanice před tím místem. Přejezdy a jízda podle rozhledu patří na rozkaz Op, automatický blok na rozkaz Z, ostatní na rozkaz V. Projíždějící vlak se kvůli tomu zastaví.'
      en: 'A driver has to hold a written order on anything out of the ordinary, at the latest from the last staffed station before the place. Crossings and running on sight go on order Op, automatic block on order Z, and the rest on order V. A passing train is stopped for it.'
    breach:
      severity: danger
      done:
        cs: 'Vlak dostal dovolení k jízdě bez rozkazu, který potřebuje.'
        en: 'The train was let go without an order that it needs.'
      required:
        cs: 'Nejdřív rozkaz předat a nechat podepsat, teprve pak dovolit jízdu.'
        en: 'Hand the order over and have it signed before letting the train go.'

  - id: order-defective
    articles: [586, 599, 603]
    title:
      cs: 'Jak se rozkaz sepisuje'
      en: 'How an order is written'
    text:
      cs: 'Rozkaz je podepsaný, každá část je buď celá vyplněná, nebo škrtnutá, a pokyny jdou za sebou tak, jak k nim vlak dojede. Co patří na rozkaz V, smí stát i v „Jiných příkazech“ ostatních tiskopisů; text rozkazu Op ale smí rozkaz V obsahovat, jen tiskne-li se z počítače.'
      en: 'An order is signed, each part is either wholly filled in or struck out, and the instructions follow each other as the train will come to them. What belongs on order V may also stand under “Jiné příkazy” on the other forms, but order V may carry the text of order Op only when it is printed by computer.'
    breach:
      severity: error
      area: paperwork
      done:
        cs: 'Rozkaz má vadu, pro kterou jej strojvedoucí nesmí převzít.'
        en: 'The order has a defect for which the driver must refuse it.'
      required:
        cs: 'Vyplnit nebo škrtnout každou část, seřadit pokyny podle kilometrů a podepsat.'
        en: 'Fill in or strike each part, put the instructions in kilometre order, and sign.'

  - id: order-wrong-form
    articles: [588, 612]
    title:
      cs: 'Kdy se použije rozkaz Z'
      en: 'When order Z is used'
    text:
      cs: 'Zelený rozkaz Z je jen pro tratě s automatickým blokem: část 1 pro odjezdové návěstidlo, které nejde postavit, část 2 pro jízdu v mezistaničním oddílu a část 3 pro nesprávnou kolej.'
      en: 'The green order Z is only for lines with automatic block: part 1 for an exit signal that will not clear, part 2 for running from station to station, and part 3 for the wrong line.'
    breach:
      severity: error
      area: paperwork
      done:
        cs: 'Rozkaz Z byl použit mimo automatický blok, nebo bez některé ze svých částí.'
        en: 'Order Z was used off automatic block, or with none of its parts.'
      required:
        cs: 'Použít rozkaz V.'
        en: 'Use order V.'

  - id: order-wrong-values
    articles: [566, 605, 610]
    title:
      cs: 'Údaje v rozkazu'
      en: 'The values in an order'
    text:
      cs: 'Strojvedoucí jede podle toho, co je napsáno. Kilometry, rychlost, stanice, kolej i označení návěstidla proto musí přesně odpovídat skutečnosti; poloha přejezdu se píše na metry.'
      en: "A driver goes by what is written. The kilometres, the speed, the stations, the track and the signal's name therefore have to be exactly right; a crossing is located to the metre."
    breach:
      severity: danger
      done:
        cs: 'V rozkazu je jiný údaj, než odpovídá skutečnosti.'
        en: 'A value in the order is not the true one.'
      required:
        cs: 'Opsat údaje přesně. Vadný rozkaz zrušit a sepsat nový.'
        en: 'Copy the values exactly. Cancel a wrong order and write a new one.'

  - id: order-wrong-station
    articles: [611, 613]
    title:
      cs: 'Kde se rozkaz vydává'
      en: 'Where an order is issued'
    text:
      cs: 'Rozkaz Z vydává stanice, od které platí, a rozkaz Op poslední obsazená stanice před daným místem. Jen o porouchaném přejezdu smí vlak zpravit už stanice, kde před ním naposledy zastavuje. Rozkaz V lze vydat kdekoli dříve.'
      en: "Order Z is issued by the station from which it holds, and order Op by the last staffed station before the place. Only a failed crossing may be told earlier, at the train's last stop before it. Order V may be issued anywhere earlier."
    breach:
      severity: error
      area: paperwork
      done:
        cs: 'Rozkaz vydala stanice, která jej vydat nemá.'
        en: 'The order was issued by a station that is not to issue it.'
      required:
        cs: 'Přenechat rozkaz stanici, od které platí.'
        en: 'Leave the order to the station from which it holds.'

  - id: order-before-route
    articles: [455, 563, 566]
    title:
      cs: 'Rozkaz k vjezdu až po přípravě cesty'
      en: 'An order to enter only once the route is ready'
    text:
      cs: 'Rozkaz, kterým se dovoluje vjezd, nahrazuje návěst. Platí pro něj proto totéž: vlaková cesta musí být postavena a zajištěna dřív.'
      en: 'An order that lets a train in takes the place of the signal. The same holds for it: the route has to be set and secured first.'
    breach:
      severity: danger
      done:
        cs: 'Vjezd byl rozkazem dovolen bez postavené vlakové cesty.'
        en: 'An order let the train in with no route set.'
      required:
        cs: 'Nejdřív postavit cestu, třeba i nouzově.'
        en: 'Set the route first, as an emergency route if need be.'

  - id: order-read-back-unchecked
    articles: [590, 602]
    title:
      cs: 'Diktovaný rozkaz Pv'
      en: 'The dictated order Pv'
    text:
      cs: 'Rozkaz Pv diktuje výpravčí rádiem a strojvedoucí jej píše, jen když vlak stojí. Pak jej zopakuje. Teprve když znění souhlasí, sdělí výpravčí své příjmení a číslo rozkazu, a rozkaz platí.'
      en: "The dispatcher dictates order Pv by radio, and the driver writes it down only while the train stands. He then reads it back. Only when it agrees does the dispatcher give his surname and the order's number, and the order holds."
    breach:
      severity: danger
      done:
        cs: 'Výpravčí potvrdil rozkaz, který si strojvedoucí zapsal jinak.'
        en: 'The dispatcher confirmed an order that the driver had written down differently.'
      required:
        cs: 'Porovnat přečtené znění s vlastním a rozdíl nechat opravit.'
        en: 'Compare the read-back with your own text, and have any difference corrected.'

  - id: order-out-of-date
    articles: [599, 618]
    title:
      cs: 'Zrušení a zánik rozkazu'
      en: 'Cancelling an order, and its end'
    text:
      cs: 'Rozkaz platí, dokud není splněn, zrušen, nebo dokud vlak neskončí jízdu. Podepsaný rozkaz se ruší před strojvedoucím, nebo novým rozkazem. Vlak nesmí odjet s rozkazem, podle kterého by nedbal návěstidel, která už zase platí.'
      en: 'An order holds until it has been carried out or cancelled, or the train ends its run. One that has been signed for is cancelled in front of the driver, or by a new order. A train must not leave with an order that has it disregard signals which apply again.'
    breach:
      severity: danger
      done:
        cs: 'Vlak odjíždí s rozkazem, který neodpovídá tomu, jak se na trati jezdí.'
        en: 'The train is leaving with an order that does not match how the line is worked.'
      required:
        cs: 'Rozkaz před odjezdem zrušit.'
        en: 'Cancel the order before the train leaves.'

  - id: defective-order-accepted
    articles: [602]
    title:
      cs: 'Strojvedoucí čte, než podepíše'
      en: 'The driver reads before he signs'
    text:
      cs: 'Kdo rozkaz přebírá, nejdřív si jej přečte. Rozkaz nepodepsaný, nedopsaný nebo s pokyny v nesprávném pořadí odmítne.'
      en: 'Whoever receives an order reads it first. He refuses one that is unsigned, unfinished, or has its instructions out of order.'
    breach:
      severity: error
      area: paperwork
      done:
        cs: 'Strojvedoucí převzal vadný rozkaz.'
        en: 'The driver accepted a defective order.'
      required:
        cs: 'Rozkaz odmítnout a vyžádat si nový.'
        en: 'Refuse the order and ask for a new one.'

  - id: start-without-order
    articles: [496, 508]
    title:
      cs: 'Strojvedoucí čeká na rozkaz k odjezdu'
      en: 'The driver waits for his order to leave'
    text:
      cs: 'Vlak s cestujícími ani vlak, který má odjet na písemný rozkaz, se nerozjede bez výpravy. Volné návěstidlo je vlaku s cestujícími výpravou jen ve stanicích k tomu určených (čl. 505). Odtud ani ze zastávky nesmí odjet před časem jízdního řádu.'
      en: 'A train with passengers, or one that is to leave on a written order, starts only once it has been dispatched. A clear signal dispatches a passenger train only at stations chosen for that (art. 505). From those, and from a halt, it must not leave before its booked time.'
    breach:
      severity: danger
      done:
        cs: 'Vlak se rozjel bez rozkazu k odjezdu.'
        en: 'The train started without an order to leave.'
      required:
        cs: 'Vyčkat výpravy.'
        en: 'Wait to be dispatched.'

  - id: driver-reports
    articles: [302, 1413]
    title:
      cs: 'Co hlásí strojvedoucí'
      en: 'What a driver reports'
    text:
      cs: 'Strojvedoucí ohlásí výpravčímu před sebou, že vlak uvázl, že projel návěstidlo zakazující jízdu, nebo že stojí u návěstidla automatického hradla: u zhaslého ihned, u návěsti Stůj po deseti minutách.'
      en: "A driver tells the dispatcher ahead that his train has failed, that he has passed a signal at stop, or that he stands at an automatic block post's signal: at once if it is dark, and after ten minutes if it is at stop."
