kind: handbook
version: 1
id: length-and-mass
title: { cs: 'Délka a hmotnost vlaku', en: 'Length and mass of a train' }

cards:
  - id: train-length
    articles: [1204, 1205, 1206]
    title: { cs: 'Délka vlaku a traťové třídy', en: 'Train length and line classes' }
    text:
      cs: |-
        U osobní dopravy se délka udává v nápravách, u nákladních vlaků v metrech i nápravách. Hnací vozidlo, které není ve výkazu vozidel, se počítá jako 20 m. Největší délku pro trať má Tabulka dopravních údajů, největší počet náprav předpis V15/I. Tratě mají třídy podle dovoleného zatížení; za to, že jim vozidla vyhovují, odpovídá dopravce.
      en: |-
        Length is given in axles for passenger trains, and in metres and axles for goods trains. A traction unit that is not in the wagon list counts as 20 m. The table of traffic data has each line's greatest length, and V15/I the most axles. Lines are classed by their loading; the carrier answers for his vehicles suiting them.
    keywords: { cs: ['počet náprav', '20 m na lokomotivu'], en: ['number of axles', 'maximum length'] }

  - id: train-mass
    articles: [1210, 1211, 1212]
    title: { cs: 'Hmotnost a dopravní hmotnost vlaku', en: 'Train mass and trailing load' }
    text:
      cs: |-
        Hmotnost vlaku zahrnuje všechna zařazená vozidla, náklad a cestující. Dopravní hmotnost vynechává vozidla, která táhnou; ve Zprávě o vlaku se však činné motorové a elektrické vozy počítají. Vlastní hmotnost je na vozidle, náklad na nálepce, jinak v průvodních listinách. Chybí-li údaj, počítá se u vozu k vážení únosnost, u zvířat (mimo koně) a vozidel 7 t, u služebních a poštovních vozů, zavazadel, kusového zboží a koní 2 t, u zavazadlového oddílu 1 t a na sedadlo 80 kg. Zaokrouhluje se na tuny nahoru.
      en: |-
        The train mass includes all its vehicles, the load and the passengers. The trailing load leaves out the units that give power, though working railcars count in the train report. The tare is on the vehicle and the load on its label, or else in the papers. Failing that, reckon the capacity for a wagon yet to be weighed, 7 t for livestock other than horses and for vehicles, 2 t for brake and mail vans, luggage, sundries and horses, 1 t for a luggage compartment, and 80 kg a seat. Round up to whole tonnes.
    keywords:
      { cs: ['váha vlaku', 'hmotnost nákladu', 'cestujících'], en: ['weight', 'tare', 'load', 'passengers'] }

  - id: load-norms
    articles: [1213, 1214, 1215, 1216]
    title: { cs: 'Normativ a pravidelná hmotnost', en: 'The load norm and the regular load' }
    text:
      cs: |-
        Normativ hmotnosti je zátěž, s níž vozidlo při daném jízdním odporu dodrží pravidelné jízdní doby. Pro plánovanou řadu a odpor je to technický normativ ze záhlaví jízdního řádu nebo tabulky 4 SJŘ. Maximální přípustná hmotnost je nejvíc, co smí jedno vozidlo v úseku vézt. Pravidelná hmotnost je zátěž, s níž počítá plán vlakotvorby, a vlaky se na ni mají sestavovat; vyhovuje i předepsaná osobní souprava a nákladní vlak největší dovolené délky.
      en: |-
        The load norm is the load with which a unit keeps the booked running times at a given train resistance. For the planned class and resistance it is the technical norm, in the timetable's heading or table 4. The maximum load is the most that one unit may haul on a stretch. The regular load is what the train-formation plan provides for, and trains should be made up to it; the prescribed passenger set, and a goods train of the greatest length, also qualify.
    keywords:
      { cs: ['technický normativ', 'maximální přípustná hmotnost'], en: ['technical norm', 'maximum load'] }

  - id: reducing-the-load
    articles: [1217, 1218, 1219]
    title: { cs: 'Snížení zátěže a náhradní hnací vozidlo', en: 'Reducing the load, and a substitute engine' }
    text:
      cs: |-
        Na žádost depa nebo strojvedoucího sníží výchozí stanice zátěž až o 10 % při mrazu pod −10 °C nebo trvalém smýkání kol, při závadě vozidla podle jeho návrhu. Několik vozidel veze nejvýše součet svých normativů; nelze-li další dát do čela, jede jako postrk, kde je dovolen. Pro pomalejší náhradní vozidlo určí výchozí stanice se souhlasem provozního dispečera rychlost, brzdicí procenta a jízdní doby podle jiného vlaku a zpraví dotčené stanice. Rychlost vozidla hlídá strojvedoucí.
      en: |-
        At the request of the depot or driver, the starting station cuts the load by up to 10 % in frost below −10 °C or with lasting wheel slip, and for an engine defect as the driver proposes. Several units haul at most the sum of their norms; one that cannot go at the head banks, where that is allowed. For a slower substitute engine, the starting station, with the traffic controller's consent, sets the speed, brake percentage and running times of another train, and tells the stations concerned. The driver answers for the engine's own limit.
    keywords:
      { cs: ['mráz', '10 %', 'pomalejší lokomotiva'], en: ['frost', 'ten per cent', 'slower locomotive'] }

  - id: exceeding-the-load-norm
    articles: [1220, 1221]
    title: { cs: 'Překročení normativu hmotnosti', en: 'Exceeding the load norm' }
    text:
      cs: |-
        Normativ se nepokládá za překročený do 2 %, nejvýše však o 25 t; do té meze se nepřidává přípřež ani postrk. Těžší vlak nelze strojvedoucímu přikázat, rozhoduje sám. Maximální přípustnou hmotnost lze překročit jen při zkušební jízdě. Není-li další vozidlo, určí výchozí stanice se souhlasem provozního dispečera normativ podle jiného vlaku, zpraví stanice a strojvedoucímu dá písemný rozkaz. Stejně lze výjimečně snížit rychlost při nedostatku brzdicích procent. Elektrický ani motorový vůz svůj normativ překročit nesmí.
      en: |-
        The norm does not count as exceeded by up to 2 %, and at most 25 t; within that, no pilot or banker is added. A driver cannot be ordered to take more; he alone decides. The maximum load may be exceeded only on a test run. With no other engine at hand, the starting station, with the traffic controller's consent, sets another train's norm, tells the stations and gives the driver a written order. The speed of a train short of brake percentage may exceptionally be lowered in the same way. A railcar may not exceed its norm.
    keywords: { cs: ['přetížený vlak', '2 %', '25 tun'], en: ['overloaded train', 'heavy train'] }
